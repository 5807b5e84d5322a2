# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Weights for any world, and the measures they nest
#
# The real world has dozens of countries and sectors, and every sector buys from almost every other.
# What is the weight of one on another then, and when do the simpler measures in common use give the
# same answer?
#
# This page follows sections 4 to 7 and appendices B to D of {cite:t}`patel2014`. It derives the
# weights in a form that is fast enough for a full world table, and checks them against the
# nonlinear model. The results must hold for any table, so we use a synthetic one, with a different
# elasticity for every buyer in every nest.

# %% tags=["parameters"]
countries = 4  # countries in the synthetic table, at least 2
sectors = 3  # sectors in each country
seed = 0  # seed for the random table and elasticities
shock = 0.1  # a log rise in the first country's prices, at which to judge the linear weights

# %% tags=["hide-input"]
from dataclasses import replace

import numpy as np
import pandas as pd
import sympy as sp

from fxbook import InputError, reer
from fxbook.claims import Claims
from fxbook.display import (
    COLOURS,
    glue,
    note_data,
    show_equation,
    show_figure,
    show_table,
    subplots,
)
from fxbook.world import WorldTable

claims = Claims("reer/model", globals())
if countries < 2:
    raise InputError("An exchange rate needs at least 2 countries.")
table = reer.random_table(countries, sectors, seed=seed)
elasticities = reer.random_elasticities(table, seed=seed)
note_data(f"a synthetic table of {countries} countries and {sectors} sectors.")

# %% [markdown]
# ## The model
#
# Every buyer, firm or household, chooses in stages, each a CES nest with its own elasticity.
#
# | Choice | Firms | Households |
# |---|---|---|
# | Among foreign suppliers of one sector's good | $\sigma^1$ (4.1) | $\theta^1$ (4.5) |
# | Between those imports and the home supplier | $\sigma^{1h}$ (4.2) | $\theta^{1h}$ (4.6) |
# | Among sectors | $\sigma^2$ (4.3) | $\theta^2$ (4.7) |
# | Between all inputs and own value added | $\sigma^3$ (4.4) | |
#
# Each sector's output is sold as an input or for final use (4.8). As on the [last page](chain.py),
# the prices of value added and real final demand $F$ are given. We want the matrices in
#
# $$ \hat V = W_V\,\hat p(V) + W_{FV}\,\hat F, \tag{5.1} $$
#
# $$ \hat Q = W_Q\,\hat p(V) + W_{FQ}\,\hat F. \tag{5.5} $$
#
# $W_V$ defines the **GVC-REER**, for value added, and $W_Q$ the **Q-REER**, for gross output. A
# positive $W\hat p$ is a gain in demand, so a depreciation.
#
# ## One buyer
#
# Take a buyer who spends $z_0$ on a sector's home good, $z_1$ and $z_2$ on two foreign ones, and
# $r$ on all other sectors. Call its three elasticities $e_1$, $e_{1h}$ and $e_2$. Nesting the CES
# price indices (B.7)-(B.9) gives the cost of its bundle. By Shephard's lemma the gradient of cost
# is demand, so the Hessian says how purchases respond to prices.

# %%
e1, e1h, e2, r = sp.symbols("e_1 e_{1h} e_2 r", positive=True)
z, price = sp.symbols("z:3", positive=True), sp.symbols("p:3", positive=True)


def ces(spending: list, prices: list, elasticity: sp.Symbol) -> sp.Expr:
    terms = (a * b ** (1 - elasticity) for a, b in zip(spending, prices, strict=True))
    return (sum(terms) / sum(spending)) ** (1 / (1 - elasticity))


import_price = ces(z[1:], price[1:], e1)
sector_price = ces([z[0], z[1] + z[2]], [price[0], import_price], e1h)
cost = (sum(z) + r) * ces([sum(z), r], [sector_price, 1], e2)

at_table = dict.fromkeys(price, 1)
response = sp.hessian(cost, price).subs(at_table).applyfunc(sp.cancel)

# %% [markdown]
# The result is linear in the elasticities. Here is the response of one foreign supplier's sales to
# the other's price, sorted by elasticity:

# %%
by_nest = sum(e * sp.factor(response[1, 2].diff(e)) for e in (e1, e1h, e2))
show_equation(r"\frac{\partial x_1}{\partial p_2}", by_nest)

