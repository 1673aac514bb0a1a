//! Finds each input's answer file.
//!
//! A file belongs to the input whose path has the same numbers, and differs from its own in the
//! fewest words. If those are the usual words, such as `in` and `out`, that settles it. Any other
//! difference must prove itself: of the files that differ from their inputs in that way, at least
//! half must hold one number for each query.

use std::collections::{BTreeMap, BTreeSet};

use super::file::{Content, File};
use super::walk::has_input_name;

/// Of each unusual difference.
const TRIED_PAIRS: usize = 8;

/// The answer of each file that has one, by their places in `files`.
///
/// `inputs` are the files that seem to be inputs. Another file gets an answer only through the
/// usual words.
pub(super) fn answers(files: &[File], inputs: &BTreeSet<usize>) -> BTreeMap<usize, usize> {
    let mut answers = BTreeMap::new();
    let usual = by_usual_words(files, inputs);
    for &(input, answer) in &usual {
        answers.entry(input).or_insert(answer);
    }
    let taken: BTreeSet<usize> = usual.into_iter().flat_map(<[usize; 2]>::from).collect();
    let others = (0..files.len()).filter(|place| !taken.contains(place) && !inputs.contains(place));
    for (input, answer) in by_other_words(files, inputs, others) {
        answers.entry(input).or_insert(answer);
    }
    answers
}

/// Pairs of an input and an answer, the best first.
fn by_usual_words(files: &[File], inputs: &BTreeSet<usize>) -> Vec<(usize, usize)> {
    let can_answer = |file: &File| match file.content {
        Content::Input => file.name.has_answer_extension(),
        Content::Program => false,
        Content::Other => !has_input_name(&file.path),
    };
    let mut pairs = Vec::new();
    for namesakes in grouped(0..files.len(), |&place| files[place].name.identity()).values() {
        for &answer in namesakes.iter().filter(|&&place| can_answer(&files[place])) {
            let fit = |&input: &usize| {
                let (own, other) = (&files[input].name, &files[answer].name);
                let difference = own.difference(other);
                let distance = (!inputs.contains(&input), difference.size(), own.unlikeness(other));
                Some((distance, difference.usual_rank()?, input))
            };
            let can_ask =
                |place: &&usize| inputs.contains(place) || !files[**place].name.says_answer();
            let nearest = namesakes.iter().filter(can_ask).filter_map(fit).min();
            pairs.extend(nearest.map(|(distance, rank, input)| (rank, distance, input, answer)));
        }
    }
    pairs.sort();
    pairs.into_iter().map(|(.., input, answer)| (input, answer)).collect()
}

fn by_other_words(
    files: &[File],
    inputs: &BTreeSet<usize>,
    others: impl Iterator<Item = usize>,
) -> Vec<(usize, usize)> {
    let by_numbers = grouped(inputs.iter().copied(), |&place| &files[place].name.numbers);
    let nearest = |answer: usize| {
        let (other, candidates) =
            (&files[answer].name, by_numbers.get(&files[answer].name.numbers)?);
        let distance = |input: usize| files[input].name.difference(other).size();
        let least = candidates.iter().map(|&input| distance(input)).min()?;
        let equally_near = candidates.iter().copied().filter(|&input| distance(input) == least);
        let input = equally_near.min_by_key(|&input| files[input].name.unlikeness(other))?;
        // Without a number in common, `big.in` and `small.out` are parts of two tests.
        let are_two_tests =
            other.numbers.is_empty() && files[input].name.says_input() && other.says_answer();
        (!are_two_tests).then_some((input, answer))
    };
    let is_proven = |pairs: &Vec<(usize, usize)>| {
        let tried = &pairs[..pairs.len().min(TRIED_PAIRS)];
        let fitting = tried
            .iter()
            .filter(|&&(input, answer)| files[input].could_be_answered_by(&files[answer]));
        2 * fitting.count() >= tried.len()
    };
    let by_difference = grouped(others.filter_map(nearest), |&(input, it)| {
        files[input].name.difference(&files[it].name)
    });
    by_difference.into_values().filter(is_proven).flatten().collect()
}

fn grouped<T, K: Ord>(
    items: impl Iterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> BTreeMap<K, Vec<T>> {
    let mut groups: BTreeMap<K, Vec<T>> = BTreeMap::new();
    items.for_each(|item| groups.entry(key(&item)).or_default().push(item));
    groups
}
