"""The axial turbine stage, from its velocity triangles.

Angles run from 0° to 180° from the direction of blade motion, so a jet leaves the stator at about
20° and the rotor at about 150°. Equation numbers are those of the notes on the axial stage.
"""

from turbobook.stage._design import design, from_angles, linear_work, optimum, optimum_ratio, real
from turbobook.stage._duty import from_coefficients, from_work
from turbobook.stage._mach import Mach, mach
from turbobook.stage._states import states
from turbobook.stage._triangles import Rotor, Stage, Triangle
from turbobook.stage._twist import Twist, free_vortex, twist
from turbobook.stage._types import impulse, impulse_ratio, parsons, parsons_ratio
from turbobook.stage._wheel import (
    Forces,
    Output,
    disc_friction,
    forces,
    output,
    specific_speed,
    windage,
)

__all__ = [
    "Forces",
    "Mach",
    "Output",
    "Rotor",
    "Stage",
    "Triangle",
    "Twist",
    "design",
    "disc_friction",
    "forces",
    "free_vortex",
    "from_angles",
    "from_coefficients",
    "from_work",
    "impulse",
    "impulse_ratio",
    "linear_work",
    "mach",
    "optimum",
    "optimum_ratio",
    "output",
    "parsons",
    "parsons_ratio",
    "real",
    "specific_speed",
    "states",
    "twist",
    "windage",
]
