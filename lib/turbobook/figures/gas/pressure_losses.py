"""The route of the air that cools the blades."""

from turbobook.display import BLUE, RED, Label, Picture
from turbobook.display import schematic as draw


def cooling_paths() -> Picture:
    """How the cooling model routes the air, with the first two of four stages cooled."""
    stages = (4.9, 6.4, 7.9, 9.4)
    first, second = (x + 1.15 for x in stages[:2])
    return draw.sheet((-0.9, 11.6), (-2.1, 1.0)).draw(
        draw.pipe((-0.8, 0), (0, 0)),
        draw.pipe((1.2, 0), (2.3, 0)),
        draw.pipe((4.0, 0), (11.5, 0), colour=RED),
        draw.pipe((1.7, 0), (1.7, -1.4), (second, -1.4), (second, -0.05), dash="--"),
        draw.pipe((first, -1.4), (first, -0.05), dash="--"),
        draw.compressor(0, 1.2, 0, "C"),
        draw.box(3.15, 0, "Combustor", 1.7, 0.7, RED),
        [
            draw.turbine(x, x + 0.8, 0, name, (0.35 + 0.12 * i, 0.47 + 0.12 * i))
            for i, (x, name) in enumerate(zip(stages, ("I", "II", "III", "IV"), strict=True))
        ],
        [draw.badge(x, 0, label) for x, label in [(1.7, "2"), (4.45, "3"), (10.7, "4")]],
        Label(4.0, -1.4, "cooling air, at T₂", "s", colour=BLUE),
        alt="Cooling air leaves the compressor's exit, bypasses the combustor, and joins the gas "
        "after each of the first two turbine stages.",
    )
