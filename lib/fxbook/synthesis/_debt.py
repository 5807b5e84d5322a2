"""What a depreciation does to the burden of public debt, on the day."""

import sympy as sp

from fxbook._arguments import number_in


def valuation_formula() -> sp.Expr:
    """The change in debt over GDP, in symbols d (debt), s (local share) and x (depreciation)."""
    debt, local_share, depreciation = sp.symbols("d s x", real=True)
    return debt * (1 - local_share) * (sp.exp(depreciation) - 1)


def debt_valuation(*, debt: float, local_share: float, depreciation: float) -> float:
    """The rise in debt, in percent of GDP, with GDP fixed in local currency: d (1 - s)(eˣ - 1).

    `debt` is in percent of GDP, `local_share` in percent of the debt, and `depreciation` is 100
    times the log change against the currency of the rest.
    """
    values = (
        number_in(debt, "debt", "[0, 10000]"),
        number_in(local_share, "local_share", "[0, 100]") / 100,
        number_in(depreciation, "depreciation", "[-1000, 1000]") / 100,
    )
    return float(valuation_formula().subs(zip(sp.symbols("d s x", real=True), values, strict=True)))
