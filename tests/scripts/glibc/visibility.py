"""Compares the names that each header declares under _KEEL_HIDE_EXTRAS with glibc's, and with those it has without."""

import os
import re
import subprocess
import sys
from pathlib import Path

TOKEN = re.compile(r'"(?:\\.|[^"\\])*"|\w+|\S')
KEYWORDS = {"char", "const", "double", "float", "int", "long", "short", "union", "unsigned", "void"}
# Constants continue a family whose prefix the header owns, and standard types are the same wherever they are declared.
KEPT = re.compile(r"x86_cpu_.*|(blkcnt|blksize|ino|pid|sa_family|sigset|s?size)_t|va_list|clock_adjtime|re_(comp|exec)")
# These include more than glibc's do, or are the kernel's.
WIDER = {"arpa/nameser_compat.h", "net/if_ppp.h", "net/ppp_defs.h", "obstack.h", "sys/mtio.h", "sys/pidfd.h"}
# Only some updates of glibc 2.36 have it include fcntl.h.
WIDER.add("sys/mount.h")


def declared(text: str) -> set[str]:
    """The functions, variables, types, enumerators and macros in preprocessed text."""
    names: set[str] = set()
    tokens: list[str] = []
    for line in text.splitlines():
        if macro := re.match(r"#define (\w+\(?)", line):
            names.add(macro[1])
        elif not line.startswith("#"):
            tokens += TOKEN.findall(line)
    scopes: list[str] = []
    for index, token in enumerate(tokens[:-1]):
        before, after = tokens[index - 1], tokens[index + 1]
        if token == "{":
            scopes.append("enum" if "enum" in tokens[index - 2 : index] else "block")
        elif token in ("(", "["):
            scopes.append("pointer" if after == "*" else "block")
        elif token in ("}", ")", "]"):
            scopes.pop()
        elif before in ("struct", "union", "enum"):
            if after == "{":
                names.add(token)
        elif scopes[-1:] == ["enum"]:
            if before in ("{", ","):
                names.add(token)
        elif scopes in ([], ["pointer"]) and after in ("(", ")", "[", ",", ";", "__attribute__"):
            names.add(token)
    return {name for name in names - KEYWORDS if name[0].isalpha()}


def names_of(header: str, command: list[str]) -> set[str]:
    source = f"#if __has_include(<{header}>)\n#include <{header}>\n#endif\n"
    return declared(subprocess.check_output([*command, "-E", "-dD", "-w", "-"], input=source, text=True))


def plain(names: set[str]) -> set[str]:
    return {name.rstrip("(") for name in names}


def main() -> int:
    tree = Path(os.environ["KEEL_TREE"])
    keel, glibc = str(tree / "bin/keel-cc"), os.environ["KEEL_ARCH"] + "-linux-gnu-gcc"
    paths = sorted(path.relative_to(tree / "include") for path in (tree / "include").rglob("*.h"))
    problems, compared = [], 0
    for header in (str(path) for path in paths if path.parts[0] not in ("bits", "gnu")):
        for level in ("-U_GNU_SOURCE", "-D_GNU_SOURCE"):
            theirs = plain(names_of(header, [glibc, level]))
            if header in WIDER or theirs <= {"linux", "unix"}:
                continue
            hidden, shown = names_of(header, [keel, level, "-D_KEEL_HIDE_EXTRAS"]), names_of(header, [keel, level])
            extra = plain({name for name in hidden if not re.fullmatch(r"[A-Z]\w*", name)}) - theirs
            problems += [f"{header} {level}: {name} is still declared" for name in extra if not KEPT.fullmatch(name)]
            problems += [f"{header} {level}: {name} is lost" for name in (plain(shown) - plain(hidden)) & theirs]
            compared += len(hidden)
    print(*sorted(problems), f"{compared} names", sep="\n")
    return bool(problems) or compared < 50000


sys.exit(main())
