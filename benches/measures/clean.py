"""Findings in games that an engine played, every one of which is taken to be false."""

from pathlib import Path

from .bench import Bench, Tally
from .game import Game


def count(bench: Bench, what: str, paths: list[Path], *arguments: str | Path) -> None:
    tally = Tally(f"{what} with any finding")
    for report in bench.rows("check", *paths, *arguments) if paths else []:
        tally.add(bool(report["diagnostics"]))
        for found in report["diagnostics"]:
            bench.show(f"clean: {Path(report['file']).name} {found['pointer']} [{found['rule']}] {found['message']}")
    tally.print()


def measure(bench: Bench) -> None:
    count(bench, "Clean games, with snapshots,", bench.game_paths)
    count(bench, "Clean games, without snapshots,", [path for _, path in bench.games()])
    count(bench, "Games in Arena logs", bench.logs, *bench.cards)
    bare = []
    for path in bench.arena_games:
        bare.append(bench.scratch / path.name)
        Game.read(path).write(bare[-1])
    count(bench, "Arena games, converted and without snapshots,", bare)
