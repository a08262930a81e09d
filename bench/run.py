"""Measures keel beside glibc, musl and mimalloc."""

import argparse
import re

import loading
import programs
import report
from measure import ROOT, Row, builds, function_rows, run_row, small_program_sizes

PAGE = ROOT / "docs" / "performance.md"


def scaling(rows: list[Row]) -> str:
    """How much time and memory grow when the input is ten times as large."""

    def growth(row: Row, library: str) -> list[str]:
        small, large = (min(run_row(builds(row.kind)[library], row.name, scale) for _ in range(3)) for scale in (1, 10))
        return [f"{large[0] / small[0]:.1f}", f"{large[1] - small[1]:,}"]

    lines = [[row.name, *growth(row, "keel"), *growth(row, "glibc")] for row in rows]
    return report.table(["ten times the input", "keel: time", "more KiB", "glibc: time", "more KiB"], lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="a regular expression that picks rows by name or kind")
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--programs", action="store_true", help="also build and run the whole programs")
    parser.add_argument("--scaling", action="store_true", help="show growth at ten times the input instead")
    parser.add_argument("--write", action="store_true", help=f"put the results in docs/{PAGE.name}")
    options = parser.parse_args()

    rows = function_rows() + ([] if options.scaling else loading.loader_rows())
    rows += programs.program_rows() if options.programs else []
    rows = [row for row in rows if re.search(options.only, f"{row.name} {row.kind}")]
    if options.scaling:
        print(scaling([row for row in rows if row.kind != "survey"]))
        return
    for number in range(options.rounds):
        for row in rows:
            row.run_round(number)
    sizes = small_program_sizes() | ({"dash": programs.dash_sizes()} if options.programs else {})
    surveys = report.surveys([row for row in rows if row.kind == "survey"], each_row=bool(options.only))
    rows = [row for row in rows if row.kind != "survey"]
    results = "\n".join([report.times(rows), surveys, report.memory(rows), report.sizes(sizes)])
    print(results)
    if options.write:
        before, _, after = PAGE.read_text().split("<!-- results -->\n")
        PAGE.write_text(f"{before}<!-- results -->\n{results}<!-- results -->\n{after}")
        PAGE.with_suffix(".svg").write_text(report.chart(rows))


if __name__ == "__main__":
    main()
