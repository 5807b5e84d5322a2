"""Exchange Rates, Prices and Currencies: the library behind the book.

Each paper has a package, imported by name: ``from fxbook import reer``.
"""

from fxbook._errors import ClaimError, InputError, SolveError

__version__ = "0.1.0"
__all__ = ["ClaimError", "InputError", "SolveError"]
