"""Claims tie a statement in a paper to a computation, and fail when their verdict changes."""

from fxbook.claims._claim import VERDICTS, Claim
from fxbook.claims._ledger import Claims
from fxbook.claims._published import last_digit, published

__all__ = ["VERDICTS", "Claim", "Claims", "last_digit", "published"]
