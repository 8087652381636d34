"""Reagents, by-products and sizes of the devices that clean a flue gas."""

import math
from dataclasses import dataclass
from typing import Any

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import Result, shown
from turbobook.flue_gas._chemistry import REACTIONS, molar_mass


@dataclass(frozen=True)
class Desulphurisation(Result):
    """The flows [kg/s] of a process that fixes sulphur as calcium sulphate.

    ``sulphate`` is dry CaSO₄, and ``gypsum`` the same sulphate with its water of crystallisation,
    CaSO₄·2H₂O. ``CO2`` comes from calcining all the sorbent, in the bed or in a lime kiln; the
    kiln's own fuel is not counted.
    """

    sorbent: Real = shown("Sorbent fed", "kg/s")
    sulphate: Real = shown("Calcium sulphate, dry", "kg/s")
    gypsum: Real = shown("The same as gypsum", "kg/s")
    CO2: Real = shown("CO₂ from the sorbent", "kg/s")
    SO2_left: Real = shown("SO₂ left in the gas", "kg/s")


@dataclass(frozen=True)
class Denitrification(Result):
    """The flows [kg/s] of a process that reduces NOx; ``reagent`` counts only what reacts."""

    reagent: Real = shown("Reagent consumed", "kg/s")
    CO2: Real = shown("CO₂ from the reagent", "kg/s")
    NOx_left: Real = shown("NO_{x} left in the gas", "kg/s")


@check.entry
def limestone_bed(SO2: Real, removal: Real, calcium_ratio: Real = 1) -> Desulphurisation:
    r"""Sulphur capture by limestone in a fluidised bed.

    .. math:: \mathrm{CaCO_3 + SO_2 + \tfrac12 O_2 \to CaSO_4 + CO_2}

    Args:
        SO2: the flow that the fuel makes [kg/s]
        removal: the fraction of it that is captured
        calcium_ratio: moles of calcium fed for each mole of that SO₂, captured or not; it
            equals ``removal`` if no sorbent is wasted

    >>> from turbobook.flue_gas import limestone_bed
    >>> bed = limestone_bed(1.0, removal=1)
    >>> round(bed.sorbent, 3), round(bed.sulphate, 3), round(bed.CO2, 3)
    (1.562, 2.125, 0.687)
    """
    return _desulphurise("limestone", "CaCO3", SO2, removal, calcium_ratio)


@check.entry
def lime_scrubber(SO2: Real, removal: Real, calcium_ratio: Real = 1) -> Desulphurisation:
    r"""Sulphur capture by slaked lime in a scrubber; the arguments are as for ``limestone_bed``.

    .. math:: \mathrm{Ca(OH)_2 + SO_2 + \tfrac12 O_2 \to CaSO_4 + H_2O}

    >>> from turbobook.flue_gas import lime_scrubber
    >>> tower = lime_scrubber(1.0, removal=1)
    >>> round(tower.sorbent, 3), round(tower.gypsum, 3), round(tower.CO2, 3)
    (1.157, 2.688, 0.687)
    """
    return _desulphurise("lime", "Ca(OH)2", SO2, removal, calcium_ratio)


@check.entry
def seawater_flow(SO2: Real, removal: Real, alkalinity: Real = 2.3e-3) -> Real:
    r"""The least seawater [kg/s] whose bicarbonate neutralises ``removal`` of ``SO2`` [kg/s].

    .. math:: \mathrm{SO_2 + \tfrac12 O_2 + 2\,HCO_3^- \to SO_4^{2-} + 2\,CO_2 + H_2O}

    ``alkalinity`` is in mol/kg; the default is an assumption for the open sea.

    >>> from turbobook.flue_gas import seawater_flow
    >>> round(seawater_flow(1.0, removal=1) / 1000, 1)
    13.6
    """
    SO2, removal = check.non_negative("SO2", SO2, "kg/s"), check.fraction("removal", removal)
    alkalinity = check.positive("alkalinity", alkalinity, "mol/kg")
    message = tr(
        "alkalinity = {v:g} mol/kg is far above any sea's; for {v:g} mmol/kg write {v:g}e-3"
    )
    check.require(alkalinity < 0.1, message, v=alkalinity)
    check.common_shape(SO2=SO2, removal=removal, alkalinity=alkalinity)
    bicarbonate = removal * SO2 * REACTIONS["seawater"].mass_ratio("NaHCO3", per="SO2")
    return check.plain(1000 * bicarbonate / molar_mass("NaHCO3") / alkalinity)


