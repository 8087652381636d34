"""How a stage divides its drop and its work."""

from turbobook.display import GREEN, ORANGE, SKY, Marks
from turbobook.display.bars import bar
from turbobook.stage import Stage


def reaction_bars(stage: Stage) -> list[Marks]:
    """The drop of an ideal stage split between the rows, and its work split by Euler's terms."""
    rotor = ("h_{1} − h_{2}", stage.reaction * stage.dh, ORANGE)
    slowing = ("(c_{1}² − c_{2}²)/2", (stage.c1**2 - stage.c2**2) / 2, GREEN)
    least = 0.06 * float(stage.dh)
    return [
        bar(0, [rotor, ("c_{1}²/2", stage.c1**2 / 2, SKY)], least=least),
        bar(1, [rotor, slowing], least=least),
    ]
