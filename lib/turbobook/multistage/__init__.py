"""A whole steam turbine, designed stage by stage at the mean diameter, on real steam.

``design`` shares the isentropic drop among the stages as Example 35.6 does. It then follows the
steam through them, sizes each, and holds the result against the course's limits.
"""

from turbobook.multistage._design import Turbine, design
from turbobook.multistage._limits import LONG_BLADE_RATIO, Limit
from turbobook.multistage._stage import Stage

__all__ = ["LONG_BLADE_RATIO", "Limit", "Stage", "Turbine", "design"]
