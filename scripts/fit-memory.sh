# Sourced before Java starts. Under a limit on memory (ulimit -v or -d), it sets $fitting to JVM flags that keep within it.
# Left alone, Java reserves 1 GB for classes and 240 MB for code, and malloc 64 MB for each thread, and then aborts.

fit_memory() {
    # In MB: Java's own files, classes, code and threads, and HiGHS. Each searching thread adds a stack and an LP.
    fixed=440 per_core=16 least_heap=32
    least=$((fixed + 2 * (per_core + least_heap)))
    if [ "$1" -lt $least ]; then
        echo "haversack: ulimit allows $1 MB of memory, but Java needs $least MB. Raise ulimit -v and -d to $((least * 1024)) or more." >&2
        exit 1
    fi
    spare=$(($1 - fixed))
    cores=$(nproc 2>/dev/null) || cores=1
    fitting="-XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m"
    if [ $((cores * per_core)) -gt $((spare / 3)) ]; then
        cores=$((spare / 3 / per_core))
        fitting="$fitting -XX:ActiveProcessorCount=$cores"
    fi
    # Unlike -Xmx, this only ever lowers the heap, and gives way to the user's own -Xmx.
    fitting="$fitting -XX:ErgoHeapSizeLimit=$(((spare - cores * per_core) / 2))m"
    export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-$((1 + spare / 2048))}"
}

fitting=
if [ -e /proc/self/limits ]; then
    smallest=
    for kilobytes in $(ulimit -v && ulimit -d); do
        if [ "$kilobytes" != unlimited ] && [ "$kilobytes" -le "${smallest:-$kilobytes}" ]; then smallest=$kilobytes; fi
    done
    if [ -n "$smallest" ]; then fit_memory $((smallest / 1024)); fi
fi
