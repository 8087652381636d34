import copy
import pickle

import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from turbobook.flue_gas import REACTIONS, Reaction, molar_mass

# The atoms of each species, written out so that the balances do not rest on the parser.
ATOMS = {
    "C": "C", "S": "S", "H2": "H H", "O2": "O O", "N2": "N N", "CO2": "C O O", "SO2": "S O O",
    "H2O": "H H O", "NO": "N O", "NO2": "N O O", "NH3": "N H H H", "CaO": "Ca O",
    "CaCO3": "Ca C O O O", "CaSO4": "Ca S O O O O", "Ca(OH)2": "Ca O H O H",
    "CaSO4(H2O)2": "Ca S O O O O H H O H H O", "CO(NH2)2": "C O N H H N H H",
    "NaHCO3": "Na H C O O O", "Na2SO4": "Na Na S O O O O",
}  # fmt: skip


@pytest.mark.parametrize("name", REACTIONS)
def test_every_reaction_balances_by_element_and_by_mass(name):
    sides = REACTIONS[name].reactants, REACTIONS[name].products
    for element in ("H", "C", "N", "O", "Na", "S", "Ca"):
        left, right = (
            sum(n * ATOMS[species].split().count(element) for species, n in side.items())
            for side in sides
        )
        assert left == right
    first = next(iter(sides[0]))
    left, right = (sum(REACTIONS[name].mass_ratio(s, per=first) for s in side) for side in sides)
    assert left == approx(right)


@pytest.mark.parametrize("formula", ["H2O", "CO2", "SO2", "NH3", "CH4", "N2", "O2", "CO"])
def test_molar_masses_agree_with_coolprop(formula):
    assert molar_mass(formula) == approx(1000 * PropsSI("M", formula), rel=2e-4)


@pytest.mark.parametrize("formula", ATOMS)
def test_a_formula_weighs_what_its_atoms_do(formula):
    assert molar_mass(formula) == approx(sum(map(molar_mass, ATOMS[formula].split())))


def test_counts_of_two_digits_and_repeated_terms():
    diesel = Reaction("C12H26 + 18 O2 + 0.5 O2 -> 12 CO2 + 13 H2O")
    assert diesel.reactants == {"C12H26": 1, "O2": 18.5}


def test_a_shared_reaction_cannot_be_altered():
    with pytest.raises(TypeError):
        REACTIONS["lime"].reactants["SO2"] = 2


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: molar_mass("so2"), "not a chemical formula"),
        (lambda: molar_mass("S02"), "not a chemical formula"),
        (lambda: molar_mass("Ca(OH"), "not a chemical formula"),
        (lambda: molar_mass(""), "not a chemical formula"),
        (lambda: molar_mass("Co2"), "holds Co"),
        (lambda: molar_mass(44), "must be text"),
        (lambda: Reaction("C + O2 = CO2"), "needs one arrow"),
        (lambda: Reaction("H2 + O2 -> H2O"), "2 O on the left and 1 on the right"),
        (lambda: Reaction("H2 + 1/2 O2 -> H2O"), "'1/2 O2' is not a term"),
        (lambda: REACTIONS["lime"].mass_ratio("CO2", per="SO2"), "'CO2' takes no part"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_reaction_survives_a_pickle_and_a_copy():
    burning = Reaction("H2 + 0.5 O2 -> H2O")
    for again in (pickle.loads(pickle.dumps(burning)), copy.deepcopy(burning)):
        assert again == burning
        assert (again.reactants, again.products) == ({"H2": 1, "O2": 0.5}, {"H2O": 1})
