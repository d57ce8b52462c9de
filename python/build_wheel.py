"""The build backend (PEP 517). The work is Maven's, so this needs no other package, and no index to fetch one from.

Run it to write a wheel without pip: `python python/build_wheel.py FOLDER`.
"""

import base64
import hashlib
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent


class UnsupportedOperation(Exception):
    """The name is the standard's."""


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    maven = [str(ROOT / "scripts/mvn"), "--batch-mode", "--quiet", "-Dquick", "-DskipTests"]
    subprocess.run([*maven, "-pl", "dist", "-am", "package"], cwd=ROOT, check=True)
    sources = [*(HERE / "haversack").glob("*.py"), HERE / "haversack/py.typed"]
    files = {f"haversack/{source.name}": source.read_bytes() for source in sources}
    with zipfile.ZipFile(ROOT / f"dist/target/haversack-{_version()}.zip") as release:
        for entry in release.infolist():
            path = entry.filename.partition("/")[2]
            if not entry.is_dir() and path.startswith(("lib/", "licenses/", "libexec/jvm.options")):
                files[f"haversack/{path}"] = release.read(entry)
    return _write(Path(wheel_directory), files)


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    return _write(Path(wheel_directory), {"haversack.pth": f"{HERE}\n".encode()})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the source of the package is the whole repository; build a wheel")


def _version() -> str:
    return ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "")


def _metadata() -> str:
    project = tomllib.loads((HERE / "pyproject.toml").read_text())["project"]
    lines = [
        "Metadata-Version: 2.1",
        f"Name: {project['name']}",
        f"Version: {_version()}",
        f"Summary: {project['description']}",
        f"Requires-Python: {project['requires-python']}",
    ]
    for extra, needs in project["optional-dependencies"].items():
        lines += [f"Provides-Extra: {extra}", *(f'Requires-Dist: {need}; extra == "{extra}"' for need in needs)]
    return "\n".join(lines) + "\n"


def _write(folder: Path, files: dict[str, bytes]) -> str:
    stem = f"haversack-{_version()}"
    info = f"{stem}.dist-info"
    files[f"{info}/METADATA"] = _metadata().encode()
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nGenerator: haversack\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    record = [f"{path},sha256={_digest(content)},{len(content)}\n" for path, content in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()
    name = f"{stem}-py3-none-any.whl"
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(folder / name, "w", zipfile.ZIP_DEFLATED) as wheel:
        for path, content in files.items():
            wheel.writestr(path, content)
    return name


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()


if __name__ == "__main__":
    print(Path(sys.argv[1], build_wheel(sys.argv[1])))
