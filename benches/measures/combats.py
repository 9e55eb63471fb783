"""Combat, against what the engine or Arena did next."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from .bench import Bench, Tally
from .game import DAMAGE_STEPS, Combat, Game, Json

RULES = ("wrong-combat-damage", "stray-combat-damage", "life-against-damage", "survives-lethal", "needless-death")


def strikes(game: Game, combat: Combat) -> Iterator[tuple[int, int, list[Json]]]:
    """Each step's combat damage: where it starts, where its consequences end, and the hits."""
    for step in DAMAGE_STEPS:
        damage = game.each("DAMAGE", combat.start, combat.end)
        hits = {at: hit for at, hit in damage if hit["type"] == "combat" and game.moments[at].step == step}
        if hits:
            yield min(hits), game.consequences_end(max(hits)), list(hits.values())


def board_before(bench: Bench, path: Path, at: int) -> dict[str, Json]:
    return {row["id"]: row for row in bench.rows("board", path, "--event", str(at))}


def is_lethal(board: dict[str, Json], victim: Json, hits: list[Json]) -> bool:
    hits = [hit for hit in hits if hit["target"] == victim["id"] and hit["amount"] > 0]
    withering, dealt, is_touched = 0, victim["damage"], False
    for hit in hits:
        keywords = board.get(hit["source"], {}).get("keywords", [])
        is_touched |= "deathtouch" in keywords
        dealt += hit["amount"]
        withering += hit["amount"] if "infect" in keywords or "wither" in keywords else 0
    if "indestructible" in victim["keywords"]:
        return bool(withering >= victim["toughness"])
    return bool(is_touched or dealt >= victim["toughness"])


def board_misses(bench: Bench, game: Game, path: Path, combat: Combat) -> Iterator[str]:
    """The rules say nothing where they lack a size, or where a death may have another cause. That is not being right,
    so the board before each strike must give every amount and every death as well."""
    for start, end, hits in list(strikes(game, combat)) or [(combat.end - 1, combat.end - 1, [])]:
        board = board_before(bench, path, start)
        gone = {move["obj"] for _, move in game.each("MOVE", start, end) if move["from"] == "battlefield"}
        is_over = end == len(game.events) or any(game.each("STATE_BASED", start, end))
        for obj in sorted({*combat.attackers, *combat.blockers, *(hit["source"] for hit in hits)}):
            if obj not in game.moments[start].battlefield:
                continue
            row = board.get(obj, {})
            own = [hit for hit in hits if hit["source"] == obj]
            dealt = sum(hit["amount"] for hit in own)
            prevented = sum(hit["prevented"] for hit in own)
            if row.get("power") is None or row.get("toughness") is None:
                yield f"{game.label(obj)} has no known size at {start}"
            elif own and row["power"] not in (dealt, dealt + prevented):
                yield f"{game.label(obj)} deals {dealt} at {start}, and we have its power as {row['power']}"
            # The log of a game stops at the loss, and a loser's cards leave with them.
            elif not is_over and is_lethal(board, row, hits) != (obj in gone):
                yield f"{game.label(obj)} {'dies' if obj in gone else 'lives'} at {start}, against our board"


def engine(bench: Bench) -> None:
    tally = Tally("Combats with nothing cast or activated: damage and deaths exactly right")
    for game, path in bench.games():
        differences = [finding for finding in bench.check(path)[path] if finding.rule in RULES]
        for combat in game.combats:
            if not combat.attackers or game.next_of(combat.start, "CAST", "ACTIVATE") < combat.end:
                continue
            misses = [str(finding) for finding in differences if finding.event in range(combat.start, combat.end)]
            miss = next(iter(misses or board_misses(bench, game, path, combat)), None)
            tally.add(miss is None)
            if miss:
                bench.show(f"combat: {game.name} event {combat.start}: {miss}")
    tally.print()


def arena(bench: Bench) -> None:
    tally = Tally("Arena: an unblocked creature's power is the damage that it deals")
    for path in bench.arena_games:
        game = Game.read(path)
        for combat in game.combats:
            for start, _, hits in strikes(game, combat):
                dealt: Counter[str] = Counter()
                for hit in hits:
                    if hit.get("source") in combat.attackers and not combat.blockers_of(hit["source"]):
                        dealt[hit["source"]] += hit["amount"]
                board = board_before(bench, path, start) if dealt else {}
                for obj, amount in dealt.items():
                    power = board.get(obj, {}).get("power")
                    tally.add(power == amount)
                    if power != amount:
                        bench.show(f"arena: {game.name} event {start}: {game.label(obj)} deals {amount}, not {power}")
    tally.print()
