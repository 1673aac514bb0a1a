#!/usr/bin/env python3
"""Mutates right solutions mechanically, and looks for mutants that the suite pays more than they deserve.

Each mutant is judged. Then, in every subtask that it passed, `nile stress` looks for an input that it fails.
Such an input is a hole in the suite, and the exit status is 1. Needs g++ and a release build.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ASSETS = ROOT / "problem/assets"
COMPILE = ["g++", "-O2", "-std=gnu++20", "-w", "-I", str(ASSETS)]
# A runaway recursion reaches a lower limit sooner.
LIMITS = ["--memory-limit", "256"]

# The spaces keep template brackets out of it.
REPLACEMENTS = {
    r" < ": [" <= "],
    r" <= ": [" < "],
    r" > ": [" >= "],
    r" >= ": [" > "],
    r" == ": [" != "],
    r" && ": [" || "],
    r" \+= ": [" = "],
    r" - ": [" + "],
    r" \+ 1\b": ["", " + 2"],
    r" - 1\b": ["", " - 2"],
    r"\b0\b": ["1"],
    r"\b1\b": ["0"],
    r"\b2\b": ["1", "3"],
    r"\b0LL\b": ["0"],
    r"\bmin\(": ["max("],
    r"\bupper_bound\b": ["lower_bound"],
    r"\bINT_MAX\b": ["999999998", "100000"],
    r"\b10{18}\b": ["1000000000", "99999999999999"],
    r"\blong long (?=\w+ =)": ["int "],
    r"\bA\[": ["B["],
    r"\bB\[": ["A["],
}


@dataclass(frozen=True)
class Mutant:
    description: str
    source: str


@dataclass(frozen=True)
class Fate:
    mutant: Mutant
    passed: list[int]
    holes: list[str]


def mutants(path: Path) -> Iterator[Mutant]:
    lines = path.read_text().splitlines()
    for number, line in enumerate(lines):
        if line.lstrip().startswith(("//", "#", "using")):
            continue
        changed = {
            line[: match.start()] + replacement + line[match.end() :]
            for pattern, replacements in REPLACEMENTS.items()
            for match in re.finditer(pattern, line)
            for replacement in replacements
        }
        if line.startswith(" ") and line.endswith(";"):
            changed.add(";")
        for text in sorted(changed):
            description = f"{path.name}:{number + 1}: {'dropped' if text == ';' else text.strip()}"
            yield Mutant(description, "\n".join([*lines[:number], text, *lines[number + 1 :]]))


def try_mutant(nile: Path, work: Path, seconds: str, index: int, mutant: Mutant) -> Fate | None:
    """None if it does not compile."""
    source, program = work / f"{index}.cpp", work / str(index)
    source.write_text(mutant.source)
    if subprocess.run(
        [*COMPILE, source, work / "grader.o", "-o", program], capture_output=True, check=False
    ).returncode:
        return None
    judged = subprocess.check_output([nile, "judge", program, "--suite", work / "suite", "--json", *LIMITS])
    passed = [it["subtask"] for it in json.loads(judged)["solutions"][0]["subtasks"] if it["verdict"] == "AC"]
    holes = []
    for subtask in passed:
        search = ["--subtask", str(subtask), "--seed", str(index), "--seconds", seconds]
        stress = subprocess.run(
            [nile, "stress", program, *search, *LIMITS], capture_output=True, text=True, check=False
        )
        if stress.returncode == 1:
            holes.append(f"HOLE in subtask {subtask}: {mutant.description}\n{stress.stdout}")
        else:
            stress.check_returncode()
    return Fate(mutant, passed, holes)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    full = sorted(ROOT.glob("tests-data/solutions/full/*.cpp"))
    parser.add_argument("solutions", nargs="*", type=Path, default=full, help="default: the bundled full solutions")
    parser.add_argument("--nile", type=Path, default=ROOT / "target/release/nile")
    parser.add_argument("--seed", help="the suite's seed (default: that of the built-in suite)")
    parser.add_argument("--seconds", default="1", help="for each stress test (default: 1)")
    arguments = parser.parse_args()
    everyone = [mutant for path in arguments.solutions for mutant in mutants(path)]

    fates = []
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        work = Path(folder)
        seed = ["--seed", arguments.seed] if arguments.seed else []
        subprocess.check_output([arguments.nile, "build", "--out", work / "suite", *seed])
        subprocess.check_call([*COMPILE, "-c", ASSETS / "grader.cpp", "-o", work / "grader.o"])
        attempt = partial(try_mutant, arguments.nile, work, arguments.seconds)
        for fate in filter(None, pool.map(attempt, range(len(everyone)), everyone)):
            fates.append(fate)
            survival = [f"survives: {fate.mutant.description}"] if len(fate.passed) == 7 else []
            for line in survival + fate.holes:
                print(line, flush=True)

    survivors, holes = sum(len(fate.passed) == 7 for fate in fates), sum(len(fate.holes) for fate in fates)
    print(
        f"{len(fates)} of {len(everyone)} mutants compile; {len(fates) - survivors} lose points, {survivors} score 100"
    )
    print(
        f"{sum(len(fate.passed) for fate in fates)} passed subtasks were stress-tested; {holes} of them can be failed"
    )
    return 1 if holes else 0


if __name__ == "__main__":
    sys.exit(main())
