"""The variables and parameters of SIGMA-PT. Prices are relative to the country's own P_d."""

from fxbook.dsge import Parameter, Shock, Variable

beta = Parameter("discount_factor", r"\beta")
habit = Parameter("habit", r"\varkappa")
chi = Parameter("inverse_frisch", r"\chi")
epsilon_w = Parameter("labour_elasticity", r"\epsilon_w")
phi_w = Parameter("wage_cost", r"\phi_w")
phi_m = Parameter("import_cost", r"\phi_m")
phi_b = Parameter("bond_cost", r"\phi_b")
gamma_pi = Parameter("inflation_weight", r"\gamma_\pi")
gamma_y = Parameter("output_weight", r"\gamma_y")
rho_nu = Parameter("persistence", r"\rho_\nu")
sigma_nu = Parameter("shock_size", r"\sigma_\nu")
q_bar = Parameter("steady_real_exchange_rate", r"\bar{q}")

q = Variable("real_exchange_rate", "q")
depreciation = Variable("depreciation", r"\Delta e")
assets = Variable("net_foreign_assets", "b", log=False)
nu = Variable("premium", r"\nu", log=False)
innovation = Shock("risk_premium", r"\varepsilon")


class Country:
    """One country's symbols. Those of imports describe its market, and so the other's exporters."""

    def __init__(self, *, foreign: bool) -> None:
        self.prefix = "foreign_" if foreign else ""
        self.q = 1 / q if foreign else q

        def starred(latex: str) -> str:
            return f"{latex}^*" if foreign else latex

        def parameter(name: str, latex: str) -> Parameter:
            return Parameter(self.prefix + name, starred(latex))

        def variable(name: str, latex: str) -> Variable:
            return Variable(self.prefix + name, starred(latex))

        self.eta = parameter("eta", r"\eta")
        self.gamma = parameter("gamma", r"\gamma")
        self.sigma = parameter("sigma", r"\sigma")
        self.omega = parameter("omega", r"\omega")
        self.a_d = parameter("domestic_weight", "a_d")
        self.a_m = parameter("import_weight", "a_m")
        self.good_level = parameter("good_level_adjustment", r"\iota")
        self.phi_d = parameter("domestic_price_cost", r"\phi_d")
        self.phi_x = parameter("import_price_cost", r"\phi_x")
        self.chi_0 = parameter("labour_weight", r"\chi_0")
        self.p_m_bar = parameter("steady_import_price", r"\bar{p}_m")
        self.c_bar = parameter("steady_consumption", r"\bar{C}")

        self.c = variable("consumption", "C")
        self.c_d = variable("domestic_sales", "C_d")
        self.m = variable("real_imports", "M")
        self.y = variable("output", "y")
        self.g = variable("import_share_growth", "g")
        self.z_d = variable("domestic_ces_term", "z_d")
        self.z_m = variable("import_ces_term", "z_m")
        self.p_m = variable("import_price", "p_m")
        self.p_effective = variable("effective_import_price", r"\tilde{p}_m")
        self.index = variable("competitors_price", r"\Gamma")
        self.p_c = variable("consumer_price", "p_c")
        self.w = variable("real_wage", "w")
        self.lam = variable("marginal_utility", r"\lambda")
        self.gain = variable("import_price_gain", "m")
        self.i = variable("quarterly_interest_rate", "i")
        self.pi_d = variable("quarterly_domestic_inflation", r"\pi_d")
        self.pi_m = variable("quarterly_import_inflation", r"\pi_m")
        self.pi_c = variable("quarterly_consumer_inflation", r"\pi_c")
        self.pi_w = variable("quarterly_wage_inflation", r"\pi_w")


home, foreign = Country(foreign=False), Country(foreign=True)
