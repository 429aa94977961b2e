import pytest

from support.command import shikisa


@pytest.fixture
def batch(tmp_path):
    """``shikisa batch`` on a file with these contents."""

    def run(contents, *flags):
        path = tmp_path / "input"
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return shikisa("batch", path, *flags)

    return run
