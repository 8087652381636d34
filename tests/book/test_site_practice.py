"""The practice forms in Chromium, from a folder unless a test says otherwise."""

import random
import re

import pytest
from playwright.sync_api import expect
from visits import PHONE, SITE, barriers, served, visit

from tools import lessons
from tools.site import practice
from turbobook._results.tables import as_html
from turbobook.homework import slips
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._answering.spans import spans

FOLDER = SITE.as_uri()
POWER = "exercises/homework/exercise-35-10.html"
REVIEW = "exercises/review-questions"

# Types each text as a reader would, and returns what the page says of it.
ANSWER = """cases => cases.map(([name, text]) => {
  const field = document.getElementById(`answer-${name}`);
  const verdict = document.getElementById(`answer-${name}-verdict`);
  field.value = text;
  field.dispatchEvent(new Event("input", {bubbles: true}));
  field.form.requestSubmit();
  return [verdict.dataset.status, verdict.innerHTML];
})"""
JUNK = ["abc", "1..2", "1,2,3", "--4", ",", "2+2", "3*4", "1e999", "NaN", "0x10", "5 constructor"]
JUNK += ["<b>1</b>", "1 2", "12 furlongs", "1e", "-", "1.234.5", "∞"]
ODD = ["0", "-0", ".5", "5.", "1.500", "1,500", "1.234,5", "1,234.5", "12 345", "1'000", "+3"]
UNITS = ["kg", "W", "KW", "mw", "mW", "K", "°C", "°", "J/kg", "KJ/Kg", "%", "bar", "t/h", "m3/s"]


def verdict(page, name):
    return page.locator(f"#answer-{name}-verdict")


def givens(page):
    cells = page.locator(".practice-givens td:last-child").all_inner_texts()
    return [float(text.split()[0].removesuffix("°")) for text in cells]


def solve_power(page):
    w, flow, eta = givens(page)
    page.locator("[name=P_i]").fill(f"{w * flow / 1000:.2f}")
    page.locator("[name=P_u]").fill(f"{w * flow * eta / 1000:.2f}".replace(".", ","))
    page.get_by_role("button", name="Check").last.click()


def typed_answers(question, answer, rng):
    """Each text as a field takes it, and as the library does, for which bare digits are in SI."""
    unit = dimensions.unit(question.unit)
    right = unit.from_si(answer.value)
    margin = abs(right) * question.tolerance if question.within is None else question.within
    values = [unit.from_si(v) for v in (answer.value, *answer.also, *answer.slips.values())]
    values += [right * factor for factor in (-1, 1e3, 1e-3, 1e6, 100, 0.01, 3600, 57.3)]
    values += [right + 273.15, right - 273.15, 180 - right, 90 - right, answer.value]
    values += [right + margin * share for share in (-1.03, -1, -0.99, 0.99, 1, 1.03)]
    values += [right * rng.uniform(0.5, 2) for _ in range(3)]
    bare = [
        rng.choice([f"{v:.6g}", f"{v:.3f}", f"{v:.5e}".replace("e", "×10^"), f"{v:,.0f}"])
        for v in values
    ]
    bare += [f"{right:.6g}".replace("-", "−"), *rng.sample(ODD, 4)]
    for span in spans(question, answer):
        step = (span.high - span.low) * 1e-3
        bare += [f"{edge + side:.13g}" for edge in span[2:] for side in (-step, step)]
    bare = [rng.choice([text, text.translate(str.maketrans(".,", ",."))]) for text in bare]
    whole = [f"{right:.6g}{question.unit}", *rng.sample(JUNK, 4)]
    for symbol in rng.sample(UNITS, 5):
        whole.append(f"{dimensions.unit(symbol).from_si(answer.value):.6g} {symbol}")
    return [(text, f"{text} {question.unit}") for text in bare] + [(text, text) for text in whole]


@pytest.mark.parametrize("name", practice.problems())
def test_the_script_gives_the_librarys_verdicts(browser, name):
    problem, rng, seen = practice.problems()[name], random.Random(name), set()
    sets = practice.variants(problem)
    assert len(sets) > 20
    with visit(browser, FOLDER, f"exercises/homework/{name}.html") as page:
        assert page.locator("article .cell").count() == 0
        assert givens(page) == [given.value for given in problem.givens.values()]
        for variant in sets[:2]:
            assert givens(page) == list(variant.values.values())
            cases = [
                (asked, text, Scheme.of(question, variant.answers[asked]).mark(in_full))
                for asked, question in problem.questions.items()
                for text, in_full in typed_answers(question, variant.answers[asked], rng)
            ]
            shown = page.evaluate(ANSWER, [case[:2] for case in cases])
            for (asked, text, expected), (status, html) in zip(cases, shown, strict=True):
                named = re.search(r"Likely slip: (.*?)\.(?: The |$)", html)
                found = (status, named[1] if named else "")
                assert found == (expected.status, as_html("; or ".join(expected.slips))), (
                    asked,
                    text,
                )
                notes = re.findall(r"The \w+ w\w+ read as [^.]+\.", expected.message)
                assert all(note in html for note in notes), (asked, text)
                seen.add((status, bool(named)))
            page.get_by_role("button", name="New numbers").click()
    assert seen == {("right", False), ("wrong", False), ("wrong", True), ("unreadable", False)}


