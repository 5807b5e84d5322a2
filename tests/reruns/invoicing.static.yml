openness: 0.3
us_size: 0.1
dollar_variance: 0.6
