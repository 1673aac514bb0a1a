#!/usr/bin/env bash
# Installs problemtools, the DMOJ judge and sinol-make, and checks that they score our packages as `nile judge` does.
# Usage: scripts/judging-systems.sh [NILE]    (default: a release build of this tree)
# Needs Debian or a derivative.
set -euo pipefail
nile=${1:+$(realpath "$1")}
cd "$(dirname "$0")/.."
source scripts/install.sh

install_judging_systems
[[ $nile ]] || cargo build --release --locked --target-dir target
python3 scripts/judging_systems.py "${nile:-$PWD/target/release/nile}"
