"""Functions of the transition matrix M₁ as short sums of resolvents, Σ_l c_l (B + x_l I)^-1.

All coefficients of (A17) but B are scalars, so M₁ = m(B), with m(b) the stable root of
βm² - (1 + β + b)m + 1 = 0. For F analytic on |m| <= 1/√β with F(0) = 0, Cauchy's formula gives

    F(m(b)) = (2/π) ∫₀^π √β sin ν Im F(e^{iν}/√β) / (b + x(ν)) dν,   x(ν) = 1 + β - 2√β cos ν.

Each rule here is a quadrature of that integral. It takes as many poles as it needs on the edge of
a region that holds every eigenvalue of B: the discs of centre (1 - α)κ and relative radius ρ(G).
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebpts1, chebvander
from numpy.typing import NDArray
from scipy.special import ellipj, ellipkm1

from fxbook._errors import SolveError
from fxbook.invoicing._checks import Array
from fxbook.invoicing._network import Network

Complex = NDArray[np.complex128]
_MOST_POLES = 160


class Poles(NamedTuple):
    """The shifts x_l, and the weights c_l with the pole as their last axis."""

    shifts: Array
    weights: Array


def stable_root(b: Complex, discount: float) -> Complex:
    """m(b), in a form that loses no digits when b is large."""
    centre, gap = 1 + discount + b, 2 * np.sqrt(discount)
    return 2 / (centre + np.sqrt(centre - gap) * np.sqrt(centre + gap))


def discounted_path(m: Complex, network: Network) -> Complex:
    """f_r(m) = (1 - δ_r) Σ_t δ_r^t m^(t+1), with δ_r = βλ^r, as [sector, point]."""
    delta = (network.economy.discount * network.economy.stickiness)[:, None]
    return (1 - delta) * m / (1 - delta * m)


def choice_poles(network: Network, tolerance: float) -> Poles:
    """The rule for f_r(M₁), weights [sector, pole]: midpoints in an elliptic variable."""
    beta, stay = network.economy.discount, network.economy.stickiness[:, None]
    low, high = (1 - np.sqrt(beta)) ** 2, (1 + np.sqrt(beta)) ** 2
    edge, least = _spectral_edge(network)
    squared = (least + low) / (least + high)

    def rule(count: int) -> Poles:
        step = ellipkm1(squared) / count
        sn, cn, dn, _ = ellipj((np.arange(count) + 0.5) * step, 1 - squared)
        t2 = squared * (sn / cn) ** 2
        shifts = (low + high * t2) / (1 + t2)
        root_weights = 16 / np.pi * t2 / (1 + t2) ** 3 * np.sqrt(squared) * step * dn / cn**2
        kept = 1 - beta * stay
        return Poles(shifts, kept * root_weights / (kept * (1 - stay) + stay * shifts))

    exact = discounted_path(stable_root(edge, beta), network)
    return _fewest(rule, range(4, _MOST_POLES), edge, exact, tolerance)


def path_poles(network: Network, months: int, tolerance: float) -> Poles:
    """The rule for f_r(M₁) M₁^t, t < months, with weights [month, sector, pole].

    A last row of weights gives M₁^months. The integrand oscillates at long horizons but the
    resolvent does not, so the resolvent alone is interpolated, at Chebyshev points in log(x + b₀).
    """
    beta = network.economy.discount
    root = np.sqrt(beta)
    edge, least = _spectral_edge(network)
    ends = np.log(least + np.array([1 - root, 1 + root]) ** 2)
    points = 2 * months + 64 + int(40 * np.exp(-ends[0] / 2))
    angles = (np.arange(points) + 0.5) * np.pi / points
    distance = least + 1 + beta - 2 * root * np.cos(angles)
    place = (2 * np.log(distance) - ends.sum()) / (ends[1] - ends[0])

    def functions(m: Complex, month: int) -> Complex:
        reset = discounted_path(m, network)
        return m**month * (reset if month < months else np.ones_like(reset))

    def rule(count: int, wanted: NDArray[np.intp]) -> Poles:
        nodes = chebpts1(count)
        at_nodes = np.exp((ends.sum() + nodes * (ends[1] - ends[0])) / 2)
        lagrange = chebvander(place, count - 1) @ np.linalg.inv(chebvander(nodes, count - 1))
        kernel = (2 / points * root * np.sin(angles) / distance)[:, None] * lagrange * at_nodes
        circle = np.exp(1j * angles) / root
        return Poles(
            at_nodes - least, np.array([functions(circle, t).imag @ kernel for t in wanted])
        )

    sample = np.unique(np.geomspace(1, months + 1, 8).round().astype(np.intp) - 1)
    exact = np.array([functions(stable_root(edge, beta), t) for t in sample])
    counts = range(16, _MOST_POLES, 6)
    enough = _fewest(lambda count: rule(count, sample), counts, edge, exact, tolerance)
    return rule(len(enough.shifts), np.arange(months + 1))


def _spectral_edge(network: Network) -> tuple[Complex, float]:
    """Points on the edge of the discs that hold B's eigenvalues, and their least real part b₀."""
    inertia = np.unique(network.inertia[network.inertia > 0])
    centres = 1 / np.maximum(inertia, 1e-12) if inertia.size else np.ones(1)
    turns = np.exp(1j * np.pi * (1 - np.linspace(0, 1, 12) ** 2))
    edge: Complex = np.outer(centres, 1 + network.radius * turns).astype(complex).ravel()
    return edge, float(edge.real.min())


def _fewest(
    rule: Callable[[int], Poles], counts: range, edge: Complex, exact: Complex, tolerance: float
) -> Poles:
    for count in counts:
        poles = rule(count)
        if np.abs(poles.weights @ (1 / (edge + poles.shifts[:, None])) - exact).max() <= tolerance:
            return poles
    raise SolveError(
        "The price dynamics cannot be computed accurately: stickiness, complementarity or the "
        "share of inputs is too close to 1."
    )
