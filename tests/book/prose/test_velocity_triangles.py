import numpy as np
import pytest
from prose import Prose
from pytest import approx

from turbobook import stage
from turbobook.display import BLUE, GREEN, RED, Arrow, flatten
from turbobook.figures.turbines import velocity_triangles as figures
from turbobook.units import kJ

PAGE = "chapters/turbines/velocity-triangles"


def impulse(u, alpha1_deg=20):
    return stage.impulse(dh=120 * kJ, u=u, alpha1_deg=alpha1_deg, phi=0.95, psi=0.9)


def test_the_prose():
    with Prose("chapters/turbines/velocity-triangles") as page:
        v = page.variables
        wheel = v["wheel"]
        page.gives("from 0° to 180°", "between 0.90 and 0.95", "between 0.80 and 0.95", "above 90°")
        assert wheel.w1 < wheel.c1 and wheel.alpha1_deg < wheel.beta1_deg < 90 < wheel.beta2_deg

        page.gives("\\beta_2 = 180°")
        assert v["total"].value == approx(v["drop"], abs=500)
        page.gives("is near 90°")
        assert abs(wheel.alpha2_deg - 90) < 10

        u = np.arange(40.0, 401)
        page.says("greatest near # m/s", u[impulse(u).work.argmax()])
        page.gives(
            "blade speed to 100 m/s", "Return to 220 m/s, and lower the injection angle to 10°"
        )
        assert impulse(100).alpha2_deg > 90
        page.says("leaves at # m/s", impulse(100).c2)
        flat, usual = impulse(220, 10), impulse(220)
        page.says("rises to # kJ/kg", flat.work)
        assert flat.work > usual.work
        assert flat.rotors[0].inlet.c_x / usual.rotors[0].inlet.c_x == approx(0.5, abs=0.01)

        page.gives("c_1 = 400 m/s and \\alpha_1 = 20°")
        u = np.arange(300, 400, 0.01)
        beta1 = stage.impulse(dh=400**2 / 2, u=u, alpha1_deg=20).beta1_deg
        page.says("which is # m/s", np.interp(90, beta1, u))
        held, running = (stage.forces(impulse(u), mass_flow=1) for u in (0, 220))
        assert held.power == 0 and held.tangential > running.tangential
        page.says("This is # %", wheel.loss_stator / wheel.dh)


def test_the_examples_agree_with_the_library():
    v = Prose(PAGE).variables
    wheel = v["wheel"]
    for name in ("u", "c1", "w1", "w2", "c2"):
        assert v[name].value == approx(getattr(wheel, name), abs=0.15), name
    for name in ("beta1", "beta2", "alpha2"):
        assert v[name].value == approx(getattr(wheel, f"{name}_deg"), abs=0.1), name
    losses = [v[name].value for name in ("in_stator", "in_rotor", "at_outlet")]
    assert losses == approx([wheel.loss_stator, wheel.loss_rotor, wheel.loss_exit], abs=100)
    assert v["w_i"].value == approx(wheel.work, abs=100)
    assert v["t"].value * v["blades"] * v["shaft_speed"] == approx(wheel.u, rel=2e-3)


@pytest.mark.parametrize("station", [1, 2])
def test_the_last_step_of_each_drawing_closes_its_triangle(station, monkeypatch):
    drawn, fitted = [], figures.fitted
    monkeypatch.setattr(
        figures, "fitted", lambda marks: drawn.extend(flatten(marks)) or fitted(marks)
    )
    wheel = impulse(220)
    figures.construction(wheel=wheel, station=station)
    last = {m.colour: complex(*m.end) - complex(*m.start) for m in drawn if isinstance(m, Arrow)}
    assert last[GREEN] == approx(220)
    assert last[BLUE] == approx(last[RED] + last[GREEN])
    assert abs(last[BLUE]) == approx(getattr(wheel, f"c{station}"))


def test_a_rotor_has_only_two_stations():
    with pytest.raises(ValueError, match="station = 0"):
        figures.construction(wheel=impulse(220), station=0)
