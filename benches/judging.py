"""Measures the win probability and the verdicts, and prints the figures of docs/accuracy.md.

Usage: python3 benches/judging.py DATA [--binary FILE] [--part held-out|fitted|all] [--only MEASURE] [--sample N]

DATA holds an engine's games (games/), more with planted mistakes and their labels (mistakes/), Arena logs (arena/) and
card facts for those logs (cards/cards.jsonl.gz). Games with mistakes whose number is odd had no part in any fit or choice.
"""

import argparse
import csv
import json
import subprocess
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import mean
from typing import Any

Row = dict[str, Any]
BINS = 10
# The verdicts are the same either way, and this takes a third of the time.
WITHOUT_LOOKING_AHEAD = ("--set", "weights.stage.looks_ahead=0")
# A player who is this likely to win is taken to have seen it coming.
EXPECTED_WIN = 0.9


def rows_of(options: argparse.Namespace, command: str, paths: list[Path], *more: str) -> Iterator[Row]:
    arguments = [str(options.binary), command, "--format", "jsonl", *more, *map(str, paths[: options.sample])]
    for pack in options.pack:
        arguments += ["--pack", str(pack)]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdout
        for line in process.stdout:
            yield json.loads(line)
    if process.returncode != 0:
        raise SystemExit(f"{command} ended with {process.returncode}")


def auc(positives: list[float], negatives: list[float]) -> float:
    """The chance that a positive outranks a negative, ties counting half."""
    counts: dict[float, list[int]] = defaultdict(lambda: [0, 0])
    for value in positives:
        counts[value][0] += 1
    for value in negatives:
        counts[value][1] += 1
    below = 0
    wins = 0.0
    for _, (positive, negative) in sorted(counts.items()):
        wins += positive * (below + negative / 2)
        below += negative
    return wins / (len(positives) * len(negatives))


def calibration_error(forecasts: list[tuple[float, bool]]) -> float:
    gaps = [0.0] * BINS
    for chance, has_won in forecasts:
        gaps[min(int(chance * BINS), BINS - 1)] += chance - has_won
    return sum(abs(gap) for gap in gaps) / len(forecasts)


def name_of(file: str) -> str:
    return Path(file).name.split(".")[0]


def games_with_mistakes(options: argparse.Namespace) -> list[Path]:
    paths = sorted(options.data.glob("mistakes/games/**/*.json.gz"), key=lambda path: name_of(str(path))[::-1][1:])
    if options.part == "all":
        return paths
    return [path for path in paths if (int(name_of(str(path))[-1]) % 2 == 1) == (options.part == "held-out")]


def mistakes(options: argparse.Namespace) -> None:
    losses: dict[tuple[str, int, str], float] = defaultdict(float)
    flagged = set()
    grades: dict[str, int] = defaultdict(int)
    games = set()
    for review in rows_of(options, "review", games_with_mistakes(options), *WITHOUT_LOOKING_AHEAD):
        game = name_of(review["file"])
        games.add(game)
        for judgement in review["judgements"]:
            losses[game, judgement["turn"], judgement["player"]] += judgement["loss"]
            grades[judgement["grade"]] += 1
        flagged |= {(game, mistake["turn"], mistake["player"]) for mistake in review["mistakes"]}

    moments: dict[str, dict[bool, list[tuple[str, int, str]]]] = defaultdict(lambda: defaultdict(list))
    with (options.data / "mistakes/labels.tsv").open() as labels:
        for label in csv.DictReader(labels, delimiter="\t"):
            if label["game"] in games:
                moment = (label["game"], int(label["turn"]), label["player"])
                moments[label["kind"]][label["planted"] == "1"].append(moment)

    print(f"{len(games)} games; choices: {dict(sorted(grades.items()))}\n")
    print("| Kind | Planted | Flagged | Controls flagged | AUC | Loss over controls |\n|---|---|---|---|---|---|")
    table = []
    for kind, sides in sorted(moments.items()):
        planted, controls = ([losses[moment] for moment in sides[side]] for side in (True, False))
        found, alarms = (mean(moment in flagged for moment in sides[side]) for side in (True, False))
        table.append((found, alarms, auc(planted, controls), 100 * (mean(planted) - mean(controls))))
        print("| {} | {} | {:.1%} | {:.1%} | {:.3f} | {:.1f} |".format(kind, len(planted), *table[-1]))
    print("| Each kind alike | | {:.1%} | {:.1%} | {:.3f} | {:.1f} |\n".format(*map(mean, zip(*table, strict=True))))


def line(title: str, reviews: Iterator[Row]) -> None:
    changes: dict[str, list[float]] = defaultdict(list)
    forecasts: list[tuple[float, bool]] = []
    turn_ends: dict[bool, list[float]] = defaultdict(list)
    winning_attacks = []
    for review in reviews:
        winner = review["winner"]
        if len(review["players"]) != 2:
            continue
        active = {turn["turn"]: turn["active"] for turn in review["turns"]}
        for step in review["steps"]:
            player = active.get(step["turn"]) if step["kind"] == "turn_start" else step["player"]
            if player is None:
                continue
            before, after = (step[end][player]["win_probability"] for end in ("before", "after"))
            if step["kind"] in ("turn_start", "cast", "combat") and after not in (0, 1):
                changes["turn_start" if step["kind"] == "turn_start" else "play"].append(after - before)
            if step["kind"] == "combat" and after == 1 and player == winner:
                winning_attacks.append(before >= EXPECTED_WIN)
            if winner and after not in (0, 1):
                forecasts.append((after, player == winner))
        for turn in review["turns"][:-1] if winner else []:
            for player, chance in turn["win_probability"].items():
                turn_ends[player == winner].append(chance)
    print(
        f"| {title} | {100 * mean(changes['turn_start']):+.1f} | {100 * mean(changes['play']):+.1f} "
        f"| {calibration_error(forecasts):.3f} | {mean(winning_attacks):.0%} of {len(winning_attacks)} "
        f"| {auc(turn_ends[True], turn_ends[False]):.3f} |"
    )


def lines(options: argparse.Namespace) -> None:
    print("| Games | Turn begins | Spell or attack | Calibration | Winning attack seen | AUC at turn ends |")
    print("|---|---|---|---|---|---|")
    held_out = games_with_mistakes(options)
    if "engine" in options.only:
        games = sorted(options.data.glob("games/**/*.json.gz"), key=lambda path: name_of(str(path))[::-1])
        line("Engine", rows_of(options, "review", games))
    if "view" in options.only:
        line(f"With mistakes, {options.part}", rows_of(options, "review", held_out))
        line("The same, as P1 saw them", rows_of(options, "review", held_out, "--view", "P1"))
    if "arena" in options.only:
        cards = options.cards or options.data / "cards/cards.jsonl.gz"
        line("Arena", rows_of(options, "review", [options.data / "arena"], "--cards", str(cards)))


def main() -> None:
    measures = ["mistakes", "engine", "view", "arena"]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--binary", type=Path, default="target/release/manalint")
    parser.add_argument("--cards", type=Path, help="card facts for the Arena logs, instead of those in DATA")
    parser.add_argument("--pack", type=Path, action="append", default=[], help="a pack to measure with")
    parser.add_argument("--part", choices=["held-out", "fitted", "all"], default="held-out")
    parser.add_argument("--only", choices=measures, action="append", help="take only this measure (repeatable)")
    parser.add_argument("--sample", type=int, help="take only so many games")
    options = parser.parse_args()
    options.only = options.only or measures
    if "mistakes" in options.only:
        mistakes(options)
    if options.only != ["mistakes"]:
        lines(options)


if __name__ == "__main__":
    main()
