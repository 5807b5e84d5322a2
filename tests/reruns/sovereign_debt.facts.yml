first_year: 1998
smoothing: 6.25
