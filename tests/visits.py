"""Opening the built site as a reader would, with every other host blocked."""

import re
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from axe_playwright_python.sync_playwright import Axe

from tools import reading
from tools.pages import ROOT

SITE = ROOT / "_build" / "html"
PHONE = {**reading.PHONE, "color_scheme": "dark"}
PATIENCE = 180_000  # milliseconds; a test waits for a condition, and a busy machine only delays it
# Chromium's score. Where the equations' fonts arrive after the first paint, as on a busy machine,
# lines settle by up to 5 px, which scores up to 0.02. Late pictures are checked apart, to 1 px.
MAX_SHIFT = 0.05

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
def visit(browser, base, path, *, before="", **options):
    """A page of the site. Leaving it fails on any console error or outside request.

    The script ``before`` runs ahead of the page's own. ``page.weight`` is what the page
    transferred before any scroll.
    """
    assert (SITE / "index.html").exists(), "the site is not built; run `make book`"
    problems = []

    def block(route):
        problems.append(f"asked for {route.request.url}")
        route.abort()

    page = browser.new_page(**{"reduced_motion": "reduce", **options})
    page.set_default_timeout(PATIENCE)
    page.add_init_script(before)
    page.route(re.compile(rf"^(?!{re.escape(base)}|data:|blob:)"), block)
    page.on("pageerror", lambda error: problems.append(str(error)))
    page.on("console", lambda m: m.type == "error" and problems.append(f"{m.text} {m.location}"))
    try:
        if options.get("java_script_enabled", True):
            page.weight = reading.open_and_weigh(page, SITE, base, path)
        else:
            page.goto(f"{base}/{path}")
        yield page
    finally:
        page.close()
    assert not problems, problems


def jump(page):
    """The page's layout shift. One over the limit must show on a second first visit too.

    The score depends on which late pieces happen to arrive in the same frame.
    """
    if (shift := reading.ask(page, "layoutShift")) <= MAX_SHIFT:
        return shift
    with page.context.browser.new_page(viewport=page.viewport_size) as again:
        again.goto(page.url, timeout=PATIENCE)
        reading.ask(again, "settle")
        return min(shift, reading.ask(again, "layoutShift"))


def faults(page):
    """What is wrong with a page that has just been opened, at any width. Unfolds all of it."""
    found = []
    if page.weight > reading.MAX_WEIGHT:
        found.append(f"it weighs {page.weight} bytes")
    if (shift := jump(page)) > MAX_SHIFT:
        found.append(f"it jumps by {shift:.3f} as it loads")
    if page.locator(".python:visible").count():
        found.append("code shows before it is asked for")
    if page.locator(".python").count():
        page.get_by_role("switch").check()
    if abs(growth := reading.load_everything(page)) > 1:
        found.append(f"late pictures move the text by {growth} px")
    if page.locator("article .math:not(:has(mjx-container)), mjx-merror").count():
        found.append("an equation is not typeset")
    prose = page.locator("article").first.evaluate(_PROSE)
    found += [
        f"markup shows: {m[0]}" for m in re.finditer(r".{0,40}(\$|\\frac|_\{|\*\*).{0,40}", prose)
    ]
    pictures = page.eval_on_selector_all(
        "article img", "all => all.map(i => [i.naturalWidth, i.alt])"
    )
    found += [
        f"no picture, or no text: {alt}" for width, alt in pictures if not width or " " not in alt
    ]
    found += [f"scrolls with no sign: {text}" for text in reading.ask(page, "scrollersWithNoSign")]
    return found


def barriers(page, *rules, within="article"):
    """What axe-core finds serious or critical, by all its rules or by those named."""
    options = {"resultTypes": ["violations"], "preload": False}
    options |= {"runOnly": list(rules)} if rules else {}
    context = {"include": [within], "exclude": ["mjx-container"]}
    page.evaluate(Axe().axe_script)
    violations = page.evaluate(
        "async ([context, options]) => (await axe.run(context, options)).violations",
        [context, options],
    )
    return [
        f"{rule['id']}: {node['html'][:120]} {node['failureSummary']}"
        for rule in violations
        if rule["impact"] in ("serious", "critical")
        for node in rule["nodes"][:3]
    ]


def ready(explorer):
    """An explorer, scrolled to as a reader would, once its sliders work."""
    explorer.scroll_into_view_if_needed()
    explorer.locator("input:enabled").first.wait_for()
    return explorer


def download(page, item, folder):
    """The file that an item of the download menu saves, in ``folder``."""
    page.get_by_role("button", name="Download this page").click()
    with page.expect_download() as started:
        page.locator(".dropdown-download-buttons a", has_text=item).click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path
