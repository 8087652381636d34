"""What the independent tools say, in the form in which the validation appendix reads it."""

from importlib.metadata import version
from typing import Any

from tools.validation import iapws_states, tespy_plants

_LOSSES = {"p_condenser": 5e3, "eta_turbine": 0.85, "eta_pump": 0.75}
_PLANTS: dict[str, tuple[Any, dict[str, float]]] = {
    "simple": (tespy_plants.simple_cycle, {"p_boiler": 2e6, "T_boiler": 673.15, **_LOSSES}),
    "example": (tespy_plants.regenerative_cycle, {**tespy_plants.EXAMPLE_35_5, "p_bleed": 500e3}),
    "three_heaters": (
        tespy_plants.three_heaters,
        {
            **{"p_boiler": 16e6, "T_boiler": 811.15, "T_reheat": 811.15, **_LOSSES},
            **{"p_high": 4e6, "p_open": 800e3, "p_low": 100e3, "terminal_difference": 3.0},
        },
    ),
    "forward_drain": (
        tespy_plants.forward_drain,
        {
            **{"p_boiler": 8e6, "T_boiler": 773.15, **_LOSSES},
            **{"p_high": 2e6, "p_low": 300e3, "terminal_difference": 3.0},
        },
    ),
    "extraction": (
        tespy_plants.extraction,
        {
            **{"p_boiler": 8e6, "T_boiler": 773.15, "p_reheat": 2e6, **_LOSSES},
            **{"p_process": 500e3, "share": 0.4, "p_open": 200e3},
            **{"loss_boiler": 0.1, "loss_reheater": 0.08},
        },
    ),
    # The gas side is the combined-cycle study's turbine: β = 15, 288 to 1500 K, η_p = 0.88.
    "combined": (
        tespy_plants.recovery_boiler,
        {
            **{"T_gas": 759.256, "cp_gas": 1003.45, "q_fuel": 808972.0, "w_gas": 336090.0},
            **{"p_boiler": 3e6, "T_boiler": 723.15, "pinch": 10.0, "approach": 5.0, **_LOSSES},
        },
    ),
}


def record() -> dict[str, Any]:
    """Solve the plants in TESPy and sample the steam tables in ``iapws``."""
    solved = {name: solve(**givens) for name, (solve, givens) in _PLANTS.items()}
    # The appendix of release 1.0.0 fails on a plant in "tespy" that it does not know.
    more = {name: solved.pop(name) for name in ("forward_drain", "extraction")}
    return {
        "versions": {name: version(name) for name in ("tespy", "iapws")},
        "givens": {name: givens for name, (_, givens) in _PLANTS.items()},
        "tespy": solved,
        "tespy_more": more,
        "iapws": iapws_states.sample(each=40, seed=97),
    }


def as_toml(table: dict[str, Any], prefix: str = "") -> str:
    """Nested tables of numbers, text and lists, with a line for each row of a list of lists."""
    text = f"\n[{prefix[:-1]}]\n" if prefix and not _has_tables(table) else ""
    for key, value in table.items():
        if isinstance(value, dict):
            text += as_toml(value, f"{prefix}{key}.")
        else:
            text += f"{key if key.isidentifier() else _value(key)} = {_value(value)}\n"
    return text


def _has_tables(table: dict[str, Any]) -> bool:
    return any(isinstance(value, dict) for value in table.values())


def _value(value: Any) -> str:
    if isinstance(value, str):
        return f'"{value}"'
    if not isinstance(value, list):
        return f"{value:.10g}"
    if isinstance(value[0], list):
        return "[\n" + "".join(f"  {_value(row)},\n" for row in value) + "]"
    return f"[{', '.join(map(_value, value))}]"
