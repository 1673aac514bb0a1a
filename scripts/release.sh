#!/usr/bin/env bash
# Packs the five programs so that they need nothing installed, and prints each archive's path.
# Usage: scripts/release.sh [FOLDER [linux|windows]]    (default: dist, and both systems)
# It needs Linux with the static C library (Debian: libc6-dev). For Windows it installs MinGW, on Debian.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${1:-$root/dist}"
out=$(cd "${1:-$root/dist}" && pwd)
cd "$root"
source scripts/install.sh

programs=(nile gen validator solver checker)
version=$(cargo pkgid | sed 's/.*[@#]//')
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Copies the manual into the folder $1, with all that its pages and the analysis point to.
copy_manual() {
    cp --recursive --parents README.md CHANGELOG.md LICENSE-* docs package/{statement,analysis}/*.pdf package/fonts/LICENSE \
        tests-data/solutions "$1"
    cp package/fonts/LICENSE "$1/LICENSE-FONTS"
}

# With completions and manual pages.
pack_linux() {
    local target built name share program
    # Naming the target keeps the flag away from build scripts and macros, which cannot be static.
    target=$(rustc --print host-tuple)
    RUSTFLAGS="-C target-feature=+crt-static" cargo build --release --locked --target "$target" --target-dir target
    built=target/$target/release
    name=nile-toolkit-$version-$target
    share=$work/$name/share
    mkdir -p "$work/$name/bin" "$share"/{bash-completion/completions,zsh/site-functions,fish/vendor_completions.d,doc/nile-toolkit}
    for program in "${programs[@]}"; do
        cp "$built/$program" "$work/$name/bin/"
        "$built/nile" completions bash --program "$program" > "$share/bash-completion/completions/$program"
        "$built/nile" completions zsh --program "$program" > "$share/zsh/site-functions/_$program"
        "$built/nile" completions fish --program "$program" > "$share/fish/vendor_completions.d/$program.fish"
    done
    "$built/nile" man --out "$share/man/man1"
    copy_manual "$share/doc/nile-toolkit"

    tar --create --gzip --sort=name --owner=0 --group=0 --numeric-owner --directory "$work" --file "$work/archive" "$name"
    mv "$work/archive" "$out/$name.tar.gz"
    echo "$out/$name.tar.gz"
}

# The files lie at the top, since Windows unpacks an archive into a folder of its name.
pack_windows() {
    local target=x86_64-pc-windows-gnu program
    local name=nile-toolkit-$version-$target
    command -v x86_64-w64-mingw32-gcc > /dev/null || install_debian gcc-mingw-w64-x86-64-posix >&2
    command -v zip > /dev/null || install_debian zip >&2
    cross_cargo "$target" build --release --locked --target-dir target
    mkdir "$work/$name"
    for program in "${programs[@]}"; do
        cp "target/$target/release/$program.exe" "$work/$name/"
    done
    copy_manual "$work/$name"

    (cd "$work/$name" && zip --quiet --recurse-paths -X ../archive.zip .)
    mv "$work/archive.zip" "$out/$name.zip"
    echo "$out/$name.zip"
}

case ${2:-both} in
    linux) pack_linux ;;
    windows) pack_windows ;;
    both)
        pack_linux
        pack_windows
        ;;
    *)
        echo "release.sh: the system must be linux or windows" >&2
        exit 2
        ;;
esac
