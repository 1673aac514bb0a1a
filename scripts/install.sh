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
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
}

# Installs Python packages into an environment under target/, and puts that first in PATH.
install_python() {
    local environment=$PWD/target/python
    python3 -c 'import ensurepip' 2> /dev/null || install_debian python3-venv
    [[ -x $environment/bin/pip ]] || python3 -m venv "$environment"
    "$environment/bin/pip" install --quiet "$@"
    PATH=$environment/bin:$PATH
}