# %% [markdown]
# The pattern is general. Let $z$ be the vector of purchases, $y$ the same with the home entry set
# to zero, and $E$ total spending. The whole matrix is
#
# $$
# (e_1-e_{1h})\Big(\frac{yy'}{\sum y}-\operatorname{diag}y\Big)
# +(e_{1h}-e_2)\frac{zz'}{\sum z}-e_{1h}\operatorname{diag}z+e_2\frac{zz'}{E}.
# $$
#
# Each nest matters only through the *gap* between its elasticity and the next one up. Nests with
# equal elasticities merge into one.

# %%
bought, imported = sp.Matrix(z), sp.Matrix([0, *z[1:]])
formula = (
    (e1 - e1h) * (imported * imported.T / sum(imported) - sp.diag(*imported))
    + (e1h - e2) * bought * bought.T / sum(bought)
    - e1h * sp.diag(*bought)
    + e2 * bought * bought.T / (sum(bought) + r)
)
claims.identity(
    "one-buyer",
    statement="This matrix is the Hessian of the nested CES cost function.",
    residual=response - formula,
)

# %% [markdown]
# ## The whole world
#
# Write $Z$ for the matrix of input flows, $Q$ for gross output, $X$ for purchases of inputs, $v$
# for value added's share of output, and $B=(I-A)^{-1}$ for the Leontief inverse. Three steps lead
# from prices to quantities.
#
# 1. **Costs pass down the chain.** Output prices are $P\,\hat p(V)$, with
#    $P=B'\operatorname{diag}v$ (B.46).
# 2. **Buyers substitute.** Add up the matrix above over all buyers and call the sum $H$, keeping
#    apart the firms' last term. That term, and firms' choice between inputs and value added, give
#    $Z\operatorname{diag}(k)Z'+Z\operatorname{diag}\sigma^3$, where $k=(\sigma^2-\sigma^3)/X$.
# 3. **Orders pass up the chain.** A change in sales calls for $B$ times as much output.
#
# Together,
#
# $$
# W_Q=\operatorname{diag}(Q)^{-1}B\,
# \big[H+Z\operatorname{diag}(k)Z'+Z\operatorname{diag}\sigma^3\big]P,
# \qquad W_V=W_Q+\operatorname{diag}(\sigma^3)(P-I).
# $$
#
# These are the paper's (C.2) and (C.9). The paper first stacks the response of every single flow to
# every price, which for 41 countries and 35 sectors is a matrix of three billion entries. Summing
# over buyers first leaves one inverse and one product.

# %%
result = reer.weights(table, elasticities)
W_V, W_Q = result.value_added.to_numpy(), result.gross_output.to_numpy()

by_country = reer.country_weights(table, elasticities).by_partner()

# %% tags=["hide-input"]
show_table(
    by_country.value_added,
    name="synthetic-weights",
    caption="Raw country weights (7.11) in the synthetic world. Each row sums to zero.",
)

# %% [markdown]
# A country's row averages its sectors' rows: by value added for $W_V$ (7.8), and by gross output
# for $W_Q$. Summing over a partner's sectors assumes that their prices move together (7.9).
#
# ## Is it right?
#
# The paper's own examples have a single input flow, so $\sigma^1$, $\sigma^{1h}$ and $\sigma^2$
# never matter in them. Matching its tables would leave three nests untested. So we also solve the
# model with no linearisation, and differentiate that solution numerically. An imaginary step does
# this with no loss of digits.

# %%
step = 1e-30
columns = [
    reer.exact_response(table, elasticities, price_changes=1j * step * direction)
    for direction in np.eye(len(W_V))
]
slopes = np.stack(columns, axis=2).imag / step

derivatives = claims.identity(
    "nonlinear-model",
    statement="Every entry of both matrices is the derivative of the nonlinear model.",
    residual=[slopes[:, 0] - W_V, slopes[:, 1] - W_Q],
)
slutsky = table.value_added[:, None] * W_V
claims.identity(
    "slutsky",
    statement="In money, a's response to b's price equals b's response to a's.",
    residual=(slutsky - slutsky.T) / table.value_added.sum(),
)

# %% [markdown]
# The nonlinear model also says how far the weights can be trusted. Raise all of one country's
# prices and follow the demand for its first sector, and for the same sector next door.

# %% tags=["hide-input"]
rises = np.linspace(-1, 1, 21) * max(0.3, abs(shock))
watched = {"Home sector": ("C1", "S1"), "Foreign sector": ("C2", "S1")}
on_home_prices = result.by_partner().value_added["C1"]


