"""Three answers to "which exchange rates matter?", on one footing: weights on currencies."""

from itertools import combinations

import numpy as np
import pandas as pd

from fxbook import invoicing, reer
from fxbook._errors import InputError
from fxbook.world import WorldTable


def currency_weights(
    table: WorldTable,
    equilibrium: invoicing.Equilibrium,
    elasticities: reer.Elasticities | None = None,
) -> pd.DataFrame:
    """Each country's weights on foreign currencies, summing to one. Rows are (basis, country).

    ``gross trade`` is the IMF's formula (D.9), and ``value chains`` the GVC-REER (7.11), each
    summed over the partners that use a currency; a partner on a basket peg is left out.
    ``invoicing`` is the currency's share of exports plus imports. All three cover all sectors.
    A row is NaN if the country invoices nothing in foreign currencies.
    """
    economy = equilibrium.economy
    if list(table.countries) != list(economy.countries):
        raise InputError(
            "The table and the equilibrium must have the same countries, in one order."
        )
    uses = economy.home_currency[:, None] == np.arange(len(economy.currencies))
    uses = pd.DataFrame(uses.astype(float), pd.Index(economy.countries, name="country"))
    uses.columns = pd.Index(economy.currencies, name="currency")
    flows = economy.trade("all")
    exported = equilibrium.export_shares("all").mul(flows.sum(axis=1), axis=0)
    imported = equilibrium.import_shares("all").mul(flows.sum(axis=0), axis=0)
    bases = {
        "gross trade": reer.imf_weights(table) @ uses,
        "value chains": reer.country_weights(table, elasticities).by_partner().value_added @ uses,
        "invoicing": exported.fillna(0) + imported.fillna(0),
    }
    foreign = {basis: (raw * (1 - uses))[uses.any(axis=1)] for basis, raw in bases.items()}
    weights = pd.concat(foreign, names=["basis", "country"])
    return weights.div(weights.sum(axis=1), axis=0)


def disagreement(weights: pd.DataFrame) -> pd.DataFrame:
    """For each country and pair of bases, the share of weight that must move: ``½ Σ |w - w'|``."""
    gaps = {
        f"{first} / {second}": (weights.loc[first] - weights.loc[second])
        .abs()
        .sum(axis=1, skipna=False)
        for first, second in combinations(weights.index.unique("basis"), 2)
    }
    return pd.DataFrame(gaps) / 2


def currency_indices(
    weights: pd.DataFrame, economy: invoicing.Economy, exchange_rates: pd.DataFrame
) -> pd.DataFrame:
    """Nominal effective rates in logs, from zero, rising with an appreciation.

    `weights` are rows of `currency_weights`, and the result has a column for each. `exchange_rates`
    are units per dollar, date x country; a currency takes the series of its largest exporter.
    A row with no weights has an index of NaN.
    """
    users = pd.DataFrame(
        {"currency": economy.home_currency, "exports": economy.trade("all").sum(axis=1)}
    )
    largest = users.groupby("currency")["exports"].idxmax().drop(-1, errors="ignore")
    issuer = {economy.currencies[place]: country for place, country in largest.items()}
    on_issuers = weights[list(issuer)].rename(columns=issuer).fillna(0)
    indices = {
        basis: reer.nominal_index(on_issuers.loc[basis], exchange_rates)
        for basis in weights.index.unique("basis")
    }
    return pd.concat(indices, axis=1, names=["basis", "country"])
