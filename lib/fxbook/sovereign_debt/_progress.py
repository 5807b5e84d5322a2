"""A counter on standard error, for solves that turn out long."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from tqdm import tqdm

from fxbook._errors import InputError

Report = Callable[[float], None]

_SECONDS_BEFORE_PROGRESS = 2.0


@contextmanager
def progress_counter(label: str, show: bool) -> Iterator[Report]:
    """Count iterations and show the latest residual."""
    if not isinstance(show, bool):
        raise InputError(f"progress must be True or False; got {show!r}.")
    with tqdm(desc=label, disable=not show, delay=_SECONDS_BEFORE_PROGRESS, leave=False) as bar:

        def report(residual: float) -> None:
            bar.set_postfix_str(f"residual {residual:.1e}", refresh=False)
            bar.update()

        yield report
