# Sourced by the Unix launchers, before they build or run anything. It settles the locale and $collector at once.
# To call launch, they set $scripts (this folder), $home (the checkout or the unpacked release), $classpath, and $cache
# (a folder for the start-up cache). With $eager set, a missing cache is written before the run, and not after it.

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
user_flags=" ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${HAVERSACK_OPTS:-}"
case $user_flags in
*+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) collector= ;;
*" @"* | *-XX:VMOptionsFile=* | *-XX:Flags=*) collector= ;;
*) collector=-XX:+UseSerialGC ;;
esac

# Sets $aot to the cache that suits this JDK and these jars, or to nothing if they cannot be told from others.
# Java would run the cache's classes in place of newer ones, and tar and rsync can give a newer jar an older date.
name_cache() {
    sums=$(describe_jars 2>/dev/null | cksum /dev/stdin "$jdk/release") || sums=
    set -f
    set -- $sums
    set +f
    aot=
    if [ "${2:-0}" != 0 ]; then jars_key=$1 aot=$cache/start-$4-$1.aot; fi
}

# To be run in a subshell. Prints names, sizes and dates, with the stat of Linux or else that of macOS and the BSDs.
describe_jars() {
    export LC_ALL=C
    cd "$cache" || exit
    if [ -e /proc/self/exe ]; then exec stat -L -c '%n %s %Y' -- *.jar lib/*.jar; fi
    exec stat -L -f '%N %z %m' -- *.jar lib/*.jar
}

# To be run in a subshell. The cache appears whole or not at all. A Java that cannot write one leaves it empty, and so is not asked again.
write_cache() {
    # Redirecting the call instead would leave the shell holding the caller's pipes, whose reader would wait for ever.
    exec </dev/null >/dev/null 2>&1
    while [ "$1" = afterwards ] && kill -0 $$; do sleep 1; done
    name_cache
    if [ -z "$aot" ] || [ -f "$aot" ] || [ -n "$(find "$cache" -name '*.aot.*' -mmin -2)" ]; then exit 0; fi
    for other in "$cache"/start-*.aot*; do
        case $other in *-"$jars_key".aot) ;; *) rm -f "$other" ;; esac
    done
    partial=$aot.$$
    : >"$partial"
    trap 'rm -f "$partial" "$partial".*' EXIT
    # The cache serves every later run, so this run's own flags must not shape it.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    set -- nice "$jdk/bin/java" "@$scripts/jvm.options" -XX:+UseSerialGC -cp "$classpath" \
        "-XX:AOTConfiguration=$partial.notes" -XX:+UnlockDiagnosticVMOptions
    # Stored profiles would start the optimising compiler on everything at once, which halves a short run's search.
    # Stored machine code would crash on a processor with fewer features than this one.
    "$@" -XX:AOTMode=record -XX:-AOTRecordTraining -Dhaversack.kernels=plain dev.haversack.cli.Rehearsal "$home/examples" &&
        "$@" -XX:AOTMode=create -XX:-AOTAdapterCaching -XX:-AOTStubCaching "-XX:AOTCache=$partial" || : >"$partial"
    mv -f "$partial" "$aot"
}

launch() {
    # Sourcing it saves starting another shell.
    jdk=$(set -- --runtime && . "$scripts/find-jdk.sh")
    . "$scripts/fit-memory.sh"

    # Under a limit on memory the writing could fail, and would not be tried again.
    name_cache
    if [ -n "$aot" ] && [ ! -f "$aot" ] && [ -w "$cache" ] && [ -z "$fitting" ]; then
        if [ -n "${eager:-}" ]; then (write_cache now) || true; else (write_cache afterwards &); fi
    fi
    sharing=
    if [ -s "$aot" ]; then sharing=-XX:AOTCache=$aot; fi
    # Java refuses the cache beside the user's own arrangements for sharing classes.
    case $user_flags in *-Xshare* | *-XX:AOT* | *SharedArchive* | *ClassList* | *ArchiveClassesAtExit*) sharing= ;; esac

    # Java cannot ask a terminal for its width, and shells seldom export it.
    case " $* " in "  " | " help "* | *" --help "* | *" -h "*)
        if [ -z "${COLUMNS:-}" ] && size=$(stty size 2>/dev/null </dev/tty); then export COLUMNS="${size#* }"; fi ;;
    esac

    tuning=
    if [ "${1:-}" = solve ]; then tuning=@$scripts/solve.options; fi

    # HAVERSACK_OPTS is split into words, but its wildcards are left for the JVM.
    set -f
    exec "$jdk/bin/java" "@$scripts/jvm.options" ${tuning:+"$tuning"} $collector $fitting ${sharing:+"$sharing"} \
        ${HAVERSACK_OPTS:-} -cp "$classpath" dev.haversack.cli.Main "$@"
}
