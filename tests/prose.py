"""Reads a page's Markdown, and checks each number in it. docs/lessons.md explains its use."""

import re

from rewording import likeness, says_the_same

from tools import lessons
from turbobook._checks.unit_table import lookup

_NUMBER = r"−?(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)(?:\.\d+)?(?: × 10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
_ANY_NUMBER = rf"(?<![\w.−]){_NUMBER}"
_FULL_STOP = r"[.?!] (?![a-z\d#])"
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-", " ")
_JOIN = r"(?:,? (?:to|and|or|against) |, |–)"
_NAMING = (
    r"(?i:\b(?:states?|streams?|stations?|points?|stages?|rows?|heaters?|figures?|figs?\.|tables?|eqs?\.|equations?"
    r"|examples?|exercises?|sections?|units?|questions?|footnotes?|steps?|parts?|euro|cycles?)"
    rf" \(?\d[\d.\-]*[′a-z]*\)?(?:{_JOIN}\(?\d[\d.\-]*[′a-z]*\)?(?![\d.]| ?[%°]| k[A-Z]))*)"
)
# What holds digits and is no quantity: titles, links, names, list marks and references.
_NO_QUANTITY = re.compile(rf"⟦.*?⟧|{_NAMING}|\b35[.-]\d[\d.]*(?<=\d)(?= [A-Z][a-z]{{3}})|\w-\d+")
_TEX = {
    r"\\tag\{.*?\}|\{,\}": "",
    r"\^\{?\\circ\}? ?": "°",
    r"\\(?:text|mathrm)\{(.*?)\}": r"\1",
    r"\\[, ;]|~": " ",
    r"\\%": "%",
    r"\\approx": "≈",
    r"(?<=[=≈<>] )-(?=\d)": "−",
}


def _plain_math(match):
    """A formula, whose whole numbers are structure unless one stands alone after a relation."""
    text = match[2]
    for pattern, replacement in _TEX.items():
        text = re.sub(pattern, replacement, text)
    value = r"(?<=[=≈<>]) *−?(?:\d\d+|[2-9])(?: \d{3})*(?= *(?:$|[,°%]|\.(?!\d)| [kMK]| m/s| bar))"
    return re.sub(rf"({value}|\d+\.\d+)|\d+", lambda n: n[1] or f"⟦{n[0]}⟧", text.strip())


def plain(markdown):
    """The words as a reader sees them, on one line. Digits that are no quantity are in ⟦⟧."""
    text = re.sub(r"\A# .*\n\n\*.*\*|(?s:```.*?```)", "", markdown)
    text = re.sub(r"(?m)^(?:#+ |\*\*| *)(\d+(?:\.\d+)*\.(?=\*\*| )|(?<=# )[\d.]+ )", r"⟦\1⟧", text)
    text = re.sub(r"(?s)(\$\$?)(.+?)\1", _plain_math, text)
    text = re.sub(r"\[([^\]]*)\]\([^)]*\)|`([^`]*)`", lambda m: f"⟦{m[1] or m[2]}⟧", text)
    return " ".join(re.sub(r"</?[a-z]+[^<>]*>|\*", "", text).split())


def _unit_after(text, end):
    """The unit of the number that ends here; in "from 2 to 4 kPa", both have it."""
    rest = re.sub(rf"^(?:{_JOIN}{_NUMBER})*", "", text[end:])
    word = re.match(r" ?(?:percentage (?=point))?(%|°C|°|[A-Za-zµμ][\w/·()]*)?", rest)[1] or ""
    word = word.removesuffix(")" * (word.count(")") - word.count("(")))
    word = {"point": "points", "at": ""}.get(word, word)  # not the technical atmosphere
    try:
        lookup(word)
    except ValueError:
        return ""
    return word


def _rounds_to(digits, value, about=False):
    mantissa, _, power = digits.translate(_RAISED).partition("×10")
    number, last = float(mantissa), 10.0 ** -len(mantissa.partition(".")[2])
    if about and "." not in mantissa:
        last = max(min(10.0 ** (len(mantissa) - len(mantissa.rstrip("0"))), abs(number) / 5), 1)
    return abs(value / 10.0 ** int(power or 0) - number) <= last / 2 * (1 + 1e-9)


