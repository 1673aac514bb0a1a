//! LaTeX in Kattis's form, which has no preamble.

use pulldown_cmark::Alignment;

use super::{Block, Document, Face, RAISED_DIGITS, Span, Text, formula, plain, widest_that_fits};

/// `\ifplastex` is true where problemtools makes a web page.
const CYRILLIC_SETUP: &str = r"% problemtools' own fonts for headings have no Cyrillic letters, and would leave them out in silence.
\ifplastex\else
\IfFontExistsTF{CMU Serif}{\setmainfont{CMU Serif}\setsansfont{CMU Sans Serif}\setmonofont{CMU Typewriter Text}}{}
% DejaVu has every letter that the PDF may have, so it comes last and wins.
\IfFontExistsTF{DejaVu Serif}{\setmainfont{DejaVu Serif}[Scale=0.88]\setsansfont{DejaVu Sans}[Scale=0.88]}{}
\IfFontExistsTF{DejaVu Sans Mono}{\setmonofont{DejaVu Sans Mono}[Scale=0.88]}{}
% Nor can it hyphenate the words, so lines must stretch.
\sloppy
\fi
";
/// About so many fit across the page.
const LETTERS_IN_A_LINE: usize = 90;
/// The room between two columns, in letters.
const COLUMN_GAP: usize = 3;

impl Document {
    /// `title` is what the site is to call the problem.
    pub(crate) fn for_kattis(&self, title: &str) -> String {
        let mut paragraphs = Vec::new();
        if let Some(heading) = &self.heading {
            paragraphs.push(format!("\\begin{{center}}\n{}\n\\end{{center}}", escaped(heading)));
        }
        paragraphs.extend(self.blocks.iter().map(|(_, own)| block(own)));
        let mut latex = paragraphs.join("\n\n") + "\n";
        // Otherwise the site would show the title with its markup.
        if !latex.contains(&format!("\\problemname{{{title}}}\n")) {
            // problemtools refuses these two in a name, so their wide forms stand in.
            let name = title.replace('\\', "＼").replace('$', "＄");
            latex.insert_str(0, &format!("%% plainproblemname: {name}\n"));
        }
        if latex.is_ascii() { latex } else { format!("{CYRILLIC_SETUP}{latex}") }
    }
}

fn block(block: &Block) -> String {
    let inside = |name: &str, lines: &str| format!("\\begin{{{name}}}\n{lines}\n\\end{{{name}}}");
    match block {
        Block::Title(own) => format!(r"\problemname{{{}}}", text(own)),
        Block::Heading(own) => format!(r"\section*{{{}}}", text(own)),
        Block::Subheading(own) => format!(r"\subsection*{{{}}}", text(own)),
        Block::Paragraph(own) => text(own),
        Block::List(first, items) => {
            let mark = |place| first.map_or(String::new(), |first| format!("[{}.]", first + place));
            let item = |(place, item)| format!(r"\item{} {}", mark(place), text(item));
            let name = if first.is_some() { "enumerate" } else { "itemize" };
            inside(name, &Vec::from_iter((0..).zip(items).map(item)).join("\n"))
        }
        // `samepage` keeps it on one page.
        Block::Code(_, lines) => inside("samepage", &inside("verbatim", plain(lines).trim_end())),
        Block::Table(columns, rows) => inside("center", &table(columns, rows)),
    }
}

fn table(columns: &[Alignment], rows: &[Vec<Text>]) -> String {
    let letters =
        |column| rows.iter().map(move |row: &Vec<Text>| plain(&row[column]).chars().count());
    let widths =
        Vec::from_iter((0..columns.len()).map(|it| letters(it).fold(0, usize::max) + COLUMN_GAP));
    let most = widest_that_fits(&widths, LETTERS_IN_A_LINE);
    let mut latex = String::from("\\begin{tabular}{|");
    for (alignment, &width) in columns.iter().zip(&widths) {
        let share = most.saturating_sub(COLUMN_GAP).max(1) as f32 / LETTERS_IN_A_LINE as f32;
        latex += &match alignment {
            _ if width > most => format!(r"p{{{share:.2}\linewidth}}|"),
            Alignment::Center => "c|".to_owned(),
            Alignment::Right => "r|".to_owned(),
            Alignment::Left | Alignment::None => "l|".to_owned(),
        };
    }
    latex += "}\n\\hline\n";
    for row in rows {
        latex += &(Vec::from_iter(row.iter().map(text)).join(" & ") + " \\\\ \\hline\n");
    }
    latex + r"\end{tabular}"
}

fn text(text: &Text) -> String {
    let span = |(_, span): &(usize, Span)| match span {
        Span::Words(Face::Plain, words) => escaped(words),
        Span::Words(Face::Bold, words) => format!(r"\textbf{{{}}}", escaped(words)),
        Span::Words(Face::Italic, words) => format!(r"\emph{{{}}}", escaped(words)),
        Span::Words(Face::Code, code) => format!(r"\texttt{{{}}}", escaped(code)),
        // The braces keep it on one line.
        Span::Formula(formula) if formula.tex.contains(' ') => format!("${{{}}}$", formula.tex),
        Span::Formula(formula) => format!("${}$", formula.tex),
        Span::LineBreak => "\\newline\n".to_owned(),
    };
    text.iter().map(span).collect()
}

fn escaped(words: &str) -> String {
    let mut latex = String::new();
    for character in words.chars() {
        let raised = RAISED_DIGITS.iter().position(|&digit| digit == character);
        latex += &match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
            '\\' => r"\textbackslash{}".to_owned(),
            '^' => r"\textasciicircum{}".to_owned(),
            '~' => r"\textasciitilde{}".to_owned(),
            '`' => r"\textasciigrave{}".to_owned(),
            '\u{a0}' => "~".to_owned(),
            // After `\item`, a bracket would start its label.
            '[' if latex.is_empty() => "{[}".to_owned(),
            // Two in a row would become another sign.
            '-' | '\'' | ',' | '<' | '>' if latex.ends_with(character) => {
                format!(r"\mbox{{}}{character}")
            }
            _ if let Some(digit) = raised => format!("$^{digit}${{}}"),
            _ if let Some(tex) = formula::tex_of(character) => format!("${tex}${{}}"),
            _ => character.to_string(),
        };
    }
    latex
}
