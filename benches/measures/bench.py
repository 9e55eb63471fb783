"""What every measure needs: the inputs, the binary and the table."""

import argparse
import json
import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from .game import Game, Json

HELD_BACK = re.compile(r"^(.+):(\d+):\d+: held back\[(.+?)\]: (.*)\n +(because .*)", re.MULTILINE)


@dataclass(frozen=True)
class Finding:
    rule: str
    event: int | None
    message: str
    is_held_back: bool = False

    def __str__(self) -> str:
        return f"{'held back' if self.is_held_back else 'found'}[{self.rule}] at {self.event}: {self.message}"


@dataclass
class Bench:
    options: argparse.Namespace
    game_paths: list[Path]
    logs: list[Path]
    scratch: Path

    def run(self, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
        command = [self.options.binary.resolve(), *arguments, "--threads", str(self.options.threads)]
        if self.options.pack:
            command += ["--pack", self.options.pack.resolve()]
        # In the scratch folder, no config applies.
        done = subprocess.run(command, capture_output=True, text=True, check=False, cwd=self.scratch)
        if done.returncode not in (0, 1):
            raise SystemExit(f"manalint {arguments[0]} ended with {done.returncode}:\n{done.stderr}")
        return done

    def rows(self, *arguments: str | Path) -> list[Json]:
        return [json.loads(line) for line in self.run(*arguments, "--format", "jsonl").stdout.split("\n") if line]

    def check(self, *paths: Path) -> dict[Path, list[Finding]]:
        """What is found and what is held back, in files that `Game.write` wrote."""
        done = self.run("check", *paths, "--explain-silence", "--format", "jsonl")
        findings: dict[Path, list[Finding]] = {path: [] for path in paths}
        for report in (json.loads(line) for line in done.stdout.split("\n") if line):
            for found in report["diagnostics"]:
                event = Game.event_on(found["line"])
                findings[Path(report["file"])].append(Finding(found["rule"], event, found["message"]))
        for file, line, rule, message, reason in HELD_BACK.findall(done.stderr):
            findings[Path(file)].append(Finding(rule, Game.event_on(int(line)), f"{message}, {reason}", True))
        return findings

    def games(self) -> Iterator[tuple[Game, Path]]:
        """Each game, with a file that holds it without its snapshots."""
        for path in self.game_paths:
            game = Game.read(path)
            bare = self.scratch / f"{game.name}.json"
            if not bare.exists():
                game.write(bare)
            yield game, bare

    @cached_property
    def cards(self) -> list[str | Path]:
        """The arguments that name the cards of the Arena logs."""
        return ["--cards", (self.options.cards or self.options.data / "cards/cards.jsonl.gz").resolve()]

    @cached_property
    def arena_games(self) -> list[Path]:
        """The games of the logs, as replays."""
        if not self.logs:
            return []
        folder = self.scratch / "arena"
        folder.mkdir()
        self.run("convert", *self.logs, *self.cards, "--out", folder)
        return sorted(folder.iterdir())

    def show(self, text: str) -> None:
        if self.options.show:
            print(f"  {text}")


@dataclass
class Tally:
    what: str
    count: int = 0
    total: int = 0

    def add(self, counts: bool, weight: int = 1) -> None:
        self.count += weight * counts
        self.total += weight

    def print(self) -> None:
        share = f"{self.count / self.total:.1%}" if self.total else "none"
        print(f"| {self.what} | {self.count:,} | {self.total:,} | {share} |", flush=True)
