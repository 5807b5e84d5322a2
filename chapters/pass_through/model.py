# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # SIGMA-PT: two countries and their exporters
#
# Appendix A holds wages and spending fixed. A central bank that sees import prices rise will not
# leave them so. To follow that feedback, {cite:t}`gust2006` put their
# [demand system](demand.py) into a two-country model with habits, sticky wages and sticky prices,
# which they call SIGMA-PT. The paper states each agent's problem but prints few first-order
# conditions. This page supplies them, finds the steady state, and shows which friction holds
# pass-through down at each horizon.

# %% tags=["parameters"]
import_share = 0.125  # nominal imports over GDP
import_cost = 2.0  # φ_m: the cost of changing the import share
export_price_cost = 39.7  # φ_x: the cost of changing an export price
price_contract = 4.0  # quarters that a domestic price lasts
wage_contract = 4.0  # quarters that a wage lasts

# %% tags=["hide-input"]
import pandas as pd
import sympy as sp

from fxbook import pass_through
from fxbook.claims import Claims, last_digit, published
from fxbook.display import glue, label_lines, show_equation, show_figure, show_table, subplots
from fxbook.dsge import Variable, shifted
from fxbook.pass_through import HIGH_PASS_THROUGH, LOW_PASS_THROUGH, Market, formula, long_run

claims = Claims("pass_through/model", globals())
shared = {
    "import_share": import_share,
    "import_cost": import_cost,
    "price_contract": price_contract,
    "wage_contract": wage_contract,
}
solution = pass_through.solve(scenario=3, export_price_cost=export_price_cost, **shared)
model = solution.model


def show(*tags: str) -> None:
    for tag in tags:
        show_equation(model.equation(tag).lhs, model.equation(tag).rhs, number=tag)


# %% [markdown]
# ## Households, bonds and policy
#
# These are the solver's own equations for the home country; a star marks the foreign one. Prices in
# lower case are relative to that of domestic output, $\pi_d$ and $\pi_c$ are gross domestic and
# consumer inflation, $q = eP_d^*/P_d$ is the real exchange rate, and $M$ is total imports.
# Expectations at $t$ are implied. `solution.to_dynare()` writes out the whole model, and the tests
# check each scenario against Dynare.
#
# Households have log utility with an external habit $\varkappa$, which gives the marginal utility
# $\lambda$ of income. They hold home bonds, and foreign bonds $b$ whose return carries the risk
# premium $\nu$ and a small charge $\phi_b$ that keeps debt stationary. A rise in $\nu$ makes
# foreign bonds more attractive, and the currency falls.
#
# Let sympy maximise utility (B.4) subject to the budget (B.5), written in units of home output. The
# household takes last quarter's average consumption and the premium as given. Its conditions for
# consumption and the two bonds are, with the number of the equation that each comes from:

# %%
v, par = model.variables, model.parameters
own, bonds, foreign_bonds = Variable("own_consumption"), Variable("B"), Variable("F")
premium = sp.exp(v["premium"] - par["bond_cost"] * v["net_foreign_assets"])  # (B.6)

repaid = (bonds(-1) + v["depreciation"] * foreign_bonds(-1)) / v["quarterly_domestic_inflation"]
lent = bonds / v["quarterly_interest_rate"]
lent += foreign_bonds / (v["foreign_quarterly_interest_rate"] * premium)
utility = sp.log(own - par["habit"] * v["consumption"](-1))
lagrangian = utility + v["marginal_utility"] * (repaid - lent - v["consumer_price"] * own)
lifetime = lagrangian + par["discount_factor"] * shifted(lagrangian, +1)

conditions = {
    tag: lifetime.diff(choice).subs(own, v["consumption"])
    for tag, choice in {"B.4": own, "Euler": bonds, "B.6": foreign_bonds}.items()
}
show(*conditions)

# %% tags=["hide-input"]
claims.identity(
    "households",
    statement="These three equations of the solver are the household's first-order conditions.",
    residual=[
        sp.solve(condition, v["marginal_utility"], simplify=False)[0]
        - sp.solve(model.equation(tag).residual, v["marginal_utility"], simplify=False)[0]
        for tag, condition in conditions.items()
    ],
)

