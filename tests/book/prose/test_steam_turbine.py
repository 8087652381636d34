import numpy as np
import own_data
import pytest
from prose import Prose
from pytest import approx

from tools import lessons
from turbobook import nozzle, printed, steam, turbine
from turbobook.display import Area, flatten
from turbobook.figures.studies.steam_turbine import flow_path
from turbobook.multistage import LONG_BLADE_RATIO
from turbobook.units import kJ


@pytest.fixture(scope="module")
def v():
    return Prose("chapters/studies/steam-turbine").variables


def broken(machine):
    return [limit.name for limit in machine.broken]


def test_the_prose():
    with Prose("chapters/studies/steam-turbine") as page:
        v = page.variables
        design, impulse, mixed = v["design"], v["impulse"], v["mixed"]
        first, last = impulse.stages[0], impulse.stages[-1]
        page.says("= # for the nozzles", *{s.phi for s in mixed.stages})
        page.says("= # for the moving blades", *{s.psi for s in mixed.stages})
        page.says("also finds # stages", printed.load("example-35.6")["stages"])
        page.gives("20 kg/s at 3000 rpm", "allow about 0.3")
        page.says("= # mm lose", turbine.MIN_BLADE_HEIGHT)
        page.gives("each 1 % of water costs 1 % of the work")
        page.says("turns # % of its drop", first.work / first.dh)
        page.says("we would find #", sum(s.dh for s in impulse.stages) / impulse.dh)

        page.says("take up to # % more", max(s.dh for s in impulse.stages) / v["dh_max"].value - 1)
        assert [s.triangles.alpha1_deg > 21 for s in mixed.stages] == 11 * [False] + 2 * [True]

        page.says("up to l/D = #", turbine.MAX_HEIGHT_RATIO)
        page.says("would pass #", turbine.MAX_HEIGHT_RATIO)
        page.says("stays below # m/s", turbine.MAX_EXHAUST_VELOCITY)
        k = [(s.triangles.c1 / s.mach_c1) ** 2 / (s.jet.p * s.jet.v) for s in (first, last)]
        page.says("about # for superheated steam, and about # for wet", *k)
        page.says("long when l/D > #", LONG_BLADE_RATIO)
        page.gives(
            "the last 360 kJ/kg of",
            "the last 360 kJ/kg to",
            "from 160 to 300 m/s",
            "takes 250 kJ/kg",
        )
        coefficient = np.mean(turbine.REACTION_COEFFICIENTS)
        page.says("coefficient is #", coefficient)
        nominal = turbine.stage_drop(220, coefficient)
        page.says("a nominal # kJ/kg", nominal)
        page.says(
            "by up to # %", max(s.dh for s in mixed.stages if s.kind == "Parsons") / nominal - 1
        )
        page.says("to #° and #° in", *(s.triangles.alpha1_deg for s in mixed.stages[-2:]))
        page.says("turns only # %", mixed.stages[-1].work / mixed.stages[-1].dh)
        kinds = [s.kind for s in mixed.stages]
        replaced = impulse.stage_count - kinds.count("Rateau")
        page.says("Then # Parsons stages replace the last #", kinds.count("Parsons"), replaced)
        page.says("efficiency is #, with # stages", mixed.efficiency, mixed.stage_count)
        page.says("reheat factor, is about #", impulse.reheat_factor)
        page.says("efficiency is about #", impulse.efficiency)

        rateau, second, parsons, curtis = v["layouts"].values()
        page.says("grows from # to # m,", parsons.stages[0].diameter, parsons.stages[-1].diameter)
        page.says("= # for Rateau", np.mean(turbine.IMPULSE_COEFFICIENTS))
        page.says("= # for Parsons", coefficient)
        joint = next(s for s in second.stages if s.kind == "Parsons")
        page.says("which is # m/s", joint.triangles.u)
        page.says("best speed, # m/s", curtis.stages[0].triangles.u)
        page.says("reach Ma = #", rateau.stages[-1].mach_c1)
        page.says("by # percentage points over", parsons.efficiency - rateau.efficiency)
        page.says("costs # percentage points", parsons.efficiency - curtis.efficiency)
        page.says("saves # stages", parsons.stage_count - curtis.stage_count)
        page.says("holds only # MPa", curtis.stages[0].p)
        better = design(**v["free"], kind="Parsons", psi_parsons=0.95)
        page.says("= 0.95, the Parsons turbine would reach #", better.efficiency)
        page.says("the Rateau turbine #", design(**v["free"], psi=0.95).efficiency)
        page.says("take # % of the drop", rateau.loss_wheel / rateau.dh)
        assert parsons.loss_wheel == 0

        page.gives(
            "stages to 120 kJ/kg", "Return to 360 kJ/kg", "speed to 300 m/s", "on to 310 m/s"
        )
        small = design(mass_flow=5, u=300)
        page.gives("only 5 kg/s, and at 300 m/s", "at 1500 rpm, not at 3000 rpm")
        page.says("reheat factor of #", small.reheat_factor)
        page.says("efficiency is only #", small.efficiency)
        reaction = design(kind="Parsons", coefficient=None)
        page.says("only # mm long", reaction.stages[0].nozzle_height)
        assert broken(reaction) == ["shortest blade"]
        fast, slow = design(mass_flow=80), design(mass_flow=80, n=25)
        page.says("80 kg/s, the impulse turbine needs # flows", fast.flows)
        page.says("and # flows at", slow.flows)
        assert slow.stages[0].admission < fast.stages[0].admission


