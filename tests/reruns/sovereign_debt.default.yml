risk_aversion: 2.0
debt_nodes: 41
local_nodes: 4
output_nodes: 11
sensitivity: false
