"""Wording shared by the readers' error messages."""

from collections import Counter
from collections.abc import Hashable, Iterable
from typing import TypeVar

Label = TypeVar("Label", bound=Hashable)


def listed(names: Iterable[object], most: int = 6) -> str:
    """The first few names, and how many more there are."""
    texts = [str(name) for name in names]
    more = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more


def repeated(labels: Iterable[Label]) -> list[Label]:
    """The labels that occur more than once."""
    return [label for label, count in Counter(labels).items() if count > 1]
