"""The multistage turbine, against the course, the laws of physics and independent routes."""

from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from turbobook import multistage, printed, rankine, steam
from turbobook.units import MW, MPa, celsius, kJ, kPa


def givens(**changes):
    live = steam.state(p=2 * MPa, T=celsius(400))
    return {"inlet": live, "p_exhaust": 5 * kPa, "n": 50, "mass_flow": 20, "u": 220} | changes


def design(**changes):
    return multistage.design(**givens(**changes))


def names(machine):
    return [limit.name for limit in machine.broken]


@cache
def sample(seed):
    """Condensing and back-pressure turbines of every layout, from superheated or dry steam."""
    random = np.random.default_rng(seed)
    p = random.uniform(2, 12) * MPa
    hot = {"T": celsius(random.uniform(400, 560))} if seed % 7 else {"x": 1}
    chosen = {
        "inlet": steam.state(p=p, **hot),
        "p_exhaust": random.choice([4, 10, 100]) * kPa,
        "n": random.choice([50, 60]),
        "mass_flow": random.uniform(20, 100),
        "kind": ("Rateau", "Parsons")[seed % 2],
        "dh_curtis": random.uniform(150, 250) * kJ * (seed % 4 > 1),
        "u": (None, random.uniform(200, 280), (160, 290))[seed % 3],
        "alpha1_deg": random.uniform(14, 24),
    }
    if seed % 2 == 0 and seed % 5 < 2:
        chosen["dh_parsons"] = random.uniform(150, 300) * kJ
    return chosen, multistage.design(**chosen)


SEEDS = pytest.mark.parametrize("seed", range(36))


def test_example_35_6_has_its_nine_stages():
    book, machine = printed.load("example-35.6"), design()
    assert machine.stage_count == len(machine.stages) == book["stages"]
    assert machine.dh == approx(book["dh"], abs=1 * kJ)
    assert names(machine) == ["hub reaction"]
    # The pressures cut the isentrope into equal parts, on IAPWS-95 too.
    s = PropsSI("S", "P", 2e6, "T", 673.15, "Water")
    h = PropsSI("H", "P", [2e6, *(stage.p for stage in machine.stages)], "S", s, "Water")
    assert -np.diff(h) == approx(book["dh"] / 9, rel=0.003)


def test_an_exact_number_of_stages_gets_no_extra_one():
    u = (2 * design().dh / 8 / 5) ** 0.5
    assert design(u=u).stage_count == 8
    assert design(u=0.999 * u).stage_count == 9


@SEEDS
def test_eulers_work_closes_the_energy_balance_and_entropy_grows(seed):
    chosen, machine = sample(seed)
    total = chosen["inlet"].h
    for s in machine.stages:
        euler = sum(r.inlet.u * (r.inlet.c_u - r.outlet.c_u) for r in s.triangles.rotors)
        assert s.inlet.h + s.c0**2 / 2 == approx(total)
        total -= euler - s.loss_wetness - s.loss_wheel
        assert s.outlet.h + s.triangles.c2**2 / 2 == approx(total)
        assert s.outlet.s > s.inlet.s and s.outlet.p == s.p < s.inlet.p
    assert machine.exhaust.p == chosen["p_exhaust"] and machine.exhaust.h == approx(total)
    assert machine.power == approx(chosen["mass_flow"] * (chosen["inlet"].h - total))
    assert 0.6 < machine.efficiency < 0.92 and 1 < machine.reheat_factor < 1.15


@SEEDS
def test_every_stage_passes_the_flow_and_turns_with_the_shaft(seed):
    chosen, machine = sample(seed)
    for s in machine.stages:
        area = s.flows * s.admission * np.pi * s.diameter * s.height
        c_x = s.triangles.c2 * np.sin(np.radians(s.triangles.alpha2_deg))
        assert area * c_x / s.outlet.v == approx(chosen["mass_flow"])
        assert np.pi * chosen["n"] * s.diameter == approx(s.triangles.u)
        assert s.admission == 1 or (s.kind != "Parsons" and s.nozzle_height == approx(0.015))
        assert len(s.heights) == (4 if s.kind == "Curtis" else 2)
        assert np.all(np.diff(s.heights) > 0)
    assert len({s.flows for s in machine.stages} - {1}) <= 1, "the steam divides only once"


