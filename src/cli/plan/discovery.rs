//! The instances of a folder in which nothing is named or listed.

use std::path::{Path, PathBuf};

use super::Planner;
use super::families::read;
use super::files::{Sorted, checked_model};
use crate::cli::each::in_parallel;
use crate::cli::terminal::Failure;
use crate::program::{Input, Request};
use crate::project::{Candidate, Folder, Instance};
use crate::source::canonical;

impl Planner {
    /// Adds the instances that the files of `found` make, and a check of the syntax of the other data.
    pub(super) fn add_discovered(&mut self, found: &Sorted) -> Result<(), Failure> {
        let mut files = Vec::new();
        for file in &found.data {
            let project = &self.scopes.of_file(file)?.project;
            if !self.is_used(file) && project.as_ref().is_none_or(|it| it.allows_pairing) {
                files.push(file.clone());
            }
        }
        if files.is_empty() {
            return Ok(());
        }
        let mut models = Vec::new();
        for model in found.without_checkers() {
            let request = self.request_for(&model, &[])?;
            models.push((model, request));
        }
        let read_model =
            |(path, request): &(PathBuf, Request)| Ok(Candidate::new(path, request.clone())?);
        let folder = Folder::new(in_parallel(&models, read_model)?);
        let (data, others): (Vec<_>, Vec<_>) =
            read(&files)?.into_iter().partition(|it| folder.needs_a_model(it));
        self.used.extend(others.iter().map(|it| canonical(&it.path)));

        let mut instances = folder.instances(&data, |shared| self.have_no_errors(shared));
        // What the project lists for a model is all that the model gets.
        instances.retain(|it| !self.is_used(&it.model));
        instances.sort_by(|a, b| (&a.model, &a.common).cmp(&(&b.model, &b.common)));
        let listed = self.plan.jobs.len();
        for alike in instances.chunk_by(|a, b| a.model == b.model) {
            let scope = self.scopes.of_file(&alike[0].model)?;
            let is_checker = |it: &&PathBuf| checked_model(it).as_ref() == Some(&alike[0].model);
            let checkers = Vec::from_iter(found.models.iter().filter(is_checker).cloned());
            self.add_listed(&scope, alike, &checkers)?;
        }
        self.plan.jobs[listed..]
            .iter_mut()
            .for_each(|it| it.request.settings.is_pairing_guessed = true);
        let is_left = |it: &&PathBuf| !self.is_used(it);
        let left = Vec::from_iter(data.iter().map(|it| &it.path).filter(is_left));
        self.plan.only_parsed = left.len();
        left.into_iter().try_for_each(|file| self.add_alone(file))
    }

    fn request_for(&mut self, model: &Path, data: &[&PathBuf]) -> Result<Request, Failure> {
        let files = std::iter::once(model).chain(data.iter().map(|it| it.as_path()));
        let scope = self.scopes.of_file(model)?;
        Ok(self.request(&scope, files.map(|it| Input::File(it.to_owned()))))
    }

    fn have_no_errors(&mut self, instances: &[&Instance]) -> Vec<bool> {
        let request =
            |it: &&Instance| self.request_for(&it.model, &Vec::from_iter(it.files().skip(1)));
        let requests = instances.iter().map(request).collect::<Result<Vec<_>, _>>();
        // The check itself will meet any failure again, and report it.
        requests
            .and_then(|it| in_parallel(&it, |it| Ok(Folder::has_no_errors(it.clone()))))
            .unwrap_or_default()
    }
}
