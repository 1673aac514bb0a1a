//! Our statements, and those that a setter makes of them.

use std::time::Duration;

use nile_problem::{Subtask, assets};
use strum::VariantArray;
use tempfile::TempDir;

use super::*;

pub(crate) fn markdown(translation: &Translation, contest: Contest, language: Language) -> String {
    let lines =
        translation.fill(translation.template, contest, &Presentation::default(), &[language]);
    template::text(&lines.unwrap())
}

fn ours(translation: &'static Translation, contest: Contest) -> Statement {
    Statement::new(translation, contest, &Presentation::default(), &[Language::Cpp]).unwrap()
}

fn latex(translation: &'static Translation, contest: Contest) -> String {
    ours(translation, contest).document.unwrap().for_kattis("")
}

/// With these files as the setter's statements. They last as long as the folder.
fn with_files(files: &[(&str, &[u8])]) -> (TempDir, Presentation) {
    let folder = TempDir::new().unwrap();
    for (name, content) in files {
        std::fs::write(folder.path().join(name), content).unwrap();
    }
    let statements = StatementFile::all_in(folder.path()).unwrap();
    (folder, Presentation { statements, ..Presentation::default() })
}

fn english(text: impl AsRef<[u8]>, contest: Contest) -> Result<Statement, StatementError> {
    let (_folder, presentation) = with_files(&[("en.md", text.as_ref())]);
    Ok(all(contest, &presentation, &[Language::Cpp])?.remove(0))
}

fn of_programs() -> Contest {
    let mut contest = Contest::default().with_time_limit(Duration::from_millis(1500));
    contest.style = Some(Style::Program);
    contest
}

/// Every distinct formula, and then every block.
pub(crate) fn notation(text: &str) -> Vec<String> {
    let mut notation: Vec<String> = text.split('$').skip(1).step_by(2).map(str::to_owned).collect();
    notation.sort();
    notation.dedup();
    notation.extend(text.split("```").skip(1).step_by(2).map(str::to_owned));
    notation
}

#[test]
fn the_languages_have_the_same_formulas_and_blocks() {
    for statement in &TRANSLATIONS[1..] {
        assert_eq!(
            notation(&markdown(statement, Contest::default(), Language::Cpp)),
            notation(&markdown(&TRANSLATIONS[0], Contest::default(), Language::Cpp))
        );
    }
}

#[test]
fn the_example_is_the_sample_and_the_iois_contest_names_no_limit() {
    let sample = nile_problem::text::read_input(assets::SAMPLE_INPUT.as_bytes()).unwrap();
    let column = |field: fn(&nile_problem::Artifact) -> u32| {
        sample.artifacts().iter().map(field).collect::<Vec<_>>()
    };
    let (w, a, b) = (column(|it| it.weight), column(|it| it.alone), column(|it| it.shared));
    let arrays = format!("W = {w:?}\nA = {a:?}\nB = {b:?}\nE = {:?}\n", sample.queries());
    for statement in &TRANSLATIONS {
        for text in [
            markdown(statement, Contest::default(), Language::Cpp),
            latex(statement, Contest::default()),
        ] {
            assert!(text.contains(&arrays) && text.contains(assets::SAMPLE_INPUT));
            assert!(
                ["MiB", "MB", "second", "сек.", "Python", "@"]
                    .iter()
                    .all(|unit| !text.contains(unit))
            );
        }
        assert!(markdown(statement, Contest::default(), Language::Cpp).contains(&format!(
            "| 7 | 18 | {} |",
            statement.constraints(Subtask::FULL, Contest::default())
        )));
    }
}

