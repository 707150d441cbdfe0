# shellcheck shell=sh
# Installing and building, for boot/strap, tests/run and .ci/. They set $root to the top of the project.
# Nothing here reads standard input or writes standard output: those belong to isopl.

: "${root:?}"

# is_installed PACKAGE [SIGN], where SIGN is a command or a pkg-config file
is_installed() {
    case ${2-} in
    *.pc) pkg-config --exists "${2%.pc}" ;;
    ?*) command -v "$2" ;;
    *) dpkg-query --show --showformat='${Status}' "$1" | grep 'ok installed' || command -v "$1" ;;
    esac >/dev/null 2>&1
}

# missing_packages LIST...
missing_packages() {
    sed -e 's/#.*//' -e '/^ *$/d' "$@" | sort -u | while read -r package sign; do
        is_installed "$package" "$sign" || printf ' %s' "$package"
    done
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# install_packages LIST...
install_packages() {
    missing=$(missing_packages "$@")
    [ -n "$missing" ] || return 0
    echo "These packages are missing:$missing"
    if ! command -v apt-get >/dev/null; then
        echo "Those are their names on Debian. Install them with your system's tools, and run this again."
        exit 1
    fi
    if [ "$(id -u)" -ne 0 ] && ! command -v sudo >/dev/null; then
        echo "There is no sudo. Have root run this, and try again: apt-get install$missing"
        exit 1
    fi
    echo "Installing them with apt-get."
    # One unreachable source fails the update, though the others may have all that is needed.
    as_root apt-get -qq update || true
    # shellcheck disable=SC2086 # one word for each package
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
        install --no-install-recommends $missing || exit 1
} </dev/null >&2

# quietly COMMAND...: shows the command's output only if it fails
quietly() {
    output=$("$@" 2>&1) && return
    printf '%s\n' "$output"
    return 1
}

# configure FOLDER [MESON-OPTION...]
configure() {
    folder=$1
    shift
    [ -e "$folder/build.ninja" ] || quietly meson setup "$@" "$folder" "$root"
} </dev/null >&2

# build FOLDER [MESON-OPTION...]
build() {
    configure "$@" || return
    LC_ALL=C ninja -C "$1" -n 2>&1 | grep -q 'no work to do' && return
    echo "Building isopl in $1."
    quietly ninja -C "$1"
} </dev/null >&2
