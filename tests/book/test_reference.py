"""Every example of the reference runs alone, exactly as its button copies it."""

import doctest
import warnings

import pytest
from bs4 import BeautifulSoup
from visits import SITE, served, visit

PAGES = ["reference", "reference-figures", "reference-homework"]
EXAMPLES = ".highlight-default, .highlight-pycon"
_INTERCEPT = """addEventListener("copy", () => {
  (window.copied ??= []).push(document.activeElement.value ?? `${getSelection()}`);
})"""


@pytest.mark.parametrize("name", PAGES)
def test_each_example_gives_its_output_in_an_empty_namespace(name):
    html = (SITE / f"chapters/appendices/{name}.html").read_text(encoding="utf-8")
    blocks = [block.get_text() for block in BeautifulSoup(html, "html.parser").select(EXAMPLES)]
    assert blocks
    for block in blocks:
        example, said = doctest.DocTestParser().get_doctest(block, {}, name, None, 0), []
        result = doctest.DocTestRunner(verbose=False).run(example, out=said.append)
        assert result.attempted and not result.failed, "".join(said)


@pytest.mark.parametrize("name", PAGES)
def test_the_button_copies_code_that_runs_and_no_output(browser, name):
    with (
        served() as base,
        visit(browser, base, f"chapters/appendices/{name}.html", before=_INTERCEPT) as page,
    ):
        page.locator("button.copybtn").first.wait_for(state="attached")
        blocks = page.locator(EXAMPLES).all_text_contents()
        page.locator("button.copybtn").evaluate_all("all => all.forEach(button => button.click())")
        copied = page.evaluate("copied")
    for block, code in zip(blocks, copied, strict=True):
        typed = "".join(example.source for example in doctest.DocTestParser().get_examples(block))
        assert code.split() == typed.split()
        with warnings.catch_warnings(action="error"):
            exec(code, {})
