% A file that is named after a solver is in that solver's library.
include "chuffed.mzn"; % error: include-not-found; --solver chuffed; `-G`
