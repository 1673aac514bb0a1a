#!/usr/bin/env python3
"""Runs one command of sinol-make in the current folder. Its own program would first download two binaries."""

import importlib
import sys

sinol_make = importlib.import_module("sinol_make")

if __name__ == "__main__":
    arguments = sinol_make.configure_parsers().parse_args(sys.argv[1:])
    commands = {command.get_name(): command for command in sinol_make.util.get_commands()}
    commands[arguments.command].run(arguments)
