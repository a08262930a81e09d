"""The rows that are whole programs, built from Debian's sources against keel and static glibc."""

import os
import subprocess
import time
from functools import partial
from pathlib import Path

from measure import FOLDER, ROOT, Row, Sample, size_of

SCRIPTS = ROOT / "bench" / "programs"
TEXT = FOLDER / "lines.txt"

# The row's name, its package, and the command in that package's build folder.
PROGRAMS = [
    ("SQLite speedtest1", "sqlite3", ["speedtest1", "--memdb", "--size", "10"]),
    ("Lua strings", "lua5.4", ["src/lua", str(SCRIPTS / "strings.lua")]),
    ("Lua tables", "lua5.4", ["src/lua", str(SCRIPTS / "tables.lua")]),
    ("dash loop", "dash", ["src/dash", str(SCRIPTS / "loop.sh")]),
    ("BusyBox sort", "busybox", ["busybox", "sort", str(TEXT)]),
    ("BusyBox grep", "busybox", ["busybox", "grep", "-cE", "[0-9]+ (ab|cd)[a-f]* .*9$", str(TEXT)]),
]


def build_folder(package: str, library: str) -> Path:
    return Path(subprocess.check_output([ROOT / "tests/ports/build.sh", package, library], text=True).strip())


def run_program(command: list[str]) -> Sample:
    started = time.perf_counter_ns()
    child = subprocess.Popen(command, cwd=FOLDER, env={}, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = status
    if status:
        raise subprocess.CalledProcessError(status, command)
    return time.perf_counter_ns() - started, usage.ru_maxrss


def program_rows() -> list[Row]:
    numbers = (line * 0x9E3779B97F4A7C15 % 2**64 for line in range(300_000))
    TEXT.write_text("".join(f"{number % 99991} {number >> 24:x} {number % 1000003}\n" for number in numbers))
    return [
        Row(
            name,
            "program",
            {
                library: partial(run_program, [str(build_folder(package, library) / program), *arguments])
                for library in ("keel", "glibc")
            },
        )
        for name, package, (program, *arguments) in PROGRAMS
    ]


def dash_sizes() -> dict[str, int]:
    return {library: size_of(build_folder("dash", library) / "src/dash") for library in ("keel", "glibc", "musl")}
