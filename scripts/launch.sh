# Sourced by the Unix launchers. They set $scripts (this folder), $home (the checkout or the unpacked release),
# $classpath, and $cache (a folder for the class archive).

jdk=$("$scripts/find-jdk.sh" --runtime)

# Classes load much faster from an archive, but one archive suits only one build of the JDK and of the jars.
checksum=$(cksum <"$jdk/release")
archive=$cache/classes-${checksum%% *}.jsa

archive_is_current() {
    [ -f "$archive" ] || return 1
    for jar in "$cache"/*.jar "$cache"/lib/*.jar; do
        if [ "$jar" -nt "$archive" ]; then return 1; fi
    done
}

# Waits for the launched process to end, so as to take no time from its search. The archive appears whole or not at all.
write_archive_afterwards() {
    # Redirecting the call instead would leave the shell holding the caller's pipes, whose reader would wait for ever.
    exec </dev/null >/dev/null 2>&1
    while kill -0 $$; do sleep 1; done
    if archive_is_current || [ -n "$(find "$cache" -name '*.jsa.*' -mmin -2)" ]; then return; fi
    partial=$archive.$$
    : >"$partial"
    trap 'rm -f "$partial"' EXIT
    nice "$jdk/bin/java" "@$scripts/jvm.options" "-XX:ArchiveClassesAtExit=$partial" -cp "$classpath" \
        dev.haversack.cli.Main solve "$home/examples/ten-items.txt" && mv -f "$partial" "$archive"
}

if archive_is_current; then
    sharing=-XX:SharedArchiveFile=$archive
elif [ -w "$cache" ]; then
    (write_archive_afterwards &)
fi

# HAVERSACK_OPTS is split into words, but its wildcards are left for the JVM.
set -f
exec "$jdk/bin/java" "@$scripts/jvm.options" ${sharing:+"$sharing"} ${HAVERSACK_OPTS:-} -cp "$classpath" \
    dev.haversack.cli.Main "$@"
