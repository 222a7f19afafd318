//! Finds a solver's library where MiniZinc would: through the `.msc` files of an installation.

use std::path::{Path, PathBuf};
use std::{env, fmt, fs};

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::solvers;
use crate::settings::{self, Settings, limits};
use crate::source::{Files, canonical, normalised};

/// The solvers that are linked into `minizinc`, and so have no `.msc`: id, tags and library.
const LINKED: [(&str, &[&str], &str); 8] = [
    ("org.minizinc.mip.coin-bc", &["mip", "cbc", "coinbc", "osicbc"], "linear"),
    ("org.minizinc.mip.cplex", &["mip"], "linear"),
    ("org.minizinc.mip.gurobi", &["mip"], "linear"),
    ("org.minizinc.mip.highs", &["mip"], "linear"),
    ("org.minizinc.mip.scip", &["mip"], "linear"),
    ("org.minizinc.mip.xpress", &["mip"], "linear"),
    ("org.minizinc.geas", &[], "geas"),
    ("org.minizinc.gecode_presolver", &[], "gecode_presolver"),
];

/// Applies `--solver choice`: the path of a `.msc` file, or ids and tags with commas between them,
/// each with an optional `@version`. A library that `settings` already name wins over the solver's.
pub(crate) fn choose_solver(choice: &str, settings: &mut Settings) -> Result<(), SolverError> {
    let installation = Installation::find(settings.stdlib_dir.as_deref());
    let installed = installation.solver(choice);
    settings.solver = match &installed {
        Ok(solver) => solver.known(),
        Err(_) => solvers::known(choice),
    };
    if settings.solver_library.is_none() {
        settings.solver_library = Some(match installed {
            Err(SolverError::Unknown { .. }) if settings.solver.is_some() => "std".into(),
            installed => installation.library_of(&installed?)?,
        });
    }
    Ok(())
}

/// What a run of MiniZinc takes from its solver's configuration and the user's preferences.
#[derive(Default)]
pub(crate) struct SolverSetup {
    /// In the form that `-G` takes, if it can be found.
    pub(crate) library: Option<PathBuf>,
    /// The arguments that `solverDefaults` adds to each command line.
    pub(crate) defaults: Vec<String>,
    /// The solver's own flags, and whether each takes a value.
    pub(crate) flags: Vec<(String, bool)>,
}

impl SolverSetup {
    /// `choice` is as for [`choose_solver`]. Without one, it is the default solver.
    pub(crate) fn find(choice: Option<&str>, stdlib_dir: Option<&Path>) -> Option<SolverSetup> {
        let installation = Installation::find(stdlib_dir);
        let preferred = installation.tag_defaults.iter().find(|(tag, _)| tag.is_empty());
        let default = preferred.map_or("gecode", |(_, id)| id);
        let solver = installation.solver(choice.unwrap_or(default)).ok()?;
        let defaults = installation.solver_defaults.iter().filter(|row| row[0] == *solver.id);
        let words = defaults.flat_map(|row| [&row[1], &row[2]]).filter_map(Value::as_str);
        let flag = |row: &Value| Some((row[0].as_str()?.to_owned(), row[2] != "bool"));
        Some(SolverSetup {
            library: installation.library_of(&solver).ok(),
            defaults: words.filter(|word| !word.is_empty()).map(str::to_owned).collect(),
            flags: solver.extra_flags.iter().filter_map(flag).collect(),
        })
    }
}

/// The folder that MiniZinc takes for `-G name`, if its installation has one.
pub(crate) fn installed_library(name: &Path, stdlib_dir: Option<&Path>) -> Option<PathBuf> {
    Some(Installation::find(stdlib_dir).share?.join(name)).filter(|folder| folder.is_dir())
}

