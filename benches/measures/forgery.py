"""The means to plant a fault: questions about the clean game, and edits that keep its books.

A fault is planted only where no card could allow it. That is told from the words on the cards and from the engine's
snapshots, never from what manalint makes of them.
"""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from .game import Game, Json

COLOURS = {"W": "white", "U": "blue", "B": "black", "R": "red", "G": "green"}


class Forgery:
    """A copy of a game. Until `finish`, every position is that of the clean game."""

    def __init__(self, clean: Game, at: int) -> None:
        self.clean = clean
        self.game = Game(clean.name, json.loads(json.dumps(clean.replay)))
        self.at = at
        self.note = ""
        self.dropped: set[int] = set()
        self.added: dict[int, list[Json]] = {}
        # A changed card changes its deck.
        for player in self.game.replay["meta"]["players"].values():
            player.pop("deck_hash", None)

    def data(self, at: int) -> Json:
        data: Json = self.game.events[at]["data"]
        return data

    def add(self, before: int, kind: str, data: Json, actor: str = "SYS", time: str | None = None) -> None:
        event = {"i": 0, "t": time or self.game.events[before - 1]["t"], "a": actor, "type": kind, "data": data}
        self.added.setdefault(before, []).append(event)

    def reprint(self, obj: str, **fields: str) -> None:
        """Changes one copy of a card, so that the others give no further chances to find the fault."""
        state = self.game.replay["initial_state"]["objects"][obj]
        index = self.game.replay["card_index"]
        key = f"{state['card_ref']}, changed"
        index[key] = index[state["card_ref"]] | fields
        state["card_ref"] = key
        self.note = f"{self.clean.label(obj)} has {fields}"

    def add_line(self, obj: str, line: str) -> None:
        card = self.clean.card(obj)
        self.reprint(obj, oracle_text=f"{card.get('oracle_text', '')}\n{line.replace('~', card['name'])}".strip())
        self.note = f"{self.clean.label(obj)} gains {line!r}"

    def reword(self, obj: str, old: str, new: str) -> None:
        """On the card, and where the log quotes it."""
        self.reprint(obj, oracle_text=self.clean.card(obj)["oracle_text"].replace(old, new))
        for data in (event["data"] for event in self.game.events):
            for quote, owner in [("trigger", "source"), ("ability", "card")]:
                if quote in data and data.get(owner) == obj:
                    data[quote] = data[quote].replace(old, new)
        self.note = f"{self.clean.label(obj)} says {new!r} for {old!r}"

    def remove_keyword(self, obj: str, keyword: str) -> None:
        lines = [[part for part in line.split(", ") if part.lower() != keyword] for line in lines_of(self.clean, obj)]
        self.reprint(obj, oracle_text="\n".join(", ".join(parts) for parts in lines if parts))
        self.note = f"{self.clean.label(obj)} loses {keyword}"

    def drop_tap(self, at: int) -> None:
        """With the untap that follows it."""
        obj = self.data(at)["obj"]
        self.dropped.add(at)
        self.dropped.update([later for later, tap in self.clean.each("TAP", at + 1) if tap["obj"] == obj][:1])

    def shift_life(self, player: str, by: int, start: int, end: int | None = None) -> None:
        for _, life in self.game.each("LIFE", start, end):
            if life["player"] == player:
                life["new_total"] += by

    def add_draw(self, before: int, player: str, obj: str, time: str | None = None) -> None:
        zones = {"from": f"{player}:library", "to": f"{player}:hand", "visibility": "hidden"}
        self.add(before, "DRAW", {"obj": obj, "card_name": self.clean.card(obj)["name"], **zones}, time=time)

    def finish(self) -> None:
        events: list[Json] = []
        planted = self.at
        for at, event in enumerate(self.game.events):
            if at == planted:
                self.at = len(events)
            events += self.added.get(at, [])
            if at not in self.dropped:
                events.append(event)
        self.game.events[:] = [event | {"i": at} for at, event in enumerate(events)]


