#!/usr/bin/env bash
# Installs problemtools, the DMOJ judge and sinol-make, and checks that they score our packages as `nile judge` does.
# Usage: scripts/judging-systems.sh [NILE]    (default: a release build of this tree)
# Needs Debian or a derivative. The TeX packages, for problemtools' check of the statements, take about 560 MB.
set -euo pipefail
nile=${1:+$(realpath "$1")}
cd "$(dirname "$0")/.."
source scripts/install.sh

install_debian g++ libseccomp-dev python3-dev dvisvgm lmodern tidy texlive-fonts-recommended texlive-lang-cyrillic \
    texlive-latex-extra texlive-luatex texlive-plain-generic fonts-cmu ghostscript poppler-utils time
install_python problemtools==1.20260907 dmoj==4.1.0 sinol-make==1.9.16
[[ $nile ]] || cargo build --release --locked --target-dir target
python3 scripts/judging_systems.py "${nile:-$PWD/target/release/nile}"
