"""The links of a page that is taken away, where the book's other files are not beside it."""

import posixpath
import re
from urllib.parse import quote, unquote

from sphinx.environment import BuildEnvironment

# Code and formulas are matched only to be passed over.
_LINK = re.compile(
    r"(?P<ticks>`+).+?(?P=ticks)|\\.|\$\$.+?\$\$|\$[^$]+\$"
    r"|\[(?P<text>(?:[^\[\]]|\[[^\[\]]*\])*)\]\((?![a-z]+:|//)(?P<target>[^\s()]+)\)",
    re.DOTALL,
)


def relinked(markdown: str, page: str, site: str, env: BuildEnvironment) -> str:
    """With each link within the book led to ``site``, or as plain text if that is empty."""

    def link(match: re.Match[str]) -> str:
        if not match["target"]:
            return match[0]
        path, _, slug = unquote(match["target"]).partition("#")
        path = (
            posixpath.normpath(posixpath.join("/", posixpath.dirname(page), path)) if path else page
        )
        target = path.lstrip("/").removesuffix(".ipynb").removesuffix(".md")
        if target not in env.titles:
            return match["text"]
        text = match["text"] or env.titles[target].astext()
        # A link names a heading as MyST does, "example-356", and the page has "example-35-6".
        _, anchor, _ = env.metadata[target].get("myst_slugs", {}).get(slug, (0, slug, ""))
        address = f"{site}/{quote(target)}.html" + (slug and f"#{quote(anchor)}")
        return f"[{text}]({address})" if site else text

    return _LINK.sub(link, markdown)
