risk_aversion: 3.0
inflation_cost: 10.0
targets: {inflation: 5.0}
