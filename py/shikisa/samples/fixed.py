"""A list and a dict that refuse to change, so that an edit to Samples is never silently lost."""

from typing import Any, NoReturn, TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


def _refuse(*_arguments: Any, **_keywords: Any) -> NoReturn:
    raise TypeError("Samples cannot be changed. Make new ones, as with Samples.from_lab.")


class FixedList(list[str]):
    __setitem__ = __delitem__ = __iadd__ = __imul__ = _refuse
    append = extend = insert = pop = remove = clear = sort = reverse = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (list(self),)


class FixedDict(dict[Key, Value]):
    __setitem__ = __delitem__ = __ior__ = _refuse
    update = setdefault = pop = popitem = clear = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (dict(self),)
