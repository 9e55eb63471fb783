"""Faults in paying."""

import re
from collections.abc import Iterator
from functools import partial

from .forgery import (
    COLOURS,
    Chances,
    Forgery,
    Kind,
    controller,
    gaining,
    is_allowed,
    is_as_printed,
    printing,
    saying,
    says,
)
from .game import Game, Json

CHEAPER = r"less to|rather than pay|without paying|convoke|delve|improvise|affinity|emerge"
MORE_MANA = r"for mana|additional \{|mana of any (type|color) to|as though it were mana|unspent|lands?\b[^.]*(are|have)"
UNPAID = ("underpaid-cost", "nothing-tapped", "wrong-mana", "commander-tax")


def symbols(cost: str) -> list[str]:
    """One for each mana, with "1" for generic mana."""
    parts = re.findall(r"\{(.*?)\}", cost)
    return [symbol for part in parts for symbol in (["1"] * int(part) if part.isdigit() else [part])]


def plain_casts(game: Game) -> Iterator[tuple[int, Json, list[str]]]:
    """Spells paid for with just their printed cost, and that cost."""
    for at, cast in game.each("CAST"):
        obj = cast.get("card", "")
        if not is_as_printed(game, obj) or cast["cost"]["alternative"] or says(game, obj, CHEAPER):
            continue
        cost = symbols(game.card(obj).get("cost", ""))
        is_plain = cost and set(cost) <= {"1", *COLOURS} and len(cost) == len(cast["cost"]["mana"])
        if is_plain and not is_allowed(game, at, CHEAPER):
            yield at, cast, cost


def paying_taps(game: Game, at: int) -> list[int]:
    return [tapped for tapped, tap in game.each("TAP", at, game.next_of(at, "PUT_ON_STACK")) if tap["tapped"]]


def casts_from_basics(game: Game) -> Iterator[tuple[int, Json, list[int]]]:
    """Spells for which a basic land is tapped for each mana, and those taps."""
    for at, cast, cost in plain_casts(game):
        taps = paying_taps(game, at)
        are_basic = all(game.has_type(game.events[tap]["data"]["obj"], "Basic") for tap in taps)
        if are_basic and len(taps) == len(cost) and not is_allowed(game, at, MORE_MANA):
            yield at, cast, taps


def cost_raised(game: Game) -> Chances:
    for at, cast, cost in plain_casts(game):
        coloured = "".join(f"{{{symbol}}}" for symbol in cost if symbol != "1")
        yield at, printing(cast["card"], cost=f"{{{cost.count('1') + 1}}}{coloured}")


def ability_cost_raised(game: Game) -> Chances:
    for at, use in game.each("ACTIVATE"):
        cost = re.match(r"(Equip )?\{(\d)\}[^:(]*(:|$)", use["ability"].partition(" (")[0])
        if not cost or not is_as_printed(game, use["card"]) or game.text(use["card"]).count(cost[0]) != 1:
            continue
        if len(use["cost"]["mana"]) <= len(symbols(cost[0].replace("{T}", ""))) and not is_allowed(game, at, "less to"):
            yield at, saying(use["card"], cost[0], cost[0].replace(cost[2], str(int(cost[2]) + 2), 1))


def recoloured(game: Game, cast: Json) -> tuple[str, str] | None:
    """A colour of the cost, and one that was not paid."""
    paid = "".join(cast["cost"]["mana"])
    old = [f"{{{colour}}}" for colour in COLOURS if colour in game.card(cast["card"])["cost"]]
    new = [f"{{{colour}}}" for colour in COLOURS if colour not in paid]
    return (old[0], new[0]) if old and new else None


def wrong_colour_paid(game: Game) -> Chances:
    for at, cast, _ in plain_casts(game):
        if (swap := recoloured(game, cast)) and not is_allowed(game, at, "as though it were mana|mana of any type"):
            yield at, printing(cast["card"], cost=game.card(cast["card"])["cost"].replace(*swap))


