# Sourced by the checks: moves to the checkout's root, and gives them a scratch folder and a way to fail.

cd "$(dirname "$0")/.."
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# Runs a command, and fails unless it succeeds and prints a line that matches the pattern.
expect() {
    pattern=$1
    shift
    output=$("$@") || fail "$* ended with status $?"
    printf '%s\n' "$output"
    printf '%s\n' "$output" | grep -Eq "$pattern" || fail "$* printed nothing like $pattern"
}