# %% [markdown]
# Each central bank follows a Taylor rule on consumer prices. Output, which equals hours, goes to
# home buyers or abroad, and the trade balance adds to foreign assets.

# %%
show("B.38", "B.39", "B.40")

# %% tags=["hide-input"]
u, phi = sp.symbols("u phi", positive=True)
lost = 1 - formula("B.12", g=u, phi_m=phi)
second_order = claims.identity(
    "second-order-costs",
    statement="Adjustment costs and their slopes vanish in the steady state, so (B.39) and (B.40) "
    "can do without them. (As printed, they have the wrong sign in (B.39), and one lacks ω*.)",
    residual=[lost.subs(u, 1), lost.diff(u).subs(u, 1)],
)

# %% [markdown]
# ## Sticky prices and wages
#
# A firm loses a share $\frac{\phi}{2}(u-1)^2$ of its profit, where $u$ is its own inflation over
# last quarter's average, (B.28) and (B.32). Suppose that it charged 1% more today and sold just as
# much. It would gain 1% of revenue, less the cost of the change, plus any cost saved tomorrow. Call
# that gain $m$. Below, $c$ is marginal cost, $k = 1 - c/P$ the margin, $d$ the discounted growth of
# revenue, and a prime marks next quarter.

# %%
P, P1, P0, c, c1, pi, pi0, sales1 = sp.symbols("P P' P_0 c c' pi pi_0 S'", positive=True)
k, k1, u1, d = sp.symbols("k k' u' d", positive=True)

value = (P - c) * (1 - lost.subs(u, P / P0 / pi0))
value += sales1 * (P1 - c1) * (1 - lost.subs(u, P1 / P / pi))  # discounted, over today's sales
renamed = {c: (1 - k) * P, c1: (1 - k1) * P1, pi0: P / P0 / u, pi: P1 / P / u1, sales1: d * P / P1}
gain = sp.Add(*map(sp.factor, value.diff(P).subs(renamed).args))
show_equation("m", gain)

# %% [markdown]
# In its home market the firm faces the elasticity $\epsilon$. Selling 1% more earns the margin and
# needs a price that is $1/\epsilon$ percent lower, so to first order $k = m/\epsilon$. Linearise
# that around the steady state, with $\hat c$ the log deviation of $c/P$:

# %%
epsilon, beta = sp.symbols("epsilon beta", positive=True)
c_hat, u_hat, u1_hat = hats = sp.symbols(r"\hat{c} \hat{u} \hat{u}'")
near = {k: 1 - (1 - 1 / epsilon) * sp.exp(c_hat), u: sp.exp(u_hat), u1: sp.exp(u1_hat)}
condition = (k - gain / epsilon).subs(near | {k1: 1 / epsilon, d: beta})
linear = sum(condition.diff(hat).subs(dict.fromkeys(hats, 0)) * hat for hat in hats)
phillips_slope = sp.factor(sp.solve(linear, u_hat)[0].diff(c_hat))
show_equation(u_hat, beta * u1_hat + phillips_slope * c_hat)

# %% tags=["hide-input"]
phillips = claims.identity(
    "phillips-curve",
    statement="The gain m is the solver's, and the Phillips curve above solves the linear "
    "condition.",
    residual=[
        gain - formula("exporter m", margin=k, next_margin=k1, u=u, next_u=u1, d=d, phi_x=phi),
        linear.subs(u_hat, beta * u1_hat + phillips_slope * c_hat),
    ],
)

# %% [markdown]
# This is a Phillips curve in the *change* of inflation, $\hat u$. Where $\epsilon$ varies, the
# desired markup adds to $\hat c$. Households set wages in the same way, (B.7), with the disutility
# of work as their cost.
#
# ## The exporter's problem
#
# Where pass-through is high, the cost of adjusting imports falls on their total, (B.19). No single
# exporter affects it, prices are flexible, and the markup is constant. Where pass-through is low,
# the cost falls on each good, (B.12). A firm that sells more today then finds customers readier to
# buy tomorrow, so its problem (B.33) is dynamic even with flexible prices.
#
# Let the firm choose its share $x$ of foreign consumption, and read its price off the demand
# curve. Two slopes matter: $A$, by which the price falls with today's share, and $B$, by which it
# rises with yesterday's.

