#!/usr/bin/env python3
"""Measures which default tests catch which bundled solutions, and writes tests-data/catches.txt.

Run it after a change to the plan or to the solutions. It needs Linux and Python 3.11, and takes about half an hour on 2 cores.
"""

import argparse
import json
import os
import signal
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import tomllib

ROOT = Path(__file__).resolve().parent.parent
ASSETS = ROOT / "problem/assets"
# The default seed first. A catch counts only if it repeats on the others.
SEEDS = [2024, 1, 2, 3]
# Twice the task's time, so that a faster machine agrees. The stack gets 2 GiB, and all memory 4 GiB.
LIMITED = 'ulimit -c 0; ulimit -S -t 4; ulimit -s 2097152; ulimit -v 4194304; exec "$0"'
QUICK_STEPS = 10**8
HEADER = """\
# Written by scripts/catches.py. Each test has a letter for each solution, in the order of the first line: the start of the
# verdict with which the test catches it on every seed tried, or a dot.
"""


@dataclass(frozen=True)
class Test:
    name: str
    n: int
    q: int
    subtasks: list[int]

    def is_of_full_size(self) -> bool:
        """A solution that is too slow on a smaller test may pass it on a faster machine."""
        return self.n > 90_000 and not 5 < self.q <= 75_000


def is_worth_running(test: Test, verdicts: list[str]) -> bool:
    stated = " ".join(verdicts[subtask - 1] for subtask in test.subtasks)
    if "TLE" in " ".join(verdicts) and test.n * test.q > QUICK_STEPS:
        return "TLE" in stated and test.is_of_full_size()
    return set(stated.split()) != {"AC"}


def letter_on(program: Path, suite: Path, test: Test) -> str:
    """Not through `nile judge`, whose reports on thousands of wrong answers would take an hour."""
    with open(suite / f"tests/{test.name}.in", "rb") as stdin:
        run = subprocess.run(["bash", "-c", LIMITED, program], stdin=stdin, capture_output=True, check=False)
    if run.returncode == -signal.SIGXCPU:
        return "T"
    if run.returncode != 0:
        return "M" if b"bad_alloc" in run.stderr else "R"
    return "." if run.stdout == (suite / f"tests/{test.name}.ans").read_bytes() else "W"


def steady_letter(program: Path, suites: list[Path], test: Test) -> str:
    letter = letter_on(program, suites[0], test)
    if letter in "TM":
        # The seed hardly changes how long a test takes.
        return letter if test.is_of_full_size() else "."
    return letter if letter == "." or all(letter_on(program, suite, test) == letter for suite in suites[1:]) else "."


def column(solution: Path, suites: list[Path], tests: list[Test]) -> list[str]:
    lines = solution.read_text().splitlines()
    verdicts = next(line for line in lines if line.startswith("// Verdicts: ")).split()[2:]
    program = suites[0].parent / solution.stem
    sources = [solution, ASSETS / "grader.cpp"]
    subprocess.run(["g++", "-O2", "-std=gnu++20", "-I", ASSETS, *sources, "-o", program], check=True)
    letters = [steady_letter(program, suites, test) if is_worth_running(test, verdicts) else "." for test in tests]
    print(f"{solution.stem}: caught by {len(letters) - letters.count('.')}", flush=True)
    return letters


def add_spares(nile: Path, suites: list[Path]) -> list[Test]:
    """They are the same in each suite. A spare test is tiny, so it is run as if it fitted every subtask."""
    tests = []
    for name, options in tomllib.loads((ROOT / "tests-data/spares.toml").read_text()).items():
        text = subprocess.check_output([nile, "gen", *(f"--{key}={value}" for key, value in options.items())])
        for suite in suites:
            (suite / f"tests/{name}.in").write_bytes(text)
            (suite / f"tests/{name}.ans").write_bytes(subprocess.check_output([nile, "solver"], input=text))
        tests.append(Test(name, options["n"], options["q"], list(range(1, 8))))
    return tests


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--nile", type=Path, default=ROOT / "target/release/nile", help="builds the suites")
    nile = parser.parse_args().nile
    solutions = sorted((ROOT / "tests-data/solutions").glob("*/*.cpp"), key=lambda path: path.stem)
    with tempfile.TemporaryDirectory() as work:
        suites = [Path(work, str(seed)) for seed in SEEDS]
        for seed, suite in zip(SEEDS, suites, strict=True):
            subprocess.run([nile, "build", "--seed", str(seed), "--out", suite], capture_output=True, check=True)
        entries = json.loads((suites[0] / "suite.json").read_text())["tests"]
        tests = [Test(entry["name"], entry["n"], entry["q"], entry["subtasks"]) for entry in entries]
        tests += add_spares(nile, suites)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            columns = list(pool.map(lambda solution: column(solution, suites, tests), solutions))
    lines = [" ".join(solution.stem for solution in solutions)]
    for test, letters in zip(tests, zip(*columns, strict=True), strict=True):
        lines.append(f"{''.join(letters)} {test.name}")
    (ROOT / "tests-data/catches.txt").write_text(HEADER + "\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
