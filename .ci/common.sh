# What the scripts in this folder share. Each works from the top of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

envs=$PWD/.envs

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

# The scripts run side by side, but each package manager serves one at a time. The turn lasts
# until the calling subshell ends.
take_turn() {
    mkdir -p "$envs"
    exec 9>"$envs/$1.lock"
    flock 9
}

from_debian() (
    take_turn apt
    missing=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" 9>&-
)

# from_conda_forge FOLDER PACKAGE [OPTION...]
from_conda_forge() (
    take_turn conda
    [[ -d $1/conda-meta ]] && return
    if ! command -v micromamba >/dev/null; then
        echo "The tests need $2 from conda-forge. Install micromamba, and run again." >&2
        exit 1
    fi
    micromamba create --quiet --yes --prefix "$1" --channel conda-forge "${@:2}"
)

# uv can install for another system, and at the lower bounds. pip can do neither.
uv() {
    from_conda_forge "$envs/uv" uv
    "$envs/uv/bin/uv" --quiet "$@"
}

# install_product OPTION...: the wheel, as a user gets it, and pytest. The options are uv's.
install_product() {
    local wheels
    wheels=$(mktemp -d)
    uv build --wheel --python python3 --out-dir "$wheels"
    uv pip install --only-binary :all: "$@" --requirements pyproject.toml 'pytest>=8'
    uv pip install "$@" --no-deps --reinstall "$wheels"/*.whl
    rm -r "$wheels"
}

# Without the project's own options, which need pytest-xdist
pytest_options=(-m pytest --quiet -o addopts= -p no:cacheprovider)

# run_stages [set_up | run_tests]: the calling script's function of that name, or else both.
run_stages() {
    case ${1:-} in
        set_up | run_tests) "$1" ;;
        '') set_up; run_tests ;;
        *) echo "Usage: $0 [set_up | run_tests]" >&2; exit 2 ;;
    esac
}
