import re

import numpy as np
from prose import Prose
from pytest import approx

from tools import lessons
from turbobook import printed, steam, turbine
from turbobook.gas import AIR
from turbobook.units import MPa, celsius, kJ, kPa

PAGE = "exercises/review-questions"


def test_the_prose():
    with Prose("exercises/review-questions") as page:
        v = page.variables
        page.gives("head of 2500 m", "9.81 m/s", "\\times 2500 m")
        water, live = 9.81 * 2500, steam.state(p=3.5 * MPa, T=celsius(600))
        drop = live.h - steam.expand(live, 5 * kPa).h
        page.says("&= # kJ/kg", water)
        page.says("about # kJ/kg, which is about # times", drop, drop / water)
        page.gives("commercial use from 2030", "only about 200 kJ/kg")
        air = AIR.R * celsius(20) / (101.325 * kPa)
        page.says("about # times as dense", air / steam.state(p=101.325 * kPa, T=celsius(20)).v)

        page.gives("and R = 0.5", "by 60 kJ/kg in a stator and by 40 kJ/kg")
        stator, rotor = 60 * kJ, 40 * kJ
        page.says("the sum of the two drops, # kJ/kg", stator + rotor)
        right = turbine.degree_of_reaction(rotor, stator + rotor)
        slips = np.array([stator - rotor, stator]) / (stator + rotor)
        page.says(
            "A. R = # - B. R = # - C. R = # - D. R = #", slips[0], right, slips[1], rotor / stator
        )

        book = printed.load("figure-35.20")
        page.says(
            "about # for a Curtis wheel with two rows, # for an impulse stage and # for",
            *(book[f"k_{name}"] for name in ("curtis", "impulse", "reaction")),
        )

        page.gives("injection angle of 20° and a velocity coefficient of 0.95")
        k, eta = np.transpose(v["peaks"])
        below = 1 - k / [book[f"k_{name}"] for name in ("curtis", "impulse", "reaction")]
        assert ((below > 0) & (below < 0.15)).all() and (np.diff(eta) > 0).all()

        page.says("h/D up to #", turbine.MAX_HEIGHT_RATIO)
        page.says("starts at # MPa and # °C", v["p_inlet"], v["T_inlet"])
        page.says("is # kg/s, and the axial velocity is # m/s", v["mass_flow"], v["axial_velocity"])
        page.gives("from 1500 kPa down to 5 kPa", "At 5 kPa")
        page.says("grows # times", v["path"].v[0] / v["path"].v[-1])
        first, middle, last = (v["view"](p * kPa, 1.4).note for p in (1500, 20, 5))
        assert (first[:5], middle, last[:4]) == ("Under", "", "Over")
        page.says("h/D below #", turbine.MAX_HEIGHT_RATIO)
        D = np.array(lessons.run(PAGE).explorers[0].sliders["D"].stops)
        (only,) = D[30 * v["path"].v[0] / (np.pi * D**2 * 250) < 0.25]
        page.says("diameter of # m", only)


def test_each_question_asks_for_as_many_of_its_choices_as_its_answer_names():
    text = "\n\n".join(c.source for c in lessons.read(PAGE).cells if c.cell_type == "markdown")
    questions = dict(re.findall(r"(?s)## Question (\d+)\n(.*?)(?=\n## )", text))
    assert list(questions) == [str(n) for n in range(7, 16)]
    wanted = {"True or false?": 1, "Choose one.": 1, "Choose two.": 2}
    for question in questions.values():
        asked = " ".join(question.partition("\n- **A.**")[0].split())
        (count,) = (n for ending, n in wanted.items() if asked.endswith(ending))
        choices = re.findall(r"(?m)^- \*\*([A-F])\.\*\* \S", question)
        right = re.search(r"</summary>\n\n\*\*([A-F, ]+)\.\*\* ", question)[1].split(", ")
        assert "ABCDEF".startswith("".join(choices))
        assert len(right) == count and set(right) < set(choices)


def test_a_question_that_the_textbook_leaves_open_is_answered_in_full_before_any_choice():
    text = "\n\n".join(c.source for c in lessons.read(PAGE).cells if c.cell_type == "markdown")
    before = dict(re.findall(r"(?s)## Question (\d+)\n(.*?)\n- \*\*A\.\*\*", text))
    answered = [int(n) for n, part in before.items() if "<summary>Model answer" in part]
    assert answered == [7, 9, 11, 13, 14, 15]


def test_the_stages_of_the_figure_are_as_its_caption_says():
    impulse, reaction = Prose(PAGE).variables["ideal"].values()
    for each, degree in (impulse, 0), (reaction, 0.5):
        assert each.reaction_on_work == approx(degree, abs=1e-6)
        assert each.rotors[0].outlet.alpha_deg == approx(90)
