countries: 3
sectors: 2
seed: 7
shock: -0.2