def wrong_lands_tapped(game: Game) -> Chances:
    def change(at: int, obj: str, old: str, new: str, forgery: Forgery) -> None:
        forgery.reprint(obj, cost=game.card(obj)["cost"].replace(old, new))
        cost = forgery.data(at)["cost"]
        cost["mana"] = [new if mana == old else mana for mana in cost["mana"]]

    for at, cast, _ in casts_from_basics(game):
        if swap := recoloured(game, cast):
            yield at, partial(change, at, cast["card"], *swap)


def untapping(taps: list[int], forgery: Forgery) -> None:
    for tap in taps:
        forgery.drop_tap(tap)
    forgery.note = f"{len(taps)} of the lands are not tapped"


def nothing_tapped(game: Game) -> Chances:
    for at, _, taps in casts_from_basics(game):
        yield at, partial(untapping, taps)


def too_few_tapped(game: Game) -> Chances:
    for at, _, taps in casts_from_basics(game):
        if len(taps) > 1:
            yield at, partial(untapping, taps[-1:])


def foreign_land(game: Game) -> Chances:
    def change(tap: int, land: str, untap: int, forgery: Forgery) -> None:
        named = {"obj": land, "card_name": game.card(land)["name"]}
        forgery.drop_tap(tap)
        forgery.add(tap, "TAP", named | {"tapped": True})
        forgery.add(untap, "TAP", named | {"tapped": False})
        forgery.note = f"{game.label(land)} pays"

    for at, _, taps in casts_from_basics(game):
        untap = game.turn_end(at) + 2
        if untap >= len(game.events):
            continue
        used = {tap["obj"] for _, tap in game.each("TAP", game.turn_start(at), untap)}
        for land, state in game.snapshot(at, "after").items():
            is_theirs = game.events[at]["a"] != state["controller"] == game.moments[untap].active
            is_idle = not state["tapped"] and land not in used and land in game.moments[at].battlefield
            if is_theirs and is_idle and game.has_type(land, "Land") and controller(game, at, land):
                yield at, partial(change, taps[-1], land, untap)
                break


def tax_unpaid(game: Game) -> Chances:
    def change(at: int, cost: list[str], forgery: Forgery) -> None:
        paid = forgery.data(at)["cost"]["mana"]
        spare = list(paid)
        for symbol in cost:
            if f"{{{symbol}}}" in spare:
                spare.remove(f"{{{symbol}}}")
        for mana in spare[:2]:
            paid.remove(mana)
        untapping(paying_taps(game, at)[-2:], forgery)

    for at, cast in game.each("CAST"):
        if not game.events[at + 1]["data"].get("from", "").endswith(":command") or is_allowed(game, at, CHEAPER):
            continue
        cost = symbols(game.card(cast["card"])["cost"])
        casts = [move for _, move in game.each("MOVE", 0, at) if move["obj"] == cast["card"] and move["to"] == "stack"]
        tax = 2 * sum(move["from"].endswith(":command") for move in casts)
        if tax and len(cast["cost"]["mana"]) == len(cost) + tax and "X" not in cost:
            yield at, partial(change, at, cost)


def enters_untapped(game: Game) -> Chances:
    for at, play in game.each("PLAY_LAND"):
        land = play["card"]
        is_tapped = any(tap["obj"] == land for _, tap in game.each("TAP", at, game.consequences_end(at)))
        if (
            is_as_printed(game, land)
            and not is_tapped
            and not says(game, land, "tapped")
            and game.turn_end(at) < len(game.events)
            and not is_allowed(game, at, "enter[^.]* untapped")
        ):
            yield at, gaining(land, "~ enters the battlefield tapped.")


KINDS = [
    Kind("cost-raised", cost_raised, UNPAID),
    Kind("ability-cost-raised", ability_cost_raised, UNPAID),
    Kind("wrong-colour-paid", wrong_colour_paid, UNPAID),
    Kind("wrong-lands-tapped", wrong_lands_tapped, UNPAID),
    Kind("nothing-tapped", nothing_tapped, UNPAID),
    Kind("too-few-tapped", too_few_tapped, UNPAID),
    Kind("foreign-land", foreign_land, ("foreign-mana",)),
    Kind("tax-unpaid", tax_unpaid, UNPAID),
    Kind("enters-untapped", enters_untapped, ("entered-untapped",)),
]
