#!/usr/bin/env bash
# Packs the five programs, statically linked, with completions and manual pages. Prints the archive's path.
# Usage: scripts/release.sh [FOLDER]    (default: dist). It needs Linux with the static C library (Debian: libc6-dev).
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${1:-$root/dist}"
out=$(cd "${1:-$root/dist}" && pwd)
cd "$root"

# Naming the target keeps the flag away from build scripts and macros, which cannot be static.
target=$(rustc --print host-tuple)
RUSTFLAGS="-C target-feature=+crt-static" cargo build --release --locked --target "$target" --target-dir target
built=target/$target/release
name=nile-toolkit-$("$built/nile" --version | cut -d ' ' -f 2)-$target

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
share=$work/$name/share
mkdir -p "$work/$name/bin" "$share"/{bash-completion/completions,zsh/site-functions,fish/vendor_completions.d,doc/nile-toolkit}
for program in nile gen validator solver checker; do
    cp "$built/$program" "$work/$name/bin/"
    "$built/nile" completions bash --program "$program" > "$share/bash-completion/completions/$program"
    "$built/nile" completions zsh --program "$program" > "$share/zsh/site-functions/_$program"
    "$built/nile" completions fish --program "$program" > "$share/fish/vendor_completions.d/$program.fish"
done
"$built/nile" man --out "$share/man/man1"
cp -r README.md LICENSE-* docs "$share/doc/nile-toolkit/"

tar --create --gzip --sort=name --owner=0 --group=0 --numeric-owner --directory "$work" --file "$work/archive" "$name"
mv "$work/archive" "$out/$name.tar.gz"
echo "$out/$name.tar.gz"
