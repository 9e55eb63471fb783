"""Faults in what must follow: deaths, life, what a spell does, losses and the size of a hand."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from .faults_combat import face_hits, hits, leaves
from .forgery import (
    Chances,
    Change,
    Forgery,
    Kind,
    can_shift_life,
    gaining,
    is_allowed,
    is_as_printed,
    is_named_later,
    life_before,
    main_phases,
    printing,
    saying,
    says,
)
from .game import Game, Json

SAVING = "indestructible|regenerate|totem armor|base power"
NO_LOSS = "can't lose|can't win"


def survives_lethal(game: Game) -> Chances:
    for at, _, hit in hits(game):
        obj, end = hit["target"], game.turn_end(at)
        if not is_as_printed(game, obj) or end == len(game.events) or leaves(game, obj, game.turn_start(at), end):
            continue
        printed = game.card(obj).get("toughness", "")
        sizes = {game.snapshot(at, side)[obj].get("notes", {}).get("toughness") for side in ("before", "after")}
        # With the same toughness at both ends of the turn, only a passing boost could make it greater in between.
        is_steady = sizes == {int(printed)} if printed.isdigit() else False
        boost = r"/\+[1-9X][^.]*until end of turn|until end of turn[^.]*/\+|prowess|exalted|bushido|ing creatures.* get"
        if is_steady and hit["amount"] < int(printed) and not is_allowed(game, at, f"{SAVING}|{boost}"):
            yield at, printing(obj, toughness=str(hit["amount"]))


def combat_deaths(game: Game) -> Iterator[tuple[int, str]]:
    """Where the damage that kills each creature is dealt."""
    for at, _, hit in hits(game):
        obj = hit["target"]
        moves = [move for _, move in game.each("MOVE", at, game.consequences_end(at)) if move["obj"] == obj]
        dies = moves and moves[0]["to"].endswith("graveyard") and game.has_type(obj, "Creature")
        if dies and is_as_printed(game, obj) and not is_allowed(game, at, "infect|wither|base power"):
            yield at, obj


def dies_of_too_little(game: Game) -> Chances:
    for at, obj in combat_deaths(game):
        damage = game.each("DAMAGE", game.turn_start(at), game.consequences_end(at))
        dealt = [hit for _, hit in damage if hit["target"] == obj]
        printed = game.card(obj)["toughness"]
        is_touched = any(says(game, hit["source"], "deathtouch|transform") for hit in dealt)
        if printed.isdigit() and not is_touched and not is_allowed(game, at, r"(gains?|ha(s|ve))\b[^.]*deathtouch"):
            yield at, printing(obj, toughness=str(int(printed) + sum(hit["amount"] for hit in dealt)))


def indestructible_dies(game: Game) -> Chances:
    for at, obj in combat_deaths(game):
        if not is_allowed(game, at, "loses? indestructible"):
            yield at, gaining(obj, "Indestructible")


def life_against_damage(game: Game) -> Chances:
    def change(at: int, player: str, forgery: Forgery) -> None:
        forgery.data(at + 1)["delta"] -= 2
        forgery.shift_life(player, -2, at)
        forgery.note = f"{player} loses 2 more"

    for at, combat, hit in face_hits(game):
        if can_shift_life(game, at, hit["target"], -2):
            yield game.next_of(combat.start, "DAMAGE"), partial(change, at, hit["target"])


def life_from_nothing(game: Game) -> Chances:
    def change(at: int, player: str, forgery: Forgery) -> None:
        total = life_before(game, at, player) + 3
        forgery.add(at, "LIFE", {"player": player, "delta": 3, "new_total": total, "cause": "life gained"})
        forgery.shift_life(player, 3, at)
        forgery.note = f"{player} gains 3"

    for at in main_phases(game):
        if can_shift_life(game, at, game.moments[at].active, 3):
            yield at, partial(change, at, game.moments[at].active)


def resolutions(game: Game, kind: str) -> Iterator[tuple[int, int, Json]]:
    """Where each resolution starts and ends, and what resolves."""
    items = {item["stack"]: item for _, item in game.each("PUT_ON_STACK") if item["kind"] == kind}
    for at, resolve in game.each("RESOLVE"):
        item = items.get(resolve["stack"])
        if item and not resolve.get("fizzled") and is_as_printed(game, item["source"]):
            is_spell = game.has_type(item["source"], "Instant") or game.has_type(item["source"], "Sorcery")
            if is_spell == (kind == "SPELL") and game.consequences_end(at) < len(game.events):
                yield at, game.consequences_end(at), item


def text_changed(
    kind: str, words: str, new: str, is_done: Callable[[Json, Json, re.Match[str]], bool], game: Game
) -> Chances:
    """Rewords something that a card says once, where an event shows that it was done as printed."""
    for at, end, item in resolutions(game, kind):
        found = list(re.finditer(words, game.text(item["source"])))
        if len(found) != 1 or is_allowed(game, at, r"\bwould (deal|draw|gain|create)"):
            continue
        if any(is_done(event, item, found[0]) for event in game.events[at:end]):
            yield at, saying(item["source"], found[0][0], found[0].expand(new))


def deals(event: Json, item: Json, words: re.Match[str]) -> bool:
    data = event["data"]
    return event["type"] == "DAMAGE" and (data["source"], data["amount"]) == (item["source"], int(words[1]))


def gains(event: Json, item: Json, words: re.Match[str]) -> bool:
    data = event["data"]
    return event["type"] == "LIFE" and bool(data["player"] == item["controller"] and data["delta"] == int(words[2]))


def draws(event: Json, item: Json, _: re.Match[str]) -> bool:
    return bool(event["type"] == "DRAW" and event["data"]["to"] == f"{item['controller']}:hand")


def makes_token(event: Json, _item: Json, _: re.Match[str]) -> bool:
    return bool(event["type"] == "MOVE" and event["data"]["from"] == "none")


def destroys(event: Json, item: Json, _: re.Match[str]) -> bool:
    is_target = any(target["obj"] == event["data"].get("obj") for target in item["targets"])
    return event["type"] == "MOVE" and is_target and event["data"]["to"].endswith("graveyard")


def spell_destroys(game: Game) -> Chances:
    for at, change in text_changed("SPELL", "Destroy target", "Tap target", destroys, game):
        # With modes, another one could have killed it.
        if not any(says(game, move["obj"], "•") for _, move in game.each("MOVE", at, game.consequences_end(at))):
            yield at, change


def spell_stays(game: Game) -> Chances:
    def change(at: int, forgery: Forgery) -> None:
        forgery.data(at)["to"] = "battlefield"
        forgery.note = f"{game.label(forgery.data(at)['obj'])} stays"

    for start, end, item in resolutions(game, "SPELL"):
        for at, move in game.each("MOVE", start, end):
            if move["obj"] == item["source"] and move["from"] == "stack" and not is_named_later(game, at, move["obj"]):
                yield at, partial(change, at)


def two_legends(game: Game) -> Chances:
    def legendary(*twins: str) -> Change:
        def change(forgery: Forgery) -> None:
            for obj in twins:
                forgery.reprint(obj, type=f"Legendary {game.card(obj)['type']}")

        return change

    for at, move in game.each("MOVE"):
        obj = move["obj"]
        if move["to"] != "battlefield" or not is_as_printed(game, obj) or game.has_type(obj, "Land"):
            continue
        after = game.snapshot(at, "after")
        for twin in sorted(game.moments[at].battlefield & after.keys()):
            is_twin = obj in after and all(after[twin][key] == after[obj][key] for key in ("card_ref", "controller"))
            if is_twin and game.turn_end(at) < len(game.events) and not is_allowed(game, at, "legend rule"):
                yield at, legendary(twin, obj)


def poison_ignored(game: Game) -> Chances:
    def change(at: int, player: str, forgery: Forgery) -> None:
        forgery.add(at, "COUNTERS", {"obj": player, "counter_type": "poison", "delta": 10, "new_total": 10})
        forgery.note = f"{player} has 10 poison"

    if not any(counters["counter_type"] == "poison" for _, counters in game.each("COUNTERS")):
        for at in main_phases(game):
            if not is_allowed(game, at, NO_LOSS):
                yield at, partial(change, at, game.moments[at].active)


def commander_damage_ignored(game: Game) -> Chances:
    def change(at: int, hit: Json, forgery: Forgery) -> None:
        more = 21 - hit["amount"]
        forgery.reprint(hit["source"], power=str(int(game.card(hit["source"])["power"]) + more))
        forgery.data(at)["amount"] += more
        forgery.data(at + 1)["delta"] -= more
        # The player starts with as much more life, so that only the commander's damage is fatal.
        forgery.game.replay["initial_state"]["players"][hit["target"]]["life"] += more
        forgery.shift_life(hit["target"], more, 0, at)

    for at, _, hit in face_hits(game):
        obj = hit["source"]
        is_commander = game.objects[obj].get("zone", "").endswith(":command") and is_as_printed(game, obj)
        if (
            is_commander
            and game.card(obj).get("power", "").isdigit()
            and not is_allowed(game, at, NO_LOSS)
            and any(turn["new_player"] == hit["target"] for _, turn in game.each("ACTIVE_PLAYER_CHANGE", at))
        ):
            yield at, partial(change, at, hit)


def hand_too_large(game: Game) -> Chances:
    def change(at: int, forgery: Forgery) -> None:
        forgery.dropped.add(at)
        forgery.note = "a discard is left out"

    for at, discard in game.each("DISCARD"):
        if game.moments[at].step == "CLEANUP" and not is_named_later(game, at, discard["obj"]):
            # The finding may stand at the step's start, since the discard is gone.
            yield at - 1, partial(change, at)


EFFECT = ("wrong-effect",)
KINDS = [
    Kind("survives-lethal", survives_lethal, ("survives-lethal",)),
    Kind("dies-of-too-little", dies_of_too_little, ("needless-death",)),
    Kind("indestructible-dies", indestructible_dies, ("needless-death",)),
    Kind("life-against-damage", life_against_damage, ("life-against-damage",)),
    Kind("life-from-nothing", life_from_nothing, ("life-without-cause",)),
    Kind("spell-damage", partial(text_changed, "SPELL", r"deals ([1-6]) damage", "deals 7 damage", deals), EFFECT),
    Kind("ability-damage", partial(text_changed, "ABILITY", r"deals ([1-3]) damage", "deals 4 damage", deals), EFFECT),
    Kind(
        "spell-draws", partial(text_changed, "SPELL", r"([Dd]raw) (a card|two cards)", r"\1 four cards", draws), EFFECT
    ),
    Kind("trigger-life", partial(text_changed, "TRIGGER", r"(you gain) ([1-5]) life", r"\1 6 life", gains), EFFECT),
    Kind(
        "trigger-tokens",
        partial(text_changed, "TRIGGER", r"create a (\d/\d [\w ]+ creature token)\b", r"create three \1s", makes_token),
        EFFECT,
    ),
    Kind("spell-destroys", spell_destroys, ("wrong-effect", "needless-death")),
    Kind("spell-stays", spell_stays, ("spell-on-battlefield",)),
    Kind("two-legends", two_legends, ("legend-rule",)),
    Kind("poison-ignored", poison_ignored, ("loss-ignored",)),
    Kind("commander-damage-ignored", commander_damage_ignored, ("loss-ignored",)),
    Kind("hand-too-large", hand_too_large, ("hand-over-maximum",)),
]
