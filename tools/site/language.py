"""The site's language and words, and the links to a page's twin and the PDF."""

import json
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

from tools.site.words import words
from turbobook._language import LANGUAGES, set_language, translate

_FINISHED = "Search finished, found ${resultCount} page(s) matching the search query."


def pdf_name(language: str) -> str:
    return f"turbobook-{language}.pdf"


def _speak(app: Sphinx, config: Config) -> None:
    set_language(config.language if config.language in LANGUAGES else "en")
    config.author = translate(config.author)
    config.html_theme_options.update(
        toc_title=words().on_this_page, search_bar_text=words().search_the_book
    )
    name = pdf_name(config.language)
    config.pdf_file = name if Path(app.outdir, name).exists() else ""


def _mend_theme(app: Sphinx, name: str, context: dict[str, Any]) -> None:
    """Supply the words that Sphinx and the theme do not have in every language."""
    said = context["words"]
    ours = {"Color mode": said.colour_mode, "System Settings": said.system_settings}
    context["_"] = lambda text: ours.get(text) or app.translator.gettext(text)
    if name == "search":
        found = json.dumps({_FINISHED: said.search_finished.format(number="${resultCount}")})
        app.add_js_file(None, body=f"Object.assign(Documentation.TRANSLATIONS, {found});")


def _offer(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    context["words"], context["pdf"] = words(), app.config.pdf_file
    _mend_theme(app, name, context)
    if app.tags.has("both_editions"):
        up = "../" * name.count("/")
        italian = app.config.language == "it"
        context["twin"] = {
            "address": f"{up}{'../' if italian else 'it/'}{name}.html",
            "code": "en" if italian else "it",
        }


def setup(app: Sphinx) -> None:
    app.add_config_value("pdf_file", "", "html")
    app.connect("config-inited", _speak, priority=100)
    app.connect("html-page-context", _offer)
