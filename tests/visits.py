"""Opening the built site as a reader would, with every other host blocked."""

import re
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from tools.lessons import ROOT

SITE = ROOT / "_build" / "html"
PHONE = {"viewport": {"width": 375, "height": 667}, "has_touch": True, "color_scheme": "dark"}

_PROSE = """article => {
  const copy = article.cloneNode(true);
  copy.querySelectorAll("pre, code, script, style, .math, .sig").forEach(e => e.remove());
  return copy.textContent;
}"""


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *args):
        pass


@contextmanager
def served():
    """The site's address on loopback, under a sub-path as on GitHub Pages."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=SITE.parent))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}/{SITE.name}"
    finally:
        server.shutdown()
        server.server_close()


@contextmanager
def visit(browser, base, path, **options):
    """A page of the site. Leaving it fails on any console error or outside request."""
    assert (SITE / "index.html").exists(), "the site is not built; run `make book`"
    problems = []

    def block(route):
        problems.append(f"asked for {route.request.url}")
        route.abort()

    page = browser.new_page(**options)
    page.route(lambda url: not url.startswith((base, "data:")), block)
    page.on("pageerror", lambda error: problems.append(str(error)))
    page.on("console", lambda m: m.type == "error" and problems.append(f"{m.text} {m.location}"))
    try:
        page.goto(f"{base}/{path}")
        yield page
    finally:
        page.close()
    assert not problems, problems


def assert_readable(page):
    """Equations are typeset, pictures are loaded and described, and nothing spills sideways."""
    if page.locator("article .math").count():
        page.evaluate("MathJax.startup.promise")
        assert page.locator("article .math:not(:has(mjx-container))").count() == 0
        assert page.locator("mjx-merror, mjx-mtext[style*=red]").count() == 0
    prose = page.locator("article").first.evaluate(_PROSE)
    markup = re.search(r".{0,40}(\$|\\frac|_\{|\*\*).{0,40}", prose)
    assert not markup, f"markup shows in the text: {markup}"
    pictures = page.eval_on_selector_all(
        "article img", "all => all.map(i => [i.naturalWidth, i.alt])"
    )
    assert all(width > 0 and " " in alt for width, alt in pictures)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def download(page, item, folder):
    """The file that an item of the download menu saves, in ``folder``."""
    page.set_default_timeout(300_000)
    page.get_by_role("button", name="Download this page").click()
    with page.expect_download() as started:
        page.locator(".dropdown-download-buttons a", has_text=item).click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path
