inflation_cost: 15.0
money_weight: 0.01
inflation_volatility: 3.0
