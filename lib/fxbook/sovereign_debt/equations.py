"""The model of Ottonello and Perez (2019) as sympy objects.

There are three parts: the primitives and the detrended problem (23)-(24) in the appendix's units;
its generalised Euler equations (25)-(32), for one-period debt and no risk; and the conditions that
the solver imposes, for long-term debt and risk, with debts valued at steady-state prices.
Non-tradable output is 1 throughout. A name ending in ``_next`` is dated t + 1.
"""

import sympy as sp

# Parameters. R and pi_star are gross rates.
alpha, beta, sigma, psi, nu, R = sp.symbols("alpha beta sigma psi nu R", positive=True)
delta = sp.Symbol("delta", nonnegative=True)
pi_star = sp.Symbol(r"\pi^*", positive=True)

# Tradable output and consumption, and gross inflation.
y, c, pi = sp.symbols("y_T c_T pi", positive=True)
# Coupons due in local currency (over last year's price level) and in foreign currency.
b, b_next = sp.symbols(r"\hat{b}_t \hat{b}_{t+1}", real=True)
b_star, b_star_next = sp.symbols(r"b^*_t b^*_{t+1}", real=True)
expected_payoff = sp.Symbol(r"\mathbb{E}[\mathcal{X}']", positive=True)


def aggregator(tradables: sp.Expr, non_tradables: sp.Expr = sp.S.One) -> sp.Expr:
    """The consumption basket C(c_T, c_N)."""
    return tradables**alpha * non_tradables ** (1 - alpha)


def utility(basket: sp.Expr) -> sp.Expr:
    """u(C), with constant relative risk aversion."""
    return basket ** (1 - sigma) / (1 - sigma)


def inflation_loss(inflation: sp.Expr) -> sp.Expr:
    """l(pi) in the baseline; in D.3 its argument is gross depreciation."""
    return psi / 2 * (inflation - pi_star) ** 2


def money_loss(inflation: sp.Expr) -> sp.Expr:
    """l(pi) with log utility from real balances (D.2)."""
    return nu * sp.log(inflation)


def repayment(price_level: sp.Expr, tradables: sp.Expr) -> sp.Expr:
    """r(P, c_T) = 1/e: what a unit of local currency is worth in foreign currency."""
    return tradables ** (1 - alpha) / (alpha * price_level)


marginal_utility = sp.powsimp(sp.simplify(sp.diff(utility(aggregator(c)), c)))
"""u_T = u'(C) C_T."""

resource_constraint = sp.Eq(
    c,
    y
    - b_star
    - repayment(pi, c) * b
    + (b_star_next - delta * b_star) / (R - delta)
    + expected_payoff / R * (b_next - delta * b / pi),
)
"""Equation (23)."""

bond_price = expected_payoff / (R * repayment(sp.S.One, c))
"""Equation (24): the price q of a local-currency bond, in local currency."""

bond_payoff = repayment(pi, c) * (1 + delta * bond_price)
"""X: the coupon and resale value of that bond, in foreign currency."""


# Appendix C.2: delta = 0 and constant output. Subscripts c and P on r are partial derivatives.
u_T, u_T_next = sp.symbols("u_{T\\,t} u_{T\\,t+1}", positive=True)
r_next = sp.Symbol("r_{t+1}", positive=True)
r_c, r_c_next, r_P_next = sp.symbols("r_{c\\,t} r_{c\\,t+1} r_{P\\,t+1}", real=True)
# Slopes in b_next and b_star_next of: S = r_{t+1} b_{t+1}, the value of the local-currency debt
# issued today; P, tomorrow's inflation policy; D = r_{t+2} b_{t+2} + b*_{t+2}, tomorrow's issues.
S_b, S_b_star = sp.symbols(r"S_{\hat{b}} S_{b^*}", real=True)
P_b, P_b_star = sp.symbols(r"\mathcal{P}_{\hat{b}} \mathcal{P}_{b^*}", real=True)
D_b, D_b_star = sp.symbols(r"D_{\hat{b}} D_{b^*}", real=True)

dilution = 1 + r_c * b
"""Dilution through the real exchange rate: consuming more raises the value of the debt due."""

_discounted_multiplier = beta * R * u_T_next / (1 + r_c_next * b_next)

euler_local = sp.Eq(u_T / dilution * S_b, _discounted_multiplier * r_next)
"""Equation (25)."""

euler_foreign = sp.Eq(u_T / dilution * (1 + S_b_star), _discounted_multiplier)
"""Equation (26)."""

discipline_local = 1 / (1 + b_next * (r_c_next * D_b / R + r_P_next * P_b) / r_next)
discipline_foreign = 1 / (1 + b_next * (r_c_next * D_b_star / R + r_P_next * P_b_star))

generalised_euler_local = sp.Eq(u_T, beta * R * u_T_next * dilution * discipline_local)
"""Equation (31)."""

generalised_euler_foreign = sp.Eq(u_T, beta * R * u_T_next * dilution * discipline_foreign)
"""Equation (32)."""


# The solver's units: f and ell are the two debts at steady-state prices, in tradables, and q is
# the price of ell, equal to 1 when c_T = 1 and inflation is on target for ever.
f, f_next, ell, ell_next = sp.symbols(r"f f' \ell \ell'", real=True)
q, kappa, lam = sp.symbols("q kappa lambda", positive=True)
q_f, q_ell = sp.symbols(r"q_f q_\ell", real=True)
expected_lam = sp.Symbol(r"\mathbb{E}[\lambda']", positive=True)
expected_lam_x = sp.Symbol(r"\mathbb{E}[\lambda'x']", positive=True)

coupon = R * pi_star - delta
"""The value of kappa."""

_unit = kappa / repayment(sp.S.One, sp.S.One)
steady_state_units = {
    b_star: (R - delta) * f,
    b_star_next: (R - delta) * f_next,
    b: _unit * ell,
    b_next: _unit * ell_next,
    expected_payoff: R * q / _unit,
}
"""The substitution that takes (23)-(24) to the solver's units."""


def _in_solver_units(expression: sp.Expr) -> sp.Expr:
    return sp.powsimp(sp.expand(sp.cancel(expression.subs(steady_state_units))))


budget = _in_solver_units(resource_constraint.rhs - resource_constraint.lhs)
"""Equation (23) as resources less spending, which is zero."""

payoff = _in_solver_units(bond_payoff * _unit / R)
"""x, the discounted payoff of a unit of ell, so that (24) reads q = E[x']."""

consumption_condition = sp.Eq(marginal_utility, -lam * budget.diff(c))
inflation_condition = sp.Eq(inflation_loss(pi).diff(pi), lam * budget.diff(pi))
money_inflation_condition = sp.Eq(money_loss(pi).diff(pi), lam * budget.diff(pi))

foreign_debt_condition = sp.Eq(
    lam * (budget.diff(f_next) + budget.diff(q) * q_f), beta * R * expected_lam
)
"""(26) with long-term debt and risk; q_f is the price schedule's slope. It holds off the limits."""

local_debt_condition = sp.Eq(
    lam * (budget.diff(ell_next) + budget.diff(q) * q_ell), beta * R * expected_lam_x
)
"""(25) with long-term debt and risk."""
