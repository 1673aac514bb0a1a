"""Measures how the judge's cost grows with the class and with the suite."""

import json
import shutil
import statistics
import subprocess
from pathlib import Path

from harness import ASSETS, PLAIN_SOLUTION, ROOT, Call, heading, in_turn, median_ratio, require, row

FLAWED_SOLUTION = ROOT / "tests-data/solutions/flawed/neighbours-only.cpp"
REPORTS = ["--json", "--csv", "scores.csv", "--xlsx", "scores.xlsx", "--html", "scores.html"]


def make_tests(count: int) -> str:
    """In the layout of CMS's download, with answers."""
    folder = Path(f"tests{count}")
    folder.mkdir()
    for seed in range(count):
        test = folder / f"input.{seed:04}"
        Call(f"gen --subtask 7 --n 1000 --q 1000 --seed {seed}".split(), stdout=test).seconds()
        Call(["solver"], test, folder / f"output.{seed:04}").seconds()
    return str(folder)


def make_class(count: int) -> str:
    """The attempts are executables, since the compiler's time would hide the judge's own."""
    for student in range(count):
        folder = Path(f"students{count}/Ученик {student}")
        folder.mkdir(parents=True)
        shutil.copy("flawed", folder / "first")
        shutil.copy("right", folder / "second")
        (folder / "notes.txt").write_text("It works now.")
    return shutil.make_archive(f"students{count}", "zip", f"students{count}")


def judging(students: int, archive: str, tests: int, suite: str) -> Call:
    """A call that has been seen to give every student full marks on every test."""
    call = Call(["nile", "judge", archive, "--students", "--suite", suite, "--subtask", "7", *REPORTS])
    results = json.loads(call.output())
    require([student["score"] for student in results["students"]] == [18] * students, "a student is missing")
    require({len(solution["tests"]) for solution in results["solutions"]} == {tests}, "a test is missing")
    return call


def measure_scale(rounds: int) -> None:
    for name, source in [("right", PLAIN_SOLUTION), ("flawed", FLAWED_SOLUTION)]:
        command = ["g++", "-O2", "-std=gnu++20", "-s", "-I", str(ASSETS), str(source), str(ASSETS / "grader.cpp")]
        subprocess.run([*command, "-o", name], check=True)
    few_students, few_tests = make_class(5), make_tests(10)
    contests = {
        "1000 students against 100": [judging(count, make_class(count), 10, few_tests) for count in [100, 1000]],
        "1200 tests against 120": [judging(5, few_students, count, make_tests(count)) for count in [120, 1200]],
    }
    heading("`nile judge`", "Time, a tenth", "Time, all", "Ratio", "Memory, a tenth", "Memory, all", "Ratio")
    for name, (tenth, whole) in contests.items():
        times, peaks = in_turn(rounds, tenth.seconds, whole.seconds), [tenth.peak_mib(), whole.peak_mib()]
        time_cells = [*(f"{statistics.median(it):.2f} s" for it in times), f"{median_ratio(times[1], times[0]):.1f}×"]
        row(name, *time_cells, *(f"{peak:.0f} MiB" for peak in peaks), f"{peaks[1] / peaks[0]:.1f}×")