@SEEDS
def test_the_cycle_has_the_same_exhaust(seed):
    chosen, machine = sample(seed)
    live = chosen["inlet"]
    cycle = rankine.cycle(
        p_boiler=live.p,
        T_boiler=None if live.x == 1 else live.T,
        p_condenser=chosen["p_exhaust"],
        eta_turbine=machine.efficiency,
    )
    assert cycle.states["turbine exhaust"].s == approx(machine.exhaust.s)


@SEEDS
def test_the_limits_are_the_courses_and_no_fewer_flows_would_meet_them(seed):
    chosen, machine = sample(seed)
    h, D, u = np.transpose([(s.height, s.diameter, s.triangles.u) for s in machine.stages])
    impulse = np.array([s.kind != "Parsons" for s in machine.stages])
    past = {
        "shortest blade": min(s.nozzle_height for s in machine.stages) < 0.015 - 1e-12,
        "blade speed": np.any(u[impulse] > 300),
        "tip speed": np.any(np.pi * chosen["n"] * (D + h) > 400),
        "h/D": np.any(h / D > 0.25),
        "longest blade": np.any(h > 1),
        "tip diameter": np.any(D + h > 4.5),
        "exhaust velocity": machine.stages[-1].triangles.c2 > 250,
        "hub reaction": np.any(impulse & (h / D > 0.1)),
    }
    broken = {limit.name for limit in machine.broken}
    assert broken == {name for name in past if past[name]}
    assert machine.flows == 8 or not broken & {"h/D", "tip speed"}
    if machine.flows > 1:
        fewer = multistage.design(**chosen, max_flows=max(machine.flows - 2, 1))
        assert {limit.name for limit in fewer.broken} & {"h/D", "tip speed"}


@pytest.mark.parametrize("kind", ["Rateau", "Parsons"])
@pytest.mark.parametrize("dh_curtis", [0, 200 * kJ])
@pytest.mark.parametrize("power", [8 * MW, 20 * MW, 60 * MW, 120 * MW])
def test_left_to_choose_its_speeds_it_meets_every_limit(kind, dh_curtis, power):
    machine = design(mass_flow=None, power=power, u=None, kind=kind, dh_curtis=dh_curtis)
    assert machine.power == approx(power)
    assert names(machine) == (["hub reaction"] if kind == "Rateau" else [])


@pytest.mark.parametrize("dh_curtis", [0, 200 * kJ])
@pytest.mark.parametrize("power", [8 * MW, 20 * MW, 60 * MW])
def test_a_rateau_turbine_that_ends_in_reaction_meets_every_limit(dh_curtis, power):
    machine = design(mass_flow=None, power=power, u=None, dh_curtis=dh_curtis, dh_parsons=550 * kJ)
    assert machine.power == approx(power) and not machine.broken


def test_the_last_drop_goes_to_the_fewest_parsons_stages():
    machine = design(dh_parsons=400 * kJ)
    # 674.6/121 and 400/58.08, rounded up
    assert [s.kind for s in machine.stages] == 6 * ["Rateau"] + 7 * ["Parsons"]
    s = PropsSI("S", "P", 2e6, "T", 673.15, "Water")
    h = PropsSI("H", "P", [stage.p for stage in machine.stages[5:]], "S", s, "Water")
    assert -np.diff(h) == approx(400 * kJ / 7, rel=0.003)
    assert not machine.broken


def test_each_stage_has_the_coefficients_that_it_reports():
    mixed = {"dh_curtis": 200 * kJ, "dh_parsons": 400 * kJ, "phi": 0.96, "psi": 0.88}
    for given, psi_parsons in [(None, 0.96), (0.9, 0.9)]:
        for s in design(**mixed, psi_parsons=given).stages:
            t, rotor = s.triangles, s.triangles.rotors[0]
            assert (s.phi, s.psi) == (0.96, psi_parsons if s.kind == "Parsons" else 0.88)
            assert t.c1 == approx(s.phi * (2 * (1 - t.reaction) * s.dh) ** 0.5)
            assert rotor.outlet.w == approx(s.psi * (t.w1**2 + 2 * t.reaction * s.dh) ** 0.5)


def sound_speed(state):
    """On IAPWS-95: its own where the steam is dry, and along the isentrope where it is wet."""
    if np.isnan(state.x):
        return PropsSI("A", "P", state.p, "T", state.T, "Water")
    s = PropsSI("S", "P", state.p, "Q", state.x, "Water")
    low, high = PropsSI("D", "P", [0.999 * state.p, 1.001 * state.p], "S", s, "Water")
    return (0.002 * state.p / (high - low)) ** 0.5


