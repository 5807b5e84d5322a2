"""The errors that the library raises on purpose."""

import difflib
from collections.abc import Iterable

_MOST_NAMES_LISTED = 25


class InputError(ValueError):
    """A parameter, file or label is not acceptable; the message names the cause."""


class SolveError(RuntimeError):
    """A model has no solution, or its solver did not converge."""


class ClaimError(AssertionError):
    """A claim did not get its declared verdict, an identity failed, or a figure has no claim."""


def unknown_name(kind: str, name: object, valid: Iterable[object]) -> InputError:
    """The error for a name that is not among `valid`, with the nearest one that is."""
    names = [str(candidate) for candidate in valid]
    by_folded = {candidate.casefold(): candidate for candidate in names}
    nearest = difflib.get_close_matches(str(name).casefold(), by_folded, n=1, cutoff=0.5)
    hint = f" Did you mean {by_folded[nearest[0]]!r}?" if nearest else ""
    listed = ", ".join(names[:_MOST_NAMES_LISTED]) or "none"
    if len(names) > _MOST_NAMES_LISTED:
        listed += f", and {len(names) - _MOST_NAMES_LISTED} more"
    return InputError(f"Unknown {kind} {name!r}.{hint} Valid: {listed}.")
