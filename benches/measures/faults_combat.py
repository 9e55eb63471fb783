"""Faults in attacking, blocking and combat damage."""

from collections.abc import Iterator
from functools import partial

from .forgery import (
    Chances,
    Forgery,
    Kind,
    can_shift_life,
    colours,
    controller,
    gaining,
    granting,
    has_keyword,
    is_allowed,
    is_as_printed,
    life_before,
    losing,
    printing,
    says,
)
from .game import Combat, Game, Json

OTHER_DAMAGE = r"base power|switch|assigns? (no |its )?combat damage|would deal|would be dealt"
DAMAGE = ("wrong-combat-damage", "stray-combat-damage")


def attacks(game: Game) -> Iterator[tuple[Combat, str]]:
    return ((combat, obj) for combat in game.combats for obj in combat.attackers if is_as_printed(game, obj))


def blocks(game: Game) -> Iterator[tuple[int, Combat, str, str]]:
    """Each blocker with its attacker."""
    for combat in game.combats:
        for blocker, attackers in combat.blockers.items():
            if combat.blocked_at and attackers:
                yield combat.blocked_at, combat, blocker, attackers[0]


def hits(game: Game) -> Iterator[tuple[int, Combat, Json]]:
    for combat in game.combats:
        for at, hit in game.each("DAMAGE", combat.start, combat.end):
            if hit["type"] == "combat" and hit["amount"] > 0:
                yield at, combat, hit


def face_hits(game: Game) -> Iterator[tuple[int, Combat, Json]]:
    """Damage from an unblocked attacker, where the next event takes just that much life."""
    for at, combat, hit in hits(game):
        life = game.events[at + 1]["data"] if at + 1 < len(game.events) else {}
        is_paired = (life.get("player"), life.get("delta")) == (hit["target"], -hit["amount"])
        if is_paired and hit["source"] in combat.attackers and not combat.blockers_of(hit["source"]):
            yield at, combat, hit


def first_hit(game: Game, combat: Combat) -> int:
    return game.next_of(combat.start, "DAMAGE")


def leaves(game: Game, obj: str, start: int, end: int) -> bool:
    return any(move["obj"] == obj for _, move in game.each("MOVE", start, end))


def attacker_gains(line: str, allowed_by: str, game: Game) -> Chances:
    for combat, obj in attacks(game):
        if not is_allowed(game, combat.start, allowed_by):
            yield combat.start, gaining(obj, line)


def pacified_attacks(game: Game) -> Chances:
    for combat in game.combats:
        before, after = game.snapshot(combat.start, "before"), game.snapshot(combat.start, "after")
        for aura, state in before.items():
            host = state["attached_to"]
            stays = host in combat.attackers and after.get(aura, {}).get("attached_to") == host
            if stays and game.has_type(aura, "Aura") and is_as_printed(game, aura):
                yield combat.start, gaining(aura, "Enchanted creature can't attack or block.")


def sick_attacks(game: Game) -> Chances:
    for combat, obj in attacks(game):
        is_new = obj not in game.snapshot(combat.start, "before")
        if is_new and has_keyword(game, obj, "haste") and not is_allowed(game, combat.start, granting("haste")):
            yield combat.start, losing(obj, "haste")


def taps_to_attack(game: Game, combat: Combat, obj: str) -> bool:
    return any(tap["obj"] == obj for _, tap in game.each("TAP", combat.start, game.consequences_end(combat.start)))


def vigilant_taps(game: Game) -> Chances:
    for combat, obj in attacks(game):
        could_tap_for_mana = says(game, obj, r"\{T\}.*: Add")
        is_tapped = taps_to_attack(game, combat, obj) and not could_tap_for_mana
        if is_tapped and not is_allowed(game, combat.start, "loses? vigilance"):
            yield combat.start, gaining(obj, "Vigilance")


def attacks_untapped(game: Game) -> Chances:
    for combat, obj in attacks(game):
        if (
            has_keyword(game, obj, "vigilance")
            and not taps_to_attack(game, combat, obj)
            and not is_allowed(game, combat.start, granting("vigilance"))
        ):
            yield combat.start, losing(obj, "vigilance")