@pytest.mark.parametrize("changes", [{}, {"dh_curtis": 250 * kJ, "dh_parsons": 400 * kJ}])
def test_the_mach_numbers_are_those_of_iapws_95(changes):
    for s in design(**changes).stages:
        t = s.triangles
        assert s.jet.h + t.c1**2 / 2 == approx(s.inlet.h + s.c0**2 / 2)
        assert s.p < s.jet.p < s.inlet.p if s.kind == "Parsons" else s.jet.p == s.p
        assert s.mach_c1 == approx(t.c1 / sound_speed(s.jet), rel=0.003)
        assert s.mach_w2 == approx(t.w2 / sound_speed(s.outlet), rel=0.003)


def test_the_examples_last_five_jets_are_supersonic():
    assert [s.mach_c1 > 1 for s in design().stages] == 4 * [False] + 5 * [True]


@pytest.mark.parametrize("changes", [{}, {"dh_parsons": 400 * kJ}])
def test_the_hub_reaction_follows_from_radial_equilibrium(changes):
    for s in design(**changes).stages:
        rotor, r = s.triangles.rotors[0], np.linspace(1 - s.height / s.diameter, 1, 2001)
        # dh = c_u² dr/r, in each gap, from the hub to the mean radius
        one, two = (np.trapezoid(e.c_u**2 / r**3, r) for e in (rotor.inlet, rotor.outlet))
        rotor_drop = s.triangles.reaction * s.dh - one + two
        assert s.hub_reaction == approx(rotor_drop / (s.dh + two), abs=1e-6)


def test_the_static_drops_add_up_to_the_reheat_factor():
    machine = design()
    static = [s.inlet.h - steam.state(p=s.p, s=s.inlet.s).h for s in machine.stages]
    assert [s.dh - s.recovered for s in machine.stages] == approx(static)
    assert sum(static) == approx(machine.reheat_factor * machine.dh)
    assert all(label in repr(machine.stages) for label in ("c₀²/2", "ψ", "Mach of c₁", "hub"))


def test_no_blade_in_the_middle_is_too_short_when_the_diameter_grows_fourfold():
    live = steam.state(p=12 * MPa, T=celsius(540))
    machine = design(inlet=live, kind="Parsons", n=100, mass_flow=12, u=None)
    assert machine.stages[-1].diameter > 4 * machine.stages[0].diameter
    assert not machine.broken


def test_every_power_is_met_across_the_jumps_in_the_layout():
    powers = np.linspace(10, 30, 41) * MW
    machines = [design(mass_flow=None, power=power) for power in powers]
    assert [m.power for m in machines] == approx(powers)
    assert {m.flows for m in machines} == {1, 2, 4}
    assert all(names(m) == ["hub reaction"] for m in machines)
    assert design(mass_flow=None, power=design().power).mass_flow == approx(20, rel=1e-3)


def test_with_no_friction_only_the_leaving_loss_remains():
    machine = design(kind="Parsons", mass_flow=5, phi=1, wetness_factor=0)
    assert machine.reheat_factor == approx(1)
    assert machine.work + machine.stages[-1].triangles.c2 ** 2 / 2 == approx(machine.dh)
    assert machine.stages[-1].outlet.s == approx(givens()["inlet"].s)


