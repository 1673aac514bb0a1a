//! Names and texts that are not UTF-8. Nothing in them says which code page they use.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;

/// A few short names fit many code pages, and most of ours come from this country.
const COUNTRY: &[u8] = b"bg";

/// A text in UTF-8 or in an old code page, such as a source with comments in Windows-1251.
pub fn decode_text(text: &[u8]) -> String {
    decode(&Vec::from_iter(text.split_inclusive(|&byte| byte == b'\n'))).concat()
}

/// Those of `names` that are not UTF-8 are taken to share one code page.
pub(crate) fn decode(names: &[&[u8]]) -> Vec<String> {
    let code_page = likeliest(names);
    let decode = |name: &&[u8]| match str::from_utf8(name) {
        Ok(name) => name.to_owned(),
        Err(_) => code_page.decode_without_bom_handling(name).0.into_owned(),
    };
    names.iter().map(decode).collect()
}

fn likeliest(names: &[&[u8]]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    for name in names.iter().filter(|name| str::from_utf8(name).is_err()) {
        // An extension or an English folder would pass for a sign of a Western language.
        for word in name.split(|byte| b"/\\._".contains(byte)).filter(|word| !word.is_ascii()) {
            detector.feed(&[word, b" "].concat(), false);
        }
    }
    detector.guess(Some(COUNTRY), Utf8Detection::Deny)
}

/// Whether `name` has come from [`decode`] and may well be wrong. Only for Cyrillic words is the
/// guess good, since it does not know the other code pages that Windows writes into archives.
pub(crate) fn is_doubtful(raw: &[u8], name: &str) -> bool {
    let is_cyrillic = |word: &str| word.chars().all(|sign| matches!(sign, 'А'..='я' | '№'));
    let mut words = name.split(|sign: char| sign.is_ascii() && !sign.is_alphabetic());
    str::from_utf8(raw).is_err() && words.any(|word| !word.is_ascii() && !is_cyrillic(word))
}

#[cfg(test)]
mod tests {
    use encoding_rs::{IBM866, WINDOWS_1251};

    use super::*;

    #[test]
    fn cyrillic_names_come_back_from_both_code_pages() {
        let names = [
            "Мария/nile.cpp",
            "Иван.cpp,Мария.cpp",
            "Ян",
            "ГЕОРГИ/задача №1.py",
            "10б/Петър Стоянов/нил.cpp",
            "иванова.cpp",
            "Иван Петров,Мария Георгиева,Йордан Цветков,Стефка Щерева",
            "Дмитрий Кузнецов,Юлия Ким",
        ];
        for code_page in [IBM866, WINDOWS_1251] {
            for name in names {
                let raw = code_page.encode(name).0;
                assert_eq!(decode(&[&raw, "ü".as_bytes()]), [name, "ü"], "{}", code_page.name());
                assert!(!is_doubtful(&raw, name), "{name}");
            }
        }
    }

    #[test]
    fn a_name_that_is_read_wrongly_is_doubtful() {
        // Three are in DOS code pages. The last is a lone `Иван` in 1251, which looks Western.
        for raw in
            [&b"Ren\x82e"[..], b"M\x81ller.cpp", b"Micha\x88 Wi\x98niewski", b"\xC8\xE2\xE0\xED"]
        {
            assert!(is_doubtful(raw, &decode(&[raw])[0]), "{raw:?}");
        }
        assert!(!is_doubtful("Müller".as_bytes(), "Müller"));
    }

    #[test]
    fn a_source_keeps_its_comments_and_its_lines() {
        for source in ["int n; // брой\r\n/* сортираме по тегло — «бързо» */\nreturn 0;", "// брой"]
        {
            assert_eq!(decode_text(&WINDOWS_1251.encode(source).0), source);
            assert_eq!(decode_text(source.as_bytes()), source);
        }
    }
}
