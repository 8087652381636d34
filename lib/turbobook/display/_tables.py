"""Tables of results, and of printed against computed values."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from string import ascii_lowercase
from typing import Any

from turbobook import printed
from turbobook._language import decimal, tr, translate, unit_name
from turbobook._results.tables import Table, as_html, as_text, format_number, heading, with_unit


def quantities(*rows: tuple[Any, ...], caption: str = "") -> Table:
    """A list of results, each a (label, SI value) with an optional unit and number of decimals.

    >>> from turbobook.display import quantities
    >>> quantities(("Net work", 461_300.0, "kJ/kg"), ("Efficiency", 0.62159, "", 3))
    Quantity    Value  Unit
    Net work    461.3  kJ/kg
    Efficiency  0.622
    """
    cells = [
        (label, format_number(value, *style), unit_name(style[0]) if style else "")
        for label, value, *style in rows
    ]
    width = 3 if any(unit for *_, unit in cells) else 2
    header = tr("Quantity"), tr("Value"), tr("Unit")
    return Table(header[:width], [row[:width] for row in cells], caption)


def table(*columns: tuple[Any, ...], caption: str = "") -> Table:
    """A table by columns, each a (label, SI values) with an optional unit and number of decimals.

    >>> from turbobook.display import table
    >>> table(("Gas", ["air", "helium"]), ("cp", [1003.45, 5193.1], "kJ/(kg·K)", 2))
    Gas     cp [kJ/(kg·K)]
    air     1.00
    helium  5.19
    """
    header = [heading(label, style[0] if style else "") for label, _, *style in columns]
    cells = [[format_number(v, *style) for v in values] for _, values, *style in columns]
    return Table(header, list(zip(*cells, strict=True)), caption)


@dataclass(frozen=True, repr=False)
class _Comparison(Table):
    """A table of printed against computed values, folded under its verdict and its real errors."""

    verdict: str = ""
    errors: Sequence[str] = ()
    folded: bool = True

    def unfolded(self) -> "_Comparison":
        """With the table on show, for one that the reader should study."""
        return replace(self, folded=False)

    def __repr__(self) -> str:
        return "\n".join([*map(as_text, [self.verdict, *self.errors]), super().__repr__()])

    def _repr_html_(self) -> str:
        errors = "".join(f"<li>{as_html(error)}</li>" for error in self.errors)
        summary = as_html("Printed and computed values")
        return (
            f'<div class="comparison"><p>{as_html(self.verdict)}</p>\n'
            + (errors and f"<ul>{errors}</ul>\n")
            + f"<details{'' if self.folded else ' open'}><summary>{summary}"
            f"</summary>\n{super()._repr_html_()}</details></div>"
        )


_VERDICTS = {
    "unexplained": tr("Some values differ for no reason on record, as after a change of the data."),
    "error": tr("The course has an error here."),
    "assumption": tr("Some values rest on an assumption that the course does not state."),
}


def _digits(text: str) -> str:
    """A printed number, bound or range, or the name of a row."""
    return text if any(map(str.isalpha, text)) else decimal(text)  # words have a catalogue


def _verdict(title: str, checks: Sequence[printed.Check]) -> str:
    kinds = {
        c.value.reason.kind if c.value.reason and c.verdict == "explained" else c.verdict
        for c in checks
    }
    if serious := [text for kind, text in _VERDICTS.items() if kind in kinds]:
        return " ".join([f"{translate(title)}.", *map(translate, reversed(serious))])
    if "data" in kinds:
        said = tr("✓ {title}. The course agrees with us, apart from differences in the data.")
        return said.format(title=title)
    if "rounding" in kinds:
        return tr("✓ {title}. The course agrees with us, apart from rounding.").format(title=title)
    return tr("✓ {title}. The course agrees with us.").format(title=title)


def _errors(checks: Sequence[printed.Check]) -> list[str]:
    """Each real error with its reason. The values of a grid are left to the table."""
    found: dict[str, list[str]] = {}
    for check in checks:
        value = check.value
        if check.verdict == "explained" and value.reason and value.reason.kind == "error":
            sentences = found.setdefault(value.reason.text, [])
            if not value.row:
                wrong, right = (
                    with_unit(translate(_digits(t)), value.unit) for t in (value.text, check.text)
                )
                said = tr("{label}: the course has {wrong}, and we find {right}.")
                sentences.append(said.format(label=value.label, wrong=wrong, right=right))
    return [" ".join(map(translate, [*sentences, reason])) for reason, sentences in found.items()]


def compare(name: str, /, **computed: Any) -> _Comparison:
    """The printed table ``name`` beside computed SI values, with the reason for each difference.

    The reader sees the verdict and the real errors; ``.unfolded()`` shows the whole table too.
    A difference with no recorded reason, as after a change of the data, is marked as such.
    """
    source = printed.load(name)
    checks = source.check(**computed)
    reasons = list(dict.fromkeys(c.value.reason for c in checks if c.verdict == "explained"))
    letters = dict(zip(reasons, ascii_lowercase, strict=False))
    notes = [f"({letters[reason]}) {translate(reason.text)}" for reason in reasons if reason]

    def sign(check: printed.Check) -> str:
        if check.verdict == "explained":
            return f"({letters[check.value.reason]})"
        return "✓" if check.verdict == "agrees" else printed.UNEXPLAINED

    rows: Iterable[Sequence[str]]
    if source.rows:
        header = [source.row_label]
        header += [heading(c.value.label, c.value.unit) for c in checks[:: len(source.rows)]]
        cells = [
            _digits(c.value.text)
            + f" → {_digits(c.text)}" * (c.verdict != "agrees")
            + " "
            + sign(c)
            for c in checks
        ]
        rows = ([_digits(row), *cells[i :: len(source.rows)]] for i, row in enumerate(source.rows))
        key = tr("✓ computed and printed agree in every digit; otherwise, printed → computed.")
        notes = [key, *notes]
    else:
        header = [tr("Quantity"), tr("Printed"), tr("Computed"), tr("Agrees?")]
        rows = (
            (heading(c.value.label, c.value.unit), _digits(c.value.text), _digits(c.text), sign(c))
            for c in checks
        )
    verdict = _verdict(source.title, checks)
    return _Comparison(header, list(rows), source.title, notes, verdict, _errors(checks))
