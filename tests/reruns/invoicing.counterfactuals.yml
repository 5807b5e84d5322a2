years: 10
first_bloc: [USA, CAN]
second_bloc: []
tariff: 10.0
imbalances: {USA: 0.5}
pegs: {SAU: CNY, HKG: own}
inflation: {EUR: 6.0}
floats: [CNY]
recent_rates: true
