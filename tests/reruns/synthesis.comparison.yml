month: 12
export_elasticity: 0.5
countries: [TUR]
start: 2020
