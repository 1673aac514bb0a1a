//! Reads names and texts that are not UTF-8. Nothing says which code page they use, so the one
//! whose words look best wins.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, IBM866, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254,
    WINDOWS_1257,
};
use oem_cp::code_table::{
    DECODING_TABLE_CP737, DECODING_TABLE_CP775, DECODING_TABLE_CP850, DECODING_TABLE_CP852,
    DECODING_TABLE_CP857,
};

use crate::spelling::{
    Alphabet, BALTIC, CENTRAL, CYRILLIC, GREEK, TURKISH, WESTERN, mixture, oddity,
};

/// More would take longer and tell no more.
const SAMPLE_BYTES: usize = 16 << 10;

#[derive(Clone, Copy)]
enum Table {
    Web(&'static Encoding),
    /// Windows writes these into archives, and the detector does not know them.
    Dos(&'static [char; 128]),
    DosWithGaps(&'static [Option<char>; 128]),
}

#[derive(Clone, Copy)]
struct CodePage(Table, &'static [Alphabet]);

/// Of two that look equally good, the earlier one wins.
static CODE_PAGES: [CodePage; 12] = [
    CodePage(Table::Web(IBM866), CYRILLIC),
    CodePage(Table::Web(WINDOWS_1251), CYRILLIC),
    CodePage(Table::Dos(&DECODING_TABLE_CP850), WESTERN),
    CodePage(Table::Dos(&DECODING_TABLE_CP852), CENTRAL),
    CodePage(Table::DosWithGaps(&DECODING_TABLE_CP857), TURKISH),
    CodePage(Table::Dos(&DECODING_TABLE_CP775), BALTIC),
    CodePage(Table::Dos(&DECODING_TABLE_CP737), GREEK),
    CodePage(Table::Web(WINDOWS_1252), WESTERN),
    CodePage(Table::Web(WINDOWS_1250), CENTRAL),
    CodePage(Table::Web(WINDOWS_1254), TURKISH),
    CodePage(Table::Web(WINDOWS_1257), BALTIC),
    CodePage(Table::Web(WINDOWS_1253), GREEK),
];

impl CodePage {
    fn decode(self, bytes: &[u8]) -> String {
        match self.0 {
            Table::Web(encoding) => encoding.decode_without_bom_handling(bytes).0.into_owned(),
            Table::Dos(table) => oem_cp::decode_string_complete_table(bytes, table),
            Table::DosWithGaps(table) => oem_cp::decode_string_incomplete_table_lossy(bytes, table),
        }
    }

    fn oddity(self, bytes: &[u8]) -> usize {
        oddity(&self.decode(bytes), self.1)
    }

    fn is(self, encoding: &Encoding) -> bool {
        matches!(self.0, Table::Web(own) if own == encoding)
    }
}

/// A text in UTF-8 or in an old code page, such as a source with comments in Windows-1251.
pub fn decode_text(text: &[u8]) -> String {
    match str::from_utf8(text) {
        Ok(text) => text.to_owned(),
        Err(_) => decode(&Vec::from_iter(text.split_inclusive(|&byte| byte == b'\n'))).concat(),
    }
}

/// Names that were written in one place, in order. Those that are not UTF-8 share one code page.
pub(crate) fn decode(names: &[&[u8]]) -> Vec<String> {
    let code_page = likeliest(names);
    let decode = |name: &&[u8]| match str::from_utf8(name) {
        Ok(name) => name.to_owned(),
        Err(_) => code_page.decode(name),
    };
    names.iter().map(decode).collect()
}

/// Names that may come from several places, in order. None is UTF-8.
pub(crate) fn decode_each(names: &[&[u8]]) -> Vec<String> {
    /// Less speaks only for a name from another country.
    const CLEARLY_BETTER: usize = 3;
    let common = likeliest(names);
    let decode = |name: &&[u8]| {
        if common.oddity(name) < CLEARLY_BETTER {
            return common.decode(name);
        }
        let own = likeliest(&[name]);
        let is_better = own.oddity(name) + CLEARLY_BETTER <= common.oddity(name);
        if is_better { own.decode(name) } else { common.decode(name) }
    };
    names.iter().map(decode).collect()
}

/// The likeliest for those `names` that are not UTF-8.
fn likeliest(names: &[&[u8]]) -> CodePage {
    let legacy = names.iter().filter(|name| str::from_utf8(name).is_err());
    let lines = legacy.flat_map(|name| name.iter().chain(b"\n"));
    let sample: Vec<u8> = lines.copied().take(SAMPLE_BYTES).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // A few short names are too little for the detector, so it only decides a tie. It comes last
    // with a code page that is not in the list, whose letters cannot be checked.
    let mut candidates = CODE_PAGES.to_vec();
    match candidates.iter().position(|code_page| code_page.is(guess)) {
        Some(place) => candidates[..=place].rotate_right(1),
        None => candidates.push(CodePage(Table::Web(guess), &[])),
    }
    let faults = |code_page: &CodePage| {
        let text = code_page.decode(&sample);
        (oddity(&text, code_page.1), mixture(&text, code_page.1))
    };
    candidates.into_iter().min_by_key(faults).unwrap_or(CODE_PAGES[0])
}

#[cfg(test)]
mod tests {
    use encoding_rs::{GBK, SHIFT_JIS};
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

    fn encoded(name: &str, code_page: CodePage) -> Vec<u8> {
        let byte =
            |letter: char| (0..=255).find(|&byte| code_page.decode(&[byte]).starts_with(letter));
        name.chars().map(|letter| byte(letter).unwrap()).collect()
    }

    /// Each with the languages of the code pages that can hold it.
    const CLASSES: [(&[Alphabet], &str); 12] = [
        (CYRILLIC, "Иван Петров,Мария Георгиева,Йордан Цветков,Стефка Щерева"),
        (CYRILLIC, "Дмитрий Кузнецов,Ольга Фёдорова,Юлия Ким"),
        (WESTERN, "Jürgen Müller,Sören Weiß,Käthe Groß"),
        (WESTERN, "José Muñoz,João Gonçalves,Zoë Lefèvre"),
        (CENTRAL, "Michał Wiśniewski,Łucja Dąbrowska,Paweł Żak"),
        (CENTRAL, "Jiří Dvořák,Tomáš Černý,Zdeněk Růžička"),
        (CENTRAL, "Ivana Kovačić,Đuro Šimić,Željko Babić"),
        (TURKISH, "Ayşe Yılmaz,Çağrı Doğan,İbrahim Şahin,Gökhan Öztürk"),
        (GREEK, "Γιώργος Παπαδόπουλος,Μαρία Νικολάου,Ελένη Κώστα"),
        (BALTIC, "Jānis Bērziņš,Līga Kalniņa,Artūrs Ozoliņš"),
        (BALTIC, "Kęstutis Žukauskas,Eglė Petrauskaitė,Šarūnas Urbonas"),
        (BALTIC, "Tõnu Mägi,Jüri Põder,Kärt Šmigun"),
    ];

    #[test]
    fn a_class_comes_back_from_each_code_page_of_its_country() {
        let mut wrong = Vec::new();
        for (languages, class) in CLASSES {
            for code_page in CODE_PAGES.into_iter().filter(|code_page| code_page.1 == languages) {
                let names: Vec<_> = class.split(',').map(|name| encoded(name, code_page)).collect();
                let names: Vec<&[u8]> = names.iter().map(Vec::as_slice).collect();
                let found = [decode(&names), decode_each(&names)].map(|names| names.join(","));
                wrong.extend(found.into_iter().filter(|found| found != class));
            }
        }
        assert_eq!(wrong, [""; 0]);
    }

    #[test]
    fn folders_on_a_disk_may_each_have_their_own_code_page() {
        let names = [(IBM866, "Мария"), (WINDOWS_1251, "Петър"), (IBM866, "Иван Стоянов")];
        let bytes = names.map(|(encoding, name)| encoding.encode(name).0);
        assert_eq!(decode_each(&bytes.each_ref().map(|name| &**name)), names.map(|(_, name)| name));
    }

    #[test]
    fn a_source_keeps_its_comments_and_its_lines() {
        let source = "int n; // брой\r\n/* сортираме по тегло — «бързо» */\nreturn 0;";
        assert_eq!(decode_text(&WINDOWS_1251.encode(source).0), source);
        assert_eq!(decode_text(source.as_bytes()), source);
    }
}
