"""The nuclear fuel cycle, and the balance of an enrichment plant."""

from turbobook._language import decimal, joined, tr
from turbobook.display import BLUE, GREY, ORANGE, RED, Arrow, Marks, Picture
from turbobook.display import schematic as draw
from turbobook.display.schematic import note


def fuel_cycle() -> Picture:
    """The open fuel cycle, and dashed, the steps that close it."""
    steps = [
        tr("Mine"),
        tr("Enrichment"),
        tr("Fuel factory"),
        tr("Reactor"),
        tr("Cooling pool"),
        tr("Repository"),
    ]
    streams = [tr("natural uranium"), tr("enriched uranium"), tr("fuel elements"), tr("spent fuel")]
    streams.append(tr("open cycle:\nall the spent fuel"))
    heights = [7.0, 5.7, 4.4, 3.1, 1.8, 0.2]
    x, right = 2.7, 6.3
    closing = [
        [(x + 1.1, 1.8), (right - 1.1, 1.8)],
        [(right, 2.1), (right, 4.4), (x + 1.1, 4.4)],
        [(right, 1.5), (right, 0.2), (x + 1.1, 0.2)],
    ]
    marks: list[Marks] = [
        [
            Arrow((x, top - 0.3), (x, bottom + 0.3), stream, "w", colour=BLUE)
            for top, bottom, stream in zip(heights, heights[1:], streams, strict=False)
        ],
        Arrow((x + 1.1, 5.7), (5.0, 5.7), colour=BLUE),
        note(5.0, 5.7, tr("depleted uranium"), "e", colour=BLUE),
        [draw.pipe(*corners, colour=RED, dash="--") for corners in closing],
        note(right, 3.3, tr("closed cycle:\nuranium and\nplutonium"), "w", colour=RED),
        note(right, 0.8, tr("fission\nproducts"), "w", colour=RED),
        [
            draw.box(x, y, name, 2.2, 0.6, ORANGE if name == "Reactor" else GREY)
            for y, name in zip(heights, steps, strict=True)
        ],
        draw.box(right, 1.8, tr("Reprocessing"), 2.2, 0.6, RED),
    ]
    alt = tr(
        "Uranium goes from the mine through enrichment and the fuel factory to the reactor and its "
        "cooling pool. The open cycle then buries it all. The closed cycle reprocesses it, returns "
        "uranium and plutonium to the factory, and buries the fission products."
    )
    return draw.sheet((-0.2, 7.7), (-0.25, 7.45), width=4.3).draw(marks, alt=alt)


def enrichment(*, x_feed: float, x_product: float, x_tails: float) -> Picture:
    """The three streams of an enrichment plant, with the mass fraction of U-235 in each."""
    marks: list[Marks] = [
        Arrow((0.1, 1.3), (2.8, 1.3), tr("Feed, m_{nat}"), colour=BLUE, width=2.5),
        note(1.45, 1.25, decimal(f"x_{{nat}} = {100 * x_feed:g} %"), "s"),
        Arrow((4.8, 2.0), (7.7, 2.0), tr("Product, m_{fuel}"), colour=RED),
        note(
            6.25,
            2.0,
            joined(" = ", [tr("x_{fuel}"), decimal(f"{100 * x_product:g} %")]),
            "s",
        ),
        Arrow((4.8, 0.6), (7.7, 0.6), tr("Tails, m_{res}"), colour=BLUE, width=2.5),
        note(6.25, 0.55, decimal(f"x_{{res}} = {100 * x_tails:g} %"), "s"),
        draw.box(3.8, 1.3, tr("Enrichment\nplant"), 2.0, 2.2),
    ]
    alt = tr("The feed of natural uranium divides into a richer product and poorer tails.")
    return draw.sheet((0, 7.9), (-0.05, 2.65), width=4.3).draw(marks, alt=alt)
