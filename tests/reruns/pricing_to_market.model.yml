variety_elasticity: 11.0
price_cost: 60.0
