from prose import Prose
from pytest import approx

from turbobook import stage


def twisted(height_ratio=0.3, work=85e3, alpha1_deg=20):
    mean = Prose("chapters/stage/twist").variables["axial_exit"](work, 300, alpha1_deg)
    assert (mean.work, mean.alpha2_deg) == approx((work, 90))
    return stage.twist(mean, height_ratio)


def test_the_prose():
    with Prose("chapters/stage/twist") as page:
        blade = twisted()
        hub, mean, tip = blade.hub, blade.mean, blade.tip
        page.gives("is below 0.1", "is above 0.1")
        assert hub.beta1_deg + hub.beta2_deg == approx(180, abs=3)
        page.says("turns the flow by #°", hub.beta2_deg - hub.beta1_deg)
        page.says("by only #°", tip.beta2_deg - tip.beta1_deg)
        assert tip.rotors[0].inlet.w_u < 0, "the flow meets the tip from ahead"
        page.gives("to 0.35", "Lower it to 0.025", "work to 180 kJ/kg", "= 0.2")
        page.says("speed runs from # to # m/s", hub.u, tip.u)
        page.says("nearly zero to #, and is # at the mean", tip.reaction, mean.reaction)
        assert hub.alpha1_deg < mean.alpha1_deg < tip.alpha1_deg
        page.says("hub falls to #", twisted(0.35).hub.reaction)
        assert twisted(0.025, 180e3).mean.reaction == approx(0, abs=1e-12)
        assert twisted(0.025, 180e3).hub.reaction < 0
        assert twisted(0.2, 115.2e3).hub.reaction == approx(0, abs=1e-12)
        page.says("moves at # m/s", twisted(0.2).hub.u)
        page.says("This is # kJ/kg", 115.2e3)
        misses = mean.beta1_deg - hub.beta1_deg, tip.beta1_deg - mean.beta1_deg
        page.says("misses by #° and #°", *misses)


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/stage/twist").variables
    for name in ("hub", "mean", "tip"):
        section = getattr(twisted(), name)
        beta1, beta2, reaction = (term.value for term in v[f"at_{name}"])
        assert (beta1, beta2) == approx((section.beta1_deg, section.beta2_deg), abs=0.5)
        assert reaction == approx(section.reaction, abs=1e-3)
    for angle in (14, 20, 30):
        assert v["limit"].value == approx(twisted(alpha1_deg=angle).height_ratio_limit, abs=5e-4)


def test_what_the_errata_say_of_the_hub():
    assert round(twisted(work=83.5e3).hub.reaction, 2) == 0.05
    assert all(twisted(alpha1_deg=angle).hub.reaction < 0.04 for angle in (5, 20, 45))
