import numpy as np
from prose import Prose
from pytest import approx

from turbobook import stage


def blades(**changes):
    return stage.from_angles(**{"u": 250, "c_x": 143, "alpha1_deg": 20, "beta2_deg": 155} | changes)


def test_the_prose():
    with Prose("chapters/stage/work") as page:
        v = page.variables
        example = blades()
        page.gives("So 90° is axial", "of 90° or more")
        page.says("here # m/s", example.work / 250)
        page.says("thrust is # % of the useful force", v["F_x"] / v["F_u"])

        sweep = blades(beta2_deg=np.arange(140, 160, 0.01))
        least = sweep.loss_exit.argmin()
        page.says("closest near #°", sweep.beta2_deg[least])
        page.gives("from 155° to 161°", "to 30°")
        further = blades(beta2_deg=161)
        page.says(
            "work grows by # kJ/kg, but the drop grows by # kJ/kg",
            further.work - example.work,
            further.dh - example.dh,
        )
        page.says("work falls by # %", 1 - blades(alpha1_deg=30).work / example.work)

        locked = blades(u=0)
        force = stage.forces(locked, mass_flow=100).tangential
        page.says("grows to # m/s, and the force grows to # kN", force / 100, force)
        page.says("which is # m/s. The angle", sweep.w2[least].round())
        page.says("or #°. The work", sweep.beta2_deg[least])
        page.says("or # kJ/kg", sweep.work[least])


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/stage/work").variables
    example = blades()
    assert v["L"].value == v["L_second"].value == approx(example.work, abs=50)
    for name in ("c1", "w1", "w2", "c2"):
        assert v[name].value == approx(getattr(example, name), abs=0.1)
    forces = stage.forces(example, mass_flow=100, dp=49e3, area=0.56)
    assert [v["F_u"].value, v["F_x"].value] == approx([forces.tangential, forces.axial], abs=50)
    assert v["power"].value == approx(100 * v["L"].value, abs=5e3)
