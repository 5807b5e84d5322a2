"""The size limit on tables, and the check that an array will fit in memory."""

from pathlib import Path

from fxbook._errors import InputError

MAX_COUNTRY_SECTORS = 25_000

_CONTROL_GROUP = Path("/sys/fs/cgroup")
_NOT_WORTH_ASKING = 32 * 2**20


def require_size(country_sectors: int, what: str) -> None:
    """Refuse a table of more than `MAX_COUNTRY_SECTORS` rows."""
    if country_sectors > MAX_COUNTRY_SECTORS:
        raise InputError(
            f"{what} has {country_sectors:,} country-sectors; the limit is "
            f"{MAX_COUNTRY_SECTORS:,}. Aggregate its countries or sectors first."
        )


def require_memory(n_bytes: int, purpose: str) -> None:
    """Raise `InputError` unless `n_bytes` are free. `purpose` completes "Not enough memory for"."""
    if n_bytes < _NOT_WORTH_ASKING:
        return
    available = _available_bytes()
    if n_bytes > available:
        raise InputError(
            f"Not enough memory for {purpose}: {n_bytes / 1e9:,.2f} GB are needed and "
            f"{available / 1e9:,.2f} GB are free. Aggregate the table, or free some memory."
        )


def _available_bytes() -> int:
    import psutil

    available = int(psutil.virtual_memory().available)
    # Inside a container psutil reports the host's memory, not the container's allowance.
    try:
        allowance = int((_CONTROL_GROUP / "memory.max").read_text())
        usage = (_CONTROL_GROUP / "memory.stat").read_text().splitlines()
        held = int(dict(line.split() for line in usage)["anon"])
    except (OSError, ValueError, KeyError):
        return available
    return min(available, allowance - held)
