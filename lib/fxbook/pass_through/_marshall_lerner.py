"""Appendix A: what a depreciation does to the trade balance when activity is held fixed."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
import sympy as sp
from numpy.typing import ArrayLike

from fxbook._errors import InputError
from fxbook.pass_through._formulae import formula

# Estimates can stray outside [0, 1]; beyond this range they are surely percentages.
_PASS_THROUGH_RANGE = (-2.0, 2.0)

Values: TypeAlias = float | np.ndarray | pd.Series | pd.DataFrame


@dataclass(frozen=True)
class TradeResponse:
    """Responses to a depreciation of one log point, each shaped and labelled like the inputs.

    Attributes
    ----------
    trade_balance
        (A.10), equal to ``volumes + terms_of_trade``. The modified Marshall-Lerner condition
        (A.11) holds where it is positive.
    volumes, terms_of_trade
        The parts of it that come from quantities and from home-currency prices.
    import_price, export_price
        (A.5): elasticities of the two prices in home currency.
    import_volume, export_volume
        (A.8): elasticities of the two quantities.
    """

    trade_balance: Values
    volumes: Values
    terms_of_trade: Values
    import_price: Values
    export_price: Values
    import_volume: Values
    export_volume: Values


@cache
def _kernel() -> Callable[..., list[Any]]:
    exports, imports = sp.symbols("exports imports")
    import_price, export_price = formula("A.5 imports"), formula("A.5 exports")
    import_volume, export_volume = formula("A.8 imports"), formula("A.8 exports")
    volumes = exports * export_volume - imports * import_volume
    prices = exports * export_price - imports * import_price
    return sp.lambdify(
        [*sp.symbols("beta_m beta_x alpha_m alpha_x"), exports, imports],
        [
            volumes + prices,
            volumes,
            prices,
            import_price,
            export_price,
            import_volume,
            export_volume,
        ],
    )


def _numbers(name: str, value: object, low: float, high: float) -> np.ndarray:
    try:
        array = np.asarray(value)
    except ValueError as error:
        raise InputError(f"{name} must be a number or a rectangular array of numbers.") from error
    if array.dtype.kind not in "iuf":
        raise InputError(f"{name} must hold numbers only.")
    outside = ~(np.isfinite(array) & (array >= low) & (array <= high))
    if outside.any():
        bounds = f"between {low:g} and {high:g}" if np.isfinite(high) else f"at least {low:g}"
        raise InputError(f"{name} must be finite and {bounds}; got {array[outside].flat[0]:g}.")
    return array.astype(float)


def _shared_labels(arguments: dict[str, Any]) -> pd.Series | pd.DataFrame | None:
    """The first labelled argument, once the others are known to carry the same labels."""
    labelled = {k: v for k, v in arguments.items() if isinstance(v, pd.Series | pd.DataFrame)}
    if not labelled:
        return None
    first_name, first = next(iter(labelled.items()))
    for name, other in labelled.items():
        if other.ndim != first.ndim or not all(map(pd.Index.equals, first.axes, other.axes)):
            raise InputError(f"{name} and {first_name} must have the same labels, in one order.")
    return first


def marshall_lerner(
    *,
    import_pass_through: ArrayLike = 1.0,
    export_pass_through: ArrayLike = 1.0,
    import_elasticity: ArrayLike = 1.0,
    export_elasticity: ArrayLike = 1.0,
    exports: ArrayLike = 1.0,
    imports: ArrayLike = 1.0,
) -> TradeResponse:
    """The response of the nominal trade balance to a depreciation, (A.5)-(A.10).

    With X and M the initial values of exports and imports, the balance in home currency
    moves by

        X (1 - beta_x) - M beta_m    +    X alpha_x beta_x + M alpha_m beta_m
             terms of trade                          volumes

    which is (A.10) when X = M = 1. Wages, competitors' prices and spending are held fixed.
    Arguments broadcast as in numpy; Series or DataFrames must share their labels, which
    the results keep.

    Parameters
    ----------
    import_pass_through
        beta_m: the rise of import prices in home currency. Between -2 and 2.
    export_pass_through
        beta_x: the fall of export prices **in the buyers' currency**, that is, import
        pass-through abroad. Between -2 and 2. Both are 1 under producer-currency pricing.
    import_elasticity, export_elasticity
        alpha_m and alpha_x, the price elasticities of demand, as non-negative numbers.
    exports, imports
        Initial values, in any common unit, which is then the unit of the balance. Given as
        shares of GDP, a 1% depreciation moves the balance by `trade_balance` percent of
        initial GDP. If they differ, the price term includes the revaluation of the gap.

    Examples
    --------
    >>> response = marshall_lerner(import_pass_through=0.25, export_pass_through=0.5)
    >>> response.trade_balance, response.volumes, response.terms_of_trade
    (1.0, 0.75, 0.25)
    """
    arguments = {
        "import_pass_through": import_pass_through,
        "export_pass_through": export_pass_through,
        "import_elasticity": import_elasticity,
        "export_elasticity": export_elasticity,
        "exports": exports,
        "imports": imports,
    }
    ranges = [_PASS_THROUGH_RANGE] * 2 + [(0.0, np.inf)] * 4
    arrays = [
        _numbers(name, value, *limits)
        for (name, value), limits in zip(arguments.items(), ranges, strict=True)
    ]
    labels = _shared_labels(arguments)
    try:
        if labels is None:
            arrays = list(np.broadcast_arrays(*arrays))
        else:
            arrays = [np.broadcast_to(array, labels.shape) for array in arrays]
    except ValueError as error:
        shapes = ", ".join(f"{k} {a.shape}" for k, a in zip(arguments, arrays, strict=True))
        raise InputError(f"The arguments' shapes do not fit together: {shapes}.") from error

    def like_inputs(result: np.ndarray) -> Values:
        if labels is not None:
            return type(labels)(np.array(result), *labels.axes)
        return np.array(result) if np.ndim(result) else float(result)

    return TradeResponse(*map(like_inputs, _kernel()(*arrays)))
