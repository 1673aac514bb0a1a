//! A path as words and numbers, and how two paths differ.

use std::path::Path;

/// These words settle which file is which, whatever it holds. Other words work too, but then the
/// content must agree.
const INPUT_WORDS: [&str; 6] = ["in", "input", "inputs", "inp", "i", "ins"];
/// If a test has several answer files, the earliest word wins.
const ANSWER_WORDS: [&str; 14] = [
    "ans", "answer", "answers", "expected", "sol", "a", "ok", "out", "output", "outputs", "outs",
    "o", "res", "exp",
];
const PLAIN_EXTENSION: &str = "txt";

/// A file's path within the folder of tests.
pub(super) struct Name {
    text: String,
    /// In order, without leading zeros.
    pub(super) numbers: Vec<String>,
    /// Sorted, and in lower case.
    words: Vec<String>,
    /// The folder and the file's name in lower case, with `#` for each number.
    pub(super) pattern: (String, String),
}

/// The words that only the input's name has, and those that only the answer's has.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Difference<'a>(Vec<&'a str>, Vec<&'a str>);

impl Name {
    pub(super) fn of(path: &Path) -> Self {
        let text = path.to_string_lossy().into_owned();
        let (mut numbers, mut words) = (Vec::new(), Vec::new());
        for piece in pieces(&text.to_lowercase()) {
            if piece.starts_with(|first: char| first.is_ascii_digit()) {
                numbers.push(piece.trim_start_matches('0').to_owned());
            } else if piece.starts_with(char::is_alphabetic) {
                words.extend(
                    without_joint(&piece)
                        .into_iter()
                        .filter(|word| !word.is_empty())
                        .map(str::to_owned),
                );
            }
        }
        words.sort();
        let pattern = |part: &Path| -> String {
            let masked = |piece: String| {
                if piece.bytes().all(|it| it.is_ascii_digit()) { "#".into() } else { piece }
            };
            pieces(&part.to_string_lossy().to_lowercase()).into_iter().map(masked).collect()
        };
        let (folder, file) = (path.parent().unwrap_or(path), path.file_name().unwrap_or_default());
        Self { text, numbers, words, pattern: (pattern(folder), pattern(file.as_ref())) }
    }

    /// What an input and its answer have in common, if they are named with the usual words.
    pub(super) fn identity(&self) -> (&[String], Vec<&str>) {
        let is_own = |word: &&str| {
            ![&INPUT_WORDS[..], &ANSWER_WORDS, &[PLAIN_EXTENSION]].concat().contains(word)
        };
        (&self.numbers, self.words.iter().map(String::as_str).filter(is_own).collect())
    }

    pub(super) fn says_input(&self) -> bool {
        self.words.iter().any(|word| INPUT_WORDS.contains(&word.as_str()))
    }

    pub(super) fn says_answer(&self) -> bool {
        self.words.iter().any(|word| ANSWER_WORDS.contains(&word.as_str()))
    }

    pub(super) fn extension(&self) -> &str {
        self.pattern.1.rsplit_once('.').map_or("", |(_, extension)| extension)
    }

    pub(super) fn has_answer_extension(&self) -> bool {
        ANSWER_WORDS.contains(&self.extension())
    }

    /// Whether the extension tells a kind of file from another.
    pub(super) fn has_telling_extension(&self) -> bool {
        !["", "#", PLAIN_EXTENSION].contains(&self.extension())
    }

    pub(super) fn is_in_folder_of_inputs(&self) -> bool {
        self.pattern
            .0
            .rsplit(std::path::is_separator)
            .next()
            .is_some_and(|last| INPUT_WORDS.contains(&last))
    }

    pub(super) fn difference<'a>(&'a self, answer: &'a Self) -> Difference<'a> {
        let mut difference =
            Difference(Vec::new(), answer.words.iter().map(String::as_str).collect());
        for word in &self.words {
            match difference.1.iter().position(|other| other == word) {
                Some(place) => drop(difference.1.remove(place)),
                None => difference.0.push(word),
            }
        }
        difference
    }

    /// How many characters the two paths do not share. It tells `01` from `1`, and `A` from `a`.
    pub(super) fn unlikeness(&self, other: &Self) -> (usize, usize) {
        let count = |text: &str, byte: u8| text.bytes().filter(|&own| own == byte).count();
        let surplus = self
            .text
            .bytes()
            .filter(|&byte| count(&self.text, byte) != count(&other.text, byte))
            .count();
        let same_start = self
            .text
            .bytes()
            .zip(other.text.bytes())
            .take_while(|(left, right)| left == right)
            .count();
        (surplus + self.text.len().abs_diff(other.text.len()), other.text.len() - same_start)
    }
}

impl Difference<'_> {
    pub(super) fn size(&self) -> usize {
        self.0.len() + self.1.len()
    }

    /// If it is only in the usual words, how good a word the answer has: 0 is the best.
    pub(super) fn usual_rank(&self) -> Option<usize> {
        let are_among = |words: &[&str], usual: &[&str]| {
            words.iter().all(|it| usual.contains(it) || *it == PLAIN_EXTENSION)
        };
        let rank = ANSWER_WORDS.iter().position(|word| self.1.contains(word));
        rank.filter(|_| are_among(&self.0, &INPUT_WORDS) && are_among(&self.1, &ANSWER_WORDS))
    }
}

/// Runs of digits, of letters, and of other characters.
fn pieces(text: &str) -> Vec<String> {
    let kind = |character: &char| (character.is_ascii_digit(), character.is_alphabetic());
    let characters: Vec<char> = text.chars().collect();
    characters.chunk_by(|left, right| kind(left) == kind(right)).map(String::from_iter).collect()
}

/// `inputbig` is `input` and `big`.
fn without_joint(word: &str) -> [&str; 2] {
    let start = ["input", "output"]
        .into_iter()
        .find(|start| word.strip_prefix(start).is_some_and(|rest| rest != "s"));
    word.split_at(start.map_or(0, str::len)).into()
}
