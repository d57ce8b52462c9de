# Sourced by the Unix launchers, which set $scripts to this folder and $jar to the command line's jar.

java=$("$scripts/find-jdk.sh" --runtime)/bin/java

# HAVERSACK_OPTS is split into words, but its wildcards are left for the JVM.
set -f
exec "$java" "@$scripts/jvm.options" ${HAVERSACK_OPTS:-} -cp "$jar:${jar%/*}/lib/*" dev.haversack.cli.Main "$@"
