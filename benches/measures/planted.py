"""Plants illegal plays in clean games, one to a file, and counts those that are found."""

import random
import shutil
from collections import Counter
from pathlib import Path

from . import faults_combat, faults_outcomes, faults_paying, faults_turns
from .bench import Bench, Finding, Tally
from .forgery import Forgery, Kind
from .game import Game

KINDS = [*faults_paying.KINDS, *faults_combat.KINDS, *faults_outcomes.KINDS, *faults_turns.KINDS]


def plant(game: Game, kind: Kind, seed: int) -> Forgery | None:
    """At one of the moments where it would be illegal, if the game has any."""
    chances = list(kind.chances(game))
    if not chances:
        return None
    at, change = random.Random(f"{seed} {game.name} {kind.name}").choice(chances)
    forgery = Forgery(game, at)
    change(forgery)
    forgery.finish()
    return forgery


class Score:
    def __init__(self, bench: Bench, kinds: list[Kind]) -> None:
        self.bench = bench
        self.kinds = {kind.name: Tally(f"Planted: {kind.name}") for kind in kinds}
        self.found = Tally(f"Planted faults found, of {len(kinds)} kinds")
        self.at_once = Tally("Planted faults found in the turn of the planting")

    def add(self, kind: Kind, forgery: Forgery, path: Path, findings: list[Finding], clean: list[Finding]) -> None:
        # Positions shift, so a finding of the clean game is known by its words.
        known = Counter((finding.rule, finding.message) for finding in clean)
        news = []
        for finding in findings:
            known[finding.rule, finding.message] -= 1
            if known[finding.rule, finding.message] < 0:
                news.append(finding)
        fitting = [finding for finding in news if finding.rule in kind.rules]
        # A finding about a deck has no event.
        events = [forgery.at if it.event is None else it.event for it in fitting if not it.is_held_back]
        events = [event for event in events if event >= forgery.at]
        self.kinds[kind.name].add(bool(events))
        self.found.add(bool(events))
        self.at_once.add(any(event <= forgery.game.turn_end(forgery.at) for event in events))
        if events:
            return
        near = [it for it in fitting + news if it.event is None or it.event >= forgery.at]
        self.bench.show(f"plant: {path.name} event {forgery.at}: {forgery.note}: {near[0] if near else 'nothing'}")
        if keep := self.bench.options.keep:
            keep.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, keep)


def measure(bench: Bench) -> None:
    options = bench.options
    if unknown := set(options.kind) - {kind.name for kind in KINDS}:
        raise SystemExit(f"no such kind: {', '.join(sorted(unknown))}")
    kinds = [kind for kind in KINDS if kind.name in options.kind or not options.kind]
    score = Score(bench, kinds)
    for game, clean in bench.games():
        wanted = [kind for kind in kinds if score.kinds[kind.name].total < options.plants]
        if not wanted:
            break
        planted = {}
        for kind in wanted:
            if forgery := plant(game, kind, options.seed):
                path = bench.scratch / f"{kind.name}.{game.name}.json"
                forgery.game.write(path)
                planted[path] = kind, forgery
        findings = bench.check(clean, *planted) if planted else {}
        for path, (kind, forgery) in planted.items():
            score.add(kind, forgery, path, findings[path], findings[clean])
            path.unlink()
    for tally in [*score.kinds.values(), score.found, score.at_once]:
        tally.print()
