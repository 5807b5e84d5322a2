true_elasticities: [0.8, 4]
inverse_supply: 0
periods: 25
panels: 50
method: 2sls
bootstrap: 5
countries: [Germany]
