"""Where each released name lives today, and the import hook that keeps the old name working."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

# Old name: new name, both below ``turbobook``. A line has one of three forms:
#     "module": "new_module"                  the whole module, but for names with their own line
#     "module:name": "new_module"             one name that moved
#     "module:name": "new_module:new_name"    one name that changed, whether or not it moved
MOVED = {
    # Physics.
    "staged": "intercooling",
    "turbine:speed_ratio": "turbine:isentropic_speed_ratio",
    # Pickles name the private module of a public class.
    "_tables": "_results.tables",
    "display._marks": "display._drawing.marks",
    "display._panel": "display._drawing.panel",
    "display._picture": "display._drawing.picture",
    "display._canvas": "display._drawing.canvas",
    # Figures.
    "display._blades:outline": "display.blading",
    "display.combined_charts": "figures.studies.combined_cycle",
    "display.emission_charts:flame_chart": "figures.emissions.combustion",
    "display.emission_charts:staged_flame": "figures.emissions.combustion",
    "display.emission_charts:bar_chart": "figures._released:emission_bar_chart",
    "display.emission_charts:bars": "figures._released:emission_bars",
    "display.emission_plants:fluidisation": "figures.emissions.combustion",
    "display.emission_plants:fluidised_bed": "figures.emissions.combustion",
    "display.emission_plants:staged_combustor": "figures.emissions.combustion",
    "display.emission_plants:cleaning_train": "figures.emissions.flue_gas_cleaning",
    "display.emission_plants:scrubber": "figures.emissions.flue_gas_cleaning",
    "display.emission_plants:collectors": "figures.emissions.flue_gas_cleaning",
    "display.gas_charts": "display.gas_diagram",
    "display.gas_charts:state_point": "figures._released:gas_point",
    "display.gas_curves": "figures.gas.common",
    "display.gas_figures:pv_diagram": "figures.gas.ideal_cycle",
    "display.gas_figures:mean_temperature_marks": "figures.gas.common",
    "display.gas_figures:two_cycle_marks": "figures.gas.common",
    "display.gas_figures:split_marks": "figures.gas.common",
    "display.gas_figures:regenerator_profile": "figures.gas.real_regeneration",
    "display.gas_figures:cooling_paths": "figures.gas.pressure_losses",
    "display.multistage_charts": "figures.studies.steam_turbine",
    "display.reactors:plant": "figures.plants.common:reactor",
    "display.reactors:chain_reaction": "figures.plants.nuclear_basics",
    "display.reactors:fuel_cycle": "figures.plants.advanced_nuclear",
    "display.stage_charts": "display.blading",
    "display.stage_charts:fitted": "display.schematic",
    "display.stage_charts:sheet": "figures._released:stage_sheet",
    "display.stage_drawings:meridional_section": "figures.stage.transformations",
    "display.stage_drawings:unrolled_section": "figures.stage.transformations",
    "display.stage_drawings:with_and_without_friction": "figures.stage.real_stage",
    "display.stage_drawings:swirl_change": "figures.stage.work",
    "display.stage_drawings:stacked_sections": "figures.stage.twist",
    "display.stage_drawings:twisted_blade": "figures.stage.twist",
    "display.stage_drawings:along_the_blade": "figures.stage.twist",
    "display.stage_drawings:partial_admission": "display.wheels",
    "display.stage_energy:hs_chart": "figures.stage.common",
    "display.stage_energy:ideal_expansion": "figures.stage.transformations",
    "display.stage_energy:real_expansion": "figures.stage.real_stage",
    "display.stage_energy:real_losses": "figures.stage.real_stage",
    "display.stage_energy:station_bars": "figures.stage.transformations",
    "display.stage_energy:reaction_bars": "figures.stage.degree_of_reaction",
    "display.stage_energy:loss_bar": "figures.stage.common",
    "display.stage_energy:staircase": "figures.stage.stage_drop",
    "display.stage_energy:bar": "figures._released:stage_bar",
    "display.stage_energy:bar_chart": "figures._released:stage_bar_chart",
    "display.staged_charts:compression_areas": "figures.compression.intercooled_compression",
    "display.staged_charts:compression": "figures.compression.intercooled_compression",
    "display.staged_charts:split": "figures.compression.intercooled_compression",
    "display.staged_charts:expansion_areas": "figures.compression.ericsson",
    "display.staged_charts:expansion": "figures.compression.ericsson",
    "display.staged_charts:cycle": "figures.compression.ericsson",
    "display.staged_charts:ericsson_areas": "figures.compression.ericsson",
    "display.staged_charts:ericsson": "figures.compression.ericsson",
    "display.staged_charts:intercooled_compressor": "figures.compression.intercooled_compression",
    "display.steam_charts": "display.steam_diagram",
    "display.steam_charts:state_point": "figures._released:steam_point",
    "display.steam_plant:exergy_bars": "figures.studies.power_station",
    "display.turbine_charts:stage_expansion": "figures.turbines.work_and_efficiency",
    "display.turbine_charts:expansion_chart": "display.steam_diagram",
    "display.turbine_charts:in_steps": "figures.turbines.common",
    "display.turbine_charts:volume_steps": "figures.turbines.description",
    "display.turbine_charts:drop_bands": "figures.turbines.limiting_drop",
    "display.turbine_charts:nozzle_sheet": "figures.turbines.impulse",
    "display.turbine_charts:nozzle_outline": "figures.turbines.impulse",
    "display.turbine_charts:flow_path": "figures.turbines.reaction:blade_heights",
    "display.turbine_charts:energy_bars": "display.bars:energies",
    "display.turbine_sketches:layouts": "figures.turbines.description",
    "display.turbine_sketches:cylinders": "figures.turbines.description",
    "display.turbine_sketches:annulus": "figures.turbines.work_and_efficiency",
    "display.turbine_sketches:ring_sheet": "display.wheels",
    "display.turbine_sketches:ring": "display.wheels",
    "display.turbine_sketches:radial_turbine": "figures.turbines.reaction",
    "display.turbine_sketches:exhaust_sheet": "figures.turbines.reaction",
    "display.turbine_sketches:last_stages": "figures.turbines.reaction",
    "display.turbine_sketches:admission": "figures._released",
    "display.work_areas:pv_process": "figures.compression.common",
    "display.work_areas:pv_work": "figures.compression.common",
    "display.work_areas:pv_enclosed": "figures.compression.common",
    "display.work_areas:pv_chart": "figures.compression.common",
    "display.work_areas:lettered_chart": "figures.compression.common",
    "display.work_areas:machine": "figures.compression.common",
    "display.work_areas:drops": "figures.compression.adiabatic_efficiency",
    "display.work_areas:indices": "figures.compression.adiabatic_efficiency",
    "display.work_areas:turbine_areas": "figures.compression.polytropic_efficiency",
    "display.work_areas:compressor_areas": "figures.compression.polytropic_efficiency",
    "display.work_areas:recovery": "figures.compression.polytropic_efficiency",
    "display.work_areas:counter_recovery": "figures.compression.polytropic_efficiency",
    "display.work_areas:stage_drops": "figures.compression.polytropic_efficiency",
}

_ROOT = "turbobook."
_OLD_MODULES = {_ROOT + old.partition(":")[0] for old in MOVED}
_PARENTS = {module.rpartition(".")[0] for module in _OLD_MODULES}


def answer_to_old_names(module: ModuleType) -> None:
    """Let a module find the names that it had. Nothing is imported until one is asked for."""
    short = module.__name__.removeprefix(_ROOT)

    def old_names() -> list[str]:
        names = {old.partition(":")[2] for old in MOVED if old.startswith(f"{short}:")}
        for home in (module, import_module(_ROOT + MOVED.get(short, short))):
            names.update(vars(home).get("__all__", (n for n in vars(home) if n[0] != "_")))
        return sorted(names)

    def find(name: str) -> object:
        if new := MOVED.get(f"{short}:{name}"):
            home, _, new_name = new.partition(":")
            return getattr(import_module(_ROOT + home), new_name or name)
        if f"{module.__name__}.{name}" in _OLD_MODULES:
            return import_module(f"{module.__name__}.{name}")
        if name == "__all__" and module.__name__ in _OLD_MODULES:  # for ``import *``
            return old_names()
        if short in MOVED and not name.startswith("__"):
            return getattr(import_module(_ROOT + MOVED[short]), name)
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    vars(module)["__getattr__"] = find
    if module.__spec__ and not module.__spec__.origin:  # it has no file, so no names of its own
        vars(module)["__dir__"] = old_names


class _Importer:
    """Loads a module from its file if it still has one, and adds its old names."""

    def find_spec(
        self, name: str, path: "list[str] | None", target: object = None
    ) -> "ModuleSpec | None":
        if name not in _OLD_MODULES and name not in _PARENTS:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec is None or spec.origin is None:
            spec = ModuleSpec(name, None, is_package=name in _PARENTS)
        spec.loader_state, spec.loader = spec.loader, self  # type: ignore[assignment]
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        spec = vars(module)["__spec__"]
        if spec.loader_state:
            module.__loader__ = spec.loader = spec.loader_state
            spec.loader.exec_module(module)
        answer_to_old_names(module)


def install() -> None:
    answer_to_old_names(sys.modules["turbobook"])
    sys.meta_path.insert(0, _Importer())  # type: ignore[arg-type]