def test_the_worked_examples_agree_with_the_design(v):
    machine = v["impulse"]
    first, last = machine.stages[0], machine.stages[-1]
    expected = {
        "dh_t": machine.dh,
        "z": machine.stage_count,
        "p1": first.p,
        "L": first.triangles.work,
        "c2": first.triangles.c2,
        "D": first.diameter,
        "e": first.admission,
        "w_i": first.work,
        "f": machine.reheat_factor,
        "eta_i": machine.efficiency,
        "P_i": machine.power,
        "V": 20 * last.outlet.v,
        "l_last": last.height,
        "Ma": last.mach_c1,
    }
    assert {name: v[name].value for name in expected} == approx(expected, rel=0.005)
    assert v["R_hub"].value == approx(last.hub_reaction, abs=0.01)


def test_what_is_said_of_the_two_designs(v):
    impulse, mixed = v["impulse"], v["mixed"]
    assert [s.flows for s in impulse.stages] == 8 * [1] + [2]
    assert [s.mach_c1 > 1 for s in impulse.stages] == 4 * [False] + 5 * [True]
    for s in impulse.stages:
        total = steam.state(h=s.inlet.h + s.recovered, s=s.inlet.s)
        duct = nozzle.for_steam(total, p_exit=s.p, mass_flow=20, phi=s.phi)
        assert duct.diverges or s.mach_c1 < 1
        assert abs(s.triangles.alpha2_deg - 90) < 11
    assert [s.height / s.diameter > 0.1 for s in impulse.stages] == 6 * [False] + 3 * [True]
    assert (broken(impulse), broken(mixed)) == (["hub reaction"], [])
    assert all(max(s.mach_c1, s.mach_w2) < 1 for s in mixed.stages if s.kind == "Parsons")


def test_the_four_layouts(v):
    layouts = v["layouts"]
    assert [broken(each) for each in layouts.values()] == [["hub reaction"], [], [], []]
    for quantity in ("efficiency", "stage_count"):
        assert max(layouts, key=lambda name: getattr(layouts[name], quantity)) == "Parsons"
    for each in layouts.values():
        assert (each.flows, each.mass_flow) == (1, 20)
        speeds = np.array([s.triangles.u for s in each.stages if s.kind != "Curtis"])
        assert speeds[[0, -1]] == approx([160, turbine.MAX_IMPULSE_BLADE_SPEED])
        assert np.all(np.diff(speeds) > -1e-9)
    steps = np.diff([s.triangles.u**-2 for s in layouts["Parsons"].stages])
    assert steps == approx(np.full_like(steps, steps[0]), rel=1e-6)