def test_a_student_on_a_phone_solves_a_problem_and_the_homework_page_shows_it(browser):
    with served() as address:
        for base in (address, FOLDER):
            with visit(browser, base, "exercises/homework.html", **PHONE) as page:
                journey(page)


def journey(page):
    total, link = page.locator(".practice-progress"), 'article a[href*="exercise-35-10"]'
    expect(total).to_contain_text(f": 0 of {len(practice.problems())}")
    page.locator(link).tap()
    useful, check = page.get_by_label("Useful power"), page.get_by_role("button", name="Check").last
    expect(useful).to_have_accessible_description("MW")
    expect(useful).to_have_attribute("inputmode", "decimal")
    for text, said in [("20", f"✗ Wrong. Likely slip: {slips.MECHANICAL}."), ("19,4", "✓ Right.")]:
        useful.fill(text)
        expect(verdict(page, "P_u")).to_be_empty()
        check.tap()
        expect(verdict(page, "P_u")).to_have_text(said)
    page.go_back()
    expect(page.locator(f"{link} + .practice-mark")).to_have_text("1 of 2 right")

    page.locator(link).tap()
    solution = page.locator(".practice .worked")
    expect(solution).to_be_hidden()
    page.get_by_text("Solution", exact=True).tap()
    expect(solution).to_contain_text("19.40")
    page.get_by_role("button", name="New numbers").tap()
    expect(page.locator(".practice-givens")).to_be_in_viewport(ratio=1)
    expect(solution).to_be_hidden()
    w, flow, eta = second = givens(page)
    assert second != [100, 200, 0.97]
    solve_power(page)
    expect(page.locator(".practice-result")).to_contain_text("All your answers are right.")
    worked = float(solution.locator(".answer b").last.text_content().split()[0])
    assert worked == pytest.approx(w * flow * eta / 1000, rel=1e-3)
    assert barriers(page) == []

    page.reload()
    expect(verdict(page, "P_u")).to_have_text("✓ Right.")
    assert givens(page) == second
    page.get_by_role("link", name="All the problems").tap()
    expect(page.locator(f"{link} + .practice-mark")).to_have_text("✓ Solved")
    expect(total).to_contain_text(": 1 of")
    page.locator(link).tap()
    page.get_by_role("button", name="New numbers").tap()
    expect(page.locator(".practice-caption")).to_contain_text("3 of")  # the second is solved


def test_a_problem_by_keyboard_alone(browser):
    with visit(browser, FOLDER, POWER) as page:
        keys = page.keyboard
        page.get_by_label("Internal power").focus()
        for name, text in [("P_i", "20"), ("P_u", "19 400 kW")]:
            keys.type(text)
            keys.press("Enter")
            expect(verdict(page, name)).to_have_text("✓ Right.")
            keys.press("Tab")
        for part in page.locator(".practice details").all():
            keys.press("Enter")
            expect(part).to_have_attribute("open", "")
            keys.press("Tab")
        keys.press("Enter")
        expect(page.locator(".practice-caption")).to_contain_text("2 of")
        keys.press("Tab")
        expect(page.get_by_label("Internal power")).to_be_focused()
        expect(page.locator(".practice output:not(:empty)")).to_have_count(0)


@pytest.mark.parametrize(
    "before",
    [
        "Storage.prototype.setItem = () => { throw new Error('full') }",
        "localStorage.setItem('turbobook-practice-exercise-35-10', '{\"of\":2,\"right\":[7]}')",
    ],
)
def test_storage_that_is_full_or_damaged_stops_no_check(browser, before):
    only_ours = f"addEventListener('load', () => {{ {before} }})"
    with visit(browser, FOLDER, POWER, before=only_ours) as page:
        solve_power(page)
        expect(page.locator(".practice-result")).to_contain_text("solved: 1.")


def test_without_javascript_the_problem_and_its_solution_can_be_read(browser):
    with visit(browser, FOLDER, POWER, java_script_enabled=False) as page:
        assert givens(page) == [100, 200, 0.97]
        page.get_by_text("Solution", exact=True).click()
        assert "19.40" in page.locator(".worked").inner_text()
        assert page.get_by_role("button", name="New numbers").is_disabled()


def test_each_review_question_takes_the_letters_of_its_answer(browser):
    text = "\n".join(cell.source for cell in lessons.read(REVIEW).cells)
    answers = re.findall(r"</summary>\n\n\*\*([A-F, ]+)\.\*\*", text)
    with visit(browser, FOLDER, f"{REVIEW}.html", **PHONE) as page:
        forms = page.locator("form.practice").all()
        assert len(forms) == 9
        for form, right in zip(forms, answers, strict=True):
            check, said = form.get_by_role("button"), form.locator("output")
            check.tap()
            expect(said).to_contain_text("Choose an answer")
            wrong = next(f for f in form.locator("input").all() if f.input_value() not in right)
            wrong.tap()
            check.tap()
            expect(said).to_contain_text("✗")
            wrong.tap()
            for letter in right.split(", "):
                form.get_by_text(f"{letter}.", exact=True).tap()
            form.locator(":checked").first.press("Enter")
            expect(said).to_have_text("✓ Right.")
        page.goto(f"{FOLDER}/exercises/homework.html")
        expect(page.locator(".practice-mark")).to_have_text("✓ Solved")


def test_a_lesson_does_not_load_the_forms_script():
    assert "_static/practice." not in (SITE / "exercises/unit-35.html").read_text(encoding="utf-8")
