import numpy as np
from prose import Prose
from pytest import approx

from turbobook import stage, steam

BLADES = {"alpha1_deg": 20, "phi": 0.95, "psi": 0.9}
SPEEDS = np.arange(20, 600, 0.02)


def kind(rows, dh=200e3, u=SPEEDS, **changes):
    """An impulse stage with so many wheels, or a Parsons stage for none."""
    given = {"dh": dh, "u": u, **BLADES, **changes}
    return stage.impulse(rows=rows, **given) if rows else stage.parsons(**given)


def peak(rows, **changes):
    return kind(rows, u=SPEEDS[kind(rows, **changes).efficiency.argmax()], **changes)


def test_the_prose():
    with Prose("chapters/stage/stage-types") as page:
        parsons, laval = peak(0), peak(1)
        curtis = kind(2, u=laval.u / 2)
        page.gives("\\epsilon = 0.5", "10 to 15 mm", "at most 0.95", "at most 0.90", "15° to 20°")
        page.gives("250 to 300 m/s", "\\psi = 0.95")
        page.says("alpha_1, or #", peak(1, phi=1, psi=1).efficiency)
        page.says("is # percentage points lower", laval.efficiency - curtis.efficiency)
        page.says("gives only # % of the work", curtis.rotors[1].work / curtis.work)
        page.says("efficiency would be #", peak(0, psi=0.95).efficiency)
        slower = (1 - peak(rows).u / (laval.u / rows) for rows in (2, 3))
        page.says("is # % lower with two wheels, and # % lower", *slower)
        page.gives("with 5 kg/s", "\\psi = 0.8")
        assert peak(0, psi=0.8).efficiency < peak(1, psi=0.8).efficiency
        assert parsons.loss_exit < curtis.loss_exit < laval.loss_exit
        page.says("third wheel gives # % of", peak(3).rotors[2].work / peak(3).work)
        by_formula = kind(3, u=laval.u / 3)
        page.says("and takes # % of the work", -by_formula.rotors[2].work / by_formula.work)
        page.says("would take only # kJ/kg", 200e3 * (250 / parsons.u) ** 2)
        hot = steam.state(p=3e6, T=800)
        assert page.variables["ratios"]["Curtis 2"] * 1.5 * np.sqrt(1.3 * hot.p * hot.v) < 250
        page.says("cost # percentage points", laval.efficiency - shaft()[0].internal_efficiency)
        ratios = laval.u_over_c1, parsons.u_over_c1
        page.says("are # and #, which is # % less", *ratios, 1 - ratios[1])
        page.gives("take 400 kJ/kg, with blades at 200 m/s")
        page.says("is #. In Figure", 200 / np.sqrt(2 * 400e3))
        page.says("which gives #. A De Laval", kind(2, 400e3, 200).efficiency)
        page.says("gives only #. It", kind(1, 400e3, 200).efficiency)
        page.says("would need # m/s", peak(1, dh=400e3).u)
        forces = stage.forces(laval, mass_flow=5)
        page.says("is # kN. The tangential force is # kN", forces.axial, forces.tangential)


def shaft():
    laval = peak(1)
    fed = 5 / (2 * laval.rotors[0].inlet.c_x * np.pi * 0.8 * 0.02)
    wheel = {"density": 2, "u": laval.u, "diameter": 0.8}
    lost = stage.disc_friction(**wheel) + stage.windage(**wheel, height=0.02, admission=fed)
    return stage.output(laval, mass_flow=5, wheel_loss=lost, eta_m=0.97), fed


def test_the_examples_agree_with_a_search_in_the_library():
    v = Prose("chapters/stage/stage-types").variables
    stages = {"parsons": peak(0), "laval": peak(1), "curtis": kind(2, u=peak(1).u / 2)}
    for name, found in stages.items():
        assert v[f"eta_{name}"].value == approx(found.efficiency, abs=1e-3)
    for name in ("laval", "curtis"):
        assert v[f"dh_{name}"].value == approx(200e3 * (250 / stages[name].u) ** 2, abs=600)
    assert (v["u_parsons"].value, v["u_laval"].value) == approx((peak(0).u, peak(1).u), abs=0.1)
    output, fed = shaft()
    assert (v["e"].value, v["power"].value) == approx((fed, output.power), rel=3e-3)


def test_the_ideal_works_and_their_shares():
    smooth = {"phi": 1, "psi": 1}
    parsons = peak(0, **smooth)
    assert parsons.work == approx(parsons.u**2, rel=1e-3)
    swirl = np.sqrt(2 * 200e3) * np.cos(np.radians(20))
    for shares in ([1], [3, 1], [5, 3, 1]):
        ideal = kind(len(shares), u=swirl / (2 * len(shares)), **smooth)
        assert ideal.work == approx(2 * len(shares) ** 2 * ideal.u**2)
        assert [wheel.work / (2 * ideal.u**2) for wheel in ideal.rotors] == approx(shares)


def test_the_normalised_curves_have_their_points_on_the_maxima():
    _, points = Prose("chapters/stage/stage-types").variables["comparison"]
    heights = [peak(rows).efficiency / peak(0).efficiency for rows in range(4)]
    assert [point.y for point in points] == approx(heights, abs=1e-4)
    assert heights == sorted(heights, reverse=True)


def test_what_the_explorer_shows():
    drops = np.array(Prose("chapters/stage/stage-types").variables["drops"]) * 1e3
    efficiencies = np.array([kind(rows, drops, 250).efficiency for rows in range(4)])
    assert list(dict.fromkeys(efficiencies.argmax(axis=0))) == [0, 1, 2, 3]
    assert (efficiencies[2:, 0] < 0).all()
    assert [peak(rows, psi=1).efficiency for rows in (2, 3)] == approx(
        [peak(1, psi=1).efficiency] * 2
    )


def test_the_turbine_study_has_the_same_coefficients():
    here = Prose("chapters/stage/stage-types").variables
    study = Prose("chapters/studies/steam-turbine").variables
    assert (here["phi"].value, here["psi"].value) == (study["phi"], study["psi"])
