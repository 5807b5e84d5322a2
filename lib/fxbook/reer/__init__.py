"""Effective exchange rates in a world of value chains (Patel, Wang and Wei 2014).

A weight is an elasticity: W[a, b] = d log(quantity of a) / d log(price of b's value added), at
fixed real final demand. So W times a vector of log price changes is positive for a depreciation.
"""

from fxbook.reer._bilateral import bilateral_rate, bilateral_weights
from fxbook.reer._elasticities import Elasticities
from fxbook.reer._measures import (
    goods_weights,
    imf_weights,
    ioreer_weights,
    measures,
    value_added_flows,
    vareer_weights,
)
from fxbook.reer._nonlinear import exact_response
from fxbook.reer._synthetic import random_elasticities, random_table
from fxbook.reer._weights import Weights, country_weights, sector_weights, weights

__all__ = [
    "Elasticities",
    "Weights",
    "bilateral_rate",
    "bilateral_weights",
    "country_weights",
    "exact_response",
    "goods_weights",
    "imf_weights",
    "ioreer_weights",
    "measures",
    "random_elasticities",
    "random_table",
    "sector_weights",
    "value_added_flows",
    "vareer_weights",
    "weights",
]
