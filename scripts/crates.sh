#!/usr/bin/env bash
# Packs every crate as for a registry, and checks that each one compiles from its packed files alone.
# cargo package would do that with a full build of each crate, which takes several times as long.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cargo package --workspace --locked --no-verify --target-dir "$work/packed"
mkdir "$work/crates"
cp Cargo.lock "$work/crates"
cd "$work/crates"
printf '[workspace]\nresolver = "3"\nmembers = ["nile-*"]\n[patch.crates-io]\n' > Cargo.toml
names=()
for crate in ../packed/package/*.crate; do
    folder=$(basename "$crate" .crate)
    names+=("${folder%-*}")
    tar --extract --file "$crate"
    echo "${folder%-*} = { path = \"$folder\" }" >> Cargo.toml
done
# With the same profile, the dependencies that have been checked in this tree are not checked again.
sed -n '/^\[profile/,$p' "$root/Cargo.toml" >> Cargo.toml
# One at a time, so that none gets a feature of a dependency that only another crate asks for.
for name in "${names[@]}"; do
    cargo check --quiet --package "$name" --target-dir "$root/target"
done
