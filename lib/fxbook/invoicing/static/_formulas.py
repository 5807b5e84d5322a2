"""The game's closed forms, in sympy. The numerical solver is compiled from these."""

from typing import NamedTuple

import sympy as sp

from fxbook._errors import unknown_name


class _Symbols(NamedTuple):
    openness: sp.Symbol
    complementarity: sp.Symbol
    input_share: sp.Symbol
    stickiness: sp.Symbol
    us_size: sp.Symbol
    dollar_variance: sp.Symbol


#: γ, α, φ, λ, n and ρ, under the names and in the order of the fields of `Game`.
SYMBOLS = _Symbols(*sp.symbols("gamma alpha phi lambda n rho", positive=True))

# Shares of exporters in their own currency and in dollars, and of domestic firms in dollars.
_INVOICING = {"PCP": (1, 0, 0), "LCP": (0, 0, 0), "DCP": (0, 1, 0), "GCP": (0, 1, 1)}

REGIMES = tuple(_INVOICING)


def pass_through(regime: str) -> tuple[sp.Expr, sp.Expr]:
    """The coefficients (χ, χ₀) of the price index p_i = χ e_i − χ₀ e_0, equation (A9).

    Parameters
    ----------
    regime
        How all other firms invoice: in the producer's currency, "PCP"; in the buyer's, "LCP"; in
        dollars, "DCP"; or in dollars at home too, "GCP", which extends (A9) as in section A.3.2.
    """
    if regime not in REGIMES:
        raise unknown_name("regime", regime, REGIMES)
    producer, dollar, domestic_dollar = _INVOICING[regime]
    gamma, alpha, phi, lam, n, _ = SYMBOLS
    in_dollars = gamma * dollar + (1 - gamma) * domestic_dollar
    reset = gamma * (1 - lam) * (1 - alpha)
    home_feedback = 1 - (1 - lam) * (alpha + (1 - gamma) * (1 - alpha) * phi)
    world_feedback = 1 - (1 - lam) * (alpha + (1 - alpha) * phi)
    through_inputs = reset * phi * lam * in_dollars * (1 - n) / world_feedback
    chi = (reset + lam * (gamma * producer + in_dollars)) / home_feedback
    chi0 = (reset * n + lam * (gamma * n * producer + in_dollars) + through_inputs) / home_feedback
    return chi, chi0


def currency_weights(chi: sp.Expr, chi0: sp.Expr) -> tuple[sp.Expr, sp.Expr, sp.Expr]:
    """Weights (a, b, c) of the producer's currency, the buyer's and the dollar in (A10).

    The desired price, in currency k, is e_k − a e_j − b e_i − c e_0. The weight 1 − a − b − c
    falls on the many small currencies, whose movements average out.
    """
    alpha, phi = SYMBOLS.complementarity, SYMBOLS.input_share
    return (1 - alpha) * (1 - phi * chi), alpha * (1 - chi), (alpha + (1 - alpha) * phi) * chi0


def currency_scores(chi: sp.Expr, chi0: sp.Expr) -> dict[str, sp.Expr]:
    """An exporter's scores for PCP, LCP and DCP: a, b and ρ(c − ½) + ½ (Proposition 3).

    The variance in (A11) is a constant less twice the score, so the highest score wins.
    """
    producer, local, dollar = currency_weights(chi, chi0)
    half = sp.Rational(1, 2)
    return {"PCP": producer, "LCP": local, "DCP": SYMBOLS.dollar_variance * (dollar - half) + half}
