//! The likely meaning of a misspelt word.

/// The candidate with the fewest edits from `name`, if it is close enough to be a slip.
pub fn nearest<S: AsRef<str>>(name: &str, candidates: impl IntoIterator<Item = S>) -> Option<String> {
    let limit = (name.len() / 3).clamp(1, 3);
    let lower = name.to_ascii_lowercase();
    candidates
        .into_iter()
        .filter(|candidate| candidate.as_ref().len().abs_diff(name.len()) <= limit)
        .map(|candidate| {
            let candidate = candidate.as_ref();
            (strsim::osa_distance(&lower, &candidate.to_ascii_lowercase()), candidate.to_owned())
        })
        .filter(|(distance, _)| *distance <= limit)
        .min()
        .map(|(_, candidate)| candidate)
}
