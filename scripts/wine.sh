#!/usr/bin/env bash
# Makes the Windows archive, and uses it under Wine as a student would. It installs what it needs, on Debian.
# Usage: scripts/wine.sh [ARCHIVE]
# Sources are judged too if micromamba is there to fetch a MinGW and a Python that run on Windows.
set -euo pipefail
archive=${1:+$(realpath "$1")}
cd "$(dirname "$0")/.."
source scripts/install.sh

install_debian wine wine64 g++-mingw-w64-x86-64-posix
archive=${archive:-$(scripts/release.sh target/dist windows)}
tools=$PWD/target/windows-tools
if [[ ! -e $tools/python.exe ]] && command -v micromamba > /dev/null; then
    micromamba create --yes --quiet --prefix "$tools" --platform win-64 --channel conda-forge m2w64-gcc python=3.11
fi
# With random addresses, Wine fails to start about one program in a thousand.
setarch --addr-no-randomize python3 scripts/wine_checks.py "$archive" "$tools"
