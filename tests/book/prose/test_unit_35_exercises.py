import numpy as np
from prose import Prose
from pytest import approx

from tools import lessons
from turbobook import printed, steam, turbine
from turbobook.units import kJ, kPa

PAGE = "exercises/unit-35"


def test_the_prose():
    with Prose("exercises/unit-35") as page:
        v = page.variables
        page.says("only # % of the enthalpy", 120**2 / 2 / (3260 * kJ))
        page.says("drop of 100 kJ/kg, this energy is # %", 120**2 / 2 / (100 * kJ))

        assert round(v["c1"].value / 118) == 3
        page.says("A result of # m/s", turbine.nozzle_velocity(67 * kJ, phi=0.94))
        page.says("loses # % of its ideal velocity, and so # %", 1 - 0.94, 1 - 0.94**2)
        assert v["eta_t"].value < v["eta_rec"].value < 1

        page.says("at least # mm high", turbine.MIN_BLADE_HEIGHT)
        page.says("at most #.", turbine.MAX_HEIGHT_RATIO)
        page.says("coefficient of 0.92, the height becomes # mm", v["height"] / 0.92)

        book = printed.load("exercise-35.15")
        page.says("only # K above", v["end"].T - steam.state(p=100 * kPa, x=1).T)
        page.says("prints # kJ/kg and # kW", book["dh"], book["P_u"])
        page.says("are # % above", book["dh"] / v["drop"].value - 1)
        page.says("are # % above", book["P_u"] / v["power"].value - 1)
        page.gives("\\Pi_2 = 5")
        page.says("blade speed of # m/s", np.sqrt(2 * v["drop"].value / 5))
        page.says("limited to # m/s", turbine.MAX_IMPULSE_BLADE_SPEED)

        ends = turbine.IMPULSE_COEFFICIENTS
        assert v["whole"].value / v["each"].value == 8
        page.says("exactly # stages", v["stages"])
        page.says("goes from # to #.", *ends)
        page.says("give # and # stages", *turbine.stage_count(1152 * kJ, 240, ends))
        page.gives("has R = 0.5")
        page.says("The other # kJ/kg", (112 - 63) * kJ)

        def volume_and_power(p1=100, p0=600):
            *_, volume, power = v["view"](p1 * kPa, p0 * kPa).readouts
            return np.array([volume[1], power[1]])

        page.says("rises to # kW", volume_and_power(p1=50)[1])
        page.says("is again # kW", volume_and_power(p0=1200)[1])
        volume, power = volume_and_power(p1=10) / volume_and_power()
        page.gives("exhaust pressure to 10 kPa")
        page.says("becomes # times", volume)
        assert 1.85 < power < 2 and steam.expand(v["inlet"], 10 * kPa).x < 1


def test_each_exercise_shows_its_data_folds_its_solution_and_links_to_practice():
    cells = lessons.read(PAGE).cells
    text = " ".join(cell.source for cell in cells if cell.cell_type == "markdown")
    solutions = [example._repr_html_() for example in lessons.run(PAGE).examples]
    for n, html in zip(range(10, 19), solutions, strict=True):
        assert f"## Exercise 35.{n}\n" in text and f"(homework/exercise-35-{n}.ipynb)" in text
        in_view, _, folded = html.partition("<details><summary>Hint")
        assert 'class="given"' in in_view and 'class="step' not in in_view
        assert 'class="step answer"' in folded


def test_the_library_gives_the_printed_answers_too():
    dh = turbine.total_enthalpy(3260 * kJ, 118.32) - 3113 * kJ
    height = turbine.blade_height(64, 1.76, 90)
    answers = {
        "35.10": {"P_i": turbine.power(200, 100 * kJ), "P_u": turbine.power(200, 100 * kJ, 0.97)},
        "35.11": {"h_total": turbine.total_enthalpy(3260 * kJ, 120)},
        "35.12": {"c1": turbine.nozzle_velocity(67 * kJ, 118, 0.94)},
        "35.13": {
            "eta_recovery": turbine.efficiency(110 * kJ, dh, 190),
            "eta_t": turbine.efficiency(110 * kJ, dh),
        },
        "35.14": {"height": height, "height_ratio": height / 1.76},
        "35.16": {"stages": turbine.stage_count(1152 * kJ, 240, 5)},
        "35.17": {"reaction": turbine.degree_of_reaction(63 * kJ, 112 * kJ)},
        "35.18": {
            "speed_ratio": turbine.isentropic_speed_ratio(turbine.blade_speed(430, 0.288), 150 * kJ)
        },
    }
    for number, values in answers.items():
        checks = printed.load(f"exercise-{number}").check(**values)
        assert {check.verdict for check in checks} == {"agrees"}, number


def test_the_tables_solve_exercise_35_15():
    v = Prose(PAGE).variables
    assert v["drop"].value == approx(v["inlet"].h - v["end"].h, abs=0.3 * kJ)
    assert v["v_end"].value == approx(v["end"].v, abs=0.002)
    assert round(v["end"].v, 3) == 1.708


def test_the_reasons_of_exercise_35_15():
    book, saturated = printed.load("exercise-35.15"), steam.state(p=100 * kPa, x=1)
    assert saturated.h == approx(book["h1s"], abs=0.5 * kJ)
    assert book["h0"] - book["h1s"] == approx(386.26 * kJ)
    assert turbine.power(0.4, 0.57 * book["dh"], 0.96) == approx(book["P_u"], abs=50)