def exactly(rise: float) -> pd.Series:
    return reer.exact_response(table, elasticities, price_changes={"C1": rise})["value_added"]


paths = [exactly(rise) for rise in rises]
compared = pd.DataFrame(index=pd.Index(100 * rises, name="Log price change (%)"))
figure, axes = subplots()
for (label, sector), colour in zip(watched.items(), COLOURS, strict=False):
    compared[f"{label}, exact"] = [100 * path[sector] for path in paths]
    compared[f"{label}, weights"] = 100 * rises * on_home_prices[sector]
    for method, style in (("exact", "-"), ("weights", ":")):
        column = f"{label}, {method}"
        axes.plot(compared[column], style, color=colour, label=column)
axes.set(xlabel="Log change in home prices (%)", ylabel="Log change in real value added (%)")
axes.legend(ncols=2)

tangent = claims.identity(
    "tangent",
    statement="The dotted lines are tangent to the exact curves.",
    residual=exactly(1j * step).to_numpy().imag / step - on_home_prices,
)
show_figure(
    figure,
    name="linear-and-exact",
    data=compared,
    checks=[tangent, derivatives],
    caption="The linear weights beside the exact model, in the synthetic world.",
    alt="Two curves through the origin, one falling for the home sector and one rising for the "
    "foreign sector, each with its tangent. They part as the price change grows.",
)
glue("shock", shock)
glue("exact", 100 * exactly(shock)["C1", "S1"])
glue("linear", 100 * shock * on_home_prices["C1", "S1"])

# %% [markdown]
# For a log price change of {glue:text}`shock:.0%`, the weights move the home sector by
# {glue:text}`linear:.1f`% and the exact model by {glue:text}`exact:.1f`%. The weights are for small
# changes. That is why an index over many years is chained, with new weights for each step.
#
# ## One elasticity everywhere
#
# If all seven elasticities are one, the nests merge and only final markets matter. A weight is then
# the overlap between where two sectors' value added ends up,
#
# $$
# w_{ab}=\sum_k \frac{V_a^k}{V_a}\,\frac{V_b^k}{E^k}\qquad(a\ne b), \tag{5.2}
# $$
#
# and it cannot be negative. Proposition 5.1 says what happens as households' elasticity $\theta$
# rises alone. The weight gains that overlap, and loses a term that is large when the two sectors'
# value added sits in the *same goods*. These are the two forces of the phone example.

# %%
flows = reer.value_added_flows(table).to_numpy()
V, sales = table.value_added, table.final.sum(axis=1)
overlap = (flows / V[:, None]) @ (flows / table.final.sum(axis=0)).T

content = (V / table.output)[:, None] * np.linalg.inv(
    np.eye(len(V)) - table.intermediate / table.output
)
same_goods = (content * sales) @ content.T / V[:, None]

unit = reer.Elasticities.uniform(1)
at_one = reer.weights(table, unit).value_added.to_numpy()
at_two = reer.weights(table, replace(unit, theta1=2, theta1h=2, theta2=2)).value_added.to_numpy()

# %% tags=["hide-input"]
apart = ~np.eye(len(V), dtype=bool)


def claim_equal(name: str, source: str, statement: str, first: object, second: object) -> None:
    gap = float(np.abs(np.asarray(first) - np.asarray(second)).max())
    claims.statement(
        name,
        source=source,
        statement=statement,
        holds=gap < 1e-9,
        ours={"largest gap": gap},
        criterion="the two sides agree to 1e-9, which is rounding error, on a synthetic table",
    )


claim_equal(
    "eq-5.2",
    "(5.2)",
    "At unit elasticities a weight is the overlap.",
    at_one[apart],
    overlap[apart],
)
claim_equal(
    "proposition-5.1",
    "Proposition 5.1",
    "The slope of a weight in θ is the overlap less the complementarity term (5.3).",
    (at_two - at_one)[apart],
    (overlap - same_goods)[apart],
)

# %% [markdown]
# ## The measures that it nests
#
# Each older measure is the GVC-REER of a simpler world. All four work with one sector a country.
#
# | Measure | What it sees | Elasticities |
# |---|---|---|
# | IOREER, {cite:t}`bems2012` | Inputs between countries | $\sigma^1$, $\sigma^3$, $\theta^1$ |
# | VAREER, {cite:t}`bems2012` | Where value added is consumed | All equal |
# | Goods-REER, {cite:t}`bayoumi2013` | Gross sales, with imported inputs in prices | All equal |
# | IMF, {cite:t}`bayoumi2005` | Gross sales, as if all were final | All equal |
#
# To compare them we *normalise*: divide each row by minus its own weight, so that the partners'
# weights sum to one. For countries, aggregate first and normalise after. The library computes each
# measure from its own formula, so Proposition 6.1 is a real test. We add its assumptions one at a
# time.

