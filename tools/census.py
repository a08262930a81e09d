"""Counts what the host's glibc has and keel lacks: census.py [--quick] TREE ARCH

Every gap must stand in tests/abi/missing.txt, and everything there must still be a gap. Without --quick, the names
that the programs and shared objects in /usr import from glibc count too, reserved ones included.
"""

import argparse
import os
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

LIST = Path(__file__).resolve().parent.parent / "tests/abi/missing.txt"
LIBRARIES = ["libc.so.6", "libm.so.6", "libresolv.so.2", "libcrypt.so.1", "libanl.so.1", "librt.so.1", "libutil.so.1"]
LIBRARIES += ["libmvec.so.1"]
LOADERS = {"x86_64": "ld-linux-x86-64.so.2", "aarch64": "ld-linux-aarch64.so.1"}
MACHINES = {"x86_64": 62, "aarch64": 183}
FILES_PER_COMMAND = 200


@dataclass(frozen=True)
class Entry:
    section: str
    reason: str


def output_of(*command: str | Path, check: bool = True) -> str:
    return subprocess.run(command, capture_output=True, check=check, text=True, errors="replace").stdout


def read_list(arch: str) -> dict[str, Entry]:
    """The listed names and headers that apply to an architecture."""
    entries: dict[str, Entry] = {}
    section = reason = ""
    for line in LIST.read_text().splitlines():
        if line.startswith("["):
            section, reason = line.strip("[]"), ""
        elif line.startswith("#"):
            reason = line.lstrip("# ")
        elif not line:
            reason = ""
        elif not reason:
            sys.exit(f"{LIST}: no reason is given for {line}")
        else:
            only, _, names = line.rpartition(":")
            if only in ("", arch):
                entries.update(dict.fromkeys(names.split(), Entry(section, reason)))
    return entries


def glibc_names(arch: str) -> tuple[set[str], set[str]]:
    """The names that a new program can link to, and those together with the ones kept for old programs."""
    current, every = set(), set()
    for library in [*LIBRARIES, LOADERS[arch]]:
        path = Path(output_of(f"{arch}-linux-gnu-gcc", f"-print-file-name={library}").strip())
        # The cross toolchain has no libcrypt.
        if not path.is_absolute():
            continue
        for symbol in output_of("nm", "--dynamic", "--defined-only", "--format=just-symbols", path).split():
            name, _, version = symbol.partition("@")
            if version and "PRIVATE" not in version:
                every.add(name)
                if version.startswith("@"):
                    current.add(name)
    return current, every


def glibc_headers(arch: str) -> set[str]:
    package = "libc6-dev" if arch == os.uname().machine else "libc6-dev-arm64-cross"
    paths = output_of("dpkg-query", "--listfiles", package).split()
    headers = {re.sub(r".*/include/([^/]*-linux-gnu/)?", "", path) for path in paths if path.endswith(".h")}
    return {header for header in headers if not header.startswith("bits/")}


def keel_names(tree: Path) -> set[str]:
    archives = sorted((tree / "lib").glob("*.a"))
    return set(output_of("nm", "--defined-only", "--extern-only", "--format=just-symbols", *archives).split())


def linked_files(arch: str) -> Iterator[Path]:
    """The programs and shared objects in /usr."""
    for folder, _, names in os.walk("/usr"):
        for path in (Path(folder, name) for name in names):
            if path.is_symlink() or not os.access(path, os.R_OK) or not path.is_file():
                continue
            if ".so" in path.name or os.access(path, os.X_OK):
                with path.open("rb") as file:
                    start = file.read(20)
                if start.startswith(b"\x7fELF\x02") and int.from_bytes(start[18:], "little") == MACHINES[arch]:
                    yield path


def count_imports(arch: str, exported: set[str]) -> Counter[str]:
    """How many files import each of glibc's names. glibc's own parts, which use its private names, don't count."""
    counts: Counter[str] = Counter()
    files = list(linked_files(arch))
    for start in range(0, len(files), FILES_PER_COMMAND):
        batch = files[start : start + FILES_PER_COMMAND]
        # A variable that a program has copied is defined in it, and still carries glibc's version.
        listing = output_of("nm", "--dynamic", "--no-sort", *batch, check=False)
        for symbols in listing.split("\n\n"):
            if "GLIBC_PRIVATE" not in symbols:
                counts.update(exported.intersection(re.findall(r" (\w+)@(?:GLIBC|XCRYPT)_", symbols)))
    return counts


def report(gaps: set[str], listed: dict[str, Entry], imports: Counter[str]) -> None:
    """Prints the gaps by reason, each with the number of files that import it."""
    for entry in dict.fromkeys(listed.values()):
        names = sorted(name for name in gaps if listed.get(name) == entry)
        words = [f"{name}({imports[name]})" if imports[name] else name for name in names]
        if words:
            print(f"[{entry.section}] {entry.reason}\n    {' '.join(words)}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("tree", type=Path)
    parser.add_argument("arch", choices=MACHINES)
    options = parser.parse_args()

    current, every = glibc_names(options.arch)
    public = {name for name in current if not name.startswith("_")}
    headers = glibc_headers(options.arch)
    defined = keel_names(options.tree)
    if len(public) < 2000 or len(headers) < 200:
        sys.exit(f"only {len(public)} of glibc's names and {len(headers)} of its headers were found")
    imports = Counter[str]() if options.quick else count_imports(options.arch, every)

    missing_headers = {header for header in headers if not (options.tree / "include" / header).exists()}
    gaps = (public | set(imports)) - defined | missing_headers
    listed = read_list(options.arch)
    if not options.quick:
        report(gaps, listed, imports)
        print(f"{len(set(imports) - defined)} of the {len(imports)} names that files in /usr import are missing")
    print(f"{len(public - defined)} of {len(public)} public names are missing")
    print(f"{len(missing_headers)} of {len(headers)} headers are missing")

    new = sorted(gaps - set(listed))
    filled = sorted(name for name in listed if name in defined or (options.tree / "include" / name).exists())
    for name in new:
        print(f"{name} is missing, and not listed in {LIST.name}" + f" ({imports[name]} imports)" * (name in imports))
    for name in filled:
        print(f"{name} is listed in {LIST.name}, and no longer missing")
    return 1 if new or filled else 0


if __name__ == "__main__":
    sys.exit(main())
