eta: -8.0
rho: 0.8
gamma: 1.02
import_share: 0.2
