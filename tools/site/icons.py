"""Cut the theme's icon fonts down to the icons that the site shows.

``templates/layout.html`` leaves out the theme's icon script, which holds every icon there is.
"""

import re
from pathlib import Path

from fontTools import subset
from sphinx.application import Sphinx

_FONTS = {
    "fa-solid-900": ("Font Awesome 6 Free", 900),
    "fa-brands-400": ("Font Awesome 6 Brands", 400),
}
_FACE = '@font-face{{font-family:"{}";font-weight:{};font-display:block;src:url({}.woff)}}\n'


def _used(site: Path) -> set[int]:
    """The characters of the icons that a page names, or that a style sheet draws by itself."""
    sheets = "".join(path.read_text("utf-8") for path in site.glob("_static/styles/*.css"))
    pages = (path.read_text("utf-8") for path in site.rglob("*.html"))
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
    for name in _FONTS:
        source = static / "vendor" / "fontawesome" / "webfonts" / f"{name}.ttf"
        with subset.load_font(source, options) as font:
            cutter = subset.Subsetter(options)
            cutter.populate(unicodes=used)
            cutter.subset(font)
            subset.save_font(font, static / "icons" / f"{name}.woff", options)
    # Declared after the theme's, these faces are the ones that a browser tries first.
    faces = (_FACE.format(*face, name) for name, face in _FONTS.items())
    (static / "icons" / "icons.css").write_text("".join(faces), encoding="utf-8")
    (static / "scripts" / "fontawesome.js").unlink(missing_ok=True)


def setup(app: Sphinx) -> None:
    app.add_css_file("icons/icons.css")
    app.connect("build-finished", _cut)
