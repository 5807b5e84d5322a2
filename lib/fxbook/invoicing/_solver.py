"""The fixed point of currency choice, at one date and through a history of dates."""

import hashlib
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

import numpy as np

from fxbook._arguments import require_type, true_or_false, whole_number
from fxbook._errors import InputError, SolveError, unknown_name
from fxbook.invoicing import _checks
from fxbook.invoicing._baskets import Choice, DiscountedResponse, market_invoicing
from fxbook.invoicing._checks import Array, Label
from fxbook.invoicing._choice import BestResponse
from fxbook.invoicing._economy import NO_CURRENCY, Economy
from fxbook.invoicing._equilibrium import Equilibrium
from fxbook.invoicing._network import Network

VEHICLES = ("USD", "EUR", "GBP", "JPY", "CNY")
MORE_VEHICLES = (*VEHICLES, "CHF", "KRW", "NOK", "SEK", "NZD", "AUD", "CAD", "ZAR")
_VARIANTS = ("derived", "seller_discounting", "sticky_in_local_currency")
_EXACT, _ROUGH = 1e-9, 1e-5
# Below this many markets, a rough search saves less than it costs to set up.
_ROUGH_FROM = 500

Date = TypeVar("Date")


def equilibrium(
    economy: Economy,
    *,
    vehicles: Iterable[Label] | None = None,
    switching_cost: float | Iterable[float] = 0.8e-4,
    initial: Equilibrium | Choice | Label | None = None,
    domestic_choice: bool = False,
    variant: str = "derived",
    max_rounds: int = 200,
) -> Equilibrium:
    """The currency of every bilateral flow, such that no firm wants another (section B.1).

    A firm minimises V_k = (u_k - w)'Σ(u_k - w) + μ_k² / (1 - βλ), Proposition 4, over its own
    currency, its customer's and the vehicles. Its ideal basket w depends, through (A16) and
    (A17), on everyone's choices. All firms respond at once, round after round, from `initial`.
    The baskets are accurate to about 1e-9.

    Parameters
    ----------
    economy
        The primitives.
    vehicles
        Names or positions of the currencies open to all firms. By default those of USD, EUR,
        GBP, JPY and CNY (`VEHICLES`) that the economy has, or else its first currency.
    switching_cost
        τ, one number or one a sector: a flow leaves its inherited currency only if V falls by
        more. An infinite cost holds a sector in that currency.
    initial
        What each flow inherits: an earlier equilibrium, one currency for all trade, or currency
        positions [origin, destination, sector]. By default, the first vehicle. An earlier
        currency that is gone gives way to the one that its issuer now uses.
    domestic_choice
        Whether domestic sales choose their currency too; otherwise they are in the local one.
    variant
        "derived" is the model. "seller_discounting" puts (A18) into (A16) as printed, so that an
        input's price is discounted at its seller's βλ. "sticky_in_local_currency" sets M₃ = 0:
        firms believe that all other prices are sticky in the buyer's currency.
    max_rounds
        The most rounds of best responses.

    Raises
    ------
    SolveError
        If best responses cycle, or have not settled after `max_rounds`.
    """
    require_type(economy, Economy, "economy")
    if variant not in _VARIANTS:
        raise unknown_name("variant", variant, _VARIANTS)
    max_rounds = whole_number(max_rounds, "max_rounds", 1, 10**6)
    domestic = true_or_false(domestic_choice, "domestic_choice")
    shape = (len(economy.sectors),)
    by_sector = _checks.in_order(switching_cost, "switching_cost", economy.sectors)
    costs = _checks.shaped(by_sector, "switching_cost", shape, "sector", infinite=True)
    if costs.min() < 0:
        raise InputError(f"switching_cost must not be negative, but is {costs.min():g}.")
    open_to_all = _vehicle_positions(economy, vehicles)
    inherited = _inherited(economy, initial, open_to_all, domestic)

    search = _Search(economy, variant, max_rounds, inherited)
    respond = BestResponse(economy, inherited, open_to_all, costs, domestic)
    if len(economy.countries) * len(economy.sectors) >= _ROUGH_FROM:
        search.settle(respond, exact=False)
    market, cost = search.settle(respond, exact=True)
    for array in (search.choice, inherited, market, cost):
        array.flags.writeable = False
    return Equilibrium(
        economy=economy,
        choice=search.choice,
        inherited=inherited,
        vehicles=tuple(economy.currencies[vehicle] for vehicle in open_to_all),
        variant=variant,
        switches=tuple(search.switches),
        market_baskets=market,
        cost_baskets=cost,
    )


def history(economies: Mapping[Date, Economy], **options: Any) -> dict[Date, Equilibrium]:
    """Solve economies in the order given, each inheriting the currencies of the one before.

    The options are those of `equilibrium`; `initial` applies to the first date.
    """
    if not isinstance(economies, Mapping) or not economies:
        raise InputError("economies must map one date or more to their economies.")
    solved = {}
    for date, economy in economies.items():
        try:
            options["initial"] = solved[date] = equilibrium(economy, **options)
        except SolveError as error:
            raise SolveError(f"At the date {date}: {error}") from None
    return solved


