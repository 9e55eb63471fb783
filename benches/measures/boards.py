"""The board at the end of each turn, against the engine's snapshot."""

import re
from collections.abc import Iterator

from .bench import Bench, Tally
from .game import Game, Json, permanents


def compared(bench: Bench) -> Iterator[tuple[Game, int, str, Json, Json]]:
    """Each permanent of each snapshot: its game, turn, id and true state, and our row, which may be empty."""
    for game, path in bench.games():
        ours = {(row["turn"], row["id"]): row for row in bench.rows("board", path, "--at", "turns")}
        for unit in game.units:
            turn = unit["after"]["turn"]
            for obj, state in permanents(unit["after"]).items():
                yield game, turn, obj, state, ours.get((turn, obj), {})


def printed_size(card: Json, counters: dict[str, int]) -> tuple[int, int] | None:
    """With its counters."""
    try:
        power, toughness = int(card["power"]), int(card["toughness"])
    except (KeyError, ValueError):
        return None
    for kind, count in counters.items():
        if change := re.fullmatch(r"([+-]\d+)/([+-]\d+)", kind):
            power += int(change[1]) * count
            toughness += int(change[2]) * count
    return power, toughness


def sizes(bench: Bench) -> None:
    plain = Tally("Size at the turn's end: creatures at their printed size plus counters")
    others = Tally("Size at the turn's end: all others")
    for game, turn, obj, state, row in compared(bench):
        if "power" not in state.get("notes", {}):
            continue
        true = state["notes"]["power"], state["notes"]["toughness"]
        ours = row.get("power"), row.get("toughness")
        is_plain = true == printed_size(game.card(obj), state["counters"])
        (plain if is_plain else others).add(ours == true)
        if ours != true:
            group = "printed" if is_plain else "other"
            bench.show(f"size, {group}: {game.name} turn {turn}: {game.label(obj)} is {true}, not {ours}")
    plain.print()
    others.print()


def hosts(bench: Bench) -> None:
    tally = Tally("Hosts of Auras and Equipment")
    for game, turn, obj, state, row in compared(bench):
        true, ours = state["attached_to"], row.get("attached_to")
        # Equipment that lies idle is right for nothing, so it counts only when we give it a host.
        if true is None and ours is None:
            continue
        tally.add(ours == true)
        if ours != true:
            bench.show(f"host: {game.name} turn {turn}: {game.label(obj)} is on {true}, not {ours}")
    tally.print()