Change = Callable[[Forgery], None]
#: Each moment at which a fault could be planted, with the change that plants it.
Chances = Iterator[tuple[int, Change]]


@dataclass
class Kind:
    name: str
    chances: Callable[[Game], Chances]
    #: The rules whose finding would be about this fault.
    rules: tuple[str, ...]


def gaining(obj: str, line: str) -> Change:
    return lambda forgery: forgery.add_line(obj, line)


def losing(obj: str, keyword: str) -> Change:
    return lambda forgery: forgery.remove_keyword(obj, keyword)


def saying(obj: str, old: str, new: str) -> Change:
    return lambda forgery: forgery.reword(obj, old, new)


def printing(obj: str, **fields: str) -> Change:
    return lambda forgery: forgery.reprint(obj, **fields)


def lines_of(game: Game, obj: str) -> list[str]:
    return game.text(obj).split("\n")


def has_keyword(game: Game, obj: str, keyword: str) -> bool:
    return any(keyword in line.lower().split(", ") for line in lines_of(game, obj))


def says(game: Game, obj: str, words: str) -> bool:
    return bool(re.search(words, game.card(obj).get("oracle_text", ""), re.IGNORECASE))


def is_as_printed(game: Game, obj: str) -> bool:
    """A card of a deck whose entry in the index is what it always is in the game."""
    is_card = obj in game.replay["initial_state"]["objects"] and "//" not in game.card(obj)["name"]
    return is_card and not says(game, obj, r"transform|morph|\bflip |a copy of|level up|meld")


def cards_at_work(game: Game, at: int) -> set[str]:
    """The permanents, and the source of all that went on the stack in this turn."""
    stacked = game.each("PUT_ON_STACK", game.turn_start(at), at)
    return {item["source"] for _, item in stacked} | game.moments[at].battlefield


def is_allowed(game: Game, at: int, words: str) -> bool:
    """Whether a card at work has words that could allow a play, or could undo what is printed on another."""
    pattern = re.compile(f"{words}|loses? all (other )?abilities|manifest|face.down creature", re.IGNORECASE)
    return any(pattern.search(game.text(obj)) for obj in cards_at_work(game, at))


def granting(keywords: str) -> str:
    """The words that give or take a keyword."""
    return rf"\b(gains?|ha(s|ve)|loses?|becomes?|as though)\b[^.]*({keywords})"


def controller(game: Game, at: int, obj: str) -> str | None:
    """If it is the same for the whole turn."""
    owner = game.objects.get(obj, {}).get("owner")
    seen = {game.snapshot(at, side).get(obj, {}).get("controller", owner) for side in ("before", "after")}
    return seen.pop() if len(seen) == 1 and not is_allowed(game, at, "control of") else None


def colours(game: Game, obj: str) -> list[str]:
    is_colourless = says(game, obj, "devoid") or not is_as_printed(game, obj)
    return [name for letter, name in COLOURS.items() if letter in game.card(obj).get("cost", "") and not is_colourless]


def is_named_later(game: Game, at: int, obj: str) -> bool:
    return any(obj in (event["data"].get("obj"), event["data"].get("card")) for event in game.events[at + 1 :])


def life_before(game: Game, at: int, player: str) -> int:
    totals = [life["new_total"] for _, life in game.each("LIFE", 0, at) if life["player"] == player]
    return int(totals[-1] if totals else game.replay["initial_state"]["players"][player]["life"])


def can_shift_life(game: Game, at: int, player: str, by: int) -> bool:
    """Whether the game would still end when and as it does."""
    later = [life["new_total"] for _, life in game.each("LIFE", at) if life["player"] == player]
    return all((total > 0) == (total + by > 0) for total in [life_before(game, at, player), *later])


def main_phases(game: Game) -> Iterator[int]:
    """The position just after the start of each first main phase that the game outlasts."""
    for at, phase in game.each("PHASE_CHANGE"):
        if phase["phase"] == "MAIN_1" and game.turn_end(at) < len(game.events):
            yield at + 1
