import pytest

from book_support import make_book


@pytest.fixture
def tiny_book(tmp_path, monkeypatch):
    root = make_book(tmp_path / "book")
    monkeypatch.setenv("FXBOOK_ROOT", str(root))
    monkeypatch.chdir(tmp_path)
    return root
