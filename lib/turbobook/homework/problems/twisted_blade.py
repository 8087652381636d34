"""The hub and the tip of a free-vortex blade (eq. 27, 28)."""

import math

from turbobook import stage
from turbobook._language import tr
from turbobook.display.worked import Term, Worked, arccos, sqrt, tan
from turbobook.homework import Answer, Given, Problem, Question, steps


def solve(u: float, alpha1_deg: float, ratio: float) -> dict[str, Answer]:
    c_x = u * math.tan(math.radians(alpha1_deg))
    mean = stage.from_angles(u=u, c_x=c_x, alpha1_deg=alpha1_deg, beta2_deg=180 - alpha1_deg)
    blade = stage.twist(mean, ratio)
    hub, tip = blade.hub, blade.tip
    untwisted, swapped = "the mean section's value at every radius", "hub and tip swapped"
    return {
        "u_hub": Answer(hub.u, {swapped: tip.u, "l/D taken for l/r": u * (1 - ratio / 2)}),
        "c1_hub": Answer(hub.c1, {swapped: tip.c1, untwisted: mean.c1}),
        "beta1_hub": Answer(hub.beta1_deg, {untwisted: 90}),
        "beta1_tip": Answer(tip.beta1_deg, {untwisted: 90}),
        "R_hub": Answer(hub.reaction_on_work, {swapped: tip.reaction_on_work, untwisted: 0.5}),
    }


def worked(work: Worked, u: Term, alpha1_deg: Term, ratio: Term) -> None:
    note = "At the mean diameter c_{1u} = u. The axial velocity is the same at every radius."
    c_x = work.step("c_{x}", u * tan(alpha1_deg), "m/s", note=note)

    work.part("Hub")
    note = "The blade speed is proportional to the radius (eq. 27)."
    u_hub = work.step(tr("u_{hub}"), u * (1 - ratio), "m/s", note=note, answer="u_hub")
    note = "In a free vortex, c_{1u} is inversely proportional to the radius (eq. 28)."
    c1u = work.step("c_{1u}", u / (1 - ratio), "m/s", note=note)
    work.step("c_{1}", sqrt(c_x**2 + c1u**2), "m/s", answer="c1_hub")
    w1u = work.step("w_{1u}", c1u - u_hub, "m/s", note="Seen from the blades:")
    w1 = work.step("w_{1}", sqrt(c_x**2 + w1u**2), "m/s")
    work.step("β_{1}", arccos(w1u / w1), "°", answer="beta1_hub")
    note = "The exit has no swirl, so w_{2u} = −u_{hub}."
    w2 = work.step("w_{2}", sqrt(c_x**2 + u_hub**2), "m/s", note=note)
    note = "The drop in the rotor is (w_{2}² − w_{1}²)/2, and the work is u_{hub} c_{1u}."
    work.step("R", (w2**2 - w1**2) / (2 * u_hub * c1u), "", 3, note=note, answer="R_hub")

    work.part("Tip")
    u_tip = work.step(tr("u_{tip}"), u * (1 + ratio), "m/s", note="The same laws hold at the tip.")
    c1u = work.step("c_{1u}", u / (1 + ratio), "m/s")
    note = "The blades are now faster than c_{1u}, so β_{1} is above 90°."
    w1u = work.step("w_{1u}", c1u - u_tip, "m/s", note=note)
    w1 = work.step("w_{1}", sqrt(c_x**2 + w1u**2), "m/s")
    work.step("β_{1}", arccos(w1u / w1), "°", answer="beta1_tip")


problem = Problem(
    id="twisted-blade",
    title="A twisted blade",
    statement="""
        At its mean diameter, an ideal stage has mirror-image triangles and no swirl at the exit:
        $c_{1u} = u$, $c_{2u} = 0$ and $R = 0.5$. Along the blade the flow is a free vortex, so
        $c_u r$ and the axial velocity keep their values. Find how the rotor's inlet changes
        towards the hub and the tip. Angles are taken from the direction in which the blades move,
        and $R$ is the rotor's drop of enthalpy over the work.
    """,
    givens={
        "u": Given("Blade speed at the mean diameter, u", 300, "m/s", steps(200, 320, 5)),
        "alpha1_deg": Given("Angle of the jet there, α₁", 20, "°", steps(16, 28, 1)),
        "ratio": Given("Blade height over mean diameter, l/D", 0.2, "", steps(0.1, 0.25, 0.01)),
    },
    questions={
        "u_hub": Question("Blade speed at the hub", "m/s"),
        "c1_hub": Question("Velocity of the jet at the hub, c₁", "m/s"),
        "beta1_hub": Question("Relative inlet angle at the hub, β₁", "°", within=0.5),
        "beta1_tip": Question("Relative inlet angle at the tip, β₁", "°", within=0.5),
        "R_hub": Question("Degree of reaction at the hub, R", within=0.01),
    },
    hint="The hub's radius is the mean radius times 1 − l/D, and the tip's is the mean radius "
    "times 1 + l/D. The blade speed grows with the radius, and c_{1u} falls with it. Draw "
    "the inlet triangle again at each end.",
    solve=solve,
    worked=worked,
)
