//! Works out the instances that the arguments of `mzty check` stand for.

mod discovery;
mod families;
mod files;
mod scopes;

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use self::files::Sorted;
use self::scopes::{Scope, Scopes};
use super::options::input;
use super::terminal::{Failure, remark};
use crate::program::{Format, Input, Request};
use crate::project::{Instance, files_of_ide_project, is_binary_ide_project, is_ide_project};
use crate::query::Snapshot;
use crate::source::{Files, canonical};

/// How the named files are grouped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Grouping {
    /// With no model named, the data of a folder is paired with its models if `pairs` says so.
    Together {
        pairs: bool,
    },
    Each,
    EachData,
}

/// One check.
pub(super) struct Job {
    pub(super) request: Request,
    /// Its first model; or the data, where that is checked alone.
    pub(super) model: PathBuf,
    /// The file that tells it from the other instances of its model.
    pub(super) data: Option<PathBuf>,
    /// For a solution checker, the instance whose solutions it checks.
    pub(super) checked: Option<Request>,
}

#[derive(Default)]
pub(super) struct Plan {
    pub(super) jobs: Vec<Job>,
    /// Whether the arguments stand for more than the one instance that they name.
    pub(super) is_batch: bool,
    /// The data that was met, and is in no job.
    pub(super) unchecked: Vec<PathBuf>,
    /// How many of those have a job that checks their syntax.
    pub(super) only_parsed: usize,
    /// The models that a `.mzp` lists, and that are not there.
    pub(super) missing: Vec<PathBuf>,
    /// The compiled solution checkers that were named.
    pub(super) passed_over: Vec<PathBuf>,
}

impl Plan {
    /// `flags` holds the settings and the data of the command line.
    pub(super) fn new(
        paths: &[PathBuf],
        grouping: Grouping,
        flags: Request,
    ) -> Result<Plan, Failure> {
        let mut planner = Planner {
            scopes: Scopes::new(flags.settings),
            extra_data: flags.inputs,
            used: FxHashSet::default(),
            plan: Plan::default(),
        };
        let mut named = Vec::new();
        let mut folders = Vec::new();
        for path in paths {
            if path.is_dir() {
                folders.push(path.clone());
            } else if is_ide_project(path) && is_binary_ide_project(path) {
                let file = path.display();
                remark(&format!(
                    "note: an old MiniZinc IDE wrote {file}, so its whole folder is checked"
                ));
                folders.push(Path::new(".").join(path).with_file_name(""));
            } else if is_ide_project(path) {
                planner.add_ide_project(path)?;
            } else if files::is_compiled_checker(path) {
                remark(&format!("note: {} is compiled, and is not checked", path.display()));
                planner.plan.passed_over.push(path.clone());
            } else {
                named.push(path.clone());
            }
        }
        planner.plan.is_batch |=
            !matches!(grouping, Grouping::Together { .. }) || !folders.is_empty();
        if planner.plan.is_batch {
            planner.add_batch(&named, &folders, grouping)?;
        } else if !named.is_empty() {
            planner.add_named_instance(&named)?;
        }
        Ok(planner.finish())
    }
}

struct Planner {
    scopes: Scopes,
    /// What `-D` gives to every instance.
    extra_data: Vec<Input>,
    /// The files that are in a job, by canonical path.
    used: FxHashSet<PathBuf>,
    plan: Plan,
}

impl Planner {
    fn finish(mut self) -> Plan {
        if self.plan.is_batch {
            self.plan.jobs.sort_by(|a, b| a.model.cmp(&b.model));
        }
        self.plan.unchecked.retain(|file| self.used.insert(canonical(file)));
        self.plan
    }

    fn is_used(&self, file: &Path) -> bool {
        !self.used.is_empty() && self.used.contains(&canonical(file))
    }

    fn request(&self, scope: &Scope, inputs: impl IntoIterator<Item = Input>) -> Request {
        Request {
            settings: scope.settings.clone(),
            files: Files::default(),
            inputs: inputs.into_iter().chain(self.extra_data.iter().cloned()).collect(),
        }
    }

    fn add_alone(&mut self, file: &Path) -> Result<(), Failure> {
        let scope = self.scopes.of_file(file)?;
        let request = self.request(&scope, [input(file)?]);
        self.plan.jobs.push(Job { request, model: file.to_owned(), data: None, checked: None });
        Ok(())
    }