def test_the_parsons_row_follows_from_the_stated_rules(v):
    machine, inlet = v["layouts"]["Parsons"], v["first"].inlet
    speeds = np.linspace(160.0**-2, 300.0**-2, 20) ** -0.5
    ends = inlet.h - machine.dh * np.cumsum(speeds**2) / np.sum(speeds**2)
    state, kinetic, works = inlet, 0.0, []
    for u, p in zip(speeds, steam.state(h=ends, s=inlet.s).p, strict=True):
        dh = state.h + kinetic - steam.state(p=p, s=state.s).h
        for degrees in range(20, 60):
            direction = np.exp(1j * np.radians(degrees))  # tangential + j axial
            quadratic = [0.95**-2 + 0.9**-2 - 1, 2 * u * direction.real, -(u**2) - 2 * dh]
            c1 = np.roots(quadratic).max() * direction
            c2 = u - c1.conjugate()
            work, left = u * (c1 - c2).real, state.h + kinetic - abs(c2) ** 2 / 2
            qualities = [state.x, steam.state(p=p, h=left - work).x]
            work *= np.nan_to_num(qualities, nan=1).mean()
            outlet, diameter = steam.state(p=p, h=left - work), u / (np.pi * 50)
            if 20 * outlet.v / (np.pi * diameter**2 * c2.imag) <= 0.25:
                break
        state, kinetic = outlet, abs(c2) ** 2 / 2
        works.append(work)
    assert sum(works) == approx(machine.work, rel=1e-4)
    assert degrees == approx(machine.stages[-1].triangles.alpha1_deg)


def test_the_things_to_try(v):
    design = v["design"]
    few = design(dh_parsons=120 * kJ)
    assert few.stages[-1].hub_reaction > 0 and broken(few) == ["hub reaction"]
    faster = [design(dh_parsons=360 * kJ, u=u) for u in (220, 260, 300, 310)]
    assert np.all(np.diff([each.stage_count for each in faster[:3]]) < 0)
    assert np.all(np.diff([each.stages[0].admission for each in faster[:3]]) < 0)
    assert [broken(each) for each in faster] == [[], [], [], ["blade speed"]]


@pytest.mark.parametrize(("u", "dh_parsons"), [(180, 480 * kJ), (320, 0), (320, 480 * kJ)])
def test_the_explorer_has_room_for_its_turbines(v, u, dh_parsons):
    marks = flatten(flow_path(v["design"](u=u, dh_parsons=dh_parsons)))
    x, y = np.max([(max(m.x), max(m.y)) for m in marks if isinstance(m, Area)], axis=0)
    panel = lessons.run("chapters/studies/steam-turbine").explorers[0]._model.panels[0]
    assert x < panel.x.high and y < panel.y.high


@pytest.mark.parametrize(
    "changes",
    [
        "p_inlet, T_inlet, mass_flow = 6 * MPa, celsius(277), 150",
        "p_inlet, T_inlet, p_exhaust, mass_flow = 6 * MPa, celsius(480), 2 * MPa, 15",
    ],
    ids=["a wet first stage", "a dry last stage with partial admission"],
)
def test_the_worked_examples_agree_with_other_designs(changes):
    v = own_data.run("chapters/studies/steam-turbine", changes)[0].variables
    first, last = v["impulse"].stages[0], v["impulse"].stages[-1]
    assert first.x < 1 or last.admission < 1
    expected = {"w_i": first.work, "l_last": last.height, "Ma": last.mach_c1}
    assert {name: v[name].value for name in expected} == approx(expected, rel=0.02)
