"""Pass-through from Mukhin's invoicing equilibrium, put into Gust and Sheets's condition."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from fxbook import invoicing, pass_through
from fxbook._arguments import number_in
from fxbook._errors import InputError, unknown_name
from fxbook.world import country_code, find_country

_SHOCKS = ("own", "dollar")


@dataclass(frozen=True, eq=False)
class Depreciations:
    """Each country's prices of traded goods after two shocks of one log point.

    In ``own``, the currency that the country uses falls against all others; for a member of a union
    that is the union's. In ``dollar``, the dollar rises against all others.

    Attributes
    ----------
    prices
        Rows are (shock, country, month), with ``inf`` for the long run. ``imports`` and ``exports``
        are in the country's currency, and ``exports_abroad`` in the buyers'.
    trade
        ``exports`` and ``imports`` of goods by country, in percent of GDP.
    """

    prices: pd.DataFrame
    trade: pd.DataFrame

    def label_of(self, country: str) -> str:
        """The label of a country given by code or name, if these shocks are defined for it."""
        if country_code(country) == "ROW" and "ROW" not in self.trade.index:
            raise InputError("The rest of the world has no currency of its own: choose a country.")
        return find_country(country, self.trade.index)

    def trade_balance(
        self, *, size: float = 10.0, import_elasticity: float = 1.0, export_elasticity: float = 1.0
    ) -> pd.DataFrame:
        """The change in the goods balance, in percent of initial GDP, after `size` percent.

        (A.10) of Gust and Sheets, with trade of X and M. It is the sum of three columns::

            volumes          X α_x β_x + M α_m β_m
            terms_of_trade   (p_x - p_m)(X + M)/2
            revaluation      (p_x + p_m)(X - M)/2

        where β_m = p_m is `import_pass_through`, β_x is `export_pass_through`, the fall of export
        prices in the buyers' currencies, and p_x their rise in the home currency.
        """
        number_in(size, "size", "[-100, 100]")
        flows = self.trade.reindex(self.prices.index, level="country") * size / 100
        passed = {
            "import_pass_through": self.prices["imports"],
            "export_pass_through": -self.prices["exports_abroad"],
        }
        response = pass_through.marshall_lerner(
            **passed, import_elasticity=import_elasticity, export_elasticity=export_elasticity
        )
        # Their p_x = 1 - β_x needs a fall against every buyer, which neither shock need be.
        import_price, export_price = self.prices["imports"], self.prices["exports"]
        exports, imports = flows["exports"], flows["imports"]
        parts = pd.DataFrame(
            {
                "volumes": exports * response.export_volume - imports * response.import_volume,
                "terms_of_trade": (export_price - import_price) * (exports + imports) / 2,
                "revaluation": (export_price + import_price) * (exports - imports) / 2,
            }
        )
        return pd.DataFrame(passed).join(parts).assign(trade_balance=parts.sum(axis=1))


def depreciations(
    equilibrium: invoicing.Equilibrium, gdp: pd.Series, *, months: int = 36, dollar: str = "USD"
) -> Depreciations:
    """Both shocks for every country that has a currency, and both exports and imports of goods.

    `gdp` is by country, in the units of the economy's flows.
    """
    economy = equilibrium.economy
    if dollar not in economy.currencies:
        raise unknown_name("currency", dollar, economy.currencies)
    flows = economy.trade("goods")
    totals = pd.DataFrame({"exports": flows.sum(axis=1), "imports": flows.sum(axis=0)})
    totals = totals[(economy.home_currency >= 0) & (totals > 0).all(axis=1)].rename_axis("country")
    income = gdp.reindex(totals.index)
    if not (income > 0).all():
        raise InputError(f"gdp must be positive, but is not for {(income > 0).idxmin()}.")

    response = equilibrium.pass_through(months=months)
    own = pd.Series(economy.home_currency, economy.countries)
    columns = {}
    for name in ("imports", "exports", "exports_abroad"):
        frame = getattr(response, name).swaplevel().loc[totals.index]
        home = own[frame.index.get_level_values("country")].to_numpy()
        by_own = pd.Series(frame.to_numpy()[np.arange(len(frame)), home], frame.index)
        columns[name] = pd.concat([by_own, -frame[dollar]], keys=_SHOCKS, names=["shock"])
    return Depreciations(pd.DataFrame(columns).sort_index(), 100 * totals.div(income, axis=0))
