"""Times whole processes side by side, and prints the table of docs/performance.md.

Usage: python3 benches/speed.py GAMES [--binary FILE] [--ajv FILE] [--schema FILE]

GAMES is a folder of replays, plain or gzipped. The Ajv script needs `ajv` and `ajv-formats` on NODE_PATH, and
`check-jsonschema` must be on PATH. Linux only, for the memory figures.
"""

import argparse
import gzip
import json
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

Command = list[str | Path]


def run(command: Command) -> float:
    start = time.perf_counter()
    code = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False).returncode
    if code > 1:
        raise SystemExit(f"{command} ended with {code}")
    return time.perf_counter() - start


def medians(rounds: int, *commands: Command) -> list[float]:
    """The commands take turns, so that a busy moment harms them alike. The first round only warms the caches."""
    times = [[run(command) for command in commands] for _ in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def peak_megabytes(command: Command) -> float:
    """Read from /proc, since a child's ru_maxrss starts at its parent's size."""
    peak = 0.0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        while child.poll() is None:
            lines = Path(f"/proc/{child.pid}/status").read_text().splitlines()
            peak = max([peak, *(int(line.split()[1]) / 1024 for line in lines if line.startswith("VmHWM"))])
            time.sleep(0.01)
    return peak


def unpack(games: Path, folder: Path) -> list[Path]:
    folder.mkdir()
    for path in games.rglob("*.json*"):
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        (folder / path.name.removesuffix(".gz")).write_bytes(content)
    return sorted(folder.iterdir(), key=lambda path: (path.stat().st_size, path.name))


def standoff(turns: int) -> dict[str, Any]:
    """A legal game of any length, in which each turn draws, taps, hits, heals and discards."""
    events: list[dict[str, Any]] = []
    for turn in range(1, turns + 1):
        you, opp = ("P1", "P2") if turn % 2 else ("P2", "P1")
        card, land = f"c{turn + 2}", f"c{you[1]}"
        steps: list[tuple[str, str, dict[str, Any]]] = [
            ("UP", "PHASE_CHANGE", {"phase": "UPKEEP", "active_player": you}),
            ("DRAW", "MOVE", {"obj": card, "card_name": "Forest", "from": f"{you}:library", "to": f"{you}:hand"}),
            ("MP1", "TAP", {"obj": land, "tapped": True}),
            ("MP1", "LIFE", {"player": opp, "delta": -1, "new_total": 19}),
            ("MP1", "LIFE", {"player": opp, "delta": 1, "new_total": 20}),
            ("MP1", "TAP", {"obj": land, "tapped": False}),
            ("END", "MOVE", {"obj": card, "from": f"{you}:hand", "to": "exile"}),
        ]
        for phase, kind, data in steps:
            events.append({"i": len(events), "t": f"T{turn}.{phase}", "a": "SYS", "type": kind, "data": data})
    players = ["P1", "P2"]
    zones: dict[str, Any] = {"battlefield": ["c1", "c2"], "exile": [], "P1:hand": [], "P2:hand": []}
    return {
        "format": "mtg-replay",
        "version": "1.5.0",
        "meta": {"game_id": "standoff", "timestamp": "2026-01-01T00:00:00Z", "players": {p: {} for p in players}},
        "card_index": {"Forest": {"name": "Forest", "type": "Basic Land - Forest"}},
        "initial_state": {
            "players": {player: {"life": 20} for player in players},
            "zones": zones | {f"{player}:library": {"count": turns} for player in players},
            "objects": {
                f"c{p[1]}": {"card_ref": "Forest", "owner": p, "controller": p, "zone": "battlefield"} for p in players
            },
        },
        "events": events,
    }


def row(work: str, ours: float, peer: str, theirs: float) -> None:
    print(f"| {work} | {ours:.3f} s | {peer} | {theirs:.3f} s | {ours / theirs:.3f} |", flush=True)


def measure(options: argparse.Namespace, scratch: Path) -> None:
    folder = scratch / "games"
    games = unpack(options.games, folder)
    usual = games[len(games) // 2]
    check: Command = [options.binary, "check"]
    evaluate: Command = [options.binary, "eval", "--at", "turns", "--format", "jsonl"]
    ajv: Command = ["node", options.ajv]
    print(f"{len(games)} games, {sum(game.stat().st_size for game in games) / 1e6:.0f} MB\n")
    print("| Work | Time | Beside | Time | Ratio |\n|---|---|---|---|---|")

    commands: list[Command] = [
        [*check, folder],
        [*check, folder, "--threads", "1"],
        [*ajv, folder],
        [*evaluate, folder],
    ]
    whole, one_thread, peer, evaluated = medians(options.rounds, *commands)
    row("`check`, the folder", whole, "Ajv", peer)
    row("`check --threads 1`, the folder", one_thread, "Ajv", peer)
    row("`eval --at turns`, the folder", evaluated, "`check`", whole)

    python: Command = ["check-jsonschema", "--schemafile", options.schema, usual]
    single, node, slow = medians(5 * options.rounds, [*check, usual], [*ajv, usual], python)
    row(f"`check`, the median game ({usual.stat().st_size / 1e3:.0f} KB)", single, "Ajv", node)
    row("the same", single, "`check-jsonschema`", slow)

    short, long = scratch / "short.json", scratch / "long.json"
    short.write_text(json.dumps(standoff(2_000)))
    long.write_text(json.dumps(standoff(20_000)))
    for name, command in [("check", check), ("eval", evaluate)]:
        longer, shorter = medians(options.rounds, [*command, long], [*command, short])
        row(f"`{name}`, a game of 20,000 turns", longer, "2,000 turns", shorter)

    copies = scratch / "copies"
    for copy in range(10):
        shutil.copytree(folder, copies / str(copy), copy_function=lambda old, new: Path(new).hardlink_to(old))
    more, fewer = medians(3, [*check, copies], [*check, folder])
    row("`check`, ten copies of the folder", more, "one copy", fewer)
    print(f"\nPeak memory: {peak_megabytes([*check, folder]):.0f} MB for one copy,", end=" ")
    print(f"{peak_megabytes([*check, copies]):.0f} MB for ten.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("games", type=Path)
    parser.add_argument("--binary", default="target/release/manalint")
    parser.add_argument("--ajv", default="../shared/tools/ajv-check.js")
    parser.add_argument("--schema", default="../shared/data/notation/upstream-schema.json")
    parser.add_argument("--rounds", type=int, default=5)
    with tempfile.TemporaryDirectory() as scratch:
        measure(parser.parse_args(), Path(scratch))


if __name__ == "__main__":
    main()
