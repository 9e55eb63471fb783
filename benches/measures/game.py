"""A replay, with only as much bookkeeping as it takes to say what is where. Nothing here asks manalint."""

import gzip
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

Json = dict[str, Any]

DAMAGE_STEPS = ("FIRST_STRIKE_DAMAGE", "COMBAT_DAMAGE")


@dataclass(frozen=True)
class Moment:
    """How things stand at an event, before it moves anything."""

    turn: int
    step: str
    active: str
    battlefield: frozenset[str]


@dataclass
class Combat:
    start: int
    end: int
    #: Whom or what each attacker attacks.
    attackers: dict[str, str]
    #: Which attackers each blocker blocks.
    blockers: dict[str, list[str]]
    blocked_at: int | None

    def blockers_of(self, attacker: str) -> list[str]:
        return [blocker for blocker, blocked in self.blockers.items() if attacker in blocked]


class Game:
    def __init__(self, name: str, replay: Json) -> None:
        self.name = name
        self.units: list[Json] = replay.pop("views_l2", [])
        self.replay = replay
        self.events: list[Json] = replay["events"]

    @staticmethod
    def read(path: Path) -> "Game":
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        return Game(path.name.partition(".")[0], json.loads(content))

    def write(self, path: Path) -> None:
        """Without snapshots, and with an event on each line, so that a finding's line tells its event."""
        head = json.dumps({key: value for key, value in self.replay.items() if key != "events"})
        events = ",\n".join(json.dumps(event) for event in self.events)
        path.write_text(f'{head[:-1]}, "events": [\n{events}]}}\n')

    @staticmethod
    def event_on(line: int) -> int | None:
        return line - 2 if line > 1 else None

    def each(self, kind: str, start: int = 0, end: int | None = None) -> Iterator[tuple[int, Json]]:
        """The position and the data of each event of one type."""
        for at, event in enumerate(self.events[start:end], start):
            if event["type"] == kind:
                yield at, event["data"]

    def next_of(self, at: int, *kinds: str) -> int:
        """The position of the next event of one of these types, or the end."""
        later = range(at + 1, len(self.events))
        return next((index for index in later if self.events[index]["type"] in kinds), len(self.events))

    def consequences_end(self, at: int) -> int:
        """Where the things end that follow from an event with nobody acting."""
        acts = ("PHASE_CHANGE", "PASS_PRIORITY", "CAST", "ACTIVATE", "PLAY_LAND", "RESOLVE", "ACTIVE_PLAYER_CHANGE")
        return self.next_of(at, *acts)

    def turn_start(self, at: int) -> int:
        return next(index for index in range(at, -1, -1) if self.events[index]["type"] == "ACTIVE_PLAYER_CHANGE")

    def turn_end(self, at: int) -> int:
        return self.next_of(at, "ACTIVE_PLAYER_CHANGE")

    @cached_property
    def moments(self) -> list[Moment]:
        moments = []
        turn, step, active = 0, "", ""
        battlefield: frozenset[str] = frozenset()
        for event in self.events:
            data = event["data"]
            if event["type"] == "ACTIVE_PLAYER_CHANGE":
                turn, step, active = data["turn_number"], "", data["new_player"]
            elif event["type"] == "PHASE_CHANGE":
                step = data.get("step", "")
            moments.append(Moment(turn, step, active, battlefield))
            if event["type"] == "MOVE":
                moved = {data["obj"]}
                battlefield = battlefield | moved if data["to"] == "battlefield" else battlefield - moved
        return moments

    @cached_property
    def combats(self) -> list[Combat]:
        combats = []
        for start, data in self.each("DECLARE_ATTACKERS"):
            later = range(start, self.next_of(start, "ACTIVE_PLAYER_CHANGE", "DECLARE_ATTACKERS"))
            end = next((at for at in later if ".COMBAT" not in self.events[at]["t"]), later.stop)
            blocks = list(self.each("DECLARE_BLOCKERS", start, end))
            blockers = {blocker: blocked for _, block in blocks for blocker, blocked in block["blockers"].items()}
            combats.append(Combat(start, end, data["attackers"], blockers, blocks[0][0] if blocks else None))
        return combats

    @cached_property
    def objects(self) -> dict[str, Json]:
        """Each card and token, with its `card_ref` and its `owner`."""
        made = {
            data["obj"]: {"card_ref": data.get("card_name"), "owner": data.get("controller")}
            for _, data in self.each("MOVE")
        }
        return {**made, **self.replay["initial_state"].get("objects", {})}

    def card(self, obj: str) -> Json:
        card: Json = self.replay["card_index"].get(self.objects.get(obj, {}).get("card_ref"), {})
        return card

    def label(self, obj: str) -> str:
        return f"{self.card(obj).get('name', '?')} ({obj})"

    def text(self, obj: str) -> str:
        """Without reminders."""
        return re.sub(r" ?\(.*?\)", "", self.card(obj).get("oracle_text", ""))

    def has_type(self, obj: str, word: str) -> bool:
        return word in self.card(obj).get("type", "")

    def snapshot(self, at: int, side: str) -> dict[str, Json]:
        """The permanents "before" or "after" the turn of an event."""
        return permanents(next(unit for unit in self.units if at <= unit["l1_range"][1])[side])


def permanents(snapshot: Json) -> dict[str, Json]:
    return {obj: state for obj, state in snapshot["objects"].items() if state["zone"] == "battlefield"}
