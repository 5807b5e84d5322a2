switching_cost: 0.0002
window: 10
