"""Measures how well manalint knows what cards do, and prints the figures of docs/accuracy.md.

Usage: python3 benches/play.py DATA [--binary FILE] [--sample N] [--only MEASURE] [--show] [--keep DIR]

DATA holds an engine's games with a snapshot for each turn (games/, mistakes/), Arena logs (arena/) and card facts
for those logs (cards/cards.jsonl.gz). The snapshots are the truth, and the binary is given the games without them.
"""

import argparse
import gzip
import random
import tempfile
from collections.abc import Callable
from pathlib import Path

from measures import boards, clean, combats, lines, planted
from measures.bench import Bench

MEASURES: dict[str, Callable[[Bench], None]] = {
    "sizes": boards.sizes,
    "hosts": boards.hosts,
    "combats": combats.engine,
    "arena": combats.arena,
    "clean": clean.measure,
    "lines": lines.measure,
    "plants": planted.measure,
}


def sample(paths: list[Path], options: argparse.Namespace) -> list[Path]:
    paths = sorted(path.resolve() for path in paths)
    random.Random(options.seed).shuffle(paths)
    return paths[: options.sample]


def has_game(log: Path) -> bool:
    with gzip.open(log) as lines:
        return any(b"GameStateMessage" in line for line in lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--binary", type=Path, default="target/release/manalint")
    parser.add_argument("--cards", type=Path, help="card facts for the Arena logs, instead of those in DATA")
    parser.add_argument("--pack", type=Path, help="a pack to measure with")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--sample", type=int, help="take only so many games, and so many logs")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", choices=MEASURES, action="append", help="take only this measure (repeatable)")
    parser.add_argument("--show", action="store_true", help="list each miss")
    parser.add_argument("--plants", type=int, default=40, help="how many faults of each kind to plant")
    parser.add_argument("--kind", action="append", default=[], help="plant only this kind (repeatable)")
    parser.add_argument("--keep", type=Path, help="a folder for the planted games that were missed")
    options = parser.parse_args()

    data: Path = options.data
    games = sample([*data.glob("games/**/*.json.gz"), *data.glob("mistakes/**/*.json.gz")], options)
    logs = sample([log for log in data.glob("arena/*.log.gz") if has_game(log)], options)
    if not games:
        raise SystemExit(f"{data} holds no games")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options, games, logs, Path(scratch))
        print(f"{len(games)} games, {len(logs)} Arena logs\n\n| What | Count | Of | Share |\n|---|---|---|---|")
        for name in options.only or MEASURES:
            MEASURES[name](bench)


if __name__ == "__main__":
    main()
