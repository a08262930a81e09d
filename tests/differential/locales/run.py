#!/usr/bin/env python3
"""Runs each program of this folder on keel and on the host's dynamic glibc, in many locales, and compares the lines.

usage: run.py quick|full [PROGRAM...] [LOCALE...]
KEEL_TREE and KEEL_EMULATOR are as in the script tests. A program gets the locale in LC_ALL, and `quick` or `full`.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import zip_longest
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
QUICK_LOCALES = ["de_DE.UTF-8", "fa_IR", "ja_JP.UTF-8", "tr_TR"]
LEGACY_MULTIBYTE = re.compile("BIG5|EUC-|GB")
SHOWN_LINES = 4
SHOWN_RUNS = 12


def supported_locales():
    """The names and encodings of what locales-all installs. C.UTF-8 is built in, with a newer Unicode."""
    rows = [line.split() for line in Path("/usr/share/i18n/SUPPORTED").read_text().splitlines()]
    return {name: codeset for name, codeset in rows if not LEGACY_MULTIBYTE.match(codeset) and name != "C.UTF-8"}


def known_differences():
    """Each pattern of known.txt, with the comment above it."""
    known, reason = [], ""
    for line in (FOLDER / "known.txt").read_text().splitlines():
        if line.startswith("#"):
            reason = line[2:]
        elif line:
            known.append((re.compile(line), reason))
    return known


def build(source, output, for_keel):
    is_cxx = source.suffix == ".cc"
    keel = f"{os.environ['KEEL_TREE']}/bin/keel-{'c++' if is_cxx else 'cc'}"
    compiler = keel if for_keel else "g++" if is_cxx else "gcc"
    subprocess.run([compiler, "-O1", "-fno-builtin", "-Wall", "-Wextra", "-Werror", source, "-o", output], check=True)


def lines_of(command, locale):
    environment = {"LC_ALL": locale, "TZ": "UTC", "PATH": os.environ["PATH"]}
    result = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=False)
    lines = result.stdout.decode("latin-1").split("\n")[:-1]
    return lines, result.returncode


def compare(program, depth, locale, codeset, known):
    """The number of lines, the reasons of the known differences, and a report of the others."""
    expected, glibc_status = lines_of([f"{program}.glibc", depth], locale)
    found, keel_status = lines_of([*os.environ.get("KEEL_EMULATOR", "").split(), f"{program}.keel", depth], locale)
    reasons, report = [], []
    if glibc_status or keel_status or not expected:
        report.append(f"  status {glibc_status} on glibc and {keel_status} on keel, after {len(found)} lines")
    for theirs, ours in zip_longest(expected, found, fillvalue="(end)") if expected != found else ():
        if theirs != ours:
            subject = f"{program.name} {locale} {codeset} {theirs} => {ours}"
            reason = next((reason for pattern, reason in known if pattern.match(subject)), None)
            if reason:
                reasons.append(reason)
            else:
                report.append(f"  glibc: {theirs[:300]!a}\n  keel:  {ours[:300]!a}")
    return len(expected), reasons, report


def check(program, depth, locales, pool):
    known = known_differences()
    results = list(pool.map(lambda locale: compare(program, depth, locale, locales[locale], known), locales))
    failures = [(locale, report) for locale, (_, _, report) in zip(locales, results, strict=True) if report]
    for locale, report in failures[:SHOWN_RUNS]:
        print(f"{program.name} in {locale}: {len(report)} differences", *report[:SHOWN_LINES], sep="\n")
    total = sum(count for count, _, _ in results)
    print(f"{program.name}: {total} lines in {len(locales)} locales, of which {len(failures)} differ")
    if failures:
        print(" ", *(locale for locale, _ in failures[:60]))
    for reason, count in Counter(reason for _, reasons, _ in results for reason in reasons).items():
        print(f"  known, {count} lines: {reason}")
    return not failures


def main():
    depth, *names = sys.argv[1:]
    sources = sorted(FOLDER.glob("*.c*"))
    supported = supported_locales()
    unknown = set(names) - {source.stem for source in sources} - set(supported)
    if unknown:
        sys.exit(f"no such program or locale: {' '.join(unknown)}")
    sources = [source for source in sources if source.stem in names] or sources
    chosen = [name for name in names if name in supported] or (QUICK_LOCALES if depth == "quick" else supported)
    with tempfile.TemporaryDirectory() as work, ThreadPoolExecutor(os.cpu_count()) as pool:
        jobs = [
            (source, f"{work}/{source.stem}.{side}", side == "keel") for source in sources for side in ("keel", "glibc")
        ]
        list(pool.map(lambda job: build(*job), jobs))
        locales = {name: supported[name] for name in chosen}
        verdicts = [check(Path(work, source.stem), depth, locales, pool) for source in sources]
    sys.exit(not all(verdicts))


main()
