input_share: 0.6
stickiness: 0.25
us_size: 0.2
unions_size: 0.4
