"""The model's symbols, in the paper's notation."""

import sympy

from fxbook.dsge import Parameter, Shock, Variable

xi = Parameter("portfolio_cost", r"\xi", nonnegative=True)
Phi = Parameter("price_cost", r"\Phi", nonnegative=True)
phi = Parameter("capital_cost", r"\phi", nonnegative=True)
theta = Parameter("trade_elasticity", r"\theta", positive=True)
eta = Parameter("variety_elasticity", r"\eta", positive=True)
sigma = Parameter("risk_aversion", r"\sigma", positive=True)
beta = Parameter("discount_factor", r"\beta", positive=True)
alpha = Parameter("capital_share", r"\alpha", positive=True)
delta = Parameter("capital_depreciation", r"\delta", positive=True)
H_bar = Parameter("steady_hours", r"\bar{H}", positive=True)
pi_bar = Parameter("steady_inflation", r"\bar{\pi}", positive=True)
rho_a = Parameter("technology_persistence", r"\rho_a")
rho_a12 = Parameter("technology_diffusion", r"\rho_{a12}")
psi_a = Parameter("technology_spillover", r"\psi_a")
sigma_a = Parameter("technology_std", r"\sigma_a", nonnegative=True)
rho_g = Parameter("money_persistence", r"\rho_g")
rho_g12 = Parameter("money_diffusion", r"\rho_{g12}")
psi_g = Parameter("money_spillover", r"\psi_g")
sigma_g = Parameter("money_std", r"\sigma_g", nonnegative=True)
rho_R = Parameter("rule_smoothing", r"\rho_R")
a_pi = Parameter("rule_inflation", r"a_\pi")
a_Y = Parameter("rule_output", "a_Y")
sigma_R = Parameter("rule_std", r"\sigma_R", nonnegative=True)

# The steady state sets these four.
n = Parameter("home_firms", "n", positive=True)
omega = Parameter("home_good_weight", r"\omega", positive=True)
kappa = Parameter("capital_output_ratio", r"\kappa", positive=True)
gamma_H = Parameter("leisure_weight", r"\gamma_H", positive=True)

Gamma = Variable("real_exchange_rate", r"\Gamma")
de = Variable("depreciation", r"\Delta e")


class Country:
    """Country i's symbols. A stock dated t is the one chosen in t: the paper's t+1."""

    def __init__(self, i: int) -> None:
        j = 3 - i

        def variable(name: str, letter: str, superscript: object = "") -> Variable:
            above = f"^{{{superscript}}}" if superscript else ""
            return Variable(f"{name}_{i}", f"{letter}{above}_{{{i}}}")

        self.i = i
        self.Y = variable("output", "Y")
        self.C = variable("consumption", "C")
        self.I = variable("investment", "I")
        self.D = variable("demand", "D")
        self.H = variable("hours", "H")
        self.K = variable("capital", "K")
        self.A = variable("productivity", "A")
        self.w = variable("real_wage", "w")
        self.z = variable("capital_return", "z")
        self.q = variable("tobins_q", "q")
        self.Lambda = variable("marginal_utility", r"\Lambda")
        self.pi = variable("inflation", r"\pi")
        self.R = variable("interest_rate", "R")
        self.g = variable("money_growth", "g")
        self.m = variable("real_money", "m")
        self.mc = variable("cash", "m", "c")
        self.mb = variable("deposits", "m", "b")
        self.nu = variable("marginal_cost", r"\tilde{\nu}")
        self.x_local = variable("local_sales", "x", i)
        self.x_export = variable("exports", "x", j)
        self.gamma_local = variable("local_price", r"\gamma", i)
        self.gamma_export = variable("export_price", r"\gamma", j)
        self.nu_local = variable("local_margin", r"\tilde{\nu}", i)
        self.nu_export = variable("export_margin", r"\tilde{\nu}", j)
        self.eps_a = Shock(f"technology_{i}", rf"\varepsilon_{{a{i},t}}")
        self.eps_g = Shock(f"money_{i}", rf"\varepsilon_{{g{i},t}}")

        # Seen from country i: its share of firms, the weight of its good in either basket, the
        # relative price of the other country's basket, and the depreciation of its own money.
        self.firms: sympy.Expr = n if i == 1 else 1 - n
        self.weight: sympy.Expr = omega if i == 1 else 1 - omega
        self.real_rate: sympy.Expr = Gamma if i == 1 else 1 / Gamma
        self.depreciation: sympy.Expr = de if i == 1 else 1 / de

    def tag(self, label: object) -> str:
        return f"{label}, country {self.i}"

    def either(self, home: int, foreign: int) -> str:
        """The paper numbers some equations separately for each country."""
        return str(home if self.i == 1 else foreign)


HOME, FOREIGN = Country(1), Country(2)
PAIRS = ((HOME, FOREIGN), (FOREIGN, HOME))
