"""The summary of the class."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from html import escape

from turbobook._results.tables import Table
from turbobook.homework._marking.grading import Row
from turbobook.homework._marking.page import page
from turbobook.homework._setting.record import Record


def summary(record: Record, rows: Sequence[Row]) -> tuple[str, list[Table]]:
    """A line of counts; the questions, hardest first; and the slips, commonest first."""
    statuses = Counter(row.status for row in rows)
    line = ", ".join(f"{count:,} {status}" for status, count in statuses.most_common()) + "."
    marked = [row for row in rows if row.status == "marked"]
    if not marked:
        return line, []
    totals = [sum(row.earned) for row in marked]
    line += (
        f" Of {record.points} points, those marked have a mean of {statistics.mean(totals):.1f} "
        f"and a median of {statistics.median(totals):g}."
    )
    tables = _questions(record, marked), _slips(record, marked)
    return line, [table for table in tables if table.rows]


def _questions(record: Record, marked: Sequence[Row]) -> Table:
    kinds = ("right", "wrong", "unreadable", "blank")
    each_item = zip(*(row.verdicts for row in marked), strict=True)
    counts = [Counter[str](verdict.status for verdict in verdicts) for verdicts in each_item]
    ranked = sorted(zip(record.items, counts, strict=True), key=lambda pair: pair[1]["right"])
    rows = [(str(item), item.question.label, *(str(n[k]) for k in kinds)) for item, n in ranked]
    header = ("Question", "Asks for", *(kind.capitalize() for kind in kinds))
    return Table(header, rows, "Questions, hardest first")


def _slips(record: Record, marked: Sequence[Row]) -> Table:
    students: Counter[str] = Counter()
    where: dict[str, Counter[str]] = defaultdict(Counter)
    for row in marked:
        students.update(dict.fromkeys((slip for v in row.verdicts for slip in v.slips), 1))
        for item, verdict in zip(record.items, row.verdicts, strict=True):
            for slip in verdict.slips:
                where[slip][str(item)] += 1
    rows = [(s, str(n), f"in {where[s].most_common(1)[0][0]}") for s, n in students.most_common()]
    return Table(("Slip", "Students", "Most often"), rows, "Slips, commonest first")


def summary_page(record: Record, line: str, tables: Sequence[Table]) -> bytes:
    parts = [f"<p>{escape(line)}</p>", *(table._repr_html_() for table in tables)]
    return page(f"Homework {record.name}: the class", parts)
