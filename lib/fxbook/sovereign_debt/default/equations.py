"""Appendix D.4 as sympy objects, in the units of :mod:`fxbook.sovereign_debt.equations`."""

import sympy as sp

from fxbook.sovereign_debt import equations as _baseline

__all__ = ["budget", "foreign_payoff", "local_payoff", "q_star"]

q_star = sp.Symbol("q^*", positive=True)
"""The price of a unit of f, which is 1 without default risk."""

budget = _baseline.budget + (q_star - 1) * (_baseline.f_next - _baseline.delta * _baseline.f)
"""Resources less spending in a year of repayment, which is zero."""

foreign_payoff = (_baseline.R - _baseline.delta + _baseline.delta * q_star) / _baseline.R
"""The discounted payoff of a unit of f if repaid: q* = E[ι' × this]."""

local_payoff = _baseline.payoff
"""The same for ℓ: q = E[ι' × this]."""
