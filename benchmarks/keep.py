"""What a change to a class of 30 costs with `--keep`, against the first run."""

import json
import shutil
from pathlib import Path

from harness import PLAIN_SOLUTION, ROOT, Call, heading, require, row

CLASS_SIZE = 30


def hand_in(solution: Path) -> None:
    """Most students include the whole library."""
    Path("round", solution.name).write_text(f"#include <bits/stdc++.h>\n{solution.read_text()}")


def judge_round(reused: int | None) -> tuple[float, dict[str, int]]:
    """The time and the scores. So many solutions must be `reused`, or have a marginal time."""
    seconds = Call(["nile", "judge", "round", "--suite", "round-tests", "--keep", "kept", "--json"]).seconds()
    solutions = json.loads(Path("output").read_text())["solutions"]
    count = sum(solution["reused"] or solution["marginal"] for solution in solutions)
    require(reused is None or count >= reused, "a result was not reused")
    return seconds, {solution["path"]: solution["score"] for solution in solutions}


def measure_keep() -> None:
    """The class is every second bundled solution, and the late one is right."""
    others = sorted(set((ROOT / "tests-data/solutions").glob("*/*.cpp")) - {PLAIN_SOLUTION})
    Path("round").mkdir()
    for solution in [*others[::2], *others[1::2]][:CLASS_SIZE]:
        hand_in(solution)
    Call(["nile", "build", "--out", "round-suite"]).seconds()
    shutil.copytree("round-suite/tests", "round-tests")

    first, scores = judge_round(None)
    times = {"nothing": judge_round(CLASS_SIZE)[0]}
    hand_in(PLAIN_SOLUTION)
    times["one late file"], later = judge_round(CLASS_SIZE)
    require(len(later) == CLASS_SIZE + 1 and scores.items() <= later.items(), "a score has changed")
    Call(["gen", "--subtask", "7", "--family", "uniform", "--seed", "1"], stdout="round-tests/999-new.in").seconds()
    times["one new test"] = judge_round(None)[0]

    heading(f"What is new in a class of {CLASS_SIZE}", "Time", "Of the first time", "Target")
    row("everything", f"{first:.1f} s", "", "")
    for change, seconds in times.items():
        row(change, f"{seconds:.1f} s", f"{seconds / first:.1%}", "at most 10%" if change == "one late file" else "")
