//! What a misspelt argument or key was probably meant to be.

/// The help for `word`, as in "did you mean `a` or `b`?", if some of `known` are near it.
pub(crate) fn suggestion<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    let bare = |text: &str| text.to_lowercase().replace(['_', '-', ' '], "");
    let wanted = bare(word);
    let allowed = (wanted.len() + 1) / 4;
    let distance = |name: &str| {
        let name_bare = bare(name);
        let slips = (name_bare.len().abs_diff(wanted.len()) <= allowed)
            .then(|| strsim::osa_distance(&name_bare, &wanted))
            .filter(|&slips| slips <= allowed);
        // A name that only contains the word ranks below every near spelling.
        slips.or((wanted.len() > 3 && name_bare.contains(&wanted)).then_some(allowed + name.len()))
    };
    let mut near: Vec<_> = known.filter_map(|name| Some((distance(name)?, name))).collect();
    near.sort_unstable();
    near.dedup();
    let least = near.first()?.0;
    let nearest = near.iter().take_while(|entry| entry.0 == least || least > allowed).take(3);
    let names: Vec<String> = nearest.map(|(_, name)| format!("`{name}`")).collect();
    Some(format!("did you mean {}?", names.join(" or ")))
}