# %%
summed = table.aggregate(sectors=dict.fromkeys(table.sectors, "all"))
two_tier = reer.Elasticities(sigma1=3, sigma1h=3, sigma3=0.5, theta1=6, theta1h=6)

worlds = {
    "General model": reer.measures(table, elasticities),
    "+ one sector, no home nest (A1, A2)": reer.measures(summed, two_tier),
    "+ equal elasticities (A3)": reer.measures(summed, unit),
    "+ no inputs (A4, A5)": reer.measures(
        replace(summed, intermediate=0 * summed.intermediate), unit
    ),
}


# %% tags=["hide-input"]
def distances(measures: pd.DataFrame) -> pd.Series:
    gaps = measures.sub(measures.loc["GVC-REER"], level="country").abs().max(axis=1)
    return gaps.groupby(level="measure", sort=False).max().drop("GVC-REER")


gaps = pd.DataFrame({label: distances(measures) for label, measures in worlds.items()}).T
show_table(
    gaps,
    name="nesting",
    digits=4,
    caption="The largest gap between each measure's normalised weights and the GVC-REER's. "
    "Each row adds an assumption, and more gaps close.",
)
parts = [
    (1, ["IOREER"], "With one sector and no home nest, the GVC-REER is the IOREER."),
    (2, ["IOREER", "VAREER"], "With equal elasticities too, it is also the VAREER."),
    (3, ["IOREER", "VAREER", "Q-REER"], "With no inputs too, it is also the Q-REER."),
    (3, ["Goods-REER", "IMF"], "And then it is also the IMF's measure and the Goods-REER."),
]
for number, (row, names, statement) in enumerate(parts, start=1):
    source = f"Proposition 6.1, part {number}"
    claim_equal(f"proposition-6.1-{number}", source, statement, gaps.iloc[row][names], 0)

# %% [markdown]
# Our IMF measure is the formula for manufactures (D.9) applied to all trade, so assumption (A5)
# holds by construction. Part 4 also names Thorbecke's IRER, for which the paper gives no formula;
# we leave it out.
#
# ## When do sectors matter?
#
# Even with equal elasticities, summing a table to countries loses something. Exporters typically
# use more imported inputs than other firms, and the summed table gives every firm the average.
# Proposition 7.1 names two cases in which nothing is lost. One is a world without inputs. The other
# is Condition 7.1: that summing leaves the flows of value added between countries unchanged. It
# holds, for one, when all the sectors of a country use the same recipe, which we can arrange.

# %%
recipes = (table.intermediate / table.output)[:, ::sectors].repeat(sectors, axis=1)
output = np.linalg.solve(np.eye(len(V)) - recipes, sales)

cases = {
    "Any table": table,
    "One recipe a country": replace(table, intermediate=recipes * output),
    "No inputs": replace(table, intermediate=0 * table.intermediate),
}


def lost_by_summing(world: WorldTable) -> dict[str, float]:
    whole = world.aggregate(sectors=dict.fromkeys(world.sectors, "all"))
    detailed = reer.value_added_flows(world).groupby(level="country", sort=False).sum()
    in_flows = detailed / reer.value_added_flows(whole).to_numpy() - 1
    ours = reer.country_weights(world, unit).by_partner().value_added
    in_weights = ours - reer.vareer_weights(world, normalise=False)
    return {"Flows (relative)": in_flows.abs().max().max(), "Weights": in_weights.abs().max().max()}


lost = pd.DataFrame({label: lost_by_summing(world) for label, world in cases.items()}).T

# %% tags=["hide-input"]
show_table(
    lost,
    name="summing",
    digits=4,
    caption="The largest error from summing sectors first: in the flows of Condition 7.1, and in "
    "the raw weights.",
)
claim_equal(
    "proposition-7.1-1",
    "Proposition 7.1, part 1",
    "Under Condition 7.1 and equal elasticities, the country weights are the VAREER's.",
    lost.loc["One recipe a country"],
    0,
)
claim_equal(
    "proposition-7.1-2",
    "Proposition 7.1, part 2",
    "Without inputs and with equal elasticities, the country weights are the VAREER's.",
    lost.loc["No inputs"],
    0,
)

