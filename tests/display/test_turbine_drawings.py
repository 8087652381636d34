"""The drawings of turbines: what they name, what they measure, and whether a phone shows it."""

from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from turbobook import stage
from turbobook.display import BLUE, GREEN, RED, Area, Arrow, Label, Line, blading
from turbobook.figures.turbines import common, description, impulse, reaction

BLADES = {"alpha1_deg": 20, "phi": 0.92, "psi": 0.9}
PARTS = {
    "De Laval": ["nozzle", "disc"],
    "Curtis": ["nozzle", "guide blades", "disc"],
    "Rateau": ["nozzles", "diaphragm", "diaphragm seal", "disc"],
    "Parsons": ["fixed blades", "drum", "balance piston"],
}
DRAWINGS = [
    *(lambda kind=kind: common.section(kind=kind) for kind in PARTS),
    *(lambda kind=kind: blading.type_profile(kind) for kind in PARTS),
    description.stage_parts,
    description.cylinders,
    impulse.nozzle_shapes,
    reaction.long_blade,
    reaction.radial_turbine,
]


@pytest.mark.parametrize("kind", PARTS)
def test_a_section_names_its_parts(kind):
    names = " | ".join(
        " ".join(t.get_text().split()) for t in common.section(kind=kind).axes[0].texts
    )
    wanted = ["casing", "seal", "bearing", "shaft", "moving", *PARTS[kind]]
    assert [part for part in wanted if part not in names] == []


def test_an_unknown_turbine_is_refused_with_the_choices():
    with pytest.raises(ValueError, match="'Pelton' is not one of De Laval, Curtis"):
        common.section(kind="Pelton")


@pytest.mark.parametrize("draw", DRAWINGS)
def test_every_text_can_be_read_on_a_phone(draw):
    picture = draw()
    texts = picture.axes[0].texts
    assert picture.get_figwidth() <= 4.2
    assert min(text.get_fontsize() for text in texts) >= 9
    boxes = {text: text.get_window_extent().padded(-2) for text in texts}
    assert all(picture.bbox.contains(*p) for box in boxes.values() for p in box.corners())
    assert not [(a, b) for a, b in combinations(texts, 2) if boxes[a].overlaps(boxes[b])]


def test_stages_with_one_drop_share_a_scale_and_show_the_relative_velocity():
    def peaks(wheel):
        lines = [m for m in blading.axial_profile([wheel]).fixed if isinstance(m, Line)]
        return [next(max(m.y) for m in lines if m.colour == colour) for colour in (BLUE, RED)]

    action = stage.impulse(dh=125e3, u=215, **BLADES)
    half = stage.parsons(dh=125e3, u=305, **BLADES)
    drawn = np.array([*peaks(action), *peaks(half)])
    speeds = np.array([action.c1, action.w1, half.c1, half.w2])
    assert drawn / drawn[0] == approx(speeds / speeds[0])


@pytest.mark.parametrize("diverging", [False, True])
def test_only_a_diverging_nozzle_is_narrowest_before_its_exit(diverging):
    wheel = stage.impulse(dh=225e3, u=300, **BLADES)
    marks = blading.axial_profile([wheel], diverging=diverging).fixed
    vanes = [m for m in marks if isinstance(m, Area) and m.edge]
    vanes = [m for m in vanes if min(m.x) < 4.9]
    middle = max(range(1, len(vanes)), key=lambda i: len(vanes[i].x) + len(vanes[i - 1].x))

    def wall(vane):
        corners = np.append(vane.x + 1j * vane.y, vane.x[0] + 1j * vane.y[0])
        return np.linspace(corners[:-1], corners[1:], 30).ravel()

    upper, lower = wall(vanes[middle - 1]), wall(vanes[middle])
    gaps = abs(upper[:, None] - lower).min(axis=1)
    assert (gaps[upper.real.argmax()] > 1.5 * gaps.min()) == diverging


WHEELS = [
    stage.impulse(dh=225e3, u=300, **BLADES),
    stage.impulse(dh=400e3, u=200, rows=2, **BLADES),
    stage.parsons(dh=61e3, u=220, **BLADES),
    stage.parsons(dh=100e3, u=150, **BLADES),
]


@pytest.mark.parametrize("upright", [False, True])
def test_both_triangles_close_on_one_base(upright):
    wheel = WHEELS[0]
    marks = blading.on_one_base(wheel, upright=upright).fixed
    u, w1, c1, w2, c2 = (complex(*m.end) - complex(*m.start) for m in marks if isinstance(m, Arrow))
    assert u == approx(-300j if upright else 300)
    assert [w1 + u, w2 + u] == approx([c1, c2])
    assert abs(np.angle(c1 / u, deg=True)) == approx(20)
    assert abs(w2) == approx(0.9 * abs(w1))
    assert sum(isinstance(m, Arrow) and m.colour == GREEN for m in marks) == 1


@pytest.mark.parametrize(("u", "doubled"), [(200, True), (40, False)])
def test_enlarged_triangles_keep_their_shape_and_stay_on_the_sheet(u, doubled):
    wheel = stage.impulse(dh=400e3, u=u, alpha1_deg=20, phi=0.95, psi=0.9, rows=2)
    plain, enlarged = (blading.on_one_base(wheel, enlarge=choice) for choice in (False, True))
    before, after = ([m for m in p.fixed if isinstance(m, Arrow)] for p in (plain, enlarged))
    ratios = [
        (complex(*a.end) - complex(*a.start)) / (complex(*b.end) - complex(*b.start))
        for a, b in zip(after, before, strict=True)
    ]
    zoom = ratios[-1].real
    assert ratios == approx([1] * 5 + [zoom] * 5)
    assert zoom == approx(2) if doubled else 1 < zoom < 2
    assert all(enlarged.x.low < x < enlarged.x.high for m in after for x, _ in (m.start, m.end))


@pytest.mark.parametrize("wheel", WHEELS)
def test_no_text_of_the_triangles_stands_on_an_arrow(wheel):
    panel = blading.on_one_base(wheel, components="m")
    inch = (panel.x.high - panel.x.low) / panel.size[0]
    arrows = [m for m in panel.fixed if isinstance(m, Arrow)]
    inked = np.hstack([np.linspace(complex(*m.start), complex(*m.end), 200) for m in arrows])
    labels = [m for m in panel.fixed if isinstance(m, Label)]
    assert len(labels) == 13 * len(wheel.rotors)
    for label in labels:
        apart = (inked - complex(label.x, label.y)) / np.exp(1j * np.radians(label.angle_deg))
        assert not any((abs(apart.real) < 0.2 * inch) & (abs(apart.imag) < 0.07 * inch)), label
