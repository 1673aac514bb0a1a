#!/usr/bin/env bash
# Typesets problem/statement/*.pdf from the LaTeX that `nile export` makes of the Markdown sources.
# Needs LuaLaTeX and the DejaVu fonts; on Debian: texlive-luatex texlive-latex-extra fonts-dejavu-core.
set -euo pipefail
cd "$(dirname "$0")/.."
statements=$PWD/problem/statement
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cargo run --quiet --locked --bin nile -- export --format kattis --out "$work/nile"
cd "$work/nile/problem_statement"
for source in problem.*.tex; do
    language=${source#problem.}
    language=${language%.tex}
    cp "$statements/page.tex" .
    lualatex -interaction=nonstopmode -halt-on-error -jobname="$language" \
        "\\def\\statement{$source}\\input{page}" > "$work/log" || { cat "$work/log"; exit 1; }
    cp "$language.pdf" "$statements/"
done
# A test compares these, so that a changed source or limit cannot leave a stale PDF.
sha256sum problem.*.tex > "$statements/typeset.sha256"
