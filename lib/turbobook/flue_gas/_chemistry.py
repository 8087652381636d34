"""Formulas, molar masses and the reactions of the course."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from types import MappingProxyType

from turbobook._checks import entry
from turbobook._language import refusal, tr

_ATOMIC_MASS = {
    "H": 1.008, "C": 12.011, "N": 14.007, "O": 15.999,
    "Na": 22.990, "Mg": 24.305, "S": 32.06, "Ca": 40.078,
}  # fmt: skip

_ELEMENT = r"[A-Z][a-z]?"
_COUNT = r"(?:[1-9][0-9]*)?"
_FORMULA = re.compile(rf"(?:{_ELEMENT}{_COUNT}|\((?:{_ELEMENT}{_COUNT})+\){_COUNT})+")
_PART = re.compile(rf"(?:({_ELEMENT})|\((\w+)\))({_COUNT})")
_TERM = re.compile(r"\s*([1-9][0-9]*(?:\.[0-9]+)?|0\.[0-9]*[1-9])?\s*([A-Z(]\S*)\s*")


@entry
def molar_mass(formula: str) -> float:
    """Molar mass [kg/kmol] of a compound of H, C, N, O, Na, Mg, S and Ca.

    >>> from turbobook.flue_gas import molar_mass
    >>> round(molar_mass("CO(NH2)2"), 2)
    60.06
    """
    if not isinstance(formula, str):
        raise refusal('formula = {formula!r} must be text, such as "CaCO3"', formula=formula)
    return sum(_ATOMIC_MASS[element] * n for element, n in _atoms(formula).items())


@lru_cache
def _atoms(formula: str) -> Mapping[str, int]:
    if not _FORMULA.fullmatch(formula):
        message = tr('{formula!r} is not a chemical formula; write it as "SO2" or "Ca(OH)2"')
        raise refusal(message, formula=formula)
    atoms: Counter[str] = Counter()
    for element, group, count in _PART.findall(formula):
        if element and element not in _ATOMIC_MASS:
            message = tr("{formula!r} holds {element}, which is not one of {known}")
            raise refusal(message, formula=formula, element=element, known=", ".join(_ATOMIC_MASS))
        for name, n in (_atoms(group) if group else {element: 1}).items():
            atoms[name] += n * int(count or 1)
    return atoms


@dataclass(frozen=True)
class Reaction:
    """A chemical equation, which must balance element by element.

    ``reactants`` and ``products`` map each formula to its number of moles.

    >>> from turbobook.flue_gas import Reaction
    >>> kiln = Reaction("CaCO3 -> CaO + CO2")
    >>> round(kiln.mass_ratio("CO2", per="CaO"), 3)
    0.785
    """

    equation: str
    reactants: Mapping[str, float] = field(init=False, repr=False, compare=False)
    products: Mapping[str, float] = field(init=False, repr=False, compare=False)

    @entry
    def __post_init__(self) -> None:
        sides = self.equation.split("->") if isinstance(self.equation, str) else []
        if len(sides) != 2:
            message = tr('equation = {equation!r} needs one arrow, as in "S + O2 -> SO2"')
            raise refusal(message, equation=self.equation)
        reactants, products = map(_side, sides)
        for element in _ATOMIC_MASS:
            left, right = (
                sum(n * _atoms(formula).get(element, 0) for formula, n in side.items())
                for side in (reactants, products)
            )
            if abs(left - right) > 1e-9:
                raise refusal(
                    "equation = {equation!r} does not balance: it has {left:g} {element} "
                    "on the left and {right:g} on the right",
                    equation=self.equation, left=left, element=element, right=right,
                )  # fmt: skip
        object.__setattr__(self, "reactants", reactants)
        object.__setattr__(self, "products", products)

    def __reduce__(self) -> tuple[type, tuple[str]]:
        return type(self), (self.equation,)  # its read-only mappings cannot be pickled

    @entry
    def mass_ratio(self, species: str, per: str) -> float:
        """Kilograms of ``species`` used or made for each kilogram of ``per``."""
        moles = {**self.reactants, **self.products}
        for name in (species, per):
            if name not in moles:
                message = tr("{name!r} takes no part in {equation}")
                raise refusal(message, name=name, equation=self.equation)
        return moles[species] * molar_mass(species) / (moles[per] * molar_mass(per))


def _side(text: str) -> Mapping[str, float]:
    moles: dict[str, float] = {}
    for term in text.split("+"):
        match = _TERM.fullmatch(term)
        if not match:
            raise refusal('{term!r} is not a term such as "SO2" or "0.5 O2"', term=term.strip())
        moles[match[2]] = moles.get(match[2], 0) + float(match[1] or 1)
    return MappingProxyType(moles)


#: The reactions of the emissions chapters, by name
REACTIONS: Mapping[str, Reaction] = MappingProxyType(
    {
        "carbon": Reaction("C + O2 -> CO2"),
        "hydrogen": Reaction("H2 + 0.5 O2 -> H2O"),
        "sulphur": Reaction("S + O2 -> SO2"),
        "limestone": Reaction("CaCO3 + SO2 + 0.5 O2 -> CaSO4 + CO2"),
        "calcination": Reaction("CaCO3 -> CaO + CO2"),
        "slaking": Reaction("CaO + H2O -> Ca(OH)2"),
        "lime": Reaction("Ca(OH)2 + SO2 + 0.5 O2 -> CaSO4 + H2O"),
        "gypsum": Reaction("CaSO4 + 2 H2O -> CaSO4(H2O)2"),
        "seawater": Reaction("2 NaHCO3 + SO2 + 0.5 O2 -> Na2SO4 + 2 CO2 + H2O"),
        "ammonia-NO": Reaction("4 NH3 + 4 NO + O2 -> 4 N2 + 6 H2O"),
        "ammonia-NO2": Reaction("8 NH3 + 6 NO2 -> 7 N2 + 12 H2O"),
        "urea": Reaction("2 CO(NH2)2 + 4 NO + O2 -> 4 N2 + 2 CO2 + 4 H2O"),
    }
)
