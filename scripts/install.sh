# shellcheck shell=bash
# Functions for the scripts that install what they need. Source this from the repository's root.

# Installs those of the Debian packages that are missing.
install_debian() {
    local missing=() package as_root=()
    for package in "$@"; do
        dpkg-query --show --showformat='${Status}' "$package" 2> /dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    # Two scripts may install at once, and apt would fail instead of waiting.
    local apt=("${as_root[@]}" flock /var/lib/apt env DEBIAN_FRONTEND=noninteractive apt-get -qq)
    "${apt[@]}" update
    "${apt[@]}" install --no-install-recommends "${missing[@]}"
}

# Installs Python packages into an environment under target/, and puts that first in PATH.
install_python() {
    local environment=$PWD/target/python
    python3 -c 'import ensurepip' 2> /dev/null || install_debian python3-venv
    [[ -x $environment/bin/pip ]] || python3 -m venv "$environment"
    # These tools run once, so neither their bytecode nor optimising their C code would pay.
    CFLAGS=-O0 CXXFLAGS=-O0 "$environment/bin/pip" install --quiet --no-compile "$@"
    PATH=$environment/bin:$PATH
}

# Runs a cargo command for another system. Usage: cross_cargo TARGET COMMAND [ARGUMENT...]
# Where rustup cannot add the target, Debian's Rust builds the standard library for it.
cross_cargo() {
    local target=$1 command=$2
    shift 2
    if timeout 300 rustup target add "$target" 2> /dev/null; then
        cargo "$command" --target "$target" "$@"
    else
        install_debian rustc-web cargo-web rust-web-src rust-web-clippy >&2
        local program=(cargo "$command")
        # cargo would find rustup's clippy first.
        [[ $command != clippy ]] || program=(cargo-clippy clippy)
        PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 "${program[@]}" -Zbuild-std=std,panic_unwind --target "$target" "$@"
    fi
}
