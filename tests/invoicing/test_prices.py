from dataclasses import replace

import numpy as np
import pytest

from fxbook import InputError, invoicing
from invoicing_support import bundled_baseline, random_economy, stacked_prices


@pytest.mark.parametrize("changes", [{}, {"stickiness": [0, 0.8, 0.3]}, {"discount": 0.6}])
def test_price_indices_match_the_time_stacked_system(changes):
    economy = random_economy(1, basket=True, **changes)
    result = invoicing.equilibrium(economy, vehicles=[0, 1])
    prices = stacked_prices(economy, result.choice, months=400)[0][[*range(41), -1]]
    rate = economy.currency_loadings
    at_origin = prices + (rate[:, None] - rate[None])[:, :, None]
    flows = economy.flows * (1 - np.eye(4))[:, :, None]
    imports, exports = flows.sum(axis=(0, 2))[:, None], flows.sum(axis=(1, 2))[:, None]
    expected = {
        "imports": np.einsum("jir,tjirk->tik", flows, prices) / imports,
        "exports": np.einsum("jir,tjirk->tjk", flows, at_origin) / exports,
        "exports_abroad": np.einsum("jir,tjirk->tjk", flows, prices) / exports,
    }
    found = result.pass_through(months=40)
    for name, path in expected.items():
        assert np.abs(getattr(found, name).to_numpy() - path.reshape(-1, 3)).max() < 1e-8


def test_any_shock_is_a_combination_of_unit_shocks():
    result = invoicing.equilibrium(replace(random_economy(2), currencies=["USD", "EUR", "JPY"]))
    response = result.price_response({"JPY": 10, "USD": -4}, months=5, sectors=1)
    units = result.pass_through(months=5, sectors=1)
    assert np.allclose(response.imports, (units.imports @ [-4, 0, 10]).unstack(), atol=1e-7)
    assert not result.price_response({}, months=0).exports.any(axis=None)


def test_at_full_size_prices_reach_the_flexible_ones():
    baseline = bundled_baseline()
    sticky = baseline.price_response({"USD": -1}, months=1200)
    economy = replace(baseline.economy, stickiness=0)
    flexible = replace(baseline, economy=economy).price_response({"USD": -1}, months=0)
    for name in ("imports", "exports"):
        path, at_once = getattr(sticky, name), getattr(flexible, name).loc[0]
        assert np.abs(path.loc[[1200, np.inf]] - at_once).max(axis=None) < 1e-8
        assert path.loc[0, "KOR"] > at_once["KOR"] + 0.3


@pytest.mark.parametrize(
    ("shock", "months", "message"),
    [({"GBP": 1}, 3, "Unknown currency"), (10, 3, "which currency"), ([1, 0, 0], 10**6, "1,200")],
)
def test_bad_shocks_are_refused(shock, months, message):
    with pytest.raises(InputError, match=message):
        invoicing.equilibrium(random_economy()).price_response(shock, months=months)
