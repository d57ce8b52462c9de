# Sourced by the Unix launchers, before they build or run anything. It settles the locale and $collector at once.
# To call launch, they set $scripts (this folder), $home (the checkout or the unpacked release), $classpath, and $cache
# (a folder for the class archive).

# Java decodes its arguments and file names by the locale, and takes a missing one for ASCII. Containers often set none,
# or name one that is not installed. A locale of another encoding that may be installed is the user's choice, and stays.
wants_utf8() {
    case $1 in C | POSIX) return 0 ;; esac
    [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ] || return 1
    case $1 in *[Uu][Tt][Ff]*8*) return 0 ;; esac
    for installed in /usr/lib/locale/locale-archive /usr/lib/locale/"${1%%[.@]*}"*; do
        if [ -e "$installed" ]; then return 1; fi
    done
}
if wants_utf8 "${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}"; then export LC_ALL=C.UTF-8; fi

# The search allocates little, so the collector with the cheapest barriers and no threads of its own suits it. Java
# refuses to start with two, so ours gives way to one that the user names, or that a file of options might name.
case " ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${HAVERSACK_OPTS:-}" in
*+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) collector= ;;
*" @"* | *-XX:VMOptionsFile=* | *-XX:Flags=*) collector= ;;
*) collector=-XX:+UseSerialGC ;;
esac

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
    # The archive serves every later run, so this run's own flags must not shape it.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    nice "$jdk/bin/java" "@$scripts/jvm.options" -XX:+UseSerialGC "-XX:ArchiveClassesAtExit=$partial" -cp "$classpath" \
        dev.haversack.cli.Main solve "$home/examples/ten-items.txt" && mv -f "$partial" "$archive"
}

launch() {
    jdk=$("$scripts/find-jdk.sh" --runtime)

    # Classes load much faster from an archive, but one archive suits only one build of the JDK and of the jars.
    checksum=$(cksum <"$jdk/release")
    archive=$cache/classes-${checksum%% *}.jsa
    sharing=
    if archive_is_current; then
        sharing=-XX:SharedArchiveFile=$archive
    elif [ -w "$cache" ]; then
        (write_archive_afterwards &)
    fi

    # HAVERSACK_OPTS is split into words, but its wildcards are left for the JVM.
    set -f
    exec "$jdk/bin/java" "@$scripts/jvm.options" $collector ${sharing:+"$sharing"} ${HAVERSACK_OPTS:-} \
        -cp "$classpath" dev.haversack.cli.Main "$@"
}
