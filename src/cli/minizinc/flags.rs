//! The flags of `minizinc`. `clap` cannot read them, as they mix `-Werror` with `-Gstd`.

/// What a flag asks for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flag {
    Switch(Switch),
    /// The flag is followed by a value.
    Setting(Setting),
    /// Something that only a real MiniZinc can do.
    Foreign {
        takes_value: bool,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Switch {
    CheckModel,
    CheckInstance,
    Interface,
    Types,
    Compile,
    JsonStream,
    StandardInput,
    AllowMultipleAssignments,
    WarningsAreErrors,
    HideWarnings,
    PopFolder,
    Help,
    Version,
    Solvers,
    OutputObjective,
    OutputItem,
    /// It tunes a later stage, and so makes no difference to a check.
    Ignored,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Setting {
    /// A model or data; the extension tells which.
    File,
    Data,
    JsonData,
    IncludeDir,
    Solver,
    SolverLibrary,
    StdlibDir,
    /// A parameter file, whose paths start from its own folder.
    Parameters,
    /// A parameter file, whose paths start from the current folder.
    ParametersInPlace,
    PushFolder,
    OutputMode,
    Ignored,
}

impl Flag {
    /// The flag that `argument` spells, and its value if that is attached.
    pub(super) fn parse(argument: &str) -> Option<(Flag, Option<&str>)> {
        if let Some(flag) = Flag::named(argument) {
            return Some((flag, None));
        }
        let (name, value) = if argument.starts_with("--") {
            argument.split_once('=')?
        } else {
            argument.split_at_checked(2)?
        };
        let flag = Flag::named(name).filter(|flag| !matches!(flag, Flag::Switch(_)))?;
        Some((flag, Some(value)))
    }

    pub(super) fn named(name: &str) -> Option<Flag> {
        let is_listed = |list: &str| list.split_whitespace().any(|listed| listed == name);
        Some(match name {
            "-e" | "--model-check-only" => Flag::Switch(Switch::CheckModel),
            "--instance-check-only" => Flag::Switch(Switch::CheckInstance),
            "--model-interface-only" => Flag::Switch(Switch::Interface),
            "--model-types-only" => Flag::Switch(Switch::Types),
            "--output-mode" => Flag::Setting(Setting::OutputMode),
            "--output-objective" => Flag::Switch(Switch::OutputObjective),
            "--output-output-item" => Flag::Switch(Switch::OutputItem),
            "-c" | "--compile" => Flag::Switch(Switch::Compile),
            "--json-stream" => Flag::Switch(Switch::JsonStream),
            "-" | "--input-from-stdin" => Flag::Switch(Switch::StandardInput),
            "--allow-multiple-assignments" => Flag::Switch(Switch::AllowMultipleAssignments),
            "-Werror" => Flag::Switch(Switch::WarningsAreErrors),
            "-w" | "--disable-warnings" => Flag::Switch(Switch::HideWarnings),
            "--pop-working-directory" => Flag::Switch(Switch::PopFolder),
            "-h" | "--help" => Flag::Switch(Switch::Help),
            "--version" => Flag::Switch(Switch::Version),
            "--solvers-json" => Flag::Switch(Switch::Solvers),
            "-m" | "--model" | "-d" | "--data" | "--checker" | "--solution-checker" => {
                Flag::Setting(Setting::File)
            }
            "-D" | "--cmdline-data" => Flag::Setting(Setting::Data),
            "--cmdline-json-data" => Flag::Setting(Setting::JsonData),
            "-I" | "--search-dir" => Flag::Setting(Setting::IncludeDir),
            "-G" | "--globals-dir" | "--mzn-globals-dir" => Flag::Setting(Setting::SolverLibrary),
            "--solver" => Flag::Setting(Setting::Solver),
            "--stdlib-dir" => Flag::Setting(Setting::StdlibDir),
            "--param-file" => Flag::Setting(Setting::Parameters),
            "--param-file-no-push" => Flag::Setting(Setting::ParametersInPlace),
            "--push-working-directory" => Flag::Setting(Setting::PushFolder),
            _ if is_listed(IGNORED_SWITCHES) => Flag::Switch(Switch::Ignored),
            _ if is_listed(IGNORED_SETTINGS) => Flag::Setting(Setting::Ignored),
            _ if is_listed(FOREIGN_SWITCHES) => Flag::Foreign { takes_value: false },
            _ if is_listed(FOREIGN_SETTINGS) => Flag::Foreign { takes_value: true },
            _ => return None,
        })
    }
}

const IGNORED_SWITCHES: &str = "
    -a --all-solutions -i --intermediate --intermediate-solutions -f --free-search
    -v -l --verbose --verbose-compilation --verbose-solving
    -s --statistics --compiler-statistics --solver-statistics
    -O0 -O1 -O2 -O3 -O4 -O5 -O- -g --debug --no-optimize --two-pass --use-gecode --shave --sac
    --no-chain-compression --no-half-reifications --only-range-domains --no-output-ozn
    --output-time --no-output-comments --non-unique";

const IGNORED_SETTINGS: &str = "
    -t --time-limit --solver-time-limit -n --num-solutions -p --parallel -r --random-seed
    --only-sections --not-sections --pre-passes
    --soln-sep --solution-separator --soln-comma --solution-comma";

const FOREIGN_SWITCHES: &str = "
    --solvers --output-to-stdout --output-fzn-to-stdout --output-ozn-to-stdout
    --output-paths --output-paths-to-stdout";

/// Their values may look like flags or like the files of an instance.
const FOREIGN_SETTINGS: &str = "
    --compile-solution-checker --fzn --fzn-format --ozn --ozn-file --output-base
    --output-fzn-to-file --output-ozn-to-file --output-paths-to-file -o --output-to-file
    --output-raw --output-non-canonical
    --fzn-flag --fzn-flags --flatzinc-flag --flatzinc-flags --backend-flag --backend-flags";