# %%
x, x0, g, phi_m, gamma = sp.symbols("x x_0 g phi_m gamma", positive=True)
eta, inverse = sp.Symbol("eta"), 1 / epsilon

usable = x * formula("B.12", g=x / x0, phi_m=phi_m)
z = (1 + eta) * usable - eta
log_price = (gamma - 1) * sp.log(z) + sp.log(usable.diff(x))  # (B.13) and (B.14), less constants
by_elasticity = {gamma: 1 - inverse * z / (z + eta)}  # (B.37)
A = sp.factor((-x * log_price.diff(x)).subs(by_elasticity).subs(x, g * x0))
B = sp.factor((x0 * log_price.diff(x0)).subs(by_elasticity).subs(x, g * x0))
show_equation(r"A\big|_{g=1}", sp.expand(A.subs(g, 1)))
show_equation(r"B\big|_{g=1}", sp.expand(B.subs(g, 1)))

# %% [markdown]
# Selling 1% more earns the margin, lowers today's price by $A$ and raises tomorrow's by $B'$. Each
# price change is worth $m$, so the first-order condition is
#
# $$ k\left(1 - \tfrac{\phi_x}{2}(u-1)^2\right) = A\,m - d\,B'\,m'. \tag{B.33} $$
#
# In the steady state $m = 1$ and $d = \beta$, and the margin is

# %%
margin = sp.expand((A - beta * B).subs(g, 1))
show_equation(r"1 - 1/\mu_m", sp.collect(margin, phi_m))

# %% [markdown]
# Both slopes are needed. A firm that saw only $A$ would think its demand inelastic, since $A > 1$
# at $\phi_m = 2$, and would have no best price. With $B$, locked-in customers add only
# $(1-\beta)\phi_m$ to the margin.

# %% tags=["hide-input"]
state = long_run(LOW_PASS_THROUGH, parameters=pass_through.Parameters(**shared))["home"]
numbers = {epsilon: state.importing_firm_elasticity, phi_m: import_cost}
numbers[beta] = solution.parameters["discount_factor"]
solver_B = formula("exporter B", g=g, phi_m=phi_m, inverse_elasticity=inverse)
slopes = claims.identity(
    "exporter-slopes",
    statement="The slopes A and B derived here are the solver's, at any growth of the share.",
    residual=[B - solver_B, A - (inverse + solver_B)],
)
steady_margin = claims.identity(
    "exporter-margin",
    statement="The solver's steady-state import markup gives this margin.",
    residual=float(margin.subs(numbers)) - state.import_markup / (1 + state.import_markup),
)
own_elasticity = long_run(LOW_PASS_THROUGH).home.importing_firm_elasticity
own_cost = own_elasticity * (own_elasticity - 1) / (1 - numbers[beta] / 2)
glue("own_elasticity", own_elasticity)
glue("own_cost", own_cost)

# %% [markdown]
# ## Calibration and steady state
#
# The paper's three scenarios give high pass-through to both markets (1), to neither (2), or to the
# foreign one alone (3). We use its printed values (section B.5): $\beta = 1.03^{-1/4}$, an inverse
# Frisch elasticity $\chi = 1.5$, a wage markup of 25%, $\phi_m = 2$, $\phi_b = 0.0001$,
# $\gamma_\pi = 1.5$, $\gamma_y = 0.125$, and a risk premium with persistence 0.98. Four parameters
# are not printed, and are our choice:
#
# | Parameter | What the paper says | Our value |
# |---|---|---|
# | Habit $\varkappa$ | Nothing | 0.8 |
# | $\phi_d$ | Four-quarter contracts | $\epsilon(\epsilon-1)/\kappa_4$ |
# | $\phi_w$ | Four-quarter contracts | $4(1 + 5\chi)/\kappa_4$, as the wage markup is 25% |
# | $\phi_x$ | Two-quarter contracts | $20/\kappa_2 = 39.7$, which takes $\epsilon = 5$ |
#
# Here $\kappa_n = (1 - \beta + \beta/n)/(n-1)$ is the slope of the Phillips curve with Calvo
# contracts of $n$ quarters. The last choice matters most. At the paper's parameters, exporters'
# own elasticity of {glue:text}`own_elasticity:.0f` would give $\phi_x$ = {glue:text}`own_cost:.0f`.
# We prefer 39.7 because it gives the timing of the exchange rate that the paper describes, so that
# timing is no evidence for it.
#
# In the steady state hours are one and trade is balanced. Import and domestic markups differ, so
# imports need not cost the same as home goods, and in scenario 3 the real exchange rate is not one.

