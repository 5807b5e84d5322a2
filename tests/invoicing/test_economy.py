from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from fxbook import InputError, invoicing
from invoicing_support import random_economy


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"trade_shares": np.ones((4, 4, 3))}, "sum to 1 over origins"),
        ({"trade_shares": np.ones((4, 3))}, "origin, destination, sector"),
        ({"input_shares": np.full((4, 3, 3), 0.4)}, "at most 1"),
        ({"input_shares": np.full((4, 3, 3), -0.1)}, "negative"),
        ({"input_shares": np.full((4, 3, 3), 1 / 3)}, "No labour"),
        ({"stickiness": 1}, "stickiness must be at least 0 and below 1"),
        ({"complementarity": [0.5, 0.5]}, "shape"),
        ({"currency_loadings": np.ones((4, 3))}, "sum to 1 by row"),
        ({"covariance": np.triu(np.ones((3, 3)))}, "symmetric"),
        ({"covariance": np.diag([1, 1, -1])}, "semidefinite"),
        ({"inflation": [0, np.nan, 0]}, "finite"),
        ({"inflation": 1e200}, "monthly change in logs"),
        ({"discount": 1}, "discount"),
        ({"flows": -np.ones((4, 4, 3))}, "negative"),
        ({"groups": ["goods"] * 3}, "Unknown group"),
        ({"countries": list("AABC")}, "'A' twice"),
        ({"currencies": ["USD"]}, "1 labels"),
    ],
)
def test_bad_primitives_are_refused(changes, message):
    with pytest.raises(InputError, match=message):
        replace(random_economy(), **changes)


@pytest.mark.parametrize(
    "name", ["import_exposure", "export_exposure", "naive_export_shares", "appendix_baskets"]
)
def test_an_argument_of_the_wrong_type_is_refused(name):
    with pytest.raises(InputError, match="not dict"):
        getattr(invoicing, name)({})


def test_a_sector_without_labour_is_fine_if_its_inputs_have_some():
    inputs = random_economy().input_shares.copy()
    inputs[:, :, 0] = 1 / 3
    assert random_economy(input_shares=inputs).labour_shares[:, 0].max() < 1e-15


def test_pandas_arguments_are_matched_by_label():
    economy = replace(random_economy(), currencies=["USD", "EUR", "JPY"])
    shuffled = pd.Series({"JPY": 3.0, "USD": 1.0, "EUR": 2.0})
    assert replace(economy, inflation=shuffled).inflation.tolist() == [1, 2, 3]
    with pytest.raises(InputError, match="GBP"):
        replace(economy, inflation=shuffled.rename({"JPY": "GBP"}))


def test_later_changes_to_the_callers_array_do_not_reach_the_economy():
    inflation = np.zeros(3)
    economy = random_economy(inflation=inflation)
    inflation[0] = 1
    assert not economy.inflation.any()


def test_trade_is_cross_border_flows_of_the_sectors_named():
    economy = random_economy(groups=["commodities", "manufacturing", "services"])
    assert economy.trade().loc[0, 1] == pytest.approx(economy.flows[0, 1, :2].sum())
    assert economy.trade(["services", 0]).loc[2, 1] == pytest.approx(economy.flows[2, 1, ::2].sum())
    assert not np.diag(economy.trade("all")).any()
    with pytest.raises(InputError, match="Did you mean 'services'"):
        economy.trade("service")