    /// The one instance that `named` form; or, for a single file, those that its project lists.
    fn add_named_instance(&mut self, named: &[PathBuf]) -> Result<(), Failure> {
        let sorted = Sorted::new(named);
        let first = sorted.models.first().unwrap_or(&named[0]);
        let scope = self.scopes.of_file(first)?;
        if let (Some(project), [file], []) = (&scope.project, named, &self.extra_data[..]) {
            let instances = project.instances_of(file, &self.request(&scope, []));
            if !instances.is_empty() {
                self.plan.is_batch = true;
                return self.add_listed(&scope, &instances, &[]);
            }
        }
        let files = named.iter().filter(|file| !sorted.checkers.contains(file));
        let inputs = files.map(|file| input(file)).collect::<Result<Vec<_>, _>>()?;
        let request = self.request(&scope, inputs);
        if !request.inputs.iter().any(|input| input.format() == Some(Format::Model)) {
            // If a file cannot be read, report that instead.
            Snapshot::of_types(&request)?;
            return Err(no_model());
        }
        self.add_job(request, first, None, &sorted.checkers);
        Ok(())
    }

    fn add_batch(
        &mut self,
        named: &[PathBuf],
        folders: &[PathBuf],
        grouping: Grouping,
    ) -> Result<(), Failure> {
        let mut named = named.to_vec();
        if grouping != Grouping::EachData {
            named.sort();
            named.dedup();
        }
        let sorted = Sorted::new(&named);
        let has_model = grouping != Grouping::Each && !sorted.models.is_empty();
        let found = Sorted::below(folders, has_model, &mut self.scopes)?;
        self.plan.unchecked.extend(found.data.iter().cloned());
        match grouping {
            Grouping::EachData if !has_model => return Err(no_model()),
            Grouping::EachData => return self.add_each_data(&sorted, &found),
            Grouping::Each => {
                // A hook names whatever has changed, so `exclude` holds for named files too.
                let mut kept = Vec::new();
                for file in named {
                    let is_excluded = self.scopes.of_file(&file)?.excludes(&file);
                    kept.extend((!is_excluded).then_some(file));
                }
                named = kept;
                let places = [&named, folders].concat();
                self.add_listed_in(&places, &Sorted::default())?;
            }
            Grouping::Together { pairs } => {
                for model in &sorted.models {
                    self.scopes.of_file(model)?;
                }
                self.add_listed_in(folders, &sorted)?;
                self.add_paired(&sorted, &found)?;
                if pairs && named.is_empty() {
                    self.add_discovered(&found)?;
                }
            }
        }
        let mut rest = [named, found.models].concat();
        rest.sort();
        rest.dedup();
        rest.retain(|file| !self.is_used(file));
        let data = rest.iter().filter(|file| Format::is_data(file));
        self.used.extend(data.map(|file| canonical(file)));
        rest.iter().try_for_each(|file| self.add_alone(file))
    }

    /// Adds what `[[instances]]` lists with a file at or below one of `places`. If models are
    /// `named`, the data there is checked only with them.
    fn add_listed_in(&mut self, places: &[PathBuf], named: &Sorted) -> Result<(), Failure> {
        let places: FxHashSet<_> = places.iter().map(|place| canonical(place)).collect();
        let models: FxHashSet<_> = named.models.iter().map(|model| canonical(model)).collect();
        let is_inside = |file: &PathBuf| canonical(file).ancestors().any(|it| places.contains(it));
        let is_wanted = |instance: &Instance| {
            let takes_data = || models.is_empty() || models.contains(&canonical(&instance.model));
            is_inside(&instance.model) || takes_data() && instance.files().any(is_inside)
        };
        for scope in self.scopes.met() {
            let Some(project) = &scope.project else { continue };
            project.idle_patterns().for_each(|idle| remark(&format!("warning: {idle}")));
            let mut instances = project.instances();
            instances.retain(is_wanted);
            self.add_listed(&scope, &instances, &named.checkers)?;
        }
        Ok(())
    }

    fn add_ide_project(&mut self, file: &Path) -> Result<(), Failure> {
        self.plan.is_batch = true;
        let mut files = Vec::new();
        for listed in files_of_ide_project(file)? {
            if !Format::is_model_or_data(&listed) || files.contains(&listed) {
                continue;
            }
            if !listed.is_file() {
                let missing = listed.display();
                remark(&format!("warning: {} lists {missing}, which is missing", file.display()));
                self.plan.missing.extend((!Format::is_data(&listed)).then_some(listed));
            } else if !self.scopes.of_file(&listed)?.excludes(&listed) {
                files.push(listed);
            }
        }
        let mut named = Sorted::new(&files);
        let found = Sorted { data: std::mem::take(&mut named.data), ..Sorted::default() };
        self.plan.unchecked.extend(found.data.iter().cloned());
        self.add_paired(&named, &found)?;
        files.retain(|file| !Format::is_data(file) && !self.is_used(file));
        files.iter().try_for_each(|file| self.add_alone(file))
    }
}

fn no_model() -> Failure {
    Failure::Message("data is checked against a model; name the .mzn file too, or use --each to check its syntax alone".to_owned())
}
