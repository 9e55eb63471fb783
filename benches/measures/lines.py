"""The share of card lines that are understood, each counted once for every copy that is played in a game."""

import json
from collections import Counter
from collections.abc import Iterable

from .bench import Bench, Tally
from .game import Game, Json


def scryfall(card: Json) -> Json:
    """The game's own wording is the one to read, not that of today's card."""
    facts = {
        "object": "card",
        "name": card["name"],
        "mana_cost": card.get("cost", ""),
        "type_line": card.get("type", ""),
    }
    return facts | {key: card[key] for key in ("oracle_text", "power", "toughness", "loyalty") if key in card}


def count(bench: Bench, where: str, games: Iterable[Game]) -> None:
    cards: dict[str, Json] = {}
    weights: Counter[str] = Counter()
    for game in games:
        for obj in {move["obj"] for _, move in game.each("MOVE") if move["to"] in ("stack", "battlefield")}:
            card = game.card(obj)
            if card.get("oracle_text"):
                cards.setdefault(card["name"], card)
                weights[card["name"]] += 1
    file = bench.scratch / "cards.jsonl"
    file.write_text("".join(json.dumps(scryfall(card)) + "\n" for card in cards.values()))
    tally = Tally(f"Lines understood, by how often their cards are played: {where}")
    names = sorted(weights, key=lambda name: (-weights[name], name))
    rows = bench.rows("cards", "show", *names, "--cards", file) if names else []
    for name, row in zip(names, rows, strict=True):
        for line in row["lines"]:
            tally.add(line["understood"], weights[name])
            if not line["understood"]:
                bench.show(f"line: {weights[name]} {name}: {' | '.join(words['text'] for words in line['unread'])}")
    tally.print()


def measure(bench: Bench) -> None:
    count(bench, "the engine's games", map(Game.read, bench.game_paths))
    count(bench, "Arena", map(Game.read, bench.arena_games))
