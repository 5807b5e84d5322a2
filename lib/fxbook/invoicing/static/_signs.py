"""Exact proofs that a rational function keeps one sign on the unit cube."""

from math import comb

import numpy as np
import sympy as sp
from sympy.polys.rings import PolyElement

from fxbook._errors import InputError

_MOST_COEFFICIENTS = 200_000


def proved_sign(expression: sp.Expr) -> int | None:
    """The sign of a ratio of polynomials whenever all its symbols lie in (0, 1), if it is evident.

    Writing each symbol as u / (1 + u) and clearing denominators turns the numerator and the
    denominator into polynomials in positive variables. One whose coefficients all share a sign
    has that sign everywhere. The arithmetic is exact, so the result is a proof.

    Returns
    -------
    int or None
        1 or −1 for a strict sign, 0 if the expression is identically zero, and None if the test
        is silent, as it is for every expression that changes sign and for some that do not.
    """
    if not isinstance(expression, sp.Expr) or expression.has(sp.Float):
        raise InputError("proved_sign needs a sympy expression with exact coefficients.")
    symbols = sorted(expression.free_symbols, key=str) or [sp.Dummy()]
    ring = sp.ring(symbols, sp.QQ)[0]
    try:
        numerator, denominator = map(ring.from_expr, sp.together(expression).as_numer_denom())
    except ValueError as error:
        raise InputError(f"{expression} is not a ratio of polynomials.") from error
    if not denominator:
        raise InputError(f"{expression} divides by zero.")
    if not numerator:
        return 0
    # Cancelling common factors is slow, and seldom needed.
    return _ratio_sign(numerator, denominator) or _ratio_sign(*numerator.cancel(denominator))


def _ratio_sign(numerator: PolyElement, denominator: PolyElement) -> int | None:
    above, below = _polynomial_sign(numerator), _polynomial_sign(denominator)
    return above * below if above and below else None


def _polynomial_sign(polynomial: PolyElement) -> int | None:
    shape = [degree + 1 for degree in polynomial.degrees()]
    if np.prod(shape, dtype=float) > _MOST_COEFFICIENTS:
        raise InputError(f"The polynomial has more than {_MOST_COEFFICIENTS:,} coefficients.")
    coefficients = np.zeros(shape, dtype=object)
    for powers, coefficient in polynomial.clear_denoms()[1].terms():
        coefficients[powers] = int(coefficient)
    for size in shape:
        # x^k becomes u^k (1 + u)^(degree − k). Each pass moves the axis it treats to the end.
        expansion = np.array(
            [
                [comb(size - 1 - k, power - k) if power >= k else 0 for power in range(size)]
                for k in range(size)
            ],
            dtype=object,
        )
        coefficients = np.tensordot(coefficients, expansion, axes=(0, 0))
    if (coefficients >= 0).all():
        return 1
    return -1 if (coefficients <= 0).all() else None
