"""The symmetric steady states of sections C.2 and C.3, in closed form."""

from sympy import Expr, Rational, Symbol

from fxbook.pricing_to_market import _symbols as s
from fxbook.pricing_to_market._symbols import FOREIGN, HOME


def closed_form(*, limited_participation: bool) -> dict[Symbol, Expr | int]:
    """Each formula uses only parameters and earlier entries."""
    rate, marginal_cost = s.pi_bar / s.beta, (s.eta - 1) / s.eta
    # Investment that is bought on credit costs R, not one.
    user_cost = (1 / s.beta - 1 + s.delta) * (rate if limited_participation else 1)
    values: dict[Symbol, Expr | int] = {
        # Equal outputs at relative prices of one need ω = 1/2, and n only scales sales per firm.
        s.n: Rational(1, 2),
        s.omega: Rational(1, 2),
        s.kappa: s.alpha * marginal_cost / user_cost,
        s.de: 1,
        s.Gamma: 1,
    }
    output = s.kappa ** (s.alpha / (1 - s.alpha)) * s.H_bar
    investment = s.delta * s.kappa * output
    consumption = (1 - s.delta * s.kappa) * output
    for c in (HOME, FOREIGN):
        values |= dict.fromkeys((c.Y, c.D, c.x_local, c.x_export), output)
        values |= {c.C: consumption, c.I: investment, c.K: s.kappa * output, c.H: s.H_bar}
        values |= dict.fromkeys((c.A, c.q, c.gamma_local, c.gamma_export), 1)
        values |= {c.nu: marginal_cost, c.nu_local: 1 / s.eta, c.nu_export: 1 / s.eta}
        values |= {c.w: (1 - s.alpha) * marginal_cost * output / s.H_bar, c.z: user_cost}
        values |= {c.pi: s.pi_bar, c.g: s.pi_bar, c.R: rate}
        values[c.Lambda] = s.beta * consumption**-s.sigma / s.pi_bar
        values[c.m] = output if limited_participation else s.pi_bar * consumption
        if limited_participation:
            values |= {c.mc: s.pi_bar * consumption, c.mb: output - s.pi_bar * consumption}
    values[s.gamma_H] = HOME.w * HOME.Lambda * (1 - s.H_bar)
    return values
