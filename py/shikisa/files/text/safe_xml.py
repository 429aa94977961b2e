"""An XML parser that expands no entities and limits depth."""

from dataclasses import dataclass, field
from xml.parsers import expat

from shikisa.errors import ShikisaError
from shikisa.files.size_limits import DEEPEST_XML, MOST_XML_ELEMENTS


@dataclass(slots=True)
class Element:
    """Tags and attribute names are in lower case, without their namespace."""

    tag: str
    attributes: dict[str, str]
    line: int
    text: str = ""
    children: list["Element"] = field(default_factory=list)

    def find_all(self, tag: str) -> list["Element"]:
        found = []
        for child in self.children:
            found += [child] if child.tag == tag else child.find_all(tag)
        return found

    def text_of(self, tag: str) -> str:
        return next((element.text.strip() for element in self.find_all(tag)), "")


def _refuse_doctype(*_details: object) -> None:
    # Entities can be declared only in a DOCTYPE, and no colour file needs one.
    raise ShikisaError("xml_doctype")


def guarded_parser(namespace_separator: str | None = None) -> expat.XMLParserType:
    parser = expat.ParserCreate(namespace_separator=namespace_separator)
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.buffer_text = True
    return parser


def _local(name: str) -> str:
    return name.rpartition(":")[2].lower()


def parse_xml(text: str) -> Element:
    if text.count("<") - text.count("</") > MOST_XML_ELEMENTS:
        raise ShikisaError("xml_elements", limit=f"{MOST_XML_ELEMENTS:,}")
    parser = guarded_parser()
    stack = [Element("", {}, 0)]
    blank_lines = text[: len(text) - len(text.lstrip())].count("\n")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > DEEPEST_XML:
            raise ShikisaError("xml_depth", limit=DEEPEST_XML)
        local = {_local(name): value for name, value in attributes.items()}
        element = Element(_local(tag), local, parser.CurrentLineNumber + blank_lines)
        stack[-1].children.append(element)
        stack.append(element)

    def characters(data: str) -> None:
        if not stack[-1].children:
            stack[-1].text += data

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _tag: stack.pop()
    parser.CharacterDataHandler = characters
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise ShikisaError("xml", line=error.lineno + blank_lines) from None
    except UnicodeError:
        raise ShikisaError("not_text") from None
    return stack[0]
