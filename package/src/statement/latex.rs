//! LaTeX for the part of Markdown that the statements use.

use pulldown_cmark::{Alignment, Event, HeadingLevel, Options, Parser, Tag, TagEnd};

/// `\ifplastex` is true where problemtools makes a web page.
const CYRILLIC_SETUP: &str = r"% problemtools' own fonts for headings have no Cyrillic letters, and would leave them out in silence.
\ifplastex\else
\IfFontExistsTF{DejaVu Serif}{\setmainfont{DejaVu Serif}[Scale=0.88]\setsansfont{DejaVu Sans}[Scale=0.88]}{}
\IfFontExistsTF{CMU Serif}{\setmainfont{CMU Serif}\setsansfont{CMU Sans Serif}}{}
% Nor can it hyphenate the words, so lines must stretch.
\sloppy
\fi
";

/// The sources are ours, so markup that has no translation here is a mistake that the tests meet.
pub(super) fn from_markdown(markdown: &str) -> String {
    let mut latex = String::from(if markdown.is_ascii() { "" } else { CYRILLIC_SETUP });
    let mut events =
        Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES).peekable();
    let mut is_verbatim = false;
    while let Some(event) = events.next() {
        latex += &match event {
            Event::Text(text) if is_verbatim => text.into_string(),
            Event::Text(text) => escaped(&text),
            Event::Code(text) => format!(r"\texttt{{{}}}", escaped(&text)),
            // The braces keep a formula on one line.
            Event::InlineMath(formula) if formula.contains(' ') => format!("${{{formula}}}$"),
            Event::InlineMath(symbol) => format!("${symbol}$"),
            Event::Start(Tag::Table(columns)) => {
                let column = |alignment: &Alignment| {
                    if *alignment == Alignment::Center { "c|" } else { "l|" }
                };
                let columns: String = columns.iter().map(column).collect();
                format!("\\begin{{center}}\n\\begin{{tabular}}{{|{columns}}}\n\\hline\n")
            }
            Event::End(TagEnd::TableCell) if matches!(events.peek(), Some(Event::Start(_))) => {
                " & ".to_owned()
            }
            other => {
                is_verbatim = matches!(other, Event::Start(Tag::CodeBlock(_)));
                markup(&other).to_owned()
            }
        };
    }
    format!("{}\n", latex.trim_end())
}

fn markup(event: &Event) -> &'static str {
    match event {
        Event::Start(Tag::Heading { level: HeadingLevel::H1, .. }) => r"\problemname{",
        Event::Start(Tag::Heading { .. }) => r"\section*{",
        Event::End(TagEnd::Heading(_)) => "}\n\n",
        Event::End(TagEnd::Paragraph) => "\n\n",
        // `samepage` keeps a block on one page.
        Event::Start(Tag::CodeBlock(_)) => "\\begin{samepage}\\begin{verbatim}\n",
        Event::End(TagEnd::CodeBlock) => "\\end{verbatim}\n\\end{samepage}\n\n",
        Event::Start(Tag::List(None)) => "\\begin{itemize}\n",
        Event::Start(Tag::Item) => r"\item ",
        Event::End(TagEnd::Item) => "\n",
        Event::End(TagEnd::List(_)) => "\\end{itemize}\n\n",
        Event::End(TagEnd::TableHead | TagEnd::TableRow) => " \\\\ \\hline\n",
        Event::End(TagEnd::Table) => "\\end{tabular}\n\\end{center}\n\n",
        Event::Start(Tag::Paragraph | Tag::TableHead | Tag::TableRow | Tag::TableCell)
        | Event::End(TagEnd::TableCell) => "",
        other => unreachable!("a statement has markup without LaTeX: {other:?}"),
    }
}

fn escaped(text: &str) -> String {
    assert!(!text.contains(['\\', '^', '~']), "a statement has LaTeX outside a formula: {text}");
    text.chars()
        .flat_map(|character| {
            "#$%&_{}".contains(character).then_some('\\').into_iter().chain([character])
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_markup_is_translated() {
        let markdown = "# T\n\n100% of `a_b` is $x_1 + 2$.\n\n## S\n\n- i\n\n```\na_b\n```\n\n| p \
                        | q |\n| :-: | :-- |\n| 1 | $y$ |\n";
        let latex = r"\problemname{T}

100\% of \texttt{a\_b} is ${x_1 + 2}$.

\section*{S}

\begin{itemize}
\item i
\end{itemize}

\begin{samepage}\begin{verbatim}
a_b
\end{verbatim}
\end{samepage}

\begin{center}
\begin{tabular}{|c|l|}
\hline
p & q \\ \hline
1 & $y$ \\ \hline
\end{tabular}
\end{center}
";
        assert_eq!(from_markdown(markdown), latex);
    }
}