@check.entry
def ammonia_denox(NO: Real, removal: Real, NO2: Real = 0) -> Denitrification:
    r"""Ammonia that reduces the fraction ``removal`` of the flows ``NO`` and ``NO2`` [kg/s].

    .. math:: \mathrm{4\,NH_3 + 4\,NO + O_2 \to 4\,N_2 + 6\,H_2O}
    .. math:: \mathrm{8\,NH_3 + 6\,NO_2 \to 7\,N_2 + 12\,H_2O}

    >>> from turbobook.flue_gas import ammonia_denox
    >>> round(ammonia_denox(1.0, removal=1).reagent, 3)
    0.568
    """
    NO, NO2 = check.non_negative("NO", NO, "kg/s"), check.non_negative("NO2", NO2, "kg/s")
    removal = check.fraction("removal", removal)
    shape = check.common_shape(NO=NO, removal=removal, NO2=NO2)
    for_NO = NO * REACTIONS["ammonia-NO"].mass_ratio("NH3", per="NO")
    for_NO2 = NO2 * REACTIONS["ammonia-NO2"].mass_ratio("NH3", per="NO2")
    reagent = removal * (for_NO + for_NO2)
    return Denitrification._spread(shape, reagent, 0.0, (1 - removal) * (NO + NO2))


@check.entry
def urea_denox(NO: Real, removal: Real) -> Denitrification:
    r"""Dry urea that reduces the fraction ``removal`` of the flow ``NO`` [kg/s].

    .. math:: \mathrm{2\,CO(NH_2)_2 + 4\,NO + O_2 \to 4\,N_2 + 2\,CO_2 + 4\,H_2O}

    >>> from turbobook.flue_gas import urea_denox
    >>> urea = urea_denox(1.0, removal=1)
    >>> round(urea.reagent, 3), round(urea.CO2, 3)
    (1.001, 0.733)
    """
    NO, removal = check.non_negative("NO", NO, "kg/s"), check.fraction("removal", removal)
    shape = check.common_shape(NO=NO, removal=removal)
    urea, CO2 = (removal * NO * REACTIONS["urea"].mass_ratio(s, "NO") for s in ("CO(NH2)2", "CO2"))
    return Denitrification._spread(shape, urea, CO2, (1 - removal) * NO)


@check.entry
def series_efficiency(efficiencies: list[Real] | tuple[Real, ...]) -> Real:
    r"""Efficiency of dust collectors in series, each rated on the dust that reaches it.

    .. math:: \eta = 1 - \prod_i (1 - \eta_i)

    >>> from turbobook.flue_gas import series_efficiency
    >>> round(series_efficiency([0.85, 0.99]), 4)
    0.9985
    """
    items = check.sequence("efficiencies", efficiencies, "[0.85, 0.99]")
    named = {f"efficiencies[{i}]": item for i, item in enumerate(items)}
    shares = {name: check.fraction(name, item) for name, item in named.items()}
    check.common_shape(**shares)
    return check.plain(1 - math.prod(1 - share for share in shares.values()))


@check.entry
def precipitator_section(volume_flow: Real, velocity: Real) -> Real:
    r"""Cross-section [m²] that slows a ``volume_flow`` [m³/s] of gas to ``velocity`` [m/s].

    .. math:: A = \dot V / c

    The flow is the real one, at the gas's own temperature. The course allows 1 to 1.5 m/s.

    >>> from turbobook.flue_gas import precipitator_section
    >>> precipitator_section(900, 1.5)
    600.0
    """
    volume_flow = check.non_negative("volume_flow", volume_flow, "m³/s")
    velocity = check.positive("velocity", velocity, "m/s")
    check.common_shape(volume_flow=volume_flow, velocity=velocity)
    return check.plain(volume_flow / velocity)


def _desulphurise(name: str, sorbent: str, SO2: Any, removal: Any, ratio: Any) -> Desulphurisation:
    SO2, removal = check.non_negative("SO2", SO2, "kg/s"), check.fraction("removal", removal)
    ratio = check.ratio("calcium_ratio", ratio, zero=True)
    shape = check.common_shape(SO2=SO2, removal=removal, calcium_ratio=ratio)
    message = tr(
        "calcium_ratio = {ratio:g} cannot capture {removal:g} of the sulphur, since each mole "
        "captured takes a mole of calcium"
    )
    check.require(ratio >= removal, message, ratio=ratio, removal=removal)
    sulphate = removal * SO2 * REACTIONS[name].mass_ratio("CaSO4", per="SO2")
    fed = ratio * SO2 * REACTIONS[name].mass_ratio(sorbent, per="SO2")
    gypsum = sulphate * REACTIONS["gypsum"].mass_ratio("CaSO4(H2O)2", per="CaSO4")
    CO2 = ratio * SO2 * REACTIONS["limestone"].mass_ratio("CO2", per="SO2")
    return Desulphurisation._spread(shape, fed, sulphate, gypsum, CO2, (1 - removal) * SO2)