/// The id of an installed solver whose library holds `file`.
pub(super) fn solver_with(file: &str, stdlib_dir: Option<&Path>) -> Option<String> {
    let installation = Installation::find(stdlib_dir);
    let has_file = |solver: &&Solver| {
        installation.library(solver).is_some_and(|library| library.join(file).is_file())
    };
    // Variants of a solver, such as Gecode Gist, share its library and lengthen its name.
    let is_variant = |solver: &&Solver| !solver.name.eq_ignore_ascii_case(solver.short_id());
    let owner = installation.solvers.iter().filter(has_file).min_by_key(is_variant)?;
    Some(owner.short_id().to_owned())
}

/// Why `--solver` leads to no library.
#[derive(Debug)]
pub(crate) enum SolverError {
    Unknown { choice: String, installed: Vec<String> },
    Unreadable { file: String, reason: String },
    NoLibrary { solver: String, library: String },
}

impl fmt::Display for SolverError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unknown { choice, installed } if installed.is_empty() => write!(
                f,
                "cannot find the solver `{choice}`, or any other; name the folder of its .msc \
                 file in MZN_SOLVER_PATH, or its library with -G"
            ),
            Self::Unknown { choice, installed } => {
                write!(f, "cannot find the solver `{choice}`; there are {}", installed.join(", "))
            }
            Self::Unreadable { file, reason } => {
                write!(f, "cannot read the solver configuration {file}: {reason}")
            }
            Self::NoLibrary { solver, library } => {
                write!(f, "cannot find `{library}`, the library of the solver `{solver}`")
            }
        }
    }
}

/// What a `.msc` file says that bears on a check.
#[derive(Clone, Default, Deserialize)]
struct Solver {
    id: String,
    #[serde(default)]
    name: String,
    /// Empty for a linked solver, whose version only MiniZinc knows.
    #[serde(default)]
    version: String,
    #[serde(default)]
    tags: Vec<String>,
    #[serde(default)]
    mznlib: String,
    /// Rows of a flag, its description, its type and its default.
    #[serde(default, rename = "extraFlags")]
    extra_flags: Vec<Value>,
    /// Where the file lies.
    #[serde(skip)]
    folder: PathBuf,
}

impl Solver {
    fn read(file: &Path) -> Result<Solver, String> {
        Ok(Solver { folder: file.with_file_name(""), ..read_json(file)? })
    }

    fn short_id(&self) -> &str {
        self.id.rsplit('.').next().unwrap_or_default()
    }

    fn known(&self) -> Option<settings::Solver> {
        // The other linked solvers have ways round the limits of `linear`.
        let is_linear = self.mznlib == "-Glinear" && LINKED.iter().all(|it| it.0 != self.id);
        solvers::known(&self.id).or(is_linear.then_some(settings::Solver::OtherLinear))
    }

    fn answers_to(&self, term: &str) -> bool {
        let (tag, version) = term.split_once('@').unwrap_or((term, &self.version));
        let names = [&self.id, self.short_id(), &self.name];
        let mut names = names.into_iter().chain(self.tags.iter().map(String::as_str));
        (self.version.is_empty() || version.eq_ignore_ascii_case(&self.version))
            && names.any(|name| name.replace(' ', "").eq_ignore_ascii_case(tag))
    }
}

/// What a `Preferences.json` says of solvers.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Preferences {
    mzn_solver_path: Vec<PathBuf>,
    mzn_lib_dir: Option<PathBuf>,
    /// For a tag, the id of the solver that it stands for.
    #[serde(rename = "tagDefaults")]
    tag_defaults: Vec<(String, String)>,
    /// Rows of a solver's id, a flag and its value.
    #[serde(rename = "solverDefaults")]
    solver_defaults: Vec<Value>,
}

struct Installation {
    /// The folder that holds `std`.
    share: Option<PathBuf>,
    /// In the order in which MiniZinc looks for them.
    solvers: Vec<Solver>,
    /// The user's come first.
    tag_defaults: Vec<(String, String)>,
    /// The user's come last.
    solver_defaults: Vec<Value>,
}

