//! One model with many data files.

use std::path::{Path, PathBuf};

use super::files::{Sorted, checked_model};
use super::scopes::Scope;
use super::{Job, Planner};
use crate::cli::each::in_parallel;
use crate::cli::options::input;
use crate::cli::terminal::Failure;
use crate::program::{Format, Input, Request};
use crate::project::{Candidate, Data, Instance, Rivals, owners};
use crate::source::canonical;

/// What the instances of one model share.
struct Family {
    model: PathBuf,
    /// The models and the common data, already read.
    request: Request,
    checkers: Vec<PathBuf>,
}

impl Planner {
    /// Adds `request`, and each of `checkers` with the same data.
    pub(super) fn add_job(
        &mut self,
        request: Request,
        model: &Path,
        data: Option<&PathBuf>,
        checkers: &[PathBuf],
    ) {
        let job = |request, model: &Path, checked| Job {
            request,
            model: model.to_owned(),
            data: data.cloned(),
            checked,
        };
        self.plan.jobs.push(job(request.clone(), model, None));
        for checker in checkers {
            let mut own = request.clone();
            own.inputs.retain(|input| input.format() != Some(Format::Model));
            own.inputs.insert(0, Input::File(checker.clone()));
            // The rest of its parameters come from a solution.
            own.settings.complete = false;
            self.plan.jobs.push(job(own, checker, Some(request.clone())));
        }
    }

    /// Adds instances that a project lists.
    pub(super) fn add_listed(
        &mut self,
        scope: &Scope,
        instances: &[Instance],
        checkers: &[PathBuf],
    ) -> Result<(), Failure> {
        for alike in instances.chunk_by(|a, b| a.model == b.model && a.common == b.common) {
            let Instance { model, common, .. } = &alike[0];
            let files = [std::slice::from_ref(model), common].concat();
            let family = self.family(scope, &files, namesakes(checkers, model))?;
            let data: Vec<_> = alike.iter().filter_map(|it| it.data.clone()).collect();
            self.add_family(&family, &data);
        }
        Ok(())
    }

    /// The named models together, with each named data file and each found one that suits them.
    pub(super) fn add_each_data(&mut self, named: &Sorted, found: &Sorted) -> Result<(), Failure> {
        let scope = self.scopes.of_file(&named.models[0])?;
        let common = self.listed_common(&scope, &named.models[0]);
        let files = [&named.models[..], &common].concat();
        let family = self.family(&scope, &files, named.checkers.clone())?;
        let model = Candidate::new(&family.model, family.request.clone())?;
        let suited = read(&found.data)?.into_iter().filter(|data| model.fit(data).is_some());
        let mut data = named.data.clone();
        data.extend(suited.map(|data| data.path));
        self.used.extend(common.iter().map(|file| canonical(file)));
        data.retain(|file| self.used.insert(canonical(file)));
        self.add_family(&family, &data);
        Ok(())
    }

    /// Each named model with the found data that suits it best. Named data that suits it is in
    /// all its instances.
    pub(super) fn add_paired(&mut self, named: &Sorted, found: &Sorted) -> Result<(), Failure> {
        if named.models.is_empty() || found.data.is_empty() && named.checkers.is_empty() {
            return Ok(());
        }
        let named_data = read(&named.data)?;
        let mut families = Vec::new();
        let mut models = Vec::new();
        for model in &named.models {
            let family = self.named_family(model, named, &named_data)?;
            models.push(Candidate::new(model, family.request.clone())?);
            families.push(family);
        }
        let mut pool = found.data.clone();
        pool.retain(|file| !self.is_used(file));
        let mut rivals = Rivals::new(found.without_checkers());
        let mut owned = vec![Vec::new(); models.len()];
        for data in read(&pool)? {
            for owner in owners(&data, &models) {
                if !rivals.claim(&data, &models[owner], &families[owner].request) {
                    owned[owner].push(data.path.clone());
                }
            }
        }
        for (family, data) in families.iter().zip(owned) {
            if !data.is_empty() || !self.is_used(&family.model) {
                self.add_family(family, &data);
            }
        }
        Ok(())
    }

    fn named_family(
        &mut self,
        model: &PathBuf,
        named: &Sorted,
        named_data: &[Data],
    ) -> Result<Family, Failure> {
        let scope = self.scopes.of_file(model)?;
        let checkers = match named.models.len() {
            1 => named.checkers.clone(),
            _ => namesakes(&named.checkers, model),
        };
        let mut family = self.family(&scope, std::slice::from_ref(model), checkers)?;
        let mut common = self.listed_common(&scope, model);
        if !named_data.is_empty() {
            let alone = Candidate::new(model, family.request.clone())?;
            let suited = named_data.iter().filter(|data| alone.fit(data).is_some());
            common.extend(suited.map(|data| data.path.clone()));
        }
        for file in common {
            family.request.files.keep(&file);
            family.request.inputs.push(Input::File(file));
        }
        Ok(family)
    }

    /// The `common` data that the project has for `model`, if all its entries agree.
    fn listed_common(&self, scope: &Scope, model: &Path) -> Vec<PathBuf> {
        let Some(project) = &scope.project else { return Vec::new() };
        let mut instances = project.instances_of(model, &self.request(scope, []));
        instances.dedup_by(|a, b| a.common == b.common);
        <[_; 1]>::try_from(instances).map(|[sole]| sole.common).unwrap_or_default()
    }

    /// `files` start with a model.
    fn family(
        &self,
        scope: &Scope,
        files: &[PathBuf],
        checkers: Vec<PathBuf>,
    ) -> Result<Family, Failure> {
        let inputs = files.iter().map(|file| input(file)).collect::<Result<Vec<_>, _>>()?;
        let mut request = self.request(scope, inputs);
        files.iter().chain(&checkers).for_each(|file| request.files.keep(file));
        Ok(Family { model: files[0].clone(), request, checkers })
    }

    /// One instance for each of `data`, or the model without any.
    fn add_family(&mut self, family: &Family, data: &[PathBuf]) {
        let shared = family.request.inputs.iter().filter_map(|input| match input {
            Input::File(path) => Some(path),
            Input::Text { .. } => None,
        });
        let files = shared.chain([&family.model]).chain(&family.checkers).chain(data);
        self.used.extend(files.map(|file| canonical(file)));
        if data.is_empty() {
            self.add_job(family.request.clone(), &family.model, None, &family.checkers);
        }
        for file in data {
            let mut request = family.request.clone();
            request.inputs.push(Input::File(file.clone()));
            self.add_job(request, &family.model, Some(file), &family.checkers);
        }
    }
}

fn namesakes(checkers: &[PathBuf], model: &Path) -> Vec<PathBuf> {
    let is_namesake = |checker: &&PathBuf| {
        checked_model(checker).is_some_and(|its| its.file_name() == model.file_name())
    };
    checkers.iter().filter(is_namesake).cloned().collect()
}

pub(super) fn read(files: &[PathBuf]) -> Result<Vec<Data>, Failure> {
    in_parallel(files, |file| Ok(Data::read(file)))
}
