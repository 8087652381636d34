import numpy as np
import own_data
from prose import Prose
from pytest import approx

from turbobook import steam, turbine
from turbobook.display import Arrow, Point, flatten
from turbobook.figures.turbines import work_and_efficiency as figures
from turbobook.units import MPa, kJ, kPa

PAGE = "chapters/turbines/work-and-efficiency"


def test_the_prose():
    with Prose("chapters/turbines/work-and-efficiency") as page:
        v = page.variables
        page.gives("Divide it by 1000", "between 0.90 and 0.95", "between 0.80 and 0.95")
        page.gives(
            "has R = 0.",
            "has R = 0.5",
            "factor (coefficiente di ingombro) of about 0.92",
            "usually R = 0.5",
            "stage at 1 MPa",
        )
        assert v["h1"].value > v["h1s"].value and v["h2"].value > v["h2ps"].value
        assert 0.9 < v["w_i"].value / (v["h0"].value - v["h2"].value) < 1

        impulse, reaction = v["impulse"], v["reaction"]
        assert impulse.c1 > reaction.c1 and impulse.w2 < impulse.w1 and reaction.w2 > reaction.w1
        assert v["eta_t"].value < v["eta_rec"].value < 1
        page.says("R is near #", v["R"])
        page.says("about # % of the diameter", v["height"].value / v["diameter"])

        rated, half, low = (turbine.throttle(v["live"], p * MPa, 5 * kPa) for p in (2, 1, 0.6))
        page.says("does # % less work", 1 - half.dh / rated.dh)
        page.gives("after the valve to 30 %", "Return to 50 %", "pressure to 200 kPa")
        page.says("power falls to # %", low.power)
        assert 1 - low.flow > 0.9 * (1 - low.power)
        both = turbine.throttle(v["live"], 1 * MPa, np.array([5, 200]) * kPa)
        page.says("rises from # % to # %", *(both.flow / both.power - 1))

        wrong, right = v["eta_rec"].value * v["dh_s"].value, v["w_i"].value
        page.says("gets # kJ/kg in place of # kJ/kg", wrong, right)
        page.says("which is # % too much", wrong / right - 1)
        page.says("gives R = #", impulse.reaction_on_work)
        page.says("entropy by # kJ/(kg·K)", v["s_valve"] - v["s_live"])
        page.says("is at # K", half.exhaust.T)
        page.says("= # kJ/kg more", rated.dh - half.dh)
        assert half.exhaust.T * (half.inlet.s - rated.inlet.s) == approx(rated.dh - half.dh, 1e-3)


def test_the_givens_of_the_stage_belong_to_real_steam():
    v = Prose(PAGE).variables
    p1, p2 = (steam.state(h=v[name].value, s=v["inlet"].s).p for name in ("h1s", "h2s"))
    between = steam.state(p=p1, h=v["h1"].value)
    assert steam.expand(between, p2).h == approx(v["h2ps"].value, abs=0.5 * kJ)
    assert steam.state(p=p2, h=v["h2"].value).v == approx(v["v_outlet"], abs=0.0005)


def test_the_velocities_close_their_triangles_at_50_rev_per_second():
    v = Prose(PAGE).variables
    u = np.pi * 50 * v["diameter"]
    c1, w1, c2, w2 = (v[name].value for name in ("c1", "w1", "c2", "w2"))
    c1u, c2u = ((c**2 + u**2 - w**2) / (2 * u) for c, w in [(c1, w1), (c2, w2)])
    assert 0 < c1u < c1
    assert np.sqrt(c2**2 - c2u**2) == approx(v["c_axial"], abs=0.5)
    assert u * (c1u - c2u) == approx(v["w_i"].value, abs=100)


def test_the_tables_give_the_throttled_power():
    v = Prose(PAGE).variables
    assert v["left"].value == approx(turbine.throttle(v["live"], 1 * MPa, 5 * kPa).power, abs=1e-3)


def test_a_back_pressure_turbine_follows_the_cone_law():
    changes = "p_supply, p_after_valve, p_condenser = 4 * MPa, 2 * MPa, 1 * MPa"
    v = own_data.run(PAGE, changes)[0].variables
    assert v["flow_left"].value == approx(np.sqrt((4 - 1) / (16 - 1)), abs=1e-4)
    assert v["left"].value == approx(v["throttled"].power, abs=2e-3)


def test_a_reading_that_does_not_suit_the_other_data_is_pointed_out():
    assert "use your reading" not in repr(own_data.run(PAGE, "")[0].examples[0])
    # With no friction in the stator, point 1 is 1s, and so 2′s is 2s.
    example = own_data.run(PAGE, "stator_coefficient = 1")[0].examples[0]
    assert "the point 2′s is at 2880 kJ/kg" in repr(example)


def test_points_that_coincide_in_an_ideal_stage_share_one_text():
    inlet = steam.state(p=1 * MPa, h=3000 * kJ)
    ideal = {"h1s": 2940 * kJ, "h1": 2940 * kJ, "h2s": 2880 * kJ, "h2": 2880 * kJ}
    panel = figures.stage_expansion(inlet, c0=100, c2=140, **ideal)
    assert {"1s = 1", "2s = 2′s = 2"} <= {m.text for m in panel.fixed if isinstance(m, Point)}
    assert panel.x.high - panel.x.low > 0.01


def test_the_figure_measures_the_example_and_puts_the_ideal_rotor_below_point_1():
    v = Prose(PAGE).variables
    given = {name: v[name].value for name in ("c0", "h1s", "h1", "h2s", "h2", "c2")}
    marks = list(flatten(figures.stage_expansion(v["inlet"], **given).fixed))
    points = {m.text: m for m in marks if isinstance(m, Point)}
    assert points["2′s"].x == approx(points["1"].x)
    assert points["2′s"].y == approx(v["h2ps"].value, abs=0.5 * kJ)
    measured = {"w_{i}\n95.3", "Δh_{s}\n125.0", "Δh_{d}\n50.0"}
    assert measured <= {m.text for m in marks if isinstance(m, Arrow)}
