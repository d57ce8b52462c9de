#!/bin/sh
# Regenerates the HiGHS bindings with an installed jextract (on the PATH, or named by $JEXTRACT).
set -eu

if [ $# -ne 1 ] || [ ! -f "$1/highs/interfaces/highs_c_api.h" ]; then
    echo "usage: $0 HIGHS_SOURCE_DIRECTORY (a checkout of the tag v1.12.0)" >&2
    exit 2
fi
here=$(cd "$(dirname "$0")" && pwd)
package=dev/haversack/highs/generated
target=$here/../../native-bindings/src/main/java/$package
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# CMake would write this header. Left empty, it means 32-bit indices, as in the bundled libraries.
: > "$work/HConfig.h"
"${JEXTRACT:-jextract}" "@$here/symbols.txt" -I "$work" -I "$1/highs" --output "$work" \
    --target-package dev.haversack.highs.generated --header-class-name HighsC "$1/highs/interfaces/highs_c_api.h"

rm -rf "$target"
mkdir -p "$target"
for file in "$work/$package"/*.java; do
    # 1. A C long has 32 bits on Windows, where jextract's cast of C_LONG would throw. HiGHS uses
    #    the type only as int64_t, which has 64 bits everywhere.
    # 2. Symbols come from our loader: System.load would tie the file to one class loader.
    sed -e 's/\(OfLong C_LONG = \).*/\1ValueLayout.JAVA_LONG;/' \
        -e 's/SymbolLookup\.loaderLookup()/dev.haversack.highs.loader.SharedLibrary.open()/' \
        "$file" > "$target/$(basename "$file")"
done
if grep -rq -e 'get("long")' -e loaderLookup "$target"; then
    echo "$0: this jextract's output differs from what the edits above expect" >&2
    exit 1
fi