class _Search:
    """Rounds of best responses. A rough pass in single precision does most of the walking."""

    def __init__(self, economy: Economy, variant: str, max_rounds: int, start: Choice) -> None:
        self._economy, self._variant, self._max_rounds = economy, variant, max_rounds
        self._network = Network(economy)
        self.choice = start
        self.switches: list[int] = []

    def settle(self, respond: BestResponse, *, exact: bool) -> tuple[Array, Array]:
        """Move `choice` until it repeats; return the market and cost baskets that it implies."""
        tolerance = _EXACT if exact else _ROUGH
        response = DiscountedResponse(self._network, tolerance=tolerance, single=not exact)
        market, cost = (basket.copy() for basket in self._network.value_added)
        invoicing = market.copy()
        seen: list[bytes] = []
        while True:
            # The baskets are linear in Π, so only its change since the last round is solved for.
            previous, invoicing = invoicing, self._invoicing()
            to_market, to_cost = response(invoicing - previous)
            market += to_market
            literal = self._variant == "seller_discounting"
            cost += self._network.inputs @ to_market if literal else to_cost
            choice = respond(market, cost)
            moved = int(np.count_nonzero(choice != self.choice))
            seen.append(hashlib.sha1(self.choice.tobytes(), usedforsecurity=False).digest())
            cycling = seen[-1] in seen[:-1]
            if not moved or (cycling and not exact):
                return market, cost
            if cycling:
                raise SolveError(
                    f"Best responses cycle every {len(seen) - 1 - seen.index(seen[-1])} rounds, "
                    f"with {moved} flows changing currency in one of them. Another switching_cost "
                    "or initial choice may lead to an equilibrium."
                )
            self.choice = choice
            self.switches.append(moved)
            if len(self.switches) >= self._max_rounds:
                raise SolveError(
                    f"Currency choice had not settled after max_rounds = {self._max_rounds}: "
                    f"{moved} flows moved in the last round."
                )

    def _invoicing(self) -> Array:
        economy = self._economy
        if self._variant == "sticky_in_local_currency":
            return np.repeat(economy.currency_loadings[:, None], len(economy.sectors), axis=1)
        return market_invoicing(economy, self.choice)


def _vehicle_positions(economy: Economy, vehicles: Iterable[Label] | None) -> list[int]:
    if vehicles is None:
        vehicles = [name for name in VEHICLES if name in economy.currencies] or [0]
    if isinstance(vehicles, str | set | frozenset) or not isinstance(vehicles, Iterable):
        raise InputError(f"vehicles must be a list of currencies, not {vehicles!r}.")
    positions = (_checks.position(name, economy.currencies, "currency") for name in vehicles)
    return list(dict.fromkeys(positions))


def _inherited(economy: Economy, initial: Any, vehicles: list[int], domestic: bool) -> Choice:
    """The currency with which each flow starts. Domestic sales start in the local one."""
    shape, home = economy.trade_shares.shape, economy.home_currency
    local = np.ones(len(home), dtype=bool)
    if initial is None and not vehicles:
        raise InputError("With no vehicles, `initial` must say in which currency trade starts.")
    if initial is None or np.isscalar(initial):
        first = vehicles[0] if initial is None else initial
        start = np.full(shape, _checks.position(first, economy.currencies, "currency"))
    elif isinstance(initial, Equilibrium):
        start = _carried_over(initial, economy, vehicles[0] if vehicles else 0)
        local = ~(domestic & (home != NO_CURRENCY) & (initial.economy.home_currency != NO_CURRENCY))
    else:
        start = _checks.shaped(initial, "initial", shape, "origin, destination, sector").copy()
        local = ~(domestic & (home != NO_CURRENCY))
    fixed = np.flatnonzero(local)
    start[fixed, fixed] = 0
    wrong = (start != start.round()) | (start < 0) | (start >= len(economy.currencies))
    if wrong.any():
        raise InputError(
            f"initial must hold currency positions from 0 to {len(economy.currencies) - 1}, "
            f"not {start[wrong][0]:g}."
        )
    start[fixed, fixed] = home[fixed, None]
    return start.astype(np.int32)


def _carried_over(earlier: Equilibrium, economy: Economy, fallback: int) -> Choice:
    """An earlier choice in today's currencies: francs become euros once France has joined."""
    before = earlier.economy
    if (before.countries, before.sectors) != (economy.countries, economy.sectors):
        raise InputError("The initial equilibrium must have the same countries and sectors.")
    successors = []
    for place, name in enumerate(before.currencies):
        now_used = economy.home_currency[before.home_currency == place]
        if name in economy.currencies:
            successors.append(economy.currencies.index(name))
        elif now_used.size and now_used[0] != NO_CURRENCY:
            successors.append(int(now_used[0]))
        else:
            successors.append(fallback)
    return np.array(successors)[earlier.choice]
