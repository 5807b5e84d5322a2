"""SIGMA-PT as nonlinear equations. One model serves all scenarios, which differ in parameters.

The resource costs of changing prices and wages are second order, so they are left out of
(B.39) and (B.40). Equations of the foreign country have a star after their tag.
"""

from functools import cache

import sympy as sp

from fxbook.dsge import Equation, Model, shifted
from fxbook.pass_through import _formulae as formulae
from fxbook.pass_through import _symbols as s
from fxbook.pass_through._parameters import HIGH_PASS_THROUGH, Parameters, calvo_slope
from fxbook.pass_through._steady_state import MarketState, WorldState, spending_odds_of, world_state
from fxbook.pass_through._symbols import Country

_Rows = dict[str, tuple[sp.Expr, sp.Expr]]
_COUNTRIES = ((s.home, s.foreign), (s.foreign, s.home))


def _demand(n: Country) -> _Rows:
    usable = formulae.usable_imports(n.g, s.phi_m)
    return {
        "B.12": (n.g, n.m / n.c / shifted(n.m / n.c, -1)),
        "B.14": (n.p_effective, n.p_m / formulae.usable_marginal_import(n.g, s.phi_m)),
        "B.15": (n.index, formulae.price_index(n.a_d, n.a_m, n.p_effective, n.sigma)),
        "B.17 z": (n.z_m, n.a_m / n.omega * (n.p_effective / n.index) ** n.sigma),
        "B.17": (n.m, n.omega * formulae.demand_share(n.z_m, n.eta) * n.c / usable),
        "B.30 z": (n.z_d, n.a_d * n.index**-n.sigma),
        "B.30": (n.c_d, formulae.demand_share(n.z_d, n.eta) * n.c),
        "B.18": (n.p_c * n.c, n.c_d + n.p_m * n.m),
    }


def _discounted_growth(n: Country, revenue: sp.Expr) -> sp.Expr:
    return s.beta * shifted(n.lam * revenue, +1) / (n.lam * revenue)


def _households(n: Country) -> _Rows:
    change = n.pi_w / n.pi_w(-1)
    discount = _discounted_growth(n, n.w * n.y)
    # The cost in (B.5) falls on all of labour income, so the margin is one.
    gain = formulae.price_gain(sp.S.One, sp.S.One, change, shifted(change, +1), discount, s.phi_w)
    kept = 1 - formulae.adjustment_cost(change, s.phi_w)
    return {
        "B.4": (n.lam * n.p_c, 1 / (n.c - s.habit * n.c(-1))),
        "Euler": (n.lam, s.beta * n.i * n.lam(+1) / n.pi_d(+1)),
        "B.7": (kept - n.chi_0 * n.y**s.chi / (n.lam * n.w), gain / s.epsilon_w),
    }


def _price_terms(
    margin: sp.Expr, inflation: sp.Expr, discount: sp.Expr, cost: sp.Expr
) -> tuple[sp.Expr, sp.Expr]:
    """A firm's gains from selling 1% more and from charging 1% more, in percent of revenue."""
    change = inflation / shifted(inflation, -1)
    next_margin, next_change = shifted(margin, +1), shifted(change, +1)
    gain = formulae.price_gain(margin, next_margin, change, next_change, discount, cost)
    return margin * (1 - formulae.adjustment_cost(change, cost)), gain


def _domestic_pricing(n: Country) -> _Rows:
    profit, gain = _price_terms(1 - n.w, n.pi_d, _discounted_growth(n, n.c_d), n.phi_d)
    return {"B.29": (profit, formulae.inverse_elasticity(n.z_d, n.eta, n.gamma) * gain)}


def _import_pricing(n: Country, seller: Country, firm_level: bool) -> _Rows:
    """The first-order condition of the other country's firms that export to `n`."""
    discount = _discounted_growth(seller, n.p_m * n.m / n.q)
    profit, gain = _price_terms(1 - n.q * seller.w / n.p_m, n.pi_m, discount, n.phi_x)
    z = n.z_m
    if firm_level:
        # The exponent on P_m / Gamma becomes that of (B.13) instead of that of (B.17).
        z = n.z_m.steady * (n.z_m / n.z_m.steady) ** (1 / (n.sigma * (n.gamma - 1)))
    inverse = formulae.inverse_elasticity(z, n.eta, n.gamma)
    slope = n.good_level * formulae.customer_slope(n.g, inverse, s.phi_m)
    return {
        "B.32": (n.gain, gain),
        "B.33": (profit, (inverse + slope) * n.gain - discount * shifted(slope * n.gain, +1)),
    }


def _policy_and_accounts(n: Country, other: Country) -> _Rows:
    return {
        "B.38": (n.i, n.pi_c**s.gamma_pi * n.y**s.gamma_y / s.beta),
        "B.39": (n.y, n.c_d + other.m),
        "import inflation": (n.pi_m, n.pi_d * n.p_m / n.p_m(-1)),
        "consumer inflation": (n.pi_c, n.pi_d * n.p_c / n.p_c(-1)),
        "wage inflation": (n.pi_w, n.pi_d * n.w / n.w(-1)),
    }