impl Installation {
    fn find(stdlib_dir: Option<&Path>) -> Installation {
        let user = env::home_dir().map(|home| home.join(".minizinc"));
        let user = env::var_os("APPDATA")
            .filter(|_| cfg!(windows))
            .map(|data| Path::new(&data).join("MiniZinc"))
            .or(user);
        let named = stdlib_dir.map(Path::to_owned).or_else(|| {
            env::var_os("MZN_STDLIB_DIR").filter(|folder| !folder.is_empty()).map(PathBuf::from)
        });
        let installed = named.clone().or_else(share_of_minizinc);
        let preferences = |folder: &Option<PathBuf>| -> Preferences {
            let file = folder.as_ref().map(|folder| folder.join("Preferences.json"));
            file.and_then(|file| read_json(&file).ok()).unwrap_or_default()
        };
        let global = preferences(&installed);
        let own = preferences(&user);
        let share = named.or(own.mzn_lib_dir).or(global.mzn_lib_dir).or(installed);

        let mut folders = listed_in("MZN_SOLVER_PATH");
        folders.extend(user.map(|user| user.join("solvers")));
        folders.extend(global.mzn_solver_path);
        folders.extend(own.mzn_solver_path);
        folders.extend(share.iter().map(|share| share.join("solvers")));
        folders.extend(system_shares().map(|share| share.join("solvers")));

        let mut solvers: Vec<_> = folders.iter().flat_map(|folder| solvers_in(folder)).collect();
        solvers.extend(share.iter().flat_map(|share| linked_solvers(share)));
        let tag_defaults = [own.tag_defaults, global.tag_defaults].concat();
        let solver_defaults = [global.solver_defaults, own.solver_defaults].concat();
        Installation { share, solvers, tag_defaults, solver_defaults }
    }

    fn solver(&self, choice: &str) -> Result<Solver, SolverError> {
        if choice.ends_with(".msc") {
            return Solver::read(Path::new(choice))
                .map_err(|reason| SolverError::Unreadable { file: choice.to_owned(), reason });
        }
        let unknown =
            || SolverError::Unknown { choice: choice.to_owned(), installed: self.names() };
        self.choose(choice).cloned().ok_or_else(unknown)
    }

    /// The library in the form that `-G` takes.
    fn library_of(&self, solver: &Solver) -> Result<PathBuf, SolverError> {
        if solver.mznlib.is_empty() {
            return Ok("std".into());
        }
        self.library(solver).ok_or_else(|| SolverError::NoLibrary {
            solver: solver.short_id().to_owned(),
            library: solver.mznlib.clone(),
        })
    }

    /// Of the solvers that answer to all of `choice`, the default for one of its tags, or the first.
    fn choose(&self, choice: &str) -> Option<&Solver> {
        let choice = choice.replace(' ', "").to_lowercase();
        let terms: Vec<&str> = choice.split(',').collect();
        let rank = |solver: &&Solver| {
            let mut defaults = self.tag_defaults.iter();
            let default =
                defaults.position(|(tag, id)| terms.contains(&&**tag) && *id == solver.id);
            (default.unwrap_or(usize::MAX), solver.short_id() != choice)
        };
        let fits = |solver: &&Solver| terms.iter().all(|term| solver.answers_to(term));
        self.solvers.iter().filter(fits).min_by_key(rank)
    }

    /// `-Gname` is a folder of the installation. Any other path starts at the `.msc` file.
    fn library(&self, solver: &Solver) -> Option<PathBuf> {
        let candidates = match solver.mznlib.strip_prefix("-G") {
            Some(name) => {
                let beside = normalised(&solver.folder.join(".."));
                self.share.iter().chain([&beside]).map(|share| share.join(name)).collect()
            }
            None if solver.mznlib.is_empty() => Vec::new(),
            None => vec![solver.folder.join(&solver.mznlib)],
        };
        candidates.iter().find(|folder| folder.is_dir()).map(|folder| canonical(folder))
    }

