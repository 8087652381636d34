format: jb-book
root: index
parts:
  - caption: Steam and nuclear plants
    chapters:
      - file: chapters/plants/steam-tables
      - file: chapters/plants/rankine-cycle
      - file: chapters/plants/regenerative-cycle
      - file: chapters/plants/nuclear-basics
      - file: chapters/plants/advanced-nuclear
      - file: chapters/plants/generation-iv
  - caption: Thermal turbines
    chapters:
      - file: chapters/turbines/description
      - file: chapters/turbines/velocity-triangles
      - file: chapters/turbines/work-and-efficiency
      - file: chapters/turbines/limiting-drop
      - file: chapters/turbines/impulse
      - file: chapters/turbines/reaction
      - file: exercises/unit-35
      - file: exercises/review-questions
  - caption: The axial stage
    chapters:
      - file: chapters/stage/transformations
      - file: chapters/stage/work
      - file: chapters/stage/degree-of-reaction
      - file: chapters/stage/blade-efficiency
      - file: chapters/stage/stage-drop
      - file: chapters/stage/twist
      - file: chapters/stage/real-stage
      - file: chapters/stage/stage-types
  - caption: Compression and expansion
    chapters:
      - file: chapters/compression/adiabatic-efficiency
      - file: chapters/compression/polytropic-efficiency
      - file: chapters/compression/intercooled-compression
      - file: chapters/compression/ericsson
  - caption: Gas-turbine cycles
    chapters:
      - file: chapters/gas/ideal-cycle
      - file: chapters/gas/ideal-regeneration
      - file: chapters/gas/real-cycle
      - file: chapters/gas/pressure-losses
      - file: chapters/gas/real-regeneration
      - file: chapters/gas/ideal-intercooling
      - file: chapters/gas/real-intercooling
      - file: chapters/gas/reheat
      - file: chapters/gas/cycles-compared
  - caption: Emissions
    chapters:
      - file: chapters/emissions/combustion
      - file: chapters/emissions/flue-gas-cleaning
  - caption: Design studies
    chapters:
      - file: chapters/studies/from-cycle-to-plant
      - file: chapters/studies/cogeneration
      - file: chapters/studies/steam-turbine
      - file: chapters/studies/power-station
      - file: chapters/studies/combined-cycle
  - caption: Homework
    chapters:
      - file: exercises/homework
        sections:
          - file: exercises/homework/steam-cycle
          - file: exercises/homework/example-35-5
          - file: exercises/homework/pwr
          - file: exercises/homework/nuclear-fuel
          - file: exercises/homework/throttling
          - file: exercises/homework/example-35-6
          - file: exercises/homework/air-nozzle
          - file: exercises/homework/last-stage
          - file: exercises/homework/exercise-35-10
          - file: exercises/homework/exercise-35-11
          - file: exercises/homework/exercise-35-12
          - file: exercises/homework/exercise-35-13
          - file: exercises/homework/exercise-35-14
          - file: exercises/homework/exercise-35-15
          - file: exercises/homework/exercise-35-16
          - file: exercises/homework/exercise-35-17
          - file: exercises/homework/exercise-35-18
          - file: exercises/homework/reaction-stage
          - file: exercises/homework/twisted-blade
          - file: exercises/homework/de-laval
          - file: exercises/homework/curtis
          - file: exercises/homework/compressor
          - file: exercises/homework/intercooled-compressor
          - file: exercises/homework/ideal-gas-cycle
          - file: exercises/homework/real-gas-cycle
          - file: exercises/homework/microturbine
          - file: exercises/homework/intercooled-cycle
          - file: exercises/homework/coal-emissions
          - file: exercises/homework/flue-gas-cleaning
          - file: exercises/homework/steam-plant
          - file: exercises/homework/condenser
          - file: exercises/homework/gas-turbine-fuel
          - file: exercises/homework/cogeneration
          - file: exercises/homework/steam-turbine
          - file: exercises/homework/power-station
          - file: exercises/homework/combined-cycle
  - caption: Appendices
    chapters:
      - file: chapters/appendices/summaries
      - file: chapters/appendices/formulas
      - file: chapters/appendices/steam-tables
      - file: chapters/appendices/errata
      - file: chapters/appendices/glossary
      - file: chapters/appendices/validation
      - file: chapters/appendices/reference
        sections:
          - file: chapters/appendices/reference-figures
          - file: chapters/appendices/reference-homework