def _international() -> _Rows:
    h, f = s.home, s.foreign
    gross_return = f.i * sp.exp(s.nu - s.phi_b * s.assets)
    carried = shifted(s.assets * h.y, -1) * s.depreciation / h.pi_d
    return {
        "B.6": (h.lam, s.beta * gross_return * shifted(h.lam * s.depreciation / h.pi_d, +1)),
        "B.40": (s.assets * h.y / gross_return - carried, s.q * f.p_m * f.m - h.p_m * h.m),
        "B.41": (s.nu, s.rho_nu * s.nu(-1) + s.innovation),
        "depreciation": (s.depreciation, s.q / s.q(-1) * h.pi_d / f.pi_d),
    }


def _reports(n: Country, other: Country) -> dict[str, sp.Expr]:
    export_price = n.q * other.p_m
    exports, imports = export_price * other.m, n.p_m * n.m
    reports = {
        "export_price": sp.log(export_price),
        "real_exports": sp.log(other.m),
        "nominal_exports": sp.log(exports),
        "nominal_imports": sp.log(imports),
        "terms_of_trade": sp.log(export_price / n.p_m),
        "real_trade_balance": sp.log(other.m / n.m),
        "nominal_trade_balance": sp.log(exports / imports),
        "trade_balance_to_gdp": (exports - imports) / (n.c_d + exports),
        "inflation": 4 * sp.log(n.pi_c),
        "nominal_interest_rate": 4 * sp.log(n.i),
        "real_interest_rate": 4 * sp.log(n.i / n.pi_c(+1)),
    }
    if n is s.foreign:
        reports["real_exchange_rate"] = sp.log(n.q)
    return {n.prefix + name: expression for name, expression in reports.items()}


def _steady_state(n: Country) -> dict[sp.Symbol, sp.Expr]:
    """Everything else, given the import price and consumption that `world_state` finds."""
    demand = _demand(n)
    levels = dict.fromkeys([n.g, n.y, n.gain, n.pi_d, n.pi_m, n.pi_c, n.pi_w], sp.S.One)
    levels |= {n.c: n.c_bar, n.p_m: n.p_m_bar, n.i: 1 / s.beta}
    levels |= dict(demand[tag] for tag in ("B.14", "B.15", "B.17 z", "B.17", "B.30 z", "B.30"))
    return levels | {
        n.p_c: demand["B.18"][1] / n.c,
        n.w: 1 - formulae.inverse_elasticity(n.z_d, n.eta, n.gamma),
        n.lam: 1 / (n.p_c * n.c * (1 - s.habit)),
        n.chi_0: (1 - 1 / s.epsilon_w) * n.lam * n.w,
    }


def _country_values(
    n: Country, state: MarketState, export_price: float, common: Parameters
) -> dict[sp.Symbol, float]:
    market, elasticity = state.market, state.domestic_elasticity
    domestic_sales = 1 / (1 + spending_odds_of(common) / export_price)
    slope = calvo_slope(common.price_contract, common.discount_factor)
    return {
        n.eta: market.eta,
        n.gamma: market.gamma,
        n.sigma: market.sigma,
        n.omega: state.omega,
        n.a_d: state.z_d * state.index**market.sigma,
        n.a_m: state.omega * state.z_m * (state.index / state.price) ** market.sigma,
        n.good_level: float(market.adjustment == "good"),
        n.phi_d: elasticity * (elasticity - 1) / slope,
        n.phi_x: market.export_price_cost,
        n.p_m_bar: state.price,
        n.c_bar: domestic_sales / formulae.demand_share(state.z_d, market.eta),
    }


def parameter_values(world: WorldState, common: Parameters) -> dict[sp.Symbol, float]:
    """The model's parameters in this steady state, but for the size of the shock."""
    q, epsilon_w = world.real_exchange_rate, 1 + 1 / common.wage_markup
    wage_slope = calvo_slope(common.wage_contract, common.discount_factor)
    return {
        s.beta: common.discount_factor,
        s.habit: common.habit,
        s.chi: common.inverse_frisch,
        s.epsilon_w: epsilon_w,
        s.phi_w: (epsilon_w - 1) * (1 + epsilon_w * common.inverse_frisch) / wage_slope,
        s.phi_m: common.import_cost,
        s.phi_b: common.bond_cost,
        s.gamma_pi: common.inflation_weight,
        s.gamma_y: common.output_weight,
        s.rho_nu: common.persistence,
        s.q_bar: q,
        **_country_values(s.home, world.home, q * world.foreign.price, common),
        **_country_values(s.foreign, world.foreign, world.home.price / q, common),
    }


@cache
def sigma_pt(firm_level: bool) -> Model:
    """The model, with scenario 1 and a shock of 1% as its defaults."""
    rows = _international()
    levels = {s.q: s.q_bar, s.depreciation: sp.S.One, s.assets: sp.S.Zero, s.nu: sp.S.Zero}
    reports: dict[str, sp.Expr] = {}
    for n, other in _COUNTRIES:
        own = _demand(n) | _households(n) | _domestic_pricing(n)
        own |= _import_pricing(n, other, firm_level) | _policy_and_accounts(n, other)
        rows |= {tag + "*" * (n is s.foreign): sides for tag, sides in own.items()}
        levels |= _steady_state(n)
        reports |= _reports(n, other)
    world = world_state(HIGH_PASS_THROUGH, HIGH_PASS_THROUGH, Parameters())
    return Model(
        [Equation(*sides, tag) for tag, sides in rows.items()],
        parameters=parameter_values(world, Parameters()) | {s.sigma_nu: 0.01},
        shocks={s.innovation: s.sigma_nu},
        steady_state=levels,
        reports=reports,
        name="SIGMA-PT, firm-level markups" if firm_level else "SIGMA-PT",
    )
