"""Finds a Java and the jars, and makes the command that starts the server."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from haversack._errors import HaversackError

_NEEDED = 25
_PACKAGE = Path(__file__).resolve().parent
_PROGRAM = "bin/java.exe" if sys.platform == "win32" else "bin/java"
_SYSTEM_HOMES = (
    "usr/lib*/jvm/*",
    "usr/java/*",
    "opt/java/*",
    "opt/*jdk*",
    "usr/local/*jdk*",
    "Library/Java/JavaVirtualMachines/*/Contents/Home",
    "opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home",
    "Program Files/*/jdk*",
)
_USER_HOMES = (".sdkman/candidates/java/*", ".jdks/*", ".local/share/mise/installs/java/*")
_USER_FLAGS = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "HAVERSACK_OPTS")


def command() -> list[str]:
    java = find()
    options, jars = _installed() if (_PACKAGE / "lib").is_dir() else _built()
    # Java refuses to start with two collectors, and a file of options might name one.
    chosen = re.search(r"\+Use\w+GC\b|(^|\s)@", " ".join(os.environ.get(name, "") for name in _USER_FLAGS))
    flags = [f"@{options}", *([] if chosen else ["-XX:+UseSerialGC"]), *os.environ.get("HAVERSACK_OPTS", "").split()]
    return [str(java), *flags, "-cp", os.pathsep.join(map(str, jars)), "dev.haversack.cli.Server"]


def find() -> Path:
    for home in _homes():
        if _version(home) >= _NEEDED and (home / _PROGRAM).is_file():
            return home / _PROGRAM
    raise HaversackError(
        f"Haversack needs Java {_NEEDED} or newer, and none was found. Install one with "
        f"`conda install -c conda-forge 'openjdk>={_NEEDED}'`, `apt install openjdk-{_NEEDED}-jre-headless` or "
        f"`brew install openjdk@{_NEEDED}`, or from https://adoptium.net. If you have one, set JAVA_HOME to it."
    )


def _homes() -> Iterator[Path]:
    if os.environ.get("JAVA_HOME"):
        yield Path(os.environ["JAVA_HOME"])
    # Where conda puts it, even if the environment is not activated.
    yield from (Path(sys.prefix, "lib/jvm"), Path(sys.prefix, "Library/lib/jvm"))
    if on_path := shutil.which("java"):
        yield Path(on_path).resolve().parent.parent
    for top, patterns in ((Path(Path(sys.prefix).anchor), _SYSTEM_HOMES), (Path.home(), _USER_HOMES)):
        for pattern in patterns:
            yield from sorted(top.glob(pattern))


def _version(home: Path) -> int:
    """From the release file, because asking each candidate would cost a JVM start."""
    try:
        found = re.search(r'^JAVA_VERSION="(\d+)', (home / "release").read_text(errors="replace"), re.MULTILINE)
    except OSError:
        return 0
    return int(found[1]) if found else 0


def _installed() -> tuple[Path, list[Path]]:
    return _PACKAGE / "libexec/jvm.options", [_PACKAGE / "lib/haversack.jar"]


def _built() -> tuple[Path, list[Path]]:
    """The checkout's own jars, which are built first if its sources have changed."""
    checkout = _PACKAGE.parent.parent
    script = checkout / "scripts/build-cli"
    if not script.is_file():
        raise HaversackError(f"{_PACKAGE} holds no jars and is not in a checkout. Install the package again.")
    build = subprocess.run([script], stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    if build.returncode:
        raise HaversackError(f"The checkout in {checkout} could not be built:\n{build.stdout}{build.stderr}")
    return checkout / "scripts/jvm.options", [checkout / "cli/target/haversack-cli.jar", checkout / "cli/target/lib/*"]
