"""A built page as paper needs it: no code, no controls, and its answers at the end."""

import re
from pathlib import Path
from urllib.parse import urljoin

from bs4 import BeautifulSoup, Tag

from tools.site.words import words

_SCREEN_ONLY = (
    "script, noscript, button, input, form, label[for=show-python], .headerlink, .python, "
    ".cell_input, .toctree-wrapper, .steam-table .jump, .steam-table .block a, p:has(> a[download])"
    ", .comparison > details:not([open]), mjx-assistive-mml"
)


def fragment(html: str) -> Tag:
    return BeautifulSoup(html, "html.parser").contents[0]  # type: ignore[return-value]


def read(path: Path) -> Tag:
    article = BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser").article
    assert article is not None
    for choices in article.select("form.choices"):
        choices.unwrap()
    for element in article.select(_SCREEN_ONLY):
        element.extract()
    for image in article.select("img"):
        image["src"], image["loading"] = urljoin(path.as_uri(), str(image["src"])), "eager"
    for link in article.select("a.turbobook-figure"):
        del link["href"]
    for table in article.select(".comparison > details"):
        table.select("summary")[0].extract()
        table.unwrap()
    for folded in article.select("details.layer"):
        folded.select("summary")[0].unwrap()
        folded.unwrap()
    for folded in article.select("details.lookup"):
        folded.select("summary")[0].extract()
        folded.unwrap()
    _move_answers(article)
    return article


def _question(folded: Tag) -> str:
    """The number of the question above a folded answer, or else its section's heading."""
    for before in folded.find_previous_siblings("p"):
        if number := re.match(r"(\d+)\.\s", before.get_text()):
            return f"{words().question} {number[1]}"
    heading = folded.find_previous(["h1", "h2", "h3"])
    return heading.decode_contents() if heading else ""


def _move_answers(article: Tag) -> None:
    """Hints come before all the solutions, so that a reader can look one up and stop there."""
    said = words()
    folded = [(each, _question(each)) for each in article.select("details")]
    hints, answers = (
        fragment(f'<section class="answers"><h2>{title}</h2></section>')
        for title in (said.hints, said.answers)
    )
    last = None
    for n, (details, question) in enumerate(folded):
        kind = details.select("summary")[0].extract().get_text()
        is_worked = details.find_parent(class_="worked") is not None
        details.insert_before(fragment(f'<p class="see"><a href="#folded-{n}">{kind}</a></p>'))
        title = kind if question == last and kind != said.hint else question
        if kind != said.hint:
            last = question
        (hints if kind == said.hint else answers).extend(
            [fragment(f'<h3 id="folded-{n}">{title}</h3>'), details.extract()]
        )
        details.name, details["class"] = "div", "worked" if is_worked else "answer"
    article.extend([section for section in (hints, answers) if section.h3])
