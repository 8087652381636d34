"""How long the lessons are on a phone, as they open: ``make test-site``."""

from statistics import median

import pytest
from visits import SITE, visit

from tools import lessons, reading

pytestmark = pytest.mark.crawl


@pytest.mark.parametrize("edition", ["", "it/"])
def test_a_lesson_is_short_and_its_summary_fits_one_screen(browser, edition):
    whole, summary = {}, {}
    with visit(browser, SITE.as_uri(), "index.html", viewport=reading.SCREEN) as page:
        for name in lessons.CHAPTERS:
            page.goto(f"{SITE.as_uri()}/{edition}{name}.html")
            whole[name], summary[name] = reading.length(page)
    course = [screens for name, screens in whole.items() if "/studies/" not in name]
    print(f"median {median(course):.1f}, longest {max(course):.1f}", whole, summary)
    assert median(course) <= 12
    assert not {name: screens for name, screens in whole.items() if screens > 18}
    assert not {name: screens for name, screens in summary.items() if not 0.3 < screens <= 1}
