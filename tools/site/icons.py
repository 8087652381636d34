"""Cut the theme's icon fonts down to the icons that the site shows.

``templates/layout.html`` leaves out the theme's icon script, which holds every icon there is.
"""

import re
from pathlib import Path

from fontTools import subset
from sphinx.application import Sphinx

from tools.edition.pages import FOLDER

# Under the theme's own family names, a browser would fetch the whole fonts too.
_STYLES = """\
@font-face { font-family: Icons; font-weight: 900; font-display: block; src: url(solid.woff); }
@font-face { font-family: Brands; font-display: block; src: url(brands.woff); }
:root { --fa-font-solid: normal 900 1em/1 Icons; --fa-font-brands: normal 400 1em/1 Brands; }
.fa, .fas, .fa-solid { font-family: Icons; }
.fab, .fa-brands { font-family: Brands; }
"""
_FONTS = {"solid": "fa-solid-900.ttf", "brands": "fa-brands-400.ttf"}


def _is_own(page: Path, site: Path) -> bool:
    """The Italian site lies inside the English one, and is built at the same time."""
    return not page.is_relative_to(site / FOLDER)


def _used(site: Path) -> set[int]:
    """The characters of the icons that a page names, or that a style sheet draws by itself."""
    sheets = "".join(path.read_text("utf-8") for path in site.glob("_static/styles/*.css"))
    pages = (path.read_text("utf-8") for path in site.rglob("*.html") if _is_own(path, site))
    sheets = re.sub(r'"\\([0-9a-f]{2,5})"', lambda code: f'"{chr(int(code[1], 16))}"', sheets)
    names = {name for page in pages for name in re.findall(r"fa-[\w-]+", page)}
    rules = re.findall(r'(?<=})([^{}]+){(?:--fa|content):"(.)"', sheets)
    return {
        ord(icon)
        for selectors, icon in rules
        if ".fa-" not in selectors or names.intersection(re.findall(r"fa-[\w-]+", selectors))
    } | set(map(ord, re.findall(r'--pst-icon-[\w-]+:"(.)"', sheets)))


def _cut(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    static = Path(app.outdir, "_static")
    (static / "icons").mkdir(exist_ok=True)
    used, options = _used(static.parent), subset.Options(flavor="woff", layout_features=[])
    for name, file in _FONTS.items():
        source = static / "vendor" / "fontawesome" / "webfonts" / file
        with subset.load_font(source, options) as font:
            cutter = subset.Subsetter(options)
            cutter.populate(unicodes=used)
            cutter.subset(font)
            subset.save_font(font, static / "icons" / f"{name}.woff", options)
    (static / "icons" / "icons.css").write_text(_STYLES, encoding="utf-8")


def setup(app: Sphinx) -> None:
    app.add_css_file("icons/icons.css")
    app.connect("build-finished", _cut)
