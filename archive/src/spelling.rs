//! How much a text looks like people's names or words, and not like a wrong code page.

/// A language's letters beyond ASCII: its common ones, and its rare ones.
pub(crate) type Alphabet = (&'static str, &'static str);

const GERMAN: Alphabet = ("äöüß", "é");
pub(crate) const WESTERN: &[Alphabet] = &[
    GERMAN,
    ("éèç", "àâêëîïôùûœ"),
    ("áéíóúñãç", "àâêôõüèòï"),
    ("àèéò", "ìù"),
    ("åäöæø", "áéíóúýðþü"),
];
pub(crate) const CENTRAL: &[Alphabet] = &[
    GERMAN,
    ("ąćęłńóśźż", ""),
    ("áčéěíňřšůýž", "ďťúóôľĺŕä"),
    ("áéíóöőúüű", ""),
    ("ăşţ", "âî"),
    ("čćđšž", ""),
];
pub(crate) const TURKISH: &[Alphabet] = &[("çğıİöşü", "âîû")];
pub(crate) const BALTIC: &[Alphabet] = &[("āčēģīķļņšūž", ""), ("ąčęėįšųūž", ""), ("õäöüšž", "")];
pub(crate) const CYRILLIC: &[Alphabet] = &[("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїє", "ґўђјљњћџѓќѕ")];
pub(crate) const GREEK: &[Alphabet] = &[("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώ", "ϊϋΐΰ")];

const RARE: usize = 1;
const ODD: usize = 3;
const SYMBOL: usize = 6;

/// 0 for a text that could well be in `languages`, and more for each thing that speaks against it.
/// Each word may be in another of them. Without any, all letters are welcome.
pub(crate) fn oddity(text: &str, languages: &[Alphabet]) -> usize {
    let is_symbol = |sign: char| {
        !sign.is_ascii() && sign != '№' && (!sign.is_alphabetic() || "ªºµƒ".contains(sign))
    };
    let mut total = SYMBOL * text.matches(is_symbol).count();
    for after in text.split('№').skip(1) {
        total += ODD
            * usize::from(!after.starts_with(|next: char| next.is_ascii_digit() || next == ' '));
    }
    for word in text.split(|sign: char| !sign.is_alphabetic()).filter(|word| !word.is_ascii()) {
        let letters: Vec<char> = word.chars().collect();
        total += least_misfit(&letters, languages);
        total += ODD * (odd_neighbours(&letters) + broken_rules(word));
    }
    total
}

/// How far the text is from being in a single one of `languages`.
pub(crate) fn mixture(text: &str, languages: &[Alphabet]) -> usize {
    least_misfit(&Vec::from_iter(text.chars().filter(|sign| sign.is_alphabetic())), languages)
}

fn least_misfit(letters: &[char], languages: &[Alphabet]) -> usize {
    languages.iter().map(|&language| misfit(letters, language)).min().unwrap_or(0)
}

fn misfit(letters: &[char], (common, rare): Alphabet) -> usize {
    let cost = |&letter: &char| {
        let is_in =
            |known: &str| known.contains(|own| own == letter || letter.to_lowercase().eq([own]));
        if letter.is_ascii() || is_in(common) {
            0
        } else if is_in(rare) {
            RARE
        } else {
            ODD
        }
    };
    letters.iter().map(cost).sum()
}

fn odd_neighbours(letters: &[char]) -> usize {
    let is_latin = |letter: char| letter < '\u{250}';
    let mut count = 0;
    for (place, &[first, second]) in letters.array_windows().enumerate() {
        let before = if place == 0 { ' ' } else { letters[place - 1] };
        let has_odd_case = (first.is_lowercase() && second.is_uppercase())
            || (before.is_uppercase() && first.is_uppercase() && second.is_lowercase());
        let is_all_accents =
            [before, first, second].iter().all(|&letter| is_latin(letter) && !letter.is_ascii());
        let is_odd = has_odd_case || is_all_accents || is_latin(first) != is_latin(second);
        count += usize::from(is_odd && !(first.is_ascii() && second.is_ascii()));
    }
    count
}

/// Greek and Cyrillic take the same bytes, so only their spelling tells them apart.
fn broken_rules(word: &str) -> usize {
    let is_cyrillic_consonant = |letter: char| "бвгджзклмнпрстфхцчшщ".contains(letter);
    let lower = word.to_lowercase();
    let syllables = word.matches(|letter| "αεηιουω".contains(letter)).count();
    let rules = [
        word.trim_end_matches('ς').contains('ς'),
        syllables > 2 && !lower.contains(|letter| "άέήίόύώΐΰ".contains(letter)),
        lower.match_indices('й').any(|(place, _)| lower[..place].ends_with(is_cyrillic_consonant)),
        lower.split(|letter| !is_cyrillic_consonant(letter)).any(|run| run.chars().count() > 4),
    ];
    rules.into_iter().filter(|&is_broken| is_broken).count()
}
