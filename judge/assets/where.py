"""Prints where this interpreter keeps itself and its packages, as lines of a label and a path."""

import itertools
import os
import site
import sys

packages = site.getsitepackages()
if site.ENABLE_USER_SITE:
    packages.append(site.getusersitepackages())
    print("user base:", site.getuserbase())
print("version:", sys.version)
print("executable:", sys.executable)
print("library path:", os.environ.get("LD_LIBRARY_PATH", ""))
# Apple's Python keeps its compiled modules under the user's home, and a solution gets another home.
bytecode = getattr(sys, "pycache_prefix", None)
if bytecode:
    print("bytecode:", bytecode)
for prefix in (sys.prefix, sys.base_prefix):
    print("prefix:", prefix)
# What follows the first folder of packages comes from .pth files, and may be the user's own work.
for folder in [*itertools.takewhile(lambda folder: folder not in packages, sys.path), *packages]:
    print("modules:", folder)
    if bytecode and folder:
        print("modules:", os.path.join(bytecode, os.path.splitdrive(folder)[1].lstrip(os.sep)))
for folder in sys.path:
    print("searched:", folder)
