years: [2020]
switching_cost: 0.00015
pegs: {KOR: CNY}
