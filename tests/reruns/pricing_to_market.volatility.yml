portfolio_cost: 5.0
risk_aversion: 2.0
