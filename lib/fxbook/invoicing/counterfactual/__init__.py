"""Counterfactual trade and invoicing in Mukhin (2022), online appendix, section B.3."""

from fxbook.invoicing.counterfactual._hat_algebra import TradeOutcome, solve_trade
from fxbook.invoicing.counterfactual._trade_model import TradeModel

__all__ = ["TradeModel", "TradeOutcome", "solve_trade"]
