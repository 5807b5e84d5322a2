"""SIGMA-PT log-linearised on paper and solved by time iteration: no sympy and no engine."""

import numpy as np
import pandas as pd

from fxbook.pass_through import long_run

COUNTRY = ["c", "cd", "m", "pm", "w", "y", "pid", "piw", "pic", "pim", "i", "lam", "g", "u", "gain"]
NAMES = [name + star for star in ("", "*") for name in COUNTRY] + ["q", "b", "nu"]


def at(name, shift=0):
    """A variable as a row of coefficients on last, this and next quarter's variables."""
    row = np.zeros((3, len(NAMES)))
    row[1 + shift, NAMES.index(name)] = 1
    return row


def slope(quarters, beta):
    return (1 - beta * (1 - 1 / quarters)) / (quarters - 1)


def country_equations(star, other, market, state, export_weight, p, firm_level):
    def x(name, shift=0):
        return at(name + star, shift)

    def change(name, shift=0):
        return x(name, shift) - x(name, shift - 1)

    def q(shift=0):
        return at("q", shift) * (-1 if star else 1)

    def sellers_revenue(shift):
        return q(shift) * -1 + x("pm", shift) + x("m", shift) + at("lam" + other, shift)

    beta, phi, share = p.discount_factor, p.import_cost, p.import_share
    effective = x("pm") + phi * x("g")
    index = state.import_weight * effective
    substitution = state.trade_elasticity * (effective - index)
    import_exponent = 1 / (market.gamma - 1) if firm_level else market.sigma

    def inverse_elasticity_change(elasticity, z):
        return (1 - market.gamma - 1 / elasticity) * z

    markup = (1 + state.domestic_markup) * inverse_elasticity_change(
        state.domestic_firm_elasticity, -market.sigma * index
    )
    inverse, cost = 1 / state.importing_firm_elasticity, 1 / (1 + state.import_markup)
    habit = phi * (market.adjustment == "good")
    customers = habit * (
        x("gain")
        - beta * (x("gain", 1) + sellers_revenue(1) - sellers_revenue(0))
        + (4 + phi - inverse) * (x("g") - beta * x("g", 1))
    )
    wage_slope = slope(p.wage_contract, beta) / (1 + p.inverse_frisch * (1 + 1 / p.wage_markup))
    return [
        x("g") - change("m") + change("c"),
        x("m") - x("c") + substitution,
        x("cd") - x("c") - share / (1 - share) * substitution,
        x("y") - (1 - export_weight) * x("cd") - export_weight * at("m" + other),
        x("lam") + share * x("pm") + (x("c") - p.habit * x("c", -1)) / (1 - p.habit),
        change("lam", 1) + x("i") - x("pid", 1),
        x("i") - p.inflation_weight * x("pic") - p.output_weight * x("y"),
        x("pic") - x("pid") - share * change("pm"),
        x("pim") - x("pid") - change("pm"),
        x("piw") - x("pid") - change("w"),
        x("u") - change("pim"),
        change("piw")
        - beta * change("piw", 1)
        - wage_slope * (p.inverse_frisch * x("y") - x("lam") - x("w")),
        change("pid") - beta * change("pid", 1) - slope(p.price_contract, beta) * (x("w") + markup),
        x("gain") + (1 - cost) * market.export_price_cost * (x("u") - beta * x("u", 1)),
        cost * (at("w" + other) + q() - x("pm"))
        + inverse_elasticity_change(1 / inverse, import_exponent * (effective - index))
        + inverse * x("gain")
        + customers,
    ]


def responses(home, foreign, p, shock, periods, firm_level=False):
    state = long_run(home, foreign, parameters=p)
    odds, q = p.import_share / (1 - p.import_share), state.home.real_exchange_rate
    export_prices = q * state.foreign.import_price, state.home.import_price / q
    weights = [odds / (odds + price) for price in export_prices]
    balance = at("q") + at("pm*") + at("m*") - at("pm") - at("m")
    depreciation = at("q", 1) - at("q") + at("pid", 1) - at("pid*", 1)
    rows = [
        *country_equations("", "*", home, state.home, weights[0], p, firm_level),
        *country_equations("*", "", foreign, state.foreign, weights[1], p, firm_level),
        at("i") - at("i*") - depreciation + p.bond_cost * at("b") - at("nu"),
        p.discount_factor * at("b") - at("b", -1) - odds * (1 - weights[0]) * balance,
        at("nu") - p.persistence * at("nu", -1),
    ]
    past, present, future = np.stack(rows, axis=1)
    transition = np.zeros_like(past)
    for _ in range(20_000):
        previous, transition = transition, -np.linalg.solve(present + future @ transition, past)
        if np.abs(transition - previous).max() < 1e-11:
            break
    else:
        raise AssertionError("time iteration did not converge")
    path = [np.linalg.solve(present + future @ transition, np.eye(len(NAMES))[-1]) * shock]
    for _ in range(periods):
        path.append(transition @ path[-1])
    v = pd.DataFrame(path, columns=NAMES)
    nominal_balance = v.q + v["pm*"] + v["m*"] - v.pm - v.m
    return pd.DataFrame(
        {
            "real_exchange_rate": v.q,
            "output": v.y,
            "consumption": v.c,
            "inflation": 4 * v.pic,
            "nominal_interest_rate": 4 * v.i,
            "real_interest_rate": 4 * (v.i - v.pic.shift(-1)),
            "import_price": v.pm,
            "export_price": v.q + v["pm*"],
            "real_imports": v.m,
            "real_exports": v["m*"],
            "nominal_imports": v.pm + v.m,
            "nominal_exports": v.q + v["pm*"] + v["m*"],
            "terms_of_trade": v.q + v["pm*"] - v.pm,
            "real_trade_balance": v["m*"] - v.m,
            "nominal_trade_balance": nominal_balance,
            "trade_balance_to_gdp": p.import_share * nominal_balance,
            "foreign_real_exchange_rate": -v.q,
            "foreign_output": v["y*"],
            "foreign_consumption": v["c*"],
            "foreign_real_interest_rate": 4 * (v["i*"] - v["pic*"].shift(-1)),
            "foreign_import_price": v["pm*"],
            "foreign_export_price": v.pm - v.q,
            "foreign_trade_balance_to_gdp": -p.import_share * nominal_balance,
        }
    ).iloc[:periods]
