import_pass_through: 0.9
export_pass_through: 0.3
import_elasticity: 0.4
imports: 20.0
