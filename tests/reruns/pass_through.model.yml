import_share: 0.2
import_cost: 1.0
export_price_cost: 100.0
