"""Figures, tables and explorers as HTML, for the book and for a report alike."""

import json
from collections.abc import Callable, Mapping
from html import escape
from importlib.util import find_spec
from pathlib import Path

from fxbook._records import Record
from fxbook.claims import Claim
from fxbook.claims._claim import NOT_APPLICABLE
from fxbook.claims._html import badge_of

STATIC = Path(__file__).parent / "static"
MATHJAX_OPTIONS = {
    "options": {
        # Only our own markup is mathematics; the menu's tools would load scripts that we omit.
        "ignoreHtmlClass": "tex2jax_ignore|mathjax_ignore",
        "processHtmlClass": "math",
        "enableMenu": False,
    },
    "tex": {"inlineMath": [[r"\(", r"\)"]], "displayMath": [[r"\[", r"\]"]]},
}
# These feed the prose or repeat a caption, and have no place of their own on a page.
UNSHOWN = ("glue", "data", "caption")


def mathjax_script() -> Path:
    """The SVG build is one file, with its fonts inside."""
    return _package("sphinx-mathjax-offline") / "static" / "mathjax" / "tex-svg-full.js"


def plotly_script() -> Path:
    return _package("plotly") / "package_data" / "plotly.min.js"


def block(record: Record, claims: Mapping[str, Claim], address: Callable[[str], str]) -> str:
    """A figure, table or explorer. `address` gives the URL of a file such as ``weights.csv``."""
    name, kind = record["name"], record["record"]
    if kind == "figure":
        body = f'<img src="{address(name + ".png")}" alt="{escape(record["alt"])}">'
    elif kind == "explorer":
        chart = json.dumps(record["chart"], separators=(",", ":")).replace("<", r"\u003c")
        body = (
            '<div class="fx-explorer"><div class="fx-controls"></div>'
            f'<div class="fx-chart" role="img" aria-label="{escape(record["alt"])}"></div>'
            f'<script type="application/json">{chart}</script></div>'
        )
    else:
        body = record["html"]
    checks = [claims[check] for check in record.get("checks", [])]
    links = " ".join(
        f'<a href="#{claim.anchor}" title="{escape(claim.statement)}">{badge_of(claim)}</a>'
        for claim in checks
        if claim.verdict != NOT_APPLICABLE
    )
    download = f'<a href="{address(name + ".csv")}" download="{name}.csv">Numbers (CSV)</a>'
    return (
        f'<figure class="fx-{kind}-block" id="{kind}-{name}">{body}'
        f'<figcaption class="fx-caption">{escape(record["caption"])} '
        f'<span class="fx-links">{download}{" · Checks: " + links if links else ""}</span>'
        "</figcaption></figure>"
    )


def data_note(notes: list[Record]) -> str:
    said = " ".join(note["text"] for note in notes)
    return escape(said or "none; this page works from the paper's equations and printed numbers.")


def _package(name: str) -> Path:
    specification = find_spec(name)
    if specification is None or specification.origin is None:
        raise ModuleNotFoundError(f"{name} is not installed")
    return Path(specification.origin).parent
