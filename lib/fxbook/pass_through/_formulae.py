"""The paper's closed forms, as sympy expressions.

SIGMA-PT and `marshall_lerner` are built from these functions, and the chapter derives the
same expressions from primitives and compares.
"""

from functools import cache

import sympy as sp

from fxbook._arguments import require_names
from fxbook.dsge._symbols import as_expression


def exporter_price(pass_through: sp.Expr, cost: sp.Expr, competitors: sp.Expr) -> sp.Expr:
    """(A.3), (A.4): a weighted average of cost and competitors' prices, in log deviations."""
    return pass_through * cost + (1 - pass_through) * competitors


def import_weight(omega: sp.Expr, rho: sp.Expr, gamma: sp.Expr) -> sp.Expr:
    """The weight a of imports in the price index (B.15) of a symmetric equilibrium."""
    return omega ** ((gamma - 1) / (gamma - rho))


def group_exponent(rho: sp.Expr, gamma: sp.Expr) -> sp.Expr:
    """The exponent sigma on the relative price in (B.17), where all importers move together."""
    return rho / (gamma - rho)


def price_index(a_d: sp.Expr, a_m: sp.Expr, price: sp.Expr, sigma: sp.Expr) -> sp.Expr:
    """(B.15) in a symmetric equilibrium, with both prices relative to the domestic one."""
    return (a_d + a_m * price ** (1 + sigma)) ** (1 / (1 + sigma))


def demand_share(z: sp.Expr, eta: sp.Expr) -> sp.Expr:
    """(B.13), (B.17), (B.30): a good's quantity over consumption, from the CES term z."""
    return (z + eta) / (1 + eta)


def inverse_elasticity(z: sp.Expr, eta: sp.Expr, gamma: sp.Expr) -> sp.Expr:
    """(B.37): one over the elasticity of the demand that a single firm faces."""
    return (1 - gamma) * (1 + eta / z)


def adjustment_cost(change: sp.Expr, cost: sp.Expr) -> sp.Expr:
    """(B.7), (B.28), (B.32): the share that is lost when the ratio `change` is not one."""
    return cost / 2 * (change - 1) ** 2


def usable_imports(growth: sp.Expr, phi_m: sp.Expr) -> sp.Expr:
    """(B.12), (B.19): the part of imports left after the cost of changing their share."""
    return 1 - adjustment_cost(growth, phi_m)


def usable_marginal_import(growth: sp.Expr, phi_m: sp.Expr) -> sp.Expr:
    """The bracket of (B.14) and (B.26): the part of one more import that is left."""
    return usable_imports(growth, phi_m) - phi_m * growth * (growth - 1)


def customer_slope(growth: sp.Expr, inverse: sp.Expr, phi_m: sp.Expr) -> sp.Expr:
    """B: the elasticity of the price that a good fetches to its share last quarter, by (B.12)."""
    left, marginal = usable_imports(growth, phi_m), usable_marginal_import(growth, phi_m)
    return inverse * (marginal / left - 1) + phi_m * growth * (3 * growth - 2) / marginal


def price_gain(
    margin: sp.Expr,
    next_margin: sp.Expr,
    change: sp.Expr,
    next_change: sp.Expr,
    discount: sp.Expr,
    cost: sp.Expr,
) -> sp.Expr:
    """m: what a 1% higher price adds to a firm's value at given sales, in percent of revenue.

    From (B.29) and (B.33). `margin` is 1 - cost/price, `change` the ratio of the firm's
    inflation to last quarter's, and `discount` the discounted growth of its revenue.
    """
    today = 1 - adjustment_cost(change, cost) - margin * cost * (change - 1) * change
    return today + discount * next_margin * cost * (next_change - 1) * next_change


def _appendix_a() -> dict[str, sp.Expr]:
    alpha_m, alpha_x, beta_m, beta_x = sp.symbols("alpha_m alpha_x beta_m beta_x")
    e, wage, wage_abroad = sp.symbols("e W W^*")
    index, index_abroad, spending, spending_abroad = sp.symbols("Gamma Gamma^* C C^*")
    export_price = exporter_price(beta_x, wage, index_abroad + e)
    import_price = exporter_price(beta_m, wage_abroad + e, index)
    imports = -alpha_m * (import_price - index) + spending
    exports = -alpha_x * (export_price - e - index_abroad) + spending_abroad
    balance = export_price - import_price + exports - imports
    return {
        "A.3": export_price,
        "A.4": import_price,
        "A.5 exports": export_price.diff(e),
        "A.5 imports": import_price.diff(e),
        "A.6": imports,
        "A.7": exports,
        "A.8 exports": exports.diff(e),
        "A.8 imports": imports.diff(e),
        "A.9": balance,
        "A.10": balance.diff(e),
    }


def _appendix_b() -> dict[str, sp.Expr]:
    rho, gamma, omega, price, index, g = sp.symbols("rho gamma omega P Gamma g", positive=True)
    eta, phi_m, inverse = sp.symbols("eta phi_m inverse_elasticity")
    a, sigma = import_weight(omega, rho, gamma), group_exponent(rho, gamma)
    z = a / omega * (price / index) ** sigma
    return {
        "B.12": usable_imports(g, phi_m),
        "B.14": price / usable_marginal_import(g, phi_m),
        "B.15": price_index(sp.S.One, a, price, sigma),
        "B.17": demand_share(z, eta),
        "B.36": 1 / (1 - inverse_elasticity(z, eta, gamma)),
        "B.37": 1 / inverse_elasticity(z, eta, gamma),
        "exporter B": customer_slope(g, inverse, phi_m),
        "exporter m": price_gain(*sp.symbols("margin next_margin u next_u d phi_x")),
    }


@cache
def _catalogue() -> dict[str, sp.Expr]:
    return _appendix_a() | _appendix_b()


def formula(name: str, /, **values: sp.Expr | float) -> sp.Expr:
    """One of the paper's formulae, as the sympy expression that the solvers use.

    Parameters
    ----------
    name
        ``"A.3"``, ``"A.4"``, ``"A.6"``, ``"A.7"``, ``"A.9"``: prices, volumes and the trade
        balance, in log deviations of e, W, W_star, Gamma, Gamma_star, C and C_star.
        ``"A.5 exports"``, ``"A.5 imports"``, ``"A.8 exports"``, ``"A.8 imports"``, ``"A.10"``:
        their derivatives with respect to e, in alpha_m, alpha_x, beta_m and beta_x.
        ``"B.12"``, ``"B.14"``: the adjustment cost and the effective price, in phi_m, the
        price P and the growth g of the import share.
        ``"B.15"``, ``"B.17"``, ``"B.36"``, ``"B.37"``: the price index, an import's quantity
        over consumption, its markup and its demand elasticity in a symmetric equilibrium
        with P_d = 1, in eta, rho, gamma, omega, the effective import price P and Gamma.
        ``"exporter B"``, ``"exporter m"``: the terms of the exporter's first-order condition,
        in g, phi_m and inverse_elasticity, and in margin, next_margin, u, next_u, d and phi_x.
    **values
        Numbers or expressions to put in place of symbols, by name.

    Examples
    --------
    >>> formula("A.10", beta_x=1, beta_m=1)
    alpha_m + alpha_x - 1
    """
    catalogue = _catalogue()
    require_names("formula", [name], catalogue)
    expression = catalogue[name]
    symbols = {symbol.name.replace("^*", "_star"): symbol for symbol in expression.free_symbols}
    require_names(f"symbol of {name}", values, sorted(symbols))
    return expression.xreplace({symbols[key]: as_expression(x, key) for key, x in values.items()})
