country: CHN
follow: supplier
weights_from: current
deflation: double
last_year: 1997
