//! Reads names that are not UTF-8. An archive does not say which code page it uses, so the one
//! whose words look best wins.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, IBM866, WINDOWS_1251};
use oem_cp::code_table::{DECODING_TABLE_CP850, DECODING_TABLE_CP852};

#[derive(Clone, Copy)]
enum CodePage {
    Web(&'static Encoding),
    /// Windows writes these into archives, and the detector does not know them.
    Dos(&'static [char; 128]),
}

impl CodePage {
    fn decode(self, bytes: &[u8]) -> String {
        match self {
            Self::Web(encoding) => encoding.decode_without_bom_handling(bytes).0.into_owned(),
            Self::Dos(table) => oem_cp::decode_string_complete_table(bytes, table),
        }
    }
}

/// The names of one archive, in order.
pub(crate) fn decode(names: &[&[u8]]) -> Vec<String> {
    let legacy: Vec<&[u8]> =
        names.iter().copied().filter(|name| str::from_utf8(name).is_err()).collect();
    let code_page = likeliest(&legacy.join(&b'\n'));
    names
        .iter()
        .map(|name| str::from_utf8(name).map_or_else(|_| code_page.decode(name), str::to_owned))
        .collect()
}

fn likeliest(text: &[u8]) -> CodePage {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(text, true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // A few short names are too little for the detector, so it comes last, except to choose among
    // the Cyrillic ones.
    let cyrillic =
        if guess == WINDOWS_1251 { [WINDOWS_1251, IBM866] } else { [IBM866, WINDOWS_1251] };
    let latin = [&DECODING_TABLE_CP850, &DECODING_TABLE_CP852].map(CodePage::Dos);
    let candidates =
        cyrillic.map(CodePage::Web).into_iter().chain(latin).chain([CodePage::Web(guess)]);
    candidates
        .min_by_key(|code_page| oddities(&code_page.decode(text)))
        .unwrap_or(CodePage::Web(guess))
}

/// How often `text` does what names rarely do.
fn oddities(text: &str) -> usize {
    let is_cyrillic = |letter: char| ('\u{400}'..='\u{4ff}').contains(&letter);
    let is_accented = |letter: char| ('\u{c0}'..='\u{24f}').contains(&letter);
    let is_odd = |[before, first, second]: &[char; 3]| {
        let is_in_word = first.is_alphabetic()
            && second.is_alphabetic()
            && !(first.is_ascii() && second.is_ascii());
        let has_odd_case = (first.is_lowercase() && second.is_uppercase())
            || (before.is_uppercase() && first.is_uppercase() && second.is_lowercase());
        let is_all_accents = [before, first, second].into_iter().all(|&letter| is_accented(letter));
        let is_without_number = *first == '№' && !second.is_ascii_digit() && *second != ' ';
        is_without_number
            || (is_in_word
                && (has_odd_case || is_all_accents || is_cyrillic(*first) != is_cyrillic(*second)))
    };
    let characters: Vec<char> = " ".chars().chain(text.chars()).collect();
    let is_symbol = |it: &&char| {
        !it.is_ascii() && **it != '№' && (!it.is_alphabetic() || "ªºµƒ".contains(**it))
    };
    2 * characters.iter().filter(is_symbol).count()
        + characters.array_windows().filter(|it| is_odd(it)).count()
}

#[cfg(test)]
mod tests {
    use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1252};
    use oem_cp::code_table::{ENCODING_TABLE_CP437, ENCODING_TABLE_CP852};

    use super::*;

    #[test]
    fn names_come_back_from_their_code_page() {
        let cyrillic = [
            "Мария/nile.cpp",
            "Иван.cpp",
            "Ян",
            "ГЕОРГИ/задача №1.py",
            "10б/Петър Стоянов/нил.cpp",
            "иванова.cpp",
        ];
        let web = [IBM866, WINDOWS_1251]
            .into_iter()
            .flat_map(|encoding| cyrillic.map(|name| (encoding, name)));
        let others = [
            (WINDOWS_1252, "Jürgen Müller.cpp"),
            (GBK, "学生作业/张三的程序.cpp"),
            (SHIFT_JIS, "山田さんの解答.cpp"),
        ];
        for (encoding, name) in web.chain(others) {
            assert_eq!(
                decode(&[&encoding.encode(name).0, "ü".as_bytes()]),
                [name, "ü"],
                "{}",
                encoding.name()
            );
        }
        for (table, name) in [
            (&ENCODING_TABLE_CP437, "José/nile.cpp"),
            (&ENCODING_TABLE_CP437, "Müller.cpp"),
            (&ENCODING_TABLE_CP852, "Michał Wiśniewski/zadanie Dąb.cpp"),
        ] {
            assert_eq!(decode(&[&oem_cp::encode_string_lossy(name, table)]), [name]);
        }
    }
}
