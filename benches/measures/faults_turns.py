"""Faults in turns, targets and decks."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial

from .forgery import (
    Chances,
    Forgery,
    Kind,
    colours,
    controller,
    gaining,
    is_allowed,
    is_as_printed,
    is_named_later,
    main_phases,
    printing,
    saying,
    says,
)
from .game import Game, Json


def turn_draws(game: Game) -> Iterator[tuple[int, Json]]:
    for at, draw in game.each("DRAW"):
        if game.events[at - 1]["data"].get("step") == "DRAW" and game.turn_end(at) < len(game.events):
            yield at, draw


def undrawn(game: Game) -> dict[str, str]:
    """For each player, a card that stays in the library."""
    named = {event["data"].get("obj") for event in game.events}
    library = {obj: state for obj, state in game.objects.items() if state.get("zone", "").endswith(":library")}
    return {state["owner"]: obj for obj, state in library.items() if obj not in named}


def draw_skipped(game: Game) -> Chances:
    def change(at: int, forgery: Forgery) -> None:
        forgery.dropped.add(at)
        forgery.note = "the draw is left out"

    for at, draw in turn_draws(game):
        if not is_named_later(game, at, draw["obj"]) and not is_allowed(game, at, "skip|would draw"):
            yield game.turn_start(at), partial(change, at)


def drawing(at: int, player: str, obj: str, forgery: Forgery) -> None:
    forgery.add_draw(at, player, obj)
    forgery.note = f"{player} draws {obj}"


def extra_draw(game: Game) -> Chances:
    spare = undrawn(game)
    for at, _ in turn_draws(game):
        player = game.moments[at].active
        if player in spare and not is_allowed(game, at, "would draw"):
            yield at, partial(drawing, at + 1, player, spare[player])


def first_turn_draw(game: Game) -> Chances:
    spare = undrawn(game)
    at = next(main_phases(game), None)
    if at and len(game.replay["meta"]["players"]) == 2 and (player := game.moments[at].active) in spare:
        yield at - 1, partial(drawing, at - 1, player, spare[player])


def two_turns(game: Game) -> Chances:
    """The turn ends after its draw, and the same player's next turn has the rest of it."""

    def change(at: int, player: str, obj: str, forgery: Forgery) -> None:
        turn = game.moments[at].turn
        for event in forgery.game.events[at:]:
            event["t"] = re.sub(r"\d+", lambda number: str(int(number[0]) + 1), event["t"], count=1)
        for _, data in forgery.game.each("ACTIVE_PLAYER_CHANGE", at):
            data["turn_number"] += 1
        forgery.game.replay["meta"]["turns"] += 1

        def begin(step: str, time: str) -> None:
            forgery.add(at, "PHASE_CHANGE", {"phase": step, "step": step, "active_player": player}, time=time)

        begin("END", f"T{turn}.END")
        begin("CLEANUP", f"T{turn}.CLEANUP")
        handover = {"previous_player": player, "new_player": player, "turn_number": turn + 1}
        forgery.add(at, "ACTIVE_PLAYER_CHANGE", handover, time=f"T{turn + 1}.UP")
        begin("UNTAP", f"T{turn + 1}.UP")
        begin("UPKEEP", f"T{turn + 1}.UP")
        begin("DRAW", f"T{turn + 1}.DRAW")
        forgery.add_draw(at, player, obj, f"T{turn + 1}.DRAW:0")
        forgery.note = f"{player} takes two turns"

    spare = undrawn(game)
    if not any(says(game, item["source"], "extra turn|skips? .* turn") for _, item in game.each("PUT_ON_STACK")):
        for at in main_phases(game):
            if (player := game.moments[at].active) in spare:
                yield at - 1, partial(change, at - 1, player, spare[player])


def second_loyalty(game: Game) -> Chances:
    def change(at: int, use: Json, forgery: Forgery) -> None:
        obj, player = use["card"], use["controller"]
        forgery.add_line(obj, "0: Scry 1.")
        item = {"stack": "s9999", "kind": "ABILITY", "source": obj, "controller": player, "card_name": use["card_name"]}
        forgery.add(at, "ACTIVATE", use | {"ability": "0: Scry 1.", "targets": []}, player)
        forgery.add(at, "PUT_ON_STACK", item | {"targets": [], "choices": {}})
        forgery.add(at, "RESOLVE", {"stack": "s9999"})

    for at, use in game.each("ACTIVATE"):
        obj, end = use["card"], game.next_of(at, "PHASE_CHANGE")
        is_loyalty = re.match(r"\[?[+−-]?\d+\]?:", use["ability"]) and game.has_type(obj, "Planeswalker")
        if (
            is_loyalty
            and is_as_printed(game, obj)
            and end < len(game.events)
            and obj in game.moments[end].battlefield
            and not is_allowed(game, at, "loyalty abilities")
        ):
            yield end, partial(change, end, use)


