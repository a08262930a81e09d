"""The benchmark's results as Markdown tables and an SVG chart."""

import math
import statistics
from html import escape

from measure import Row

PEERS = ("musl", "mimalloc")


def table(header: list[str], lines: list[list[str]]) -> str:
    rule = ["---"] + ["--:"] * (len(header) - 1)
    return "".join(f"| {' | '.join(cells)} |\n" for cells in [header, rule, *lines])


def times(rows: list[Row]) -> str:
    lines = [
        [row.name + (" †" if row.kind == "kernel" else ""), f"**{row.ratio('keel'):.2f}**", f"±{row.spread():.0%}"]
        + [f"{row.ratio(peer):.2f}" if peer in row.samples else "" for peer in PEERS]
        for row in rows
    ]
    counted = [row for row in rows if row.kind not in ("kernel", "locale", "loader", "program")]
    if counted:
        keel, musl = (statistics.geometric_mean(row.ratio(name) for row in counted) for name in ("keel", "musl"))
        lines.append(
            ["**geometric mean**, without †, locales, loading and programs", f"**{keel:.2f}**", "", f"{musl:.2f}", ""]
        )
    return table(["time, glibc = 1", "keel", "spread", *PEERS], lines)


def surveys(rows: list[Row], each_row: bool) -> str:
    """A line for each group of brief rows, or for each of the rows."""
    if each_row:
        return table(["time, glibc = 1", "keel"], [[row.name, f"{row.ratio('keel'):.2f}"] for row in rows])
    groups: dict[str, list[tuple[float, str]]] = {}
    for row in rows:
        group, _, name = row.name.partition(": ")
        groups.setdefault(group, []).append((row.ratio("keel"), name))
    lines = [
        [group, str(len(ratios)), f"**{statistics.median(ratio for ratio, _ in ratios):.2f}**"]
        + ["{:.2f}, `{}`".format(*max(ratios))]
        for group, ratios in groups.items()
    ]
    return table(["time, glibc = 1", "rows", "keel's median", "keel's worst"], lines)


def memory(rows: list[Row]) -> str:
    libraries = ["keel", *PEERS]
    lines = [
        [row.name] + [f"{row.peak(library) / row.peak('glibc'):.2f}" for library in libraries]
        for row in rows
        if "mimalloc" in row.samples
    ]
    return table(["peak resident memory, glibc = 1", *libraries], lines)


def sizes(programs: dict[str, dict[str, int]]) -> str:
    libraries = ["keel", "musl", "glibc"]
    lines = [[name] + [f"{size[library]:,}" for library in libraries] for name, size in programs.items()]
    return table(["bytes of code and data", *libraries], lines)


def chart(rows: list[Row]) -> str:
    """A bar for each row, from glibc's time to keel's, on a logarithmic axis."""
    left, step, top, line = 190, 70, 44, 16
    ticks = [1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2]
    width, bottom = left + step * (len(ticks) - 1) + 40, top + line * len(rows)

    def place(ratio: float) -> int:
        return round(left + step * math.log2(min(max(ratio, ticks[0]), ticks[-1]) / ticks[0]))

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{bottom + 8}" font-family="sans-serif"'
        ' font-size="11">',
        '<rect width="100%" height="100%" fill="white"/>',
        f'<text x="{left}" y="16" font-size="13">keel\'s time as a share of glibc\'s (left is faster)</text>',
    ]
    for tick in ticks:
        label = f"1/{1 / tick:.0f}" if tick < 1 else f"{tick}"
        parts.append(f'<path d="M{place(tick)} {top}V{bottom}" stroke="{"#333" if tick == 1 else "#ddd"}"/>')
        parts.append(f'<text x="{place(tick)}" y="{top - 6}" text-anchor="middle">{label}</text>')
    for index, row in enumerate(rows):
        height, ratio = top + line * index + line // 2, row.ratio("keel")
        colour = "#2a6f97" if ratio <= 1 else "#c8553d"
        parts.append(f'<text x="{left - 8}" y="{height + 4}" text-anchor="end">{escape(row.name)}</text>')
        parts.append(f'<path d="M{place(1)} {height}H{place(ratio)}" stroke="{colour}" stroke-width="10"/>')
    return "\n".join([*parts, "</svg>\n"])
