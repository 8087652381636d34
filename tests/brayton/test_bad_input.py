"""Each error names the argument, its value and the likely slip."""

import inspect

import numpy as np
import pint
import pytest

from turbobook import brayton
from turbobook.gas import Gas

PLANT = {"beta": 15, "T1": 300, "T3": 1500}
NUMBERS = [
    name
    for name in inspect.signature(brayton.cycle).parameters
    if name not in ("gas", "hot_gas", "intercooling", "reheats")
]


@pytest.mark.parametrize(
    ("slip", "message"),
    [
        *(
            ({name: 88}, f"{name} = 88 must be a fraction.* write 0.88")
            for name in NUMBERS
            if name.startswith(("eta", "loss", "regeneration"))
        ),
        ({"eta_t": 0}, "eta_t = 0 must be a fraction, above 0"),
        ({"eta_pc": 0.0088}, "eta_pc = 0.0088 .* divided by 100 twice"),
        ({"loss_exhaust": 1}, "loss_exhaust = 1 .* for 1 % write 0.01"),
        ({"loss_intake": -0.01}, "loss_intake = -0.01 must be a fraction"),
        ({"eta_pc": 0.9, "eta_c": 0.9}, r"eta_pc \(polytropic\) or eta_c \(isentropic\), not both"),
        ({"eta_pt": 1, "eta_t": 1}, r"eta_pt \(polytropic\) or eta_t \(isentropic\), not both"),
        ({"T1": 15}, r"T1 = 15 K .* celsius\(15\)"),
        ({"T3": 600}, r"T3 = 600 K is not above the compressor exit, 650.4 K.* celsius\(600\)"),
        ({"beta": 0.1}, "beta = 0.1 must be at least 1"),
        ({"beta": 1.02, "loss_combustor": 0.04}, "beta = 1.02 does not cover the pressure losses"),
        ({"beta": 1, "regeneration": 1}, "no heat is added at beta = 1"),
        ({"p1": 101.3}, r"p1 = 101.3 Pa .* write 101.3 \* kPa"),
        ({"gas": "air"}, "gas = 'air' is not a gas"),
        ({"hot_gas": 1150}, "hot_gas = 1150 is not a gas"),
        ({"hot_gas": Gas(cp=1150, k=1.67), "beta": 100}, "hot_gas, with .* beat Carnot"),
        ({"intercooling": 5}, r"intercooling = 5 must be a list or tuple, as in .*=\(5,\)"),
        ({"intercooling": (20,)}, r"intercooling\[0\] = 20 is more than the 15"),
        ({"intercooling": (5, 4)}, r"intercooling\[1\] = 4 is more than the 3"),
        ({"reheats": (0.5,)}, r"reheats\[0\] = 0.5 must be at least 1"),
        ({"reheats": (15,), "loss_exhaust": 0.1}, r"reheats\[0\] = 15 is more than the 13.5"),
        ({"reheats": (np.nan,)}, r"reheats\[0\] = nan is not a finite number"),
        ({"beta": [5, 10, 300]}, r"lower beta = 300.*\(at index 2\)"),
        ({"beta": [[5], [100]], "T3": [1500, 900]}, r"T3 = 900 K.*\(at index \(1, 1\)\)"),
        ({"eta_c": [0.8, 85]}, r"eta_c = 85 .*\(at index 1\)"),
        ({"beta": [5, 10], "T3": [1300, 1400, 1500]}, r"beta \(2,\), T3 \(3,\)"),
    ],
)
def test_a_slip_is_named(slip, message):
    with pytest.raises(ValueError, match=message):
        brayton.cycle(**PLANT | slip)


@pytest.mark.parametrize("name", NUMBERS)
@pytest.mark.parametrize(
    ("value", "message"),
    [
        (np.nan, "is not a finite number"),
        (np.inf, "is not a finite number"),
        ("0.9", "is text"),
        (True, "is not a real number"),
        (1j, "is not a real number"),
        (pint.Quantity(15, "degC"), "carries a unit"),
    ],
)
def test_every_number_must_be_a_plain_finite_one(name, value, message):
    with pytest.raises(ValueError, match=f"^{name} = .*{message}"):
        brayton.cycle(**PLANT | {name: value})


@pytest.mark.parametrize(("beta", "T3"), [(40, 600), (60, 900), (200, 1200), (400, 1500)])
def test_too_high_a_ratio_is_not_blamed_on_celsius(beta, T3):
    """With 273 K more, each of these would run, but with little left for the combustor to do."""
    assert T3 < 288 * beta ** (2 / 7) < T3 + 273
    with pytest.raises(ValueError, match=f"or lower beta = {beta}$"):
        brayton.cycle(beta=beta, T1=288, T3=T3)
