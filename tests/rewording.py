"""Whether a sentence makes a claim in other words: with the same subject and direction."""

import re
from difflib import SequenceMatcher

# Each pair is a word's sense and its opposite. A claim's "up" or "down" must stay; any other sense
# may be worded away, but not reversed.
_UP_AND_DOWN = (
    "rise rose risen rising raise raised raising increase increased increasing grow grown grew "
    "growing climb add added gain more most high higher highest large larger largest great greater "
    "greatest big bigger biggest above over up exceed maximum peak better best improve hot hotter "
    "hottest warm warmer fast faster long longer tall taller wide wider",
    "fall fell fallen falling lower lowered lowering lowest low decrease decreased decreasing drop "
    "dropped reduce reduced shrink cut decline lose less least fewer small smaller smallest below "
    "under down minimum worse worst cold colder coldest cool cooler slow slower short "
    "shorter narrow",
)
_OTHERS = [
    ("save saving avoid", "cost waste"),
    ("take need receive absorb use", "give reject deliver"),
    ("enter inlet", "leave outlet exit"),
    ("before", "after"),
    ("left", "right"),
    ("with", "without"),
    ("open", "closed"),
    ("wet wetter", "dry drier"),
    ("double doubling twice", "halve halving half"),
    ("first", "second third last"),
    ("compressor pump", "turbine"),
    ("ideal", "real"),
    ("stator nozzle", "rotor"),
    ("hub root", "tip"),
    ("possible", "impossible"),
]
_SENSES = {
    word: (pair, side)
    for pair, both in enumerate([_UP_AND_DOWN, *_OTHERS])
    for side, words in enumerate(both)
    for word in words.split()
}
_NEGATIONS = {"not", "no", "never", "cannot"}
_FILLERS = {"a", "an", "the", "is", "are", "it", "of", "to", "by", "at", "and", "in", "than", "be"}
_SLACK = 3  # words; a rewording may be this much longer on either side


def _words(text):
    return [word.removesuffix("s") if len(word) > 3 and word not in _SENSES else word
            for word in re.findall(r"#|[^\W\d]+", text.lower())]  # fmt: skip


def _senses(words, pair):
    """The sides of one pair that the words take, in order, each with its distance from a number."""
    numbers = [i for i, word in enumerate(words) if word == "#"] or [0]
    found = ((i, _SENSES[word]) for i, word in enumerate(words) if word in _SENSES)
    return [(min(abs(i - n) for n in numbers), i, side) for i, (its, side) in found if its == pair]


def _around(ours, before, middle, after, slack):
    """As many words on each side of the numbers as the claim has, and ``slack`` more."""
    first, last = (side.index("#") if "#" in side else 0 for side in (ours, ours[::-1]))
    lead, tail = ([word for word in _words(part) if word != "#"] for part in (before, after))
    return lead[max(len(lead) - first - slack, 0) :] + _words(middle) + tail[: last + slack]


def likeness(claim, *place):
    """From 0 to 1. A place is the text before its first number, up to its last, and after it."""
    ours = _words(claim)
    both = (ours, _around(ours, *place, 1))
    # A word is as like its opposite as its synonym, so a reversed claim is found, and then fails.
    return SequenceMatcher(None, *([_SENSES.get(w, [w])[0] for w in side] for side in both)).ratio()


def says_the_same(claim, *place):
    """Each number, in the claim and in the place, is a ``#``."""
    ours = _words(claim)
    negated = bool(_NEGATIONS & set(ours))
    if negated != bool(_NEGATIONS & set(_around(ours, *place, 1 + negated))):
        return False
    # The direction may move to the other side of the number: "9 % more" is "rises by 9 %".
    close, wide = (_around(ours, *place, slack) for slack in (0, len(ours) + _SLACK))
    for pair in {_SENSES[word][0] for word in ours if word in _SENSES}:
        claimed = [side for *_, side in _senses(ours, pair)]
        near = _senses(close, pair)
        near = near if len(near) >= len(claimed) else _senses(wide, pair)
        said = [side for *_, side in sorted(sorted(near)[: len(claimed)], key=lambda x: x[1])]
        if said != claimed and (pair == 0 or len(said) == len(claimed) or set(said) - set(claimed)):
            return False
    subject = set(ours) - {*_FILLERS, "#", *_SENSES}
    return 2 * len(subject & set(_words(" ".join(place)))) >= len(subject) - 1
