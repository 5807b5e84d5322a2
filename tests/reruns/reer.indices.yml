country: Mexico
rise: depreciation
rest_of_world: drop
first_year: 2010
