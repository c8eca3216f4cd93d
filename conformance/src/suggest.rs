//! "Did you mean" for a mistyped name.

/// `; did you mean X?` for the nearest of `known`, or nothing when none is near.
pub(crate) fn did_you_mean<'k>(typed: &str, known: impl IntoIterator<Item = &'k str>) -> String {
    let typed: String = typed.to_lowercase().chars().take(200).collect();
    let distance = |name: &str| strsim::osa_distance(&typed, &name.to_lowercase());
    let nearest = known.into_iter().map(|name| (distance(name), name)).min();
    match nearest.filter(|(distance, _)| *distance <= (typed.len() / 3).max(1)) {
        Some((_, name)) => format!("; did you mean `{name}`?"),
        None => String::new(),
    }
}

/// The message for a name that is not among a short list of `known` ones.
pub(crate) fn unknown(what: &str, typed: &str, known: &[&str]) -> String {
    let hint = did_you_mean(typed, known.iter().copied());
    let typed = clausewise_common::excerpt(typed);
    format!("`{typed}` is no {what} (there are: {}){hint}", known.join(", "))
}