def aimed_spells(game: Game) -> Iterator[tuple[int, str, str]]:
    """Each spell with a creature that it targets."""
    for at, cast in game.each("CAST"):
        for obj in (target["obj"] for target in cast["targets"]):
            is_creature = obj in game.moments[at].battlefield and game.has_type(obj, "Creature")
            if (
                is_creature
                and is_as_printed(game, obj)
                and is_as_printed(game, cast.get("card", ""))
                and not is_allowed(game, at, "as though [^.]*(hexproof|shroud)|loses? (hexproof|shroud)")
            ):
                yield at, cast["card"], obj


def hexproof_targeted(game: Game) -> Chances:
    for at, _, obj in aimed_spells(game):
        if controller(game, at, obj) not in (None, game.events[at]["a"]):
            yield at, gaining(obj, "Hexproof")


def shroud_targeted(game: Game) -> Chances:
    for at, _, obj in aimed_spells(game):
        yield at, gaining(obj, "Shroud")


def protected_targeted(game: Game) -> Chances:
    for at, spell, obj in aimed_spells(game):
        for colour in colours(game, spell)[:1]:
            yield at, gaining(obj, f"Protection from {colour}")


def wrong_type_targeted(game: Game) -> Chances:
    for at, spell, obj in aimed_spells(game):
        words = re.findall(r"[Tt]arget creature(?! or)", game.text(spell))
        if (
            words
            and game.text(spell).lower().count("target") == 1
            and not game.has_type(obj, "Artifact")
            and not is_allowed(game, at, "artifacts? in addition")
        ):
            yield at, saying(spell, words[0], words[0].replace("creature", "artifact creature"))


def sorcery_out_of_turn(game: Game) -> Chances:
    for at, cast in game.each("CAST"):
        obj = cast.get("card", "")
        is_own_time = game.moments[at].active == game.events[at]["a"] and game.moments[at].step == "MAIN"
        is_from_hand = game.events[at + 1]["data"].get("from", "").endswith(":hand")
        if (
            is_as_printed(game, obj)
            and game.card(obj)["type"] == "Instant"
            and is_from_hand
            and not is_own_time
            and not cast["cost"]["alternative"]
            and not is_allowed(game, at, "as though [^.]*flash|may cast")
        ):
            yield at, printing(obj, type="Sorcery")


def fifth_copy(game: Game) -> Chances:
    """A card that is drawn and never played becomes one more of a card that the deck holds four times."""

    def change(at: int, obj: str, name: str, forgery: Forgery) -> None:
        forgery.game.replay["initial_state"]["objects"][obj]["card_ref"] = name
        forgery.data(at)["card_name"] = name
        forgery.note = f"{obj} is a fifth {name}"

    if game.replay["meta"]["game_type"] == "Limited":
        return
    cards = [obj for obj in game.replay["initial_state"]["objects"] if not game.has_type(obj, "Basic")]
    cards = [obj for obj in cards if not says(game, obj, "any number of cards named")]
    copies = Counter((game.objects[obj]["owner"], game.objects[obj]["card_ref"]) for obj in cards)
    for at, draw in turn_draws(game):
        full = [name for (owner, name), count in copies.items() if count == 4 and owner == game.moments[at].active]
        if full and draw["card_name"] != full[0] and not is_named_later(game, at, draw["obj"]):
            yield 0, partial(change, at, draw["obj"], full[0])


KINDS = [
    Kind("draw-skipped", draw_skipped, ("skipped-draw",)),
    Kind("extra-draw", extra_draw, ("extra-draw",)),
    Kind("first-turn-draw", first_turn_draw, ("extra-draw",)),
    Kind("two-turns", two_turns, ("turn-repeated",)),
    Kind("second-loyalty", second_loyalty, ("second-loyalty-ability",)),
    Kind("hexproof-targeted", hexproof_targeted, ("illegal-target",)),
    Kind("shroud-targeted", shroud_targeted, ("illegal-target",)),
    Kind("protected-targeted", protected_targeted, ("illegal-target",)),
    Kind("wrong-type-targeted", wrong_type_targeted, ("illegal-target",)),
    Kind("sorcery-out-of-turn", sorcery_out_of_turn, ("sorcery-out-of-turn",)),
    Kind("fifth-copy", fifth_copy, ("too-many-copies",)),
]
