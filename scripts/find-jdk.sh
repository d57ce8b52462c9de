#!/bin/sh
# Prints the home of a JDK 25 or newer, whatever the default Java is.
# With --runtime, a Java without a compiler will do.

# The launchers source this file in a subshell, which has their -e.
set +e

needed=25
tool=javac
[ "${1:-}" = --runtime ] && tool=java

# Reads the release file, because asking each candidate would cost a JVM start.
print_if_suitable() {
    [ -x "$1/bin/$tool" ] && [ -r "$1/release" ] || return 0
    while IFS='="' read -r key _ version _; do
        if [ "$key" = JAVA_VERSION ] && [ "${version%%[!0-9]*}" -ge $needed ] 2>/dev/null; then
            printf '%s\n' "$1"
            exit 0
        fi
    done <"$1/release"
}

[ -n "${JAVA_HOME:-}" ] && print_if_suitable "$JAVA_HOME"

# Follows symbolic links by hand, because not every readlink has -f.
if on_path=$(command -v "$tool"); then
    while [ -L "$on_path" ] && link=$(readlink "$on_path"); do
        case $link in /*) on_path=$link ;; *) on_path=${on_path%/*}/$link ;; esac
    done
    CDPATH= cd -P "${on_path%/*}/.." 2>/dev/null && print_if_suitable "$PWD"
fi

for home in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* /usr/local/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* "${HOME:-}"/.local/share/mise/installs/java/*; do
    print_if_suitable "$home"
done

cat >&2 <<MESSAGE
Haversack needs JDK $needed or newer, and none was found.
Install one, such as Temurin from https://adoptium.net or your system's package
(apt install openjdk-$needed-jdk, brew install openjdk@$needed), or set JAVA_HOME to the one you have.
MESSAGE
exit 1