#[test]
fn another_contest_has_its_own_limits_constraints_and_table() {
    let points = [(1, 10), (3, 25), (5, 50)].map(|(k, worth)| (k.try_into().unwrap(), worth));
    let mut contest = Contest::default().with_points(&points.into()).unwrap();
    (contest.time_limit, contest.memory_limit_mib) = (Duration::from_millis(1140), Some(256));
    let text = markdown(&TRANSLATIONS[0], contest, Language::Cpp);
    for part in [
        "# Nile\n\nTime limit: 1.14 s. Memory limit: 256 MiB.\n\n\nA museum",
        "- $1 \\le N \\le 10^{5}$\n- $1 \\le Q \\le 5$\n",
        ":-- |\n| 1 | 10 | $N \\le 2000$; $W[i] = 1$ |\n| 3 | 25 | $A[i] = 2$; $B[i] = 1$ |\n\
             | 5 | 50 | none |\n\n",
    ] {
        assert!(text.contains(part), "{part} is not in:\n{text}");
    }
    contest.own_time_limits.set(Language::Python, Duration::from_secs(5));
    for (statement, parts) in
        TRANSLATIONS.iter().zip([["1.14 s", "256 MiB", " 5 s"], ["1,14 сек.", "256 MB", " 5 сек."]])
    {
        let text = latex(statement, contest);
        for part in parts.into_iter().chain(["Python", "5 & 50 & "]) {
            assert!(text.contains(part), "{part}");
        }
        assert!(!text.contains('@'));
    }
}

#[test]
fn the_signature_is_that_of_the_languages_stub() {
    let with_function = Language::VARIANTS.iter().filter(|it| it.has(Style::Function));
    let stubs =
        with_function.map(|&it| (it, assets::attachment(it, Style::Function, Default::default())));
    let bare = |text: &str| text.replace(char::is_whitespace, "");
    for statement in &TRANSLATIONS {
        for (language, files) in stubs.clone() {
            let text = markdown(statement, Contest::default(), language);
            let signature = text.split("```").nth(1).unwrap();
            assert!(
                bare(&files[0].1).contains(bare(signature).trim_end_matches(';')),
                "{signature}"
            );
            assert_eq!(text.contains("nile.h"), language == Language::Cpp);
            assert_eq!(text.matches("$R[j]$").count(), 1);
            assert!(!text.contains('@'));
        }
    }
}

#[test]
fn the_stored_pdfs_are_made_from_todays_sources() {
    for statement in &TRANSLATIONS {
        let pdf = ours(statement, Contest::default()).pdf;
        let path = format!("statement/{}.pdf", statement.locale);
        if std::env::var_os("UPDATE_EXPECT").is_some() {
            std::fs::write(&path, &pdf).unwrap();
        }
        assert!(pdf == std::fs::read(path).unwrap(), "run this test with UPDATE_EXPECT=1");
    }
}

#[test]
fn a_contest_of_programs_has_input_and_output_and_no_function() {
    let [english, bulgarian] =
        TRANSLATIONS.each_ref().map(|it| markdown(it, of_programs(), Language::Cpp));
    assert_eq!(notation(&english), notation(&bulgarian));
    for (text, parts) in
        [(english, ["## Input", "## Output"]), (bulgarian, ["## Вход", "## Изход"])]
    {
        for part in parts.into_iter().chain([assets::SAMPLE_INPUT, "16\n11\n23\n"]) {
            assert!(text.contains(part), "{part}");
        }
        for word in ["calculate_costs", "grader", "рейдър", "function", "ункция", ".h"]
        {
            assert!(!text.contains(word), "{word}");
        }
    }
}

#[test]
fn the_text_to_start_from_gives_our_statement_for_any_contest_however_it_is_saved() {
    for style in [Style::Function, Style::Program] {
        let mut contest = of_programs().with_points(&[(Subtask::ALL[3], 77)].into()).unwrap();
        contest.style = Some(style);
        contest.own_time_limits.set(Language::Python, Duration::from_secs(9));
        let (text, expected) =
            (texts_to_start_from().remove(0).1, ours(&TRANSLATIONS[0], contest).pdf);
        let from_notepad = format!("\u{feff}{}", text.replace('\n', " \r\n"));
        let in_utf16 = Vec::from_iter(from_notepad.encode_utf16().flat_map(u16::to_le_bytes));
        for saved in [text.as_bytes(), from_notepad.as_bytes(), &in_utf16] {
            assert!(english(saved, contest).unwrap().pdf == expected);
        }
    }
}

