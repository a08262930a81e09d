"""Keeps the bounds that comments quote equal to the computed ones."""

import re
from pathlib import Path


def update_quoted_bounds(folder: Path) -> None:
    """Rewrites each "`NAME` (2^-n)" with the first power of two in that item's description in tables.rs."""
    stated = re.findall(r"(?m)^///.*?(2\^-[\d.]*\d).*\npub \w+ (\w+):", (folder / "tables.rs").read_text())
    bounds = {name: power for power, name in stated}

    def current(quote: re.Match[str]) -> str:
        return f"`{quote[1]}` ({bounds.get(quote[1], quote[2])})"

    for path in folder.glob("*.rs"):
        text = path.read_text()
        if (updated := re.sub(r"`(\w+)` \((2\^-[\d.]+)\)", current, text)) != text:
            path.write_text(updated)
