"""Reads the input, calls calculate_costs once and prints what it returns."""

import importlib
import os
import sys
import types


def solution() -> types.ModuleType:
    """CMS packs it beside this file under the task's name. Kattis keeps the name that the contestant gave it."""
    folder, own_name = os.path.split(os.path.abspath(__file__))
    files = sorted(os.listdir(folder)) if os.path.isdir(folder) else []
    others = [name for name in files if name.endswith((".py", ".py3")) and name != own_name]
    if not others:
        return importlib.import_module("nile")
    module = sys.modules["submission"] = types.ModuleType("submission")
    module.__file__ = os.path.join(folder, "nile.py" if "nile.py" in others else others[0])
    with open(module.__file__, "rb") as source:
        exec(compile(source.read(), module.__file__, "exec"), module.__dict__)  # noqa: S102
    return module


def main() -> None:
    numbers = list(map(int, sys.stdin.buffer.read().split()))
    end = 1 + 3 * numbers[0]
    costs = solution().calculate_costs(numbers[1:end:3], numbers[2:end:3], numbers[3:end:3], numbers[end + 1 :])
    sys.stdout.write("".join(f"{cost}\n" for cost in costs))


main()
