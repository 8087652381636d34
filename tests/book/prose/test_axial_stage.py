"""The results that the prose of the eight pages on the axial stage states and no cell shows."""

import numpy as np
from pytest import approx

from tools import lessons
from turbobook import stage
from turbobook.units import kJ


def page(name):
    return lessons.run(f"chapters/stage/{name}").variables


def ours(**changes):
    """The stage that the pages share."""
    return stage.design(**{"dh": 125 * kJ, "reaction": 0.3, "u": 250, "alpha1_deg": 20, **changes})


def test_transformations():
    found = page("transformations")
    assert round(found["example"].c2) == found["c2"]
    assert round(4 * found["height"] / found["D_m"], 2) == 0.28
    impulse = stage.states(ours(reaction=0), **found["inlet"])
    assert impulse["1"].p == approx(impulse["2"].p)
    slow = stage.states(ours(u=100), **found["inlet"])
    assert slow["2"].h == approx(found["states"]["2"].h)
    assert slow["B"].h > found["states"]["B"].h + 20 * kJ
    assert (1.3**2 - 1) / (1.3**2 - 0.7**2) == approx(0.575)  # the outer part of the ring


def test_work():
    def blades(**changes):
        given = {"u": 250, "c_x": 143, "alpha1_deg": 20, "beta2_deg": 155}
        return stage.from_angles(**{**given, **changes})

    example, further = page("work")["example"], blades(beta2_deg=161)
    assert round((further.work - example.work) / kJ) == 27
    assert round((further.dh - example.dh) / kJ) == 39
    assert blades(alpha1_deg=30).work / example.work == approx(2 / 3, abs=0.02)

    locked = blades(u=0)
    assert round(locked.rotors[0].outlet.c_u) == -307
    forces = [stage.forces(s, mass_flow=100).tangential for s in (example, locked)]
    assert forces == approx([45e3, 70e3], abs=50)

    sweep = blades(beta2_deg=np.arange(140, 160, 0.01))
    least = sweep.loss_exit.argmin()
    assert (round(sweep.beta2_deg[least], 1), round(sweep.work[least] / kJ, 1)) == (150.2, 98.2)


def test_degree_of_reaction():
    u = np.arange(175, 401, 25)
    R = ours(reaction=0.5, u=u).reaction_on_work
    assert round(R[0], 2) == 0.66
    assert u[R.argmin()] == 350
    row = ours().rotors[0]
    assert ours().reaction_on_work == approx(1 - (row.inlet.c_u + row.outlet.c_u) / 500)


def test_blade_efficiency():
    u_best = stage.optimum_ratio(20, 0.3) * ours().c1
    assert round(u_best / 25) * 25 == 300
    assert round(1 - 250 / u_best, 2) == 0.14
    assert round(ours(u=u_best).efficiency - ours().efficiency, 3) == 0.014
    peaks = stage.optimum(u=300, reaction=[[0], [0.5]], alpha1_deg=[12, 30]).efficiency
    falls = peaks[:, 0] - peaks[:, 1]
    assert (round(falls[0], 2), falls[1]) == (0.21, approx(falls[0] / 2))
    assert round(np.sin(np.radians(20)) / np.sin(np.radians(5))) == 4
    assert round(ours(avr=0.8).efficiency, 3) == 0.928
    assert round(ours(avr=0.8, u=300).efficiency, 2) == 0.95


def test_stage_drop():
    found = page("stage-drop")
    best = found["best"]
    assert round(found["linear"][2] / found["exact"][2], 2) == 1.07
    assert (best.loading / best.efficiency)[[0, 2]].round(1).tolist() == [4.5, 2.0]
    assert round(best.loss_exit[0] / (1200 * kJ), 2) == 0.02

    def counts(u, reaction, whole):
        return [count for _, count in found["view"](u, reaction, whole * kJ).readouts[2:]]

    assert counts(300, 0.5, 1600) == [18, 19]
    assert counts(360, 0.5, 1600)[0] == 13
    assert counts(400, 0.4, 750)[0] == 4
    jet = np.sqrt(2 * 1200 * kJ)
    u = jet * stage.impulse_ratio(20)
    assert (round(jet), round(u), round((u / 300) ** 2, 1)) == (1549, 728, 5.9)


