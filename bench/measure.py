"""Builds the benchmark against each library, and runs its rows in turns."""

import os
import statistics
import subprocess
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "build" / "bench"

COMPILERS = {
    "keel": [str(ROOT / "build" / os.uname().machine / "bin" / "keel-cc")],
    "glibc": ["gcc", "-static", "-Wl,--gc-sections"],
    "musl": ["musl-gcc", "-static", "-Wl,--gc-sections"],
    "dynamic-glibc": ["gcc"],
    # Debian has mimalloc only as a shared library.
    "mimalloc": ["gcc", "-Wl,--no-as-needed", "-lmimalloc"],
}

# The nanoseconds and the peak resident KiB of one run.
Sample = tuple[float, int]


@dataclass
class Row:
    name: str
    kind: str
    runners: dict[str, Callable[[], Sample]]
    samples: dict[str, list[Sample]] = field(default_factory=dict)

    def run_round(self, number: int) -> None:
        libraries = list(self.runners)
        turn = number % len(libraries)
        for library in libraries[turn:] + libraries[:turn]:
            self.samples.setdefault(library, []).append(self.runners[library]())

    def ratios(self, library: str, base: str) -> list[float]:
        """The library's time over the base's, in each round."""
        return sorted(
            ours[0] / theirs[0] for ours, theirs in zip(self.samples[library], self.samples[base], strict=True)
        )

    def ratio(self, library: str, base: str = "glibc") -> float:
        return statistics.median(self.ratios(library, base))

    def spread(self) -> float:
        """Half the range of the middle half of keel's ratios, as a share of their median."""
        ratios = self.ratios("keel", "glibc")
        return (ratios[-1 - len(ratios) // 4] - ratios[len(ratios) // 4]) / 2 / self.ratio("keel")

    def peak(self, library: str) -> float:
        return statistics.median(sample[1] for sample in self.samples[library])


def compile_program(library: str, name: str, sources: list[Path], *flags: str) -> Path:
    program = FOLDER / f"{name}-{library}"
    FOLDER.mkdir(parents=True, exist_ok=True)
    warnings = ["-Wall", "-Wextra", "-Werror"]
    subprocess.run([*COMPILERS[library], *warnings, *flags, *sources, "-o", program, "-pthread", "-lm"], check=True)
    return program


def run_row(library: str, name: str, scale: int) -> Sample:
    environment = {"BENCH_EMPTY": str(FOLDER / f"empty-{library}")}
    command = [str(FOLDER / f"rows-{library}"), name, str(scale)]
    nanoseconds, peak = subprocess.check_output(command, cwd=FOLDER, env=environment, text=True).split()
    return float(nanoseconds), int(peak)


def builds(kind: str) -> dict[str, str]:
    """The libraries that a kind of row compares, each with its name in COMPILERS."""
    if kind == "survey":
        return {"keel": "keel", "glibc": "glibc"}
    if kind == "locale":
        return {"keel": "keel", "glibc": "dynamic-glibc"}
    allocators = ["mimalloc"] if kind in ("allocator", "parallel") else []
    return {library: library for library in ["keel", "glibc", "musl", *allocators]}


def function_rows() -> list[Row]:
    for library in COMPILERS:
        compile_program(library, "rows", sorted((ROOT / "bench" / "rows").glob("*.c")), "-O2", "-fno-builtin")
        compile_program(library, "empty", [ROOT / "bench" / "size" / "empty.c"], "-Os")
    rows = []
    for line in subprocess.check_output([FOLDER / "rows-keel"], text=True).splitlines():
        kind, name = line.split("\t")
        rows.append(Row(name, kind, {peer: partial(run_row, build, name, 1) for peer, build in builds(kind).items()}))
    return rows


def size_of(program: Path) -> int:
    """The bytes of code and data."""
    text, data = subprocess.check_output(["size", program], text=True).splitlines()[1].split()[:2]
    return int(text) + int(data)


def small_program_sizes() -> dict[str, dict[str, int]]:
    return {
        source.stem: {
            library: size_of(compile_program(library, source.stem, [source], "-Os"))
            for library in ("keel", "glibc", "musl")
        }
        for source in sorted((ROOT / "bench" / "size").glob("*.c"))
    }
