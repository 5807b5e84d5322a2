portfolio_cost: 4.0
trade_elasticity: 1.5
money_spillover: 0.2