class Prose:
    """Claims about a page's words, in a ``with`` block that fails on any number left over."""

    def __init__(self, name, markdown=None):
        cells = lessons.read(name).cells
        markdown = markdown or "\n\n".join(c.source for c in cells if c.cell_type == "markdown")
        marked = plain(markdown)
        self.text = re.sub("[⟦⟧]", "", marked)
        self._open = _quantities(marked)
        self._faults = []
        lesson = lessons.run(name)
        self.variables = lesson.variables
        lines = (line for example in lesson.examples for line in example._lines)
        self._shown = [line.term.number for line in lines if line.term]

    def says(self, phrase, *values, unit=None):
        """The page says this, in these or other words, and each ``#`` is the SI value, rounded."""
        pattern = f"({_NUMBER})".join(map(re.escape, phrase.split("#")))
        found = list(re.finditer(rf"(?<![\d.−]){pattern}(?!\.?\d)", self.text))
        spans = [match.span() for match in found]
        if phrase.count("#") != len(values) or not (
            spans := spans or list(self._reworded(phrase, values, unit))
        ):
            self._faults.append(f"not on the page, with the values {values}: {phrase!r}")
            return
        for match in found:
            for i, value in enumerate(values, start=1):
                if right := self._correction(*match.span(i), value, unit):
                    self._faults.append(f"{match[0]!r}: {match[i]} should be {right}")
        self._open = {
            at: n for at, n in self._open.items() if not any(a <= at < b for a, b in spans)
        }

    def _correction(self, start, end, value, unit):
        """The digits that should stand here, if they are others."""
        shown_in = _unit_after(self.text, end) if unit is None else unit
        number = lookup(shown_in).from_si(float(getattr(value, "value", value)))
        about = re.search(
            r"(?i)(about|near|roughly|around|≈) $", self.text[max(start - 9, 0) : start]
        )
        return "" if _rounds_to(self.text[start:end], number, about) else f"{number:.6g}"

    def _reworded(self, phrase, values, unit):
        """Of the places that have the phrase's numbers, the likest, if it has its sense too."""
        claim = re.sub(_ANY_NUMBER, "#", phrase)
        lead, tail = (len(re.findall(_FULL_STOP, claim.split("#")[i])) for i in (0, -1))
        places = {}
        for start, end in self._with_the_numbers(phrase, values, unit):
            before = ". ".join(re.split(_FULL_STOP, self.text[:start])[-1 - lead :])
            after = ". ".join(re.split(_FULL_STOP, self.text[end:])[: 1 + tail])
            parts = (before, self.text[start:end], after) if "#" in claim else ("", after, "")
            places[start, end] = [re.sub(_ANY_NUMBER, "#", part) for part in parts]
        if places:
            best = max(places, key=lambda place: likeness(claim, *places[place]))
            if says_the_same(claim, *places[best]):
                yield best

    def _with_the_numbers(self, phrase, values, unit):
        """Each run of the phrase's numbers, all right. With none, the start of each sentence."""
        wanted = list(re.finditer(rf"#|{_ANY_NUMBER}", phrase))
        if not wanted:
            yield from ((m.end(), m.end()) for m in re.finditer(f"^|: |{_FULL_STOP}", self.text))
        numbers = list(re.finditer(_ANY_NUMBER, self.text))
        for run in zip(*(numbers[i:] for i in range(len(wanted))), strict=False):
            left = iter(values)
            if not any(
                self._correction(*number.span(), next(left), unit)
                if ours[0] == "#"
                else number[0] != ours[0]
                or _unit_after(phrase, ours.end()) not in ("", _unit_after(self.text, number.end()))
                for ours, number in zip(wanted, run, strict=True)
            ):
                yield run[0].start(), run[-1].end()

    def gives(self, *phrases):
        """The page has these phrases, whose numbers are data: assumed, or facts of the course."""
        for phrase in phrases:
            self.says(phrase)

    def _is_in_an_example(self, at, digits):
        unit = _unit_after(self.text, at + len(digits))
        precise = len(re.sub(r"\D", "", digits).lstrip("0")) >= 3
        if unit in ("%", "points") or not (unit or "." in digits):
            return False
        return any(
            _rounds_to(digits, shown)
            and (precise or shown == float(digits.translate(_RAISED).partition("×")[0]))
            for shown, _, its_unit in self._shown
            if its_unit == unit
        )

    def __enter__(self):
        return self

    def __exit__(self, kind, *_):
        self._faults += [
            f"unchecked {digits}: …{self.text[max(at - 35, 0) : at + 30]}…"
            for at, digits in self._open.items()
            if not self._is_in_an_example(at, digits)
        ]
        assert kind or not self._faults, "\n" + "\n".join(self._faults)


def _quantities(marked):
    """The numbers that need a check, by their place in the text without ⟦⟧."""
    masked = _NO_QUANTITY.sub(lambda m: "_" * len(re.sub("[⟦⟧]", "", m[0])), _unnested(marked))
    found = {}
    for match in re.finditer(rf"(?<![\w.]){_NUMBER}", masked):
        counts = re.match(r" (?!is|has|was|as|its|this|lies)[a-z]+s\b", masked[match.end() :])
        # A lone digit with no unit names a state, unless it counts something.
        related = masked[: match.start()].rstrip().endswith(("=", "≈", "<", ">"))
        if len(match[0]) > 1 or counts or related or _unit_after(masked, match.end()):
            found[match.start()] = match[0]
    return found


def _unnested(marked):
    """With the marks inside other marks taken out, as for a formula in a link."""
    depth, kept = 0, []
    for character in marked:
        depth -= character == "⟧"
        if not (depth and character in "⟦⟧"):
            kept.append(character)
        depth += character == "⟦"
    return "".join(kept)
