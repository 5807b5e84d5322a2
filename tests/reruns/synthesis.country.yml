country: Germany
size: 5
import_elasticity: 1.5
year: 2025
