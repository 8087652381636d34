import pytest

from tools.pages import page_names
from turbobook import printed
from turbobook.printed import Printed, Reason, Value, _data

WHY = Reason("error", "A misprint.")


def verdict(computed, text, **more):
    table = Printed("t", "Title", "page", (Value("w", "Work", text, **more),))
    return table.check(w=computed)[0].verdict


@pytest.mark.parametrize(
    ("computed", "text", "more", "expected"),
    [
        (0.1764, "0.176", {}, "agrees"),
        (0.1766, "0.176", {}, "unexplained"),
        (0.1764, "0.1760", {}, "unexplained"),
        (float("nan"), "0.176", {}, "unexplained"),
        (1_381_340, "1381.3", {"unit": "kJ/kg"}, "agrees"),
        (302.11, "28.96", {"unit": "°C"}, "agrees"),
        (86_540, "86500", {"step": 100}, "agrees"),
        (86_540, "86500", {}, "unexplained"),
        (9.9, "< 10", {}, "agrees"),
        (10.1, "< 10", {}, "unexplained"),
        (24.9, "> 25", {}, "unexplained"),
        (1400, "1200 to 1600", {}, "agrees"),
        (1601, "1200 to 1600", {}, "unexplained"),
        (4.320, "5.213", {"found": "4.320", "reason": WHY}, "explained"),
        (4.322, "5.213", {"found": "4.320", "reason": WHY}, "unexplained"),
        (5.213, "5.213", {"found": "4.320", "reason": WHY}, "unexplained"),
    ],
)
def test_agreement_is_to_the_printed_digits(computed, text, more, expected):
    assert verdict(computed, text, **more) == expected


def test_no_printed_value_can_be_left_out():
    with pytest.raises(ValueError, match="needs a computed value for each"):
        printed.load("example-35.5").check(bleed=0.176)
    with pytest.raises(ValueError, match=r"there are: .*example-35\.5"):
        printed.load("example-99")


def test_an_optional_value_is_checked_only_if_it_is_given():
    values = Value("w", "Work", "1"), Value("q", "Heat", "2", optional=True)
    table = Printed("t", "Title", "page", values)
    assert [check.verdict for check in table.check(w=1)] == ["agrees"]
    assert [check.verdict for check in table.check(w=1, q=3)] == ["agrees", "unexplained"]


def test_the_record_is_whole():
    tables = printed.tables()
    assert len({table.name for table in tables}) == len(tables)
    assert {item.page for item in [*tables, *printed.remarks()]} <= set(page_names())
    used = {value.reason for table in tables for value in table.values if value.reason}
    recorded = {Reason(**r) for file in _data._files() for r in file.get("reasons", {}).values()}
    assert used == recorded
    assert {reason.kind for reason in used} <= {"error", "assumption", "data", "rounding"}
    assert {remark.kind for remark in printed.remarks()} == {"costly", "remarks", "transcription"}


def test_about_a_dozen_errata_could_cost_a_mark_and_each_has_its_place():
    costly = [remark for remark in printed.remarks() if remark.kind == "costly"]
    assert 10 <= len(costly) <= 14 and all(remark.section for remark in costly)
