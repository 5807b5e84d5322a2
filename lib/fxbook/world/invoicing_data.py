"""The data behind the invoicing chapter (Mukhin 2022)."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from fxbook._locations import book_root, bundled_file
from fxbook.world import _bundled
from fxbook.world._names import country_code
from fxbook.world._table import WorldTable

__all__ = ["PaperParameters", "bundled_flows", "exchange_rates", "paper_parameters"]

# The issuers of the vehicle currencies, whose rates are needed even if a table leaves them out.
_ISSUERS = ("USA", "DEU", "GBR", "JPN", "CHN")


@dataclass(frozen=True, kw_only=True, eq=False)
class PaperParameters:
    """The parameters that the paper takes from other studies: its Tables A1 and A2.

    Attributes
    ----------
    sectors
        By sector name: ``group``, the ``isic3`` and ``isic4`` codes, ``markup``, ``freq`` (the
        monthly chance of a price change, 1 - λ), ``alpha`` and ``theta``.
    countries
        By three-letter code: ``inflation_1995``, ``inflation_2005``, ``inflation_2015`` and
        ``growth``, in percent a year; the code of the country's own ``currency``; and
        ``euro_from``, the year in which the euro replaced it. The paper's 63 economies come
        first; the others have no inflation or growth.
    """

    sectors: pd.DataFrame
    countries: pd.DataFrame


def paper_parameters() -> PaperParameters:
    """Tables A1 and A2, with the true dates of euro adoption in place of the printed ticks."""
    folder = book_root() / "data" / "published" / "invoicing"
    sectors, countries = (
        pd.read_csv(folder / name, comment="#", index_col=0)
        for name in ("table_a1.csv", "table_a2.csv")
    )
    parts = [
        countries.drop(columns=["euro_2005", "euro_2015"]),
        _bundled.currencies()[["currency", "euro_from"]],
    ]
    return PaperParameters(sectors=sectors, countries=pd.concat(parts, axis=1))


def bundled_flows() -> WorldTable:
    """The OECD's flows for 2022, for the paper's 63 economies and 32 sectors, in US$ million.

    Output, each sector's purchases of each input, and bilateral trade in intermediates are the
    OECD's. As in the paper, all buyers of an input in one country have the same mix of origins.
    **The destinations of final sales are imputed.** A country's final demand for a good is taken
    to be proportional to its value added and to have the origins of its intermediate demand; each
    producer's actual final sales are then shared out in proportion to that demand.
    """
    with np.load(bundled_file("icio_2022_63x32.npz")) as arrays:
        trade, inputs, other_sales = (
            arrays[name].astype(np.float64) for name in ("trade", "inputs", "other_sales")
        )
        countries, sectors = arrays["countries"].tolist(), arrays["sectors"].tolist()
    n, s = other_sales.shape
    bought = trade.sum(axis=0)
    origins = np.where(bought > 0, trade / np.where(bought > 0, bought, 1), np.eye(n)[:, :, None])
    value_added = trade.sum(axis=(1, 2)) + other_sales.sum(axis=1) - inputs.sum(axis=(1, 2))
    demand = origins * value_added[:, None]
    demand += np.eye(n)[:, :, None] * (demand.sum(axis=1, keepdims=True) == 0)
    final = demand / demand.sum(axis=1, keepdims=True) * other_sales[:, None, :]
    return WorldTable(
        intermediate=np.einsum("jir,irs->jris", origins, inputs).reshape(n * s, n * s),
        final=final.transpose(0, 2, 1).reshape(n * s, n),
        countries=countries,
        sectors=sectors,
        source="OECD ICIO, 2025 edition, for 2022; destinations of final sales imputed",
    )


def exchange_rates(
    table: WorldTable | Iterable[str], path: str | Path | None = None
) -> pd.DataFrame:
    """Monthly rates in local units per US dollar, a column for each country that has a series.

    They are the bundled ones for the table's countries and the issuers of the vehicle currencies.
    A series in the file at `path`, read by `read_exchange_rates`, replaces the bundled one.
    """
    labels = table.countries if isinstance(table, WorldTable) else table
    codes = dict.fromkeys([*map(country_code, labels), *_ISSUERS])
    known = [code for code in codes if code in _bundled.currencies().index]
    rates = _bundled.bundled_exchange_rates(known)
    return rates