# %% [markdown]
# ## Corrections to the appendices
#
# Appendices B to D cannot be programmed as they stand in our copy. It is a scan, so some of these
# may be scanning errors. None changes the paper's tables, which the [next page](examples.py)
# reproduces.

# %% tags=["hide-input"]
rest = (e1 - e1h) * z[1] / (z[1] + z[2]) + (e1h - e2) * z[1] / sum(z) + e2 * z[1] / (sum(z) + r)
claims.equation(
    "eq-b.35",
    source="(B.35)",
    statement="The elasticity of demand for an imported good in its own price.",
    printed=e1 + rest,
    derived=response[1, 1] / z[1],
    corrected=-e1 + rest,
    expect="corrected",
    note="The first term has lost its minus sign, which (B.30) has. Demand would slope upwards.",
)
claims.equation(
    "eq-b.24",
    source="(B.24)",
    statement="A foreign supplier's weight in the price index of imports.",
    printed=z[1] / sum(z),
    derived=import_price.diff(price[1]).subs(at_table),
    corrected=z[1] / (z[1] + z[2]),
    expect="corrected",
    note="The share is of imports, not of all purchases from the sector.",
)

scale, power = sp.Symbol("lambda", positive=True), (e1 - 1) / e1
inner = (scale * z[1]) ** power + (scale * z[2]) ** power


def returns_to_scale(exponent: sp.Expr) -> sp.Expr:
    return sp.simplify(sp.log(inner**exponent).diff(scale).subs(scale, 1))


exponent = sp.Symbol("x")
claims.equation(
    "eq-4.2",
    source="(4.2), (4.5)",
    statement="The outer exponent of the CES bundles.",
    printed=sp.Mul(e1 - 1, sp.Pow(e1 - 1, -1), evaluate=False),
    derived=sp.solve(returns_to_scale(exponent) - 1, exponent)[0],
    corrected=e1 / (e1 - 1),
    expect="corrected",
    note="Only this exponent gives constant returns, which the price indices of appendix B assume.",
)

flow, size = sp.Matrix(2, 2, sp.symbols("Z_{:2:2}")), sp.diag(*sp.symbols("Q_:2", positive=True))
leontief = (sp.eye(2) - flow * size.inv()).inv()
b = sp.Symbol("B_{01}")
claims.equation(
    "eq-c.7",
    source="(B.20), (C.7), (C.9)",
    statement="How one sector's output responds to demand for another's, with two sectors.",
    printed=size[0, 0] * b / size[1, 1],
    derived=(sp.eye(2) - size.inv() * flow).inv()[0, 1],
    corrected=size[1, 1] * b / size[0, 0],
    given={b: leontief[0, 1]},
    expect="corrected",
    note="D_Q is defined with 1/(pQ) on its diagonal, but every formula that uses it needs pQ.",
)

absorbed = sp.Matrix(2, 2, sp.symbols("V^{:2:2}", positive=True))
overlaps = [
    sum(absorbed[0, k] / sum(absorbed[0, :]) * absorbed[j, k] / sum(absorbed[:, k]) for k in (0, 1))
    for j in (0, 1)
]
claims.equation(
    "eq-d.12",
    source="After (D.12)",
    statement="The divisor that makes the partners' weights sum to one, with two countries.",
    printed=overlaps[0],
    derived=overlaps[1],
    corrected=1 - overlaps[0],
    expect="corrected",
    note="It is one minus a country's overlap with itself, as in (D.11).",
)

# %% [markdown]
# ## The claims

# %% tags=["hide-input"]
claims.summary()

# %% [markdown]
# ## Things to try
#
# **1.** Double all seven elasticities. What happens to the raw weights, and to the normalised ones?
#
# :::{dropdown} Solution
# $W_V$ is linear in the elasticities, so the raw weights double and the normalised ones do not
# move. Only *ratios* of elasticities affect who competes with whom. This is the sense in which (A3)
# can set a common elasticity to one.
# :::
#
# **2.** Country A puts a large weight on B. Must B put a large weight on A?
#
# :::{dropdown} Solution
# No, but the two are tied. We checked above that $V_a W_{ab}=V_b W_{ba}$, the symmetry of a Slutsky
# matrix. So the two weights have the same sign, and the smaller economy has the larger one.
# :::