def barred_blocks(game: Game) -> Chances:
    for at, _, blocker, _ in blocks(game):
        if is_as_printed(game, blocker) and not is_allowed(game, at, "block as though"):
            yield at, gaining(blocker, "~ can't block.")


def flyer_blocked(game: Game) -> Chances:
    for at, _, blocker, attacker in blocks(game):
        is_grounded = is_as_printed(game, blocker) and not says(game, blocker, "flying|reach")
        if is_grounded and is_as_printed(game, attacker) and not is_allowed(game, at, granting("flying|reach")):
            yield at, gaining(attacker, "Flying")


def lone_block(line: str, game: Game) -> Chances:
    for at, combat, _, attacker in blocks(game):
        is_alone = len(combat.blockers_of(attacker)) == 1
        if is_alone and is_as_printed(game, attacker) and not is_allowed(game, at, "loses? menace"):
            yield at, gaining(attacker, line)


def protected_blocked(game: Game) -> Chances:
    for at, _, blocker, attacker in blocks(game):
        if is_as_printed(game, attacker) and not is_allowed(game, at, "becomes? the color|colorless"):
            for colour in colours(game, blocker)[:1]:
                yield at, gaining(attacker, f"Protection from {colour}")


def power_changed(game: Game) -> Chances:
    for at, _, hit in hits(game):
        obj, power = hit["source"], game.card(hit["source"]).get("power", "")
        if is_as_printed(game, obj) and power.isdigit() and not is_allowed(game, at, OTHER_DAMAGE):
            yield at, printing(obj, power=str(int(power) + (-1 if int(power) > 1 else 2)))


def anthem_ignored(game: Game) -> Chances:
    for at, combat, _ in face_hits(game):
        for obj, state in game.snapshot(at, "before").items():
            is_theirs = state["controller"] == game.moments[at].active and obj in game.moments[at].battlefield
            if is_theirs and not game.has_type(obj, "Land") and is_as_printed(game, obj):
                if controller(game, at, obj) and not is_allowed(game, at, OTHER_DAMAGE):
                    yield first_hit(game, combat), gaining(obj, "Creatures you control get +1/+0.")
                break


def damage_raised(game: Game) -> Chances:
    def change(at: int, forgery: Forgery) -> None:
        forgery.data(at)["amount"] += 2
        forgery.data(at + 1)["delta"] -= 2
        forgery.shift_life(forgery.data(at)["target"], -2, at)
        forgery.note = f"{game.label(forgery.data(at)['source'])} deals 2 more"

    for at, _, hit in face_hits(game):
        if can_shift_life(game, at, hit["target"], -2):
            yield at, partial(change, at)


def damage_left_out(game: Game) -> Chances:
    def change(at: int, hit: Json, forgery: Forgery) -> None:
        forgery.dropped |= {at, at + 1}
        forgery.shift_life(hit["target"], hit["amount"], at)
        forgery.note = f"{game.label(hit['source'])} deals nothing"

    for at, combat, hit in face_hits(game):
        if can_shift_life(game, at, hit["target"], hit["amount"]) and not is_allowed(game, at, "prevent"):
            yield combat.start, partial(change, at, hit)


def bystander_hits(game: Game) -> Chances:
    def change(at: int, hit: Json, obj: str, power: int, forgery: Forgery) -> None:
        player = hit["target"]
        total = life_before(game, at, player) - power
        forgery.add(at, "DAMAGE", hit | {"source": obj, "source_name": game.card(obj)["name"], "amount": power})
        forgery.add(at, "LIFE", {"player": player, "delta": -power, "new_total": total, "cause": "combat damage"})
        forgery.shift_life(player, -power, at)
        forgery.note = f"{game.label(obj)} hits from home"

    for at, combat, hit in face_hits(game):
        for obj, state in game.snapshot(at, "before").items():
            power = state.get("notes", {}).get("power", 0)
            is_home = obj not in combat.attackers and obj in game.moments[at].battlefield
            if (
                power > 0
                and is_home
                and state["controller"] == game.moments[at].active
                and can_shift_life(game, at, hit["target"], -power)
            ):
                yield at, partial(change, at, hit, obj, power)


