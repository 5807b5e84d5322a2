discount_factor: 0.958
inflation_cost: 10.0
euler_states: 500
value_iteration_nodes: [15]
quick: true
