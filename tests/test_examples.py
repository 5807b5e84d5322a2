"""The examples in the manual and in the docstrings."""

import doctest
import importlib

import pytest

from book_support import REPOSITORY

FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def with_examples(folder, pattern):
    paths = sorted((REPOSITORY / folder).rglob(pattern))
    return [path.relative_to(REPOSITORY) for path in paths if b">>> " in path.read_bytes()]


@pytest.mark.parametrize("page", with_examples("docs", "*.md"), ids=str)
def test_the_manuals_examples_give_what_they_show(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = str(REPOSITORY / page)
    results = doctest.testfile(path, module_relative=False, optionflags=FLAGS, encoding="utf-8")
    assert results.attempted
    assert not results.failed


@pytest.mark.parametrize("source", with_examples("lib", "*.py"), ids=str)
def test_the_docstrings_examples_give_what_they_show(source):
    name = ".".join(source.with_suffix("").parts[1:]).removesuffix(".__init__")
    assert not doctest.testmod(importlib.import_module(name), optionflags=FLAGS).failed