    fn names(&self) -> Vec<String> {
        let mut names: Vec<_> = self.solvers.iter().map(|it| it.short_id().to_owned()).collect();
        names.sort();
        names.dedup();
        names
    }
}

/// Where `minizinc` may be: on the `PATH`, and then where its installers put it.
pub(crate) fn places_of_minizinc() -> impl Iterator<Item = PathBuf> {
    let mut folders = listed_in("PATH");
    let below = |variable, rest| Some(Path::new(&env::var_os(variable)?).join(rest));
    let usual = if cfg!(windows) {
        vec![below("LOCALAPPDATA", r"Programs\MiniZinc"), below("ProgramFiles", "MiniZinc")]
    } else if cfg!(target_os = "macos") {
        let app = "Applications/MiniZincIDE.app/Contents/Resources";
        let shared = [app, "opt/homebrew/bin", "usr/local/bin"].map(|it| Path::new("/").join(it));
        [below("HOME", app)].into_iter().chain(shared.map(Some)).collect()
    } else {
        Vec::new()
    };
    folders.extend(usual.into_iter().flatten().filter(|folder| folder.is_absolute()));
    folders.into_iter().map(|it| it.join("minizinc").with_extension(env::consts::EXE_EXTENSION))
}

/// The library beside the first `minizinc` that has one, which a link to mzty has not.
fn share_of_minizinc() -> Option<PathBuf> {
    let named = env::var_os("MZTY_MINIZINC").map(PathBuf::from);
    let programs = named.into_iter().chain(places_of_minizinc());
    let beside = programs.filter_map(|program| program.canonicalize().ok()).flat_map(|program| {
        let folders = program.ancestors().skip(1).take(3);
        folders.map(|folder| folder.join("share/minizinc")).collect::<Vec<_>>()
    });
    beside.chain(system_shares()).find(|share| share.join("std").is_dir())
}

fn system_shares() -> impl Iterator<Item = PathBuf> {
    let folders = ["/usr/local/share/minizinc", "/usr/share/minizinc"];
    let homebrew = cfg!(target_os = "macos").then_some("/opt/homebrew/share/minizinc");
    folders.into_iter().filter(|_| cfg!(unix)).chain(homebrew).map(PathBuf::from)
}

fn listed_in(variable: &str) -> Vec<PathBuf> {
    let list = env::var_os(variable).unwrap_or_default();
    env::split_paths(&list).filter(|folder| !folder.as_os_str().is_empty()).collect()
}

/// One broken file does not hide the other solvers.
fn solvers_in(folder: &Path) -> Vec<Solver> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut files: Vec<_> = entries.map(|entry| entry.path()).collect();
    files.retain(|file| file.extension().is_some_and(|extension| extension == "msc"));
    files.sort();
    files.iter().filter_map(|file| Solver::read(file).ok()).collect()
}

fn linked_solvers(share: &Path) -> impl Iterator<Item = Solver> {
    let present = LINKED.into_iter().filter(|(.., library)| share.join(library).is_dir());
    present.map(|(id, tags, library)| Solver {
        id: id.to_owned(),
        tags: tags.iter().map(|&tag| tag.to_owned()).collect(),
        mznlib: format!("-G{library}"),
        ..Solver::default()
    })
}

/// MiniZinc allows a comma at the end of a list, and installed files have them.
fn read_json<T: DeserializeOwned>(file: &Path) -> Result<T, String> {
    let text = Files::default().settings_text(file).map_err(|error| error.to_string())?;
    // The parser recurses for each bracket, with no limit of its own.
    if text.matches(['[', '{']).count() > limits::NESTING as usize {
        return Err("it has too many brackets".to_owned());
    }
    stacker::grow(32 << 20, || json5::from_str(&text)).map_err(|error| error.to_string())
}