def test_twist():
    found = page("twist")
    blade = found["blade"]
    hub, mean, tip = blade.hub, blade.mean, blade.tip
    assert [round(s.beta2_deg - s.beta1_deg) for s in (hub, tip)] == [126, 16]
    assert [round(s.beta1_deg - mean.beta1_deg) for s in (hub, tip)] == [-71, 50]

    def twisted(work, alpha1_deg, height_ratio):
        return stage.twist(found["mean_line"](work, alpha1_deg)[0], height_ratio)

    for angle in (14, 20, 30):
        limit = twisted(85 * kJ, angle, 0.3).height_ratio_limit
        assert limit == approx(1 - np.sqrt(85 * kJ / (2 * 300**2)))
    assert twisted(180 * kJ, 20, 0.025).notice
    assert twisted(2 * 240**2, 20, 0.2).hub.reaction == approx(0, abs=1e-12)
    assert round(twisted(83.5 * kJ, 20, 0.3).hub.reaction, 2) == 0.05


def test_real_stage():
    found = page("real-stage")
    ideal, real, states = found["ideal"], found["real"], found["states"]

    def rough(xi_stator, xi_rotor, **changes):
        return stage.real(**{**found["given"], **changes}, xi_stator=xi_stator, xi_rotor=xi_rotor)

    assert round(states["1"].T / stage.states(ideal, **found["inlet"])["1"].T, 3) == 1.009
    assert round(real.work / ideal.work, 3) == 0.871
    assert rough(0.1, 0).work < rough(0, 0.1).work
    slow = rough(0.1, 0.2, u=175)
    assert round(real.efficiency - slow.efficiency, 2) == 0.08
    assert round(real.efficiency_tt - slow.efficiency_tt, 2) == 0.03
    assert round(1 / 0.95**2 - 1, 3) == 0.108
    friction, saved = real.loss_stator + real.loss_rotor, ideal.loss_exit - real.loss_exit
    in_kJ = [round(energy / kJ, 1) for energy in (friction, ideal.work - real.work, saved)]
    assert in_kJ == [17.1, 14.6, 2.5]


def test_the_stage_types_at_their_best():
    found = page("stage-types")
    best, k = found["best"], found["k_best"]
    assert round(found["formula"][3] / best["Curtis 3"].u_over_c1, 2) == 1.05
    assert round((k["Parsons"] / k["Curtis 2"]) ** 2) == 8
    assert 0 < best["Curtis 3"].rotors[2].work / best["Curtis 3"].work < 0.01
    peak = 0.95**2 * 1.9 / 2 * np.cos(np.radians(20)) ** 2
    assert found["de_laval"].efficiency == approx(peak)


def test_the_de_laval_wheel():
    found = page("stage-types")
    assert found["fed"] == approx(0.25, abs=0.01)
    assert (round(found["friction"] / 1e3), round(found["windage"] / 1e3)) == (29, 55)
    assert round((found["friction"] + found["windage"]) / (5 * 200 * kJ), 2) == 0.08
    forces = stage.forces(found["de_laval"], mass_flow=5)
    assert (forces.axial, forces.tangential) == approx((100, 2680), abs=5)


def test_choosing_a_stage_type():
    found = page("stage-types")

    def efficiencies(dh, u, **changes):
        stages = found["four_stages"](dh, u, **{**found["blades"], **changes})
        return np.array([s.efficiency for s in stages.values()])

    leaders = efficiencies(np.array(found["drops"]) * kJ, 250).argmax(axis=0)
    assert list(dict.fromkeys(leaders)) == [0, 1, 2, 3]
    peaks = efficiencies(200 * kJ, np.arange(50, 400), psi=1).max(axis=1)
    assert peaks[1:] == approx(peaks[1], abs=1e-3)
    assert efficiencies(400 * kJ, 200)[1:3].round(2).tolist() == [0.57, 0.67]
    c_star = np.sqrt(2 * 400 * kJ)
    assert (round(200 / c_star, 2), round(found["k_best"]["De Laval"] * c_star)) == (0.22, 399)
