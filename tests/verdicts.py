"""A practice form's verdicts on many typed answers, against the library's."""

import random
import re

from tools.site import practice
from turbobook._results.tables import as_html
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._answering.spans import spans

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


def givens(page):
    cells = page.locator(".practice-givens td:last-child").all_inner_texts()
    return [float(text.split()[0].removesuffix("°")) for text in cells]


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


def assert_agree(page, name):
    """The open page of this problem, on its first two sets of numbers."""
    problem, rng, seen = practice.problems()[name], random.Random(name), set()
    sets = practice.variants(problem)
    assert len(sets) > 20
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
            assert found == (expected.status, as_html("; or ".join(expected.slips))), (asked, text)
            notes = re.findall(r"The \w+ w\w+ read as [^.]+\.", expected.message)
            assert all(note in html for note in notes), (asked, text)
            seen.add((status, bool(named)))
        page.get_by_role("button", name="New numbers").click()
    assert seen == {("right", False), ("wrong", False), ("wrong", True), ("unreadable", False)}
