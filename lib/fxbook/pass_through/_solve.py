"""From a scenario and parameters to SIGMA-PT's first-order solution."""

from dataclasses import replace
from numbers import Integral

from fxbook._errors import InputError, SolveError, unknown_name
from fxbook.dsge import Solution
from fxbook.pass_through._calibration import calibrate, require_market
from fxbook.pass_through._model import parameter_values, sigma_pt
from fxbook.pass_through._parameters import (
    HIGH_PASS_THROUGH,
    LOW_PASS_THROUGH,
    Market,
    Parameters,
    require,
)
from fxbook.pass_through._steady_state import world_state

_VARIANTS = ("printed", "firm_level")
_IMPACT_DEPRECIATION = 0.10


def solve(
    scenario: int = 3,
    *,
    variant: str = "printed",
    trade_elasticity: float | None = None,
    pass_through: float | None = None,
    export_price_cost: float = LOW_PASS_THROUGH.export_price_cost,
    habit: float = Parameters.habit,
    discount_factor: float = Parameters.discount_factor,
    inverse_frisch: float = Parameters.inverse_frisch,
    wage_markup: float = Parameters.wage_markup,
    price_contract: float = Parameters.price_contract,
    wage_contract: float = Parameters.wage_contract,
    import_share: float = Parameters.import_share,
    import_cost: float = Parameters.import_cost,
    bond_cost: float = Parameters.bond_cost,
    inflation_weight: float = Parameters.inflation_weight,
    output_weight: float = Parameters.output_weight,
    persistence: float = Parameters.persistence,
    shock_size: float | None = None,
    home: Market | None = None,
    foreign: Market | None = None,
    method: str = "qz",
) -> Solution:
    """Solve SIGMA-PT, the model of appendix B, to first order.

    Parameters
    ----------
    scenario : {1, 2, 3}
        Import pass-through is high in both countries, low in both, or low at home only.
    variant : {"printed", "firm_level"}
        With ``"firm_level"``, exporters' markups react to P_m / Gamma as that of a firm which
        moves alone would. It is a diagnostic, not an equilibrium of the paper's model.
    trade_elasticity
        The long-run elasticity of imports to P_m / Gamma in both kinds of market, met by
        moving rho; see `calibrate`. None keeps the printed rho, which gives about one. Below
        about 0.65 a depreciation no longer repays foreign debt, and no solution is stable.
    pass_through
        Long-run pass-through in the low pass-through market, met by moving eta, rho and gamma;
        see `calibrate`. None keeps the printed values, which give 0.955.
    export_price_cost
        phi_x in (B.32), for exports to a low pass-through market. The paper gives no value.
    habit, discount_factor, inverse_frisch, wage_markup, price_contract, wage_contract
        See `Parameters`.
    import_share, import_cost, bond_cost, inflation_weight, output_weight, persistence
        See `Parameters`.
    shock_size
        sigma_nu in (B.41), as a fraction a quarter. None follows the paper: the size that,
        with these parameters, depreciates the real exchange rate by 10% on impact in scenario 3.
    home, foreign
        A market of your own, used as it is in place of the scenario's.
    method : {"qz", "cyclic_reduction"}

    Returns
    -------
    fxbook.dsge.Solution
        Its one shock is ``"risk_premium"``. The home columns of its responses include
        real_exchange_rate (up is a depreciation), output, consumption, real_exports,
        real_imports, export_price, import_price, nominal_exports, nominal_imports (the last four
        relative to the price of home output), terms_of_trade, real_trade_balance and
        nominal_trade_balance (exports over imports), all in percent; trade_balance_to_gdp in
        percentage points; and inflation (of consumer prices), nominal_interest_rate and
        real_interest_rate in percentage points a year. Each has a twin that starts ``foreign_``.

    Examples
    --------
    >>> response = solve(scenario=2).impulse_response("risk_premium", periods=40)
    >>> print(response.loc[0, "real_exchange_rate"].round(2))
    10.82
    """
    if isinstance(scenario, bool) or not isinstance(scenario, Integral) or not 1 <= scenario <= 3:
        raise InputError(f"scenario must be 1, 2 or 3; got {scenario!r}.")
    if variant not in _VARIANTS:
        raise unknown_name("variant", variant, _VARIANTS)
    if variant == "firm_level" and pass_through is not None:
        raise InputError('pass_through is a target for the variant "printed" only.')
    for name, market in (("home", home), ("foreign", foreign)):
        if market is not None:
            require_market(name, market)
    common = Parameters(
        habit=habit,
        discount_factor=discount_factor,
        inverse_frisch=inverse_frisch,
        wage_markup=wage_markup,
        price_contract=price_contract,
        wage_contract=wage_contract,
        import_share=import_share,
        import_cost=import_cost,
        bond_cost=bond_cost,
        inflation_weight=inflation_weight,
        output_weight=output_weight,
        persistence=persistence,
    )
    high = calibrate(HIGH_PASS_THROUGH, trade_elasticity=trade_elasticity, parameters=common)
    low = calibrate(
        replace(LOW_PASS_THROUGH, export_price_cost=export_price_cost),
        trade_elasticity=trade_elasticity,
        pass_through=pass_through,
        parameters=common,
    )

    def solved(here: Market, there: Market, size: float) -> Solution:
        values = parameter_values(world_state(here, there, common), common)
        model = sigma_pt(variant == "firm_level")
        try:
            return model.solve(values | {"shock_size": size}, method=method)
        except SolveError as error:
            if trade_elasticity is None or trade_elasticity >= 1:
                raise
            raise SolveError(
                f"{error} A trade_elasticity of {trade_elasticity:g} may be too low for a "
                "depreciation to improve the trade balance, even in the long run."
            ) from error

    if shock_size is None:
        impact = solved(low, high, 1.0).impact.loc["real_exchange_rate", "risk_premium"]
        if impact <= 0:
            raise SolveError(
                "With these parameters a higher risk premium does not depreciate the currency "
                "on impact in scenario 3, so the shock cannot be scaled. Give shock_size."
            )
        shock_size = _IMPACT_DEPRECIATION / impact
    require("shock_size", shock_size, "(0, inf)")
    here, there = {1: (high, high), 2: (low, low), 3: (low, high)}[scenario]
    return solved(home or here, foreign or there, shock_size)
