"""The practice forms in Chromium, from a folder unless a test says otherwise."""

import re

import pytest
from playwright.sync_api import expect
from verdicts import givens
from visits import PHONE, SITE, barriers, served, visit

from tools import lessons
from tools.site import practice
from turbobook.homework import slips

FOLDER = SITE.as_uri()
POWER = "exercises/homework/exercise-35-10.html"
REVIEW = "exercises/review-questions"


def verdict(page, name):
    return page.locator(f"#answer-{name}-verdict")


def solve_power(page):
    w, flow, eta = givens(page)
    page.locator("[name=P_i]").fill(f"{w * flow / 1000:.2f}")
    page.locator("[name=P_u]").fill(f"{w * flow * eta / 1000:.2f}".replace(".", ","))
    page.get_by_role("button", name="Check").last.click()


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
