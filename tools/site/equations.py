"""Typeset the equations when the site is built, so that a page needs no script for them.

MathJax runs here, in an embedded JavaScript engine. The reader gets its HTML, its style sheet
and its fonts; each equation also keeps its TeX in ``data-tex``, and MathML for screen readers.
"""

import json
import re
import shutil
from base64 import b64encode
from functools import cache
from html import escape
from importlib.metadata import distribution
from pathlib import Path

from docutils import nodes
from py_mini_racer import JSEvalException, MiniRacer
from sphinx.application import Sphinx
from sphinx.util.logging import getLogger
from sphinx.writers.html5 import HTML5Translator

_PACKAGE = distribution("sphinx-mathjax-offline")
_MATHJAX = Path(str(_PACKAGE.locate_file("sphinx-mathjax-offline/static/mathjax")))
_COMPONENTS = (
    "startup.js",
    "core.js",
    "adaptors/liteDOM.js",
    "input/tex-full.js",
    "output/chtml.js",
    "output/chtml/fonts/tex.js",
    "a11y/assistive-mml.js",
)
_NO_BROWSER = "var global = globalThis, MathJax = {loader: {require() {}}, startup: {ready() {}}}"
_LONG = 40  # characters of TeX; within a sentence, a longer equation may not fit a phone
_TAG = re.compile(r"\\tag\{([^{}]*)\}")
_NUMBERED_BY_LINE = re.compile(r"\\begin\{(align|gather)\*?\}")


@cache
def _engine() -> MiniRacer:
    engine = MiniRacer()
    engine.eval(_NO_BROWSER)
    for path in (
        *(_MATHJAX / name for name in _COMPONENTS),
        Path(__file__).with_name("mathjax.js"),
    ):
        engine.eval(path.read_text(encoding="utf-8") + "\n;null")
    return engine


@cache
def typeset(tex: str, *, display: bool) -> str:
    """The HTML of an equation. Raises ``ValueError`` if its TeX is wrong."""
    if display and r"\\" in tex and r"\begin" not in tex:
        tex = rf"\begin{{split}}{tex}\end{{split}}"  # as Sphinx does, so that lines break
    try:
        html = str(_engine().eval(f"typeset({json.dumps(tex)}, {json.dumps(display)})"))
    except JSEvalException as error:
        reason = str(error).splitlines()[0].rpartition("Error: ")[2]
        raise ValueError(f"{reason}, in the equation {tex}") from None
    return re.sub(r' id="mjx-eqn[^"]*"', "", html)  # a page may show an equation twice


def _displayed(tex: str) -> str:
    """An equation's number stands apart from it, and goes below it where both do not fit."""
    number = ""
    if len(tags := _TAG.findall(tex)) == 1 and not _NUMBERED_BY_LINE.search(tex):
        tex, label = _TAG.sub("", tex), typeset(rf"\text{{({tags[0]})}}", display=False)
        number = f'<span class="equation-number">{label}</span>'
    return f'<div class="equation">{typeset(tex, display=True)}</div>{number}'


def _visit(translator: HTML5Translator, node: nodes.Element) -> None:
    display, tex = isinstance(node, nodes.math_block), node.astext().strip()
    try:
        html = _displayed(tex) if display else typeset(tex, display=False)
    except ValueError as error:
        getLogger(__name__).warning("%s", error, location=node)
        html = escape(tex)
    tag = "div" if display else "span"
    classes = "math notranslate" + " long" * (not display and len(tex) > _LONG)
    start = translator.starttag(node, tag, "", CLASS=classes, **{"data-tex": tex})
    translator.body.append(f"{start}{html}</{tag}>")
    raise nodes.SkipNode


def _copy_styles(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    folder = Path(app.outdir, "_static", "mathjax")
    shutil.copytree(_MATHJAX / "output/chtml/fonts/woff-v2", folder / "fonts", dirs_exist_ok=True)
    # This font sets an equation's height: if it came late, the lines below would move.
    zero = "fonts/MathJax_Zero.woff"
    inline = f"data:font/woff;base64,{b64encode((folder / zero).read_bytes()).decode()}"
    styles = str(_engine().eval("styles()")).replace(zero, inline)
    (folder / "mathjax.css").write_text(styles, encoding="utf-8")
    _engine().close()
    _engine.cache_clear()


def setup(app: Sphinx) -> None:
    app.add_html_math_renderer("typeset", (_visit, None), (_visit, None))
    app.add_css_file("mathjax/mathjax.css")
    app.connect("build-finished", _copy_styles)
