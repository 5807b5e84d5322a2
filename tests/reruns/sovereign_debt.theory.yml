inflation_cost: 7.0
tradable_share: 0.4
