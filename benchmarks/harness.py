"""Times whole processes, and prints Markdown tables."""

import os
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PLAIN_SOLUTION = ROOT / "tests-data/solutions/full/sort-union-find.cpp"
ASSETS = ROOT / "problem/assets"


@dataclass(frozen=True)
class Call:
    """A whole process, with files for its standard input and output."""

    command: Sequence[str | Path]
    stdin: str | Path = os.devnull
    stdout: str | Path = "output"

    def seconds(self) -> float:
        """Runs it once. A failure ends the benchmark."""
        Path(self.stdout).unlink(missing_ok=True)
        words = [str(word) for word in self.command]
        with open(self.stdin, "rb") as stdin, open(self.stdout, "wb") as stdout, open(os.devnull, "wb") as stderr:
            streams = [(os.POSIX_SPAWN_DUP2, file.fileno(), fd) for fd, file in enumerate([stdin, stdout, stderr])]
            start = time.perf_counter()
            _, status = os.waitpid(os.posix_spawnp(words[0], words, os.environ, file_actions=streams), 0)
            elapsed = time.perf_counter() - start
        require(status == 0, f"{' '.join(words)} failed")
        return elapsed

    def output(self) -> bytes:
        self.seconds()
        return Path(self.stdout).read_bytes()

    def peak_mib(self) -> float:
        """Through GNU time, since a child of this script would inherit the script's own peak."""
        Call(["time", "-f", "%M", "-o", "peak", *self.command], self.stdin, self.stdout).seconds()
        return int(Path("peak").read_text()) / 1024


def require(holds: bool, failure: str) -> None:
    if not holds:
        sys.exit(f"benchmark invalid: {failure}")


def in_turn(rounds: int, *measures: Callable[[], float]) -> list[list[float]]:
    """The times of each measure, taken alternately so that all meet the same noise. The first round only warms up."""
    times = [[measure() for measure in measures] for _ in range(rounds + 1)]
    return [list(column) for column in zip(*times[1:], strict=True)]


def median_ratio(numerators: list[float], denominators: list[float]) -> float:
    return statistics.median(above / below for above, below in zip(numerators, denominators, strict=True))


def ms(times: list[float]) -> str:
    return f"{1000 * statistics.median(times):.1f} ms"


def row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))