# %%
markets = {
    "scenario 1": (HIGH_PASS_THROUGH, HIGH_PASS_THROUGH),
    "scenario 2": (LOW_PASS_THROUGH, LOW_PASS_THROUGH),
    "scenario 3": (LOW_PASS_THROUGH, HIGH_PASS_THROUGH),
}
common = pass_through.Parameters(**shared)
home = pd.DataFrame(
    {name: long_run(*pair, parameters=common)["home"] for name, pair in markets.items()}
)

# %% tags=["hide-input"]
levels = pd.DataFrame(
    {f"scenario {n}": pass_through.solve(n, **shared).steady_state for n in (1, 2, 3)}
)
spending = levels.loc["import_price"] * levels.loc["real_imports"]
ours = pd.DataFrame(
    {
        "Domestic markup (%)": 100 * home.loc["domestic_markup"],
        "Import markup (%)": 100 * home.loc["import_markup"],
        "Long-run trade elasticity": home.loc["trade_elasticity"],
        "Impact trade elasticity": home.loc["impact_trade_elasticity"],
        "Imports (% of GDP)": 100 * spending / (spending + levels.loc["domestic_sales"]),
        "Import price over domestic price": home.loc["import_price"],
        "Real exchange rate": home.loc["real_exchange_rate"],
        "Varieties of imports, log₁₀ ω": home.loc["log10_omega"],
    }
).T
show_table(
    ours,
    name="steady-state",
    digits=3,
    caption="The home country's steady state. Trade elasticities are with respect to the import "
    "price over Γ. With ρ = 25, scenario 1 needs an extremely small ω; this is a matter of units.",
)
paper, digit = published("pass_through/calibration"), last_digit("pass_through/calibration")
solves = claims.identity(
    "steady-state",
    statement="The steady state of scenario 3 solves every nonlinear equation of the model.",
    residual=solution.residuals,
)
markup = "Domestic markup (%)"
high_markup = claims.number(
    "markup-high",
    source="Section B.5",
    statement="The domestic markup is 25% in scenario 1.",
    published=paper.loc[markup, "scenario 1"],
    ours=ours.loc[markup, "scenario 1"],
    tolerance=digit.loc[markup, "scenario 1"] / 2,
    reason="the printed precision",
)
unrounded = 100 * long_run(Market(eta=-3, rho=0.4, gamma=13 / 12)).home.domestic_markup
low_markup = claims.number(
    "markup-low",
    source="Section B.5",
    statement="The domestic markup is 28% in scenario 2.",
    published=paper.loc[markup, "scenario 2"],
    ours=ours.loc[markup, "scenario 2"],
    tolerance=digit.loc[markup, "scenario 2"] / 2,
    reason="the printed precision",
    expect="differs",
    pinned=26.6,
    note=f"Probably rounding: γ = 13/12, which prints as 1.08, gives {unrounded:.1f}%.",
)
elasticity = claims.number(
    "long-run-elasticity",
    source="Section B.5",
    statement="The long-run trade elasticity is about one in every scenario.",
    published=paper.loc["Long-run trade elasticity"],
    ours=ours.loc["Long-run trade elasticity"],
    tolerance=0.1,
    reason='our reading of "about one", chosen with the values in view',
    expect="approximate",
)
impact = claims.number(
    "impact-elasticity",
    source="Section B.5",
    statement="In the quarter of a shock the trade elasticity, α/(1 + αφ_m), is about 0.3.",
    published=paper.loc["Impact trade elasticity"],
    ours=ours.loc["Impact trade elasticity"],
    tolerance=digit.loc["Impact trade elasticity"] / 2,
    reason="the printed precision",
)
first = solution.impulse_response("risk_premium", periods=1).iloc[0]
claims.identity(
    "impact-response",
    statement="That formula is the solved model's response of the import share to P/Γ on impact.",
    residual=(first.real_imports - first.consumption)
    + home.loc["impact_trade_elasticity", "scenario 3"]
    * (first.import_price - first.competitors_price),
)
share = claims.number(
    "import-share",
    source="Section B.5",
    statement="Imports are 12.5% of GDP.",
    published=paper.loc["Imports (% of GDP)"],
    ours=ours.loc["Imports (% of GDP)"],
    tolerance=1e-6,
    reason="ω is chosen to give it",
    expect="calibrated",
)

