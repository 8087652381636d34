"""Subscripts that are English words, as Italian shortens them. The course's own do not change."""

import re

_ITALIAN = {
    "ash": "cen",
    "bed": "letto",
    "coal": "carb",
    "dry": "secco",
    "dust": "polv",
    "exit": "sc",
    "feed": "al",
    "first": "primo",
    "fissioned": "fiss",
    "fuel": "comb",
    "gain": "netto",
    "gypsum": "gesso",
    "hub": "base",
    "last": "ultimo",
    "left": "res",
    "lime": "calce",
    "lost": "perso",
    "next": "succ",
    "out": "usc",
    "primary": "prim",
    "pump": "pompa",
    "pumps": "pompe",
    "rest": "resto",
    "root": "base",
    "sea": "mare",
    "source": "sorg",
    "split": "fiss",
    "stack": "camino",
    "stage": "stadio",
    "steam": "vap",
    "tip": "apice",
    "total": "tot",
    "used": "cons",
    "wet": "umido",
}
_SUBSCRIPT = re.compile(r"(?<=_\{)[^{}]*(?=\})")
_WORD = re.compile(r"(?<!\\)\b[a-z]+\b")


def with_italian_subscripts(text: str) -> str:
    """In a label or in TeX.

    >>> with_italian_subscripts("r_{tip} − r_{hub}, c_{p,bed}, η_{pol}")
    'r_{apice} − r_{base}, c_{p,letto}, η_{pol}'
    """
    return _SUBSCRIPT.sub(lambda sub: _WORD.sub(lambda m: _ITALIAN.get(m[0], m[0]), sub[0]), text)
