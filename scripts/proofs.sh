#!/usr/bin/env bash
# The slow checks on what leaves the toolkit. Run them after a change to an exporter, and before a release.
# problemtools, the DMOJ judge and sinol-make must score our packages as `nile judge` does, and the Linux archive must work
# by itself. The bundled solutions must get their verdicts on another seed. It needs Debian or a derivative, and installs
# those tools. Their TeX packages take about 560 MB.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/install.sh

install_debian g++ libseccomp-dev python3-dev dvisvgm lmodern tidy texlive-fonts-recommended texlive-lang-cyrillic \
    texlive-latex-extra texlive-luatex texlive-plain-generic fonts-cmu fonts-dejavu-core ghostscript poppler-utils \
    pypy3 time default-jdk-headless
install_python problemtools==1.20260907 dmoj==4.1.0 sinol-make==1.9.16

cargo test --workspace --test cli --locked -- --ignored release:: on_another_seed
python3 scripts/judging_systems.py "$PWD/target/$(rustc --print host-tuple)/release/nile"
