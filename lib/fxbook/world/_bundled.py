"""The small real data sets that come with the book. data/README.md credits their publishers."""

from collections.abc import Iterable
from functools import cache

import numpy as np
import pandas as pd

from fxbook._errors import unknown_name
from fxbook._locations import bundled_file
from fxbook.world._names import country_code
from fxbook.world._table import WorldTable


def bundled_table() -> WorldTable:
    """The OECD's table for 2019: 19 G20 members and ROW by 20 ISIC sections, in US$ million."""
    with np.load(bundled_file("icio_2019_g20.npz")) as arrays:
        return WorldTable(
            intermediate=arrays["intermediate"] / arrays["units_per_million"],
            final=arrays["final"] / arrays["units_per_million"],
            countries=arrays["countries"].tolist(),
            sectors=arrays["sectors"].tolist(),
            source="OECD ICIO, 2023 edition, for 2019: G20 members by ISIC section",
        )


def bundled_exchange_rates(countries: Iterable[str] | None = None) -> pd.DataFrame:
    """Monthly average exchange rates in local units per US dollar: a rise is a depreciation.

    They are crosses of the National Bank of Poland's quotes. The major currencies start in January
    1984 and most others in January 1999; months before a series starts are NaN.

    Parameters
    ----------
    countries
        If None, there is a column for each currency. EUR continues the German mark before 1999,
        and a currency that the euro replaced ends there. Otherwise there is a column for each of
        these countries, in the units of its present currency: a euro member's own rate before it
        joined is divided by its conversion rate.
    """
    rates = pd.read_csv(bundled_file("exchange_rates.csv"), index_col="date", dtype={"USD": float})
    rates.index = pd.PeriodIndex(rates.index, freq="M")
    if countries is None:
        return rates.rename_axis(columns="currency")
    labels = [countries] if isinstance(countries, str) else countries
    by_country = {label: country_rate(rates, label) for label in labels}
    return pd.DataFrame(by_country, index=rates.index).rename_axis(columns="country")


def bundled_pwt() -> pd.DataFrame:
    """Penn World Table 9.1 for 1970-2017, indexed by three-letter ``country`` and ``year``.

    The columns are ``pl_gdpo`` and ``pl_c``, the price levels of output and of household
    consumption in US dollars (US output in 2011 is 1); ``xr``, local units per US dollar;
    ``rgdpna`` and ``cgdpo``, GDP in 2011 US$ million at constant national prices and at current
    purchasing power parities; and ``pop``, in millions.
    """
    return pd.read_csv(bundled_file("pwt.csv"), index_col=["country", "year"])


def country_rate(rates: pd.DataFrame, country: str) -> pd.Series:
    """A country's rate from columns of currencies, NaN where the one that it used is absent."""
    entry = _currency_entry(country)
    own, euro = (rate for _, rate in rates.reindex(columns=[entry["currency"], "EUR"]).items())
    if pd.isna(entry["euro_from"]):
        return own
    return euro.where(rates.index.year >= entry["euro_from"], own / entry["per_euro"])


@cache
def currencies() -> pd.DataFrame:
    """By country: its own currency and, if the euro replaced it, the year and the rate."""
    return pd.read_csv(bundled_file("currencies.csv"), index_col="country")


def _currency_entry(country: str) -> pd.Series:
    table = currencies()
    code = country if country in table.index else country_code(country)
    if code not in table.index:
        raise unknown_name("country with a bundled currency", country, table.index)
    return table.loc[code]