def tramples_without(game: Game) -> Chances:
    for at, combat, hit in hits(game):
        obj = hit["source"]
        gets_through = combat.blockers_of(obj) and hit["target"] == combat.attackers.get(obj)
        if (
            gets_through
            and is_as_printed(game, obj)
            and has_keyword(game, obj, "trample")
            and not is_allowed(game, at, granting("trample") + "|weren't blocked")
        ):
            yield at, losing(obj, "trample")


def first_strike_ignored(game: Game) -> Chances:
    """It kills its one opponent, which strikes back all the same."""
    for at, combat, hit in hits(game):
        obj, victim = hit["source"], hit["target"]
        others = [other for _, other in game.each("DAMAGE", combat.start, combat.end) if other is not hit]
        is_duel = any(other["source"] == victim for other in others) and all(it["target"] != victim for it in others)
        if (
            is_duel
            and is_as_printed(game, obj)
            and leaves(game, victim, at, game.consequences_end(at))
            and game.moments[first_hit(game, combat)].step == "COMBAT_DAMAGE"
        ):
            yield first_hit(game, combat), gaining(obj, "First strike")


def striker_gains(keyword: str, game: Game) -> Chances:
    """It hits a player who lives on, in the way of a creature without the keyword."""
    for at, combat, hit in face_hits(game):
        obj = hit["source"]
        if not is_as_printed(game, obj) or says(game, obj, keyword) or game.turn_end(at) == len(game.events):
            continue
        if not is_allowed(game, at, granting(keyword) + "|can't gain life|can't get"):
            yield combat.start, gaining(obj, keyword)


def deathtouch_ignored(game: Game) -> Chances:
    for at, _, hit in hits(game):
        end = game.turn_end(at)
        lives = game.has_type(hit["target"], "Creature") and not leaves(game, hit["target"], at, end)
        if (
            lives
            and end < len(game.events)
            and is_as_printed(game, hit["source"])
            and not is_allowed(game, game.consequences_end(at), "indestructible|regenerate|totem armor")
        ):
            yield at, gaining(hit["source"], "Deathtouch")


KINDS = [
    Kind(
        "defender-attacks", partial(attacker_gains, "Defender", "have defender|loses? defender"), ("illegal-attacker",)
    ),
    Kind("barred-attacks", partial(attacker_gains, "~ can't attack.", "attack as though"), ("illegal-attacker",)),
    Kind("pacified-attacks", pacified_attacks, ("illegal-attacker",)),
    Kind("sick-attacks", sick_attacks, ("illegal-attacker",)),
    Kind("vigilant-taps", vigilant_taps, ("vigilance-ignored",)),
    Kind("attacks-untapped", attacks_untapped, ("vigilance-ignored",)),
    Kind("barred-blocks", barred_blocks, ("illegal-blocker",)),
    Kind("flyer-blocked", flyer_blocked, ("illegal-block",)),
    Kind("menace-blocked", partial(lone_block, "Menace"), ("illegal-block",)),
    Kind("unblockable-blocked", partial(lone_block, "~ can't be blocked."), ("illegal-block",)),
    Kind("protected-blocked", protected_blocked, ("illegal-block",)),
    Kind("power-changed", power_changed, DAMAGE),
    Kind("anthem-ignored", anthem_ignored, DAMAGE),
    Kind("damage-raised", damage_raised, DAMAGE),
    Kind("damage-left-out", damage_left_out, DAMAGE),
    Kind("bystander-hits", bystander_hits, DAMAGE),
    Kind("tramples-without", tramples_without, DAMAGE),
    Kind("first-strike-ignored", first_strike_ignored, DAMAGE),
    Kind("double-strike-ignored", partial(striker_gains, "Double strike"), DAMAGE),
    Kind("lifelink-ignored", partial(striker_gains, "Lifelink"), ("life-against-damage",)),
    Kind("infect-ignored", partial(striker_gains, "Infect"), ("life-against-damage",)),
    Kind("deathtouch-ignored", deathtouch_ignored, ("survives-lethal",)),
]