#[test]
fn a_mistake_has_its_line_in_the_setters_file() {
    let start = "# T\n\n@IF_PYTHON@\nx\n@END@\n| a | b | c |\n|-|-|-|\n@SUBTASKS@\n\n";
    for (end, line, cause) in [
        ("one\ntwo 水", 11, "no letter `水` (U+6C34)"),
        ("```\n@SAMPLE_INPUT@\n😀\n```", 12, "no letter `😀`"),
        ("![a](b.png)", 10, "a picture cannot be set"),
        ("@SECOND@", 10, "there is no name @SECOND@ here; the names are @TITLE@"),
        ("@IF_PASCAL@\n@END@", 10, "there is no name @IF_PASCAL@"),
        ("@IF_CPP@\ntext", 10, "needs its own line @END@"),
        ("text @IF_CPP@", 10, "must stand on a line of its own"),
        (&format!("```\nshort\n{}\n```", "x".repeat(99)), 12, "wider than the page"),
        (&"- item\n".repeat(99), 10, "longer than a page"),
        (&format!("{}|\n{}|", "|a".repeat(40), "|-".repeat(40)), 10, "wider than the page"),
    ] {
        let error =
            english(format!("{start}{end}\n"), Contest::default()).err().unwrap().to_string();
        assert!(error.contains(&format!("en.md: line {line}: ")), "{error}");
        assert!(error.contains(cause), "{error}");
    }
    let error = english(b"# T\n\xCB\xEE", Contest::default()).err().unwrap().to_string();
    assert!(error.contains("line 2: this is not UTF-8"), "{error}");
}

#[test]
fn a_renamed_round_is_nowhere_called_nile() {
    let titles_of = |name: &str, text: &str| {
        let mut contest = Contest::default();
        contest.name = name.parse().unwrap();
        let (_folder, mut presentation) = with_files(&[("bg.md", text.as_bytes())]);
        presentation.titles = titles(contest, &presentation).unwrap();
        let statements = all(contest, &presentation, &[Language::Cpp]).unwrap();
        Vec::from_iter(statements.iter().map(|it| it.document.as_ref().unwrap().title().unwrap()))
    };
    assert_eq!(titles_of("boats", "# @TITLE@"), ["Boats", "Boats"]);
    assert_eq!(titles_of("boats", "Текст."), ["Boats", "Boats"]);
    assert_eq!(titles_of("boats", "# Лодки"), ["Boats", "Лодки"]);
    assert_eq!(titles_of("nile", "# Лодки"), ["Лодки", "Лодки"]);
}

#[test]
fn a_title_stays_text_and_takes_the_place_of_none() {
    let title = r#"<b>"A" & $x_1$ *100%* \input{a} [b](c) @MIB@ #"#;
    for text in ["# @TITLE@", "# Story"] {
        let (_folder, mut presentation) = with_files(&[("en.md", text.as_bytes())]);
        presentation.titles.insert(Locale::ENGLISH, title.to_owned());
        let statement = all(Contest::default(), &presentation, &[Language::Cpp]).unwrap().remove(0);
        let document = statement.document.unwrap();
        assert_eq!(document.title().unwrap(), title);
        assert_eq!(document.for_dmoj().contains("## Story"), text == "# Story");
    }
}

#[test]
fn a_finished_pdf_stays_as_it_is_and_the_locale_comes_first() {
    let pdf = b"%PDF-1.4 \xFF mine %%EOF";
    let (_folder, presentation) = with_files(&[("BG.PDF", pdf), ("notes.txt", b"")]);
    let mut contest = Contest::default();
    contest.locale = Some(Locale::BULGARIAN);
    let statements = all(contest, &presentation, &[Language::Cpp]).unwrap();
    assert_eq!(statements[0].pdf, pdf);
    assert!(statements[0].document.is_none());
    assert!(is_our_pdf(&statements[1].pdf));
    assert!(!is_our_pdf(pdf));
}