def test_many_stages_have_the_reheat_factor_of_a_polytropic_gas():
    hot = steam.state(p=200 * kPa, T=celsius(700))
    machine = design(inlet=hot, p_exhaust=40 * kPa, kind="Parsons", mass_flow=0.1, u=60)
    middle = machine.stages[machine.stage_count // 2]
    eta_p, ideal = middle.triangles.efficiency_tt, steam.expand(hot, 40 * kPa).T / hot.T
    assert machine.reheat_factor - 1 == approx(
        (1 - ideal**eta_p) / (1 - ideal) / eta_p - 1, rel=0.05
    )


def test_the_wetness_loss_is_one_per_cent_for_each_per_cent():
    stages = design().stages
    assert [s.loss_wetness > 0 for s in stages] == [s.x < 1 for s in stages]
    for before, s in pairwise(stages[-3:]):
        assert s.loss_wetness / s.triangles.work == approx(1 - (before.x + s.x) / 2, abs=0.002)
    assert design(wetness_factor=0).loss_wetness == 0


def test_a_curtis_wheel_runs_at_its_best_speed_and_hands_over_no_velocity():
    wheel, second, third, *_ = design(dh_curtis=250 * kJ, kind="Parsons").stages
    assert (wheel.kind, second.kind) == ("Curtis", "Parsons")
    assert wheel.dh == approx(250 * kJ)
    assert wheel.triangles.u_over_c1 == approx(np.cos(np.radians(20)) / 4)
    assert second.c0 == 0 and third.c0 == second.triangles.c2
    assert third.triangles.reaction_on_work == approx(0.5)


def test_half_the_shaft_speed_and_four_times_the_flow_is_the_same_turbine_twice_the_size():
    small, large = design(kind="Parsons"), design(kind="Parsons", n=25, mass_flow=80)
    assert large.efficiency == approx(small.efficiency)
    assert [s.height for s in large.stages] == approx([2 * s.height for s in small.stages])


@pytest.mark.parametrize(
    ("changes", "name", "stage"),
    [
        ({"u": 310}, "blade speed", 1),
        ({"kind": "Parsons"}, "shortest blade", 1),
        ({"max_flows": 1}, "h/D", 9),
        ({}, "hub reaction", 9),
        ({"u": 300, "alpha1_deg": 30}, "exhaust velocity", 5),
        ({"kind": "Parsons", "u": 410, "mass_flow": 60, "n": 100}, "tip speed", 6),
        ({"u": 290, "n": 20, "mass_flow": 100}, "tip diameter", 6),
        ({"u": 280, "n": 20, "mass_flow": 200, "max_flows": 1}, "longest blade", 6),
    ],
)
def test_a_broken_limit_is_named(changes, name, stage):
    machine = design(**changes)
    (limit,) = (limit for limit in machine.broken if limit.name == name)
    assert limit.stage == stage and str(limit).startswith(f"{name}, ")
    assert name in machine._repr_html_() and "broken" in repr(machine.limits)


def test_one_stage_is_enough_for_a_small_drop():
    machine = design(p_exhaust=1.8 * MPa, u=None)
    assert machine.stage_count == 1 and machine.reheat_factor == approx(1)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"power": 20 * MW}, "either mass_flow or power"),
        ({"mass_flow": None}, "either mass_flow or power"),
        ({"mass_flow": None, "power": 20}, r"20 \* MW"),
        ({"mass_flow": -1}, "above zero"),
        ({"mass_flow": np.array([10, 20])}, "one number"),
        ({"mass_flow": 0.5}, "stirring the steam"),
        ({"mass_flow": 200, "max_flows": 1}, "h/D so far that it has no hub"),
        ({"n": 3000}, r"3000 \* rpm"),
        ({"n": "50"}, "is text"),
        ({"kind": "Curtis"}, "dh_curtis"),
        ({"dh_curtis": 250}, r"250 \* kJ"),
        ({"dh_curtis": 1100 * kJ}, "almost nothing"),
        ({"dh_parsons": 400}, r"400 \* kJ"),
        ({"dh_parsons": 900 * kJ, "dh_curtis": 200 * kJ}, "Parsons stages alone"),
        ({"dh_parsons": 400 * kJ, "kind": "Parsons"}, "all Parsons already"),
        ({"psi_parsons": 90}, "psi_parsons"),
        ({"p_exhaust": 5}, "triple point"),
        ({"p_exhaust": 3 * MPa}, "well below"),
        ({"p_exhaust": 1.9 * MPa, "u": 300}, "outrun the jet"),
        ({"u": 20}, "u = 20 m/s"),
        ({"u": float("nan")}, "not a finite"),
        ({"u": (100, 200, 300)}, "one number"),
        ({"u": 60, "kind": "Parsons", "coefficient": 1.5}, "more than 300 stages"),
        ({"phi": 95}, "for 95 % write 0.95"),
        ({"alpha1_deg": 70}, "blades' motion"),
        ({"coefficient": 0.45}, "eq. 35-14"),
        ({"wetness_factor": 100}, "1 means 1 %"),
        ({"max_flows": 0}, "whole number"),
        ({"inlet": (2e6, 673)}, "is not steam"),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(ValueError, match=message):
        design(**changes)


def test_water_and_a_sweep_of_inlets_are_refused():
    with pytest.raises(ValueError, match=r"celsius\(400\)"):
        design(inlet=steam.state(p=2 * MPa, T=400))
    with pytest.raises(ValueError, match="one number"):
        design(inlet=steam.state(p=2 * MPa, T=np.array([650, 700])))
