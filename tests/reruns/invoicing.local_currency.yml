switching_cost: 0.0002
floaters: [GBR, NOR]
