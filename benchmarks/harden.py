"""How long `nile harden` takes for a class of 20, against judging that class."""

import json
import shutil
import subprocess
import time
from pathlib import Path

from harness import ROOT, Call, heading, require, row

CLASS_SIZE = 20


def deserved_points(solution: Path) -> int:
    line = next(line for line in solution.read_text().splitlines() if line.startswith("// Verdicts: "))
    points = zip([6, 13, 17, 11, 20, 15, 18], line.split()[2:], strict=True)
    return sum(worth for worth, verdict in points if verdict == "AC")


def judge_class() -> tuple[float, int]:
    """The time, and the points that the class gets beyond what it deserves."""
    seconds = Call(["nile", "judge", "hardened-class", "--suite", "weak", "--json"]).seconds()
    solutions = json.loads(Path("output").read_text())["solutions"]
    excess = [solution["score"] - deserved_points(Path(solution["path"])) for solution in solutions]
    require(len(excess) == CLASS_SIZE and min(excess) >= 0, "a solution lost points that it deserves")
    return seconds, sum(excess)


def measure_harden() -> None:
    """The class is the full solutions and every third of the others. The suite is two uniform tests a subtask."""
    solutions = ROOT / "tests-data/solutions"
    others = sorted([*solutions.glob("subtask/*.cpp"), *solutions.glob("flawed/*.cpp")])
    Path("hardened-class").mkdir()
    for solution in [*sorted(solutions.glob("full/*.cpp")), *others[::3]][:CLASS_SIZE]:
        shutil.copy(solution, "hardened-class")
    Path("weak").mkdir()
    for subtask in range(1, 8):
        for seed in range(2):
            command = f"gen --subtask {subtask} --family uniform --seed {subtask}{seed}"
            Call(command.split(), stdout=f"weak/{subtask}-{seed}.in").seconds()

    judging, before = judge_class()
    start = time.perf_counter()
    harden = ["nile", "harden", "hardened-class", "--suite", "weak", "--out", "weak/hard"]
    require(subprocess.run(harden, capture_output=True, check=False).returncode == 1, "no test was saved")
    seconds = time.perf_counter() - start
    saved = len(list(Path("weak/hard").glob("*.in")))
    heading("`nile harden`", "Time", "Against `nile judge`", "Tests saved", "Undeserved points before", "After")
    cells = [f"{seconds:.0f} s", f"{seconds / judging:.1f}×", str(saved), str(before), str(judge_class()[1])]
    row(f"a class of {CLASS_SIZE}", *cells)