# %% [markdown]
# ## Which friction lowers pass-through?
#
# Take scenario 2, raise the risk premium, and divide the import price by the real exchange rate.
# Then add the exporter's frictions one at a time.

# %%
frictions = {
    "Variable markups": {"import_cost": 0, "export_price_cost": 0},
    "+ costs of changing imports": {"export_price_cost": 0},
    "+ sticky export prices": {"export_price_cost": export_price_cost},
}
paths = {
    name: pass_through.solve(2, **shared | change).impulse_response("risk_premium", periods=20)
    for name, change in frictions.items()
}
ratios = pd.DataFrame({name: p.import_price / p.real_exchange_rate for name, p in paths.items()})

# %% tags=["hide-input"]
ratios.index = pd.RangeIndex(1, 21, name="Quarter")
static = pass_through.Parameters(**shared | {"import_cost": 0})
weight = 1 / (1 - long_run(LOW_PASS_THROUGH, parameters=static).home.markup_elasticity)
flexible = paths["Variable markups"]
rule = sp.lambdify(sp.symbols("e W^* Gamma"), formula("A.4", beta_m=weight))
nested = claims.identity(
    "appendix-a-is-a-special-case",
    statement="With variable markups alone, the model's import price obeys (A.4) in every quarter.",
    residual=flexible.import_price
    - rule(flexible.real_exchange_rate, flexible.foreign_real_wage, flexible.competitors_price),
    tolerance=1e-7,
)
figure, axes = subplots()
for name, style in zip(ratios, ["-", "--", "-"], strict=True):
    axes.plot(ratios[name], style, label=name)
axes.set(xlabel="Quarter (1 is the impact)", ylabel="Import price / real exchange rate")
axes.set(ylim=(0, None), xticks=[1, 4, 8, 12, 16, 20])
label_lines(axes)
show_figure(
    figure,
    name="frictions",
    data=ratios,
    checks=[nested],
    caption="Pass-through by horizon in scenario 2, as frictions are added. It can exceed one, "
    "because foreign wages move too.",
    alt="Three lines against quarters. Variable markups alone leave pass-through near one; the "
    "other frictions lower it in the first quarters, and all three lines end near one.",
)
for key, name in zip(["markups", "customers", "sticky"], ratios, strict=True):
    glue(key, ratios.loc[1, name])

# %% [markdown]
# On impact, pass-through is {glue:text}`markups:.2f` with variable markups alone,
# {glue:text}`customers:.2f` once imports are costly to change, and {glue:text}`sticky:.2f` with
# sticky export prices too. Both of the last two frictions fade with time.
#
# ## The claims

# %% tags=["hide-input"]
claims.summary()

# %% [markdown]
# ## Things to try
#
# **1.** Set `export_price_cost` to {glue:text}`own_cost:.0f`, the value that exporters' own
# elasticity implies. How long does pass-through stay below one half?

# %% tags=["hide-cell"]
stickier = pass_through.solve(2, export_price_cost=own_cost).impulse_response("risk_premium", 12)
show_table(
    (stickier.import_price / stickier.real_exchange_rate)
    .set_axis(pd.RangeIndex(1, 13, name="Quarter"))
    .to_frame("Pass-through")
    .T,
    name="stickier",
    caption="For a year at the paper's other parameters, though the contracts are meant to last "
    "two quarters: the cost of changing imports makes exporters slower still. It then heads for "
    "one, as before.",
)
