trade_elasticity: 1.5
long_run_pass_through: 0.5
habit: 0.6
import_share: 0.2
