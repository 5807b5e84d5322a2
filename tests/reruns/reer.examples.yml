sigma3: 3
theta1: 2
sigma: 0
exporter_price: 0.03
