risk_aversion: 3.0
money_weight: 0.01
inflation_volatility: 2.0
