"""Runs a submission as it is, and then once with each edit in NILE_EDITS. Usage: switch.py GRADER MODE FILE.

Each run's output ends with the lines that it has reached, and then with a mark.
"""

import atexit
import contextlib
import gc
import json
import os
import sys
import threading
from types import FrameType
from typing import Any

GRADER, MODE, PATH = sys.argv[1:]
NAME = os.path.basename(PATH)
with open(GRADER, "rb") as grader_file, open(PATH, "rb") as source_file:
    GRADER_CODE, SOURCE = compile(grader_file.read(), GRADER, "exec"), source_file.read()
INPUT, OUTPUT = os.dup(0), os.dup(1)
# Counting the steps would make a larger input too slow.
IS_SMALL = os.fstat(0).st_size < 100_000


class Endless(BaseException):
    """An edit has made it take far more steps than it needs as it is."""


def run(source: bytes, most_steps: float) -> int:
    lines, steps = set(), 0

    def trace(frame: FrameType, _event: str, _argument: object) -> Any:
        nonlocal steps
        steps += 1
        if steps > most_steps:
            raise Endless
        lines.add(frame.f_lineno)
        return trace

    def enter(frame: FrameType, _event: str, _argument: object) -> Any:
        return trace if frame.f_code.co_filename == NAME else None

    # A submission may have closed or replaced its streams.
    os.dup2(INPUT, 0)
    os.dup2(OUTPUT, 1)
    os.lseek(0, 0, os.SEEK_SET)
    sys.stdin, sys.stdout = open(0, closefd=False), open(1, "w", closefd=False)  # noqa: SIM115
    sys.argv = [GRADER, MODE, PATH]
    if IS_SMALL:
        sys.settrace(enter)
        threading.settrace(enter)
    with contextlib.suppress(BaseException):
        exec(GRADER_CODE, {"compile": lambda _, *rest, **options: compile(source.decode(), *rest, **options)})  # noqa: S102
    sys.settrace(None)
    for thread in threading.enumerate():
        if thread is not threading.current_thread() and not thread.daemon:
            thread.join()
    atexit._run_exitfuncs()
    with contextlib.suppress(BaseException):
        sys.stdout.flush()
    # Its files must be closed before the next run begins.
    for name in ["submission", "__main__"]:
        sys.modules.pop(name, None)
    gc.collect()
    os.write(OUTPUT, "".join(f"\x01{line};" for line in lines if line).encode() + b"\x02")
    return steps


vars(os)["_exit"] = sys.exit
usual_steps = run(SOURCE, float("inf"))
# The collector need not look at the imported modules again. PyPy cannot spare them.
getattr(gc, "freeze", gc.collect)()
for start, end, text in json.loads(os.environ["NILE_EDITS"]):
    run(SOURCE[:start] + text.encode() + SOURCE[end:], 5 * usual_steps + 2000)
