//! What is read, what is refused, and what each writer makes of it.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::*;

const EVERYTHING: &str = r"# T & 5%

**100%** of `a_b` is *just*
$x_1\leq 2^{n}\cdot|y|$, \$5 ≤ 10⁵ -- ~.

### S

3. [i]

   j
4. k

```cpp
a_b $
```

| p | q |
| :-: | --: |
| 1 | $\vert y\vert$ |
";

#[test]
fn each_kind_of_markup_becomes_latex() {
    let document =
        Document { heading: Some("\\H".to_owned()), ..Document::read(EVERYTHING).unwrap() };
    let latex = r"%% plainproblemname: T & 5%
\begin{center}
\textbackslash{}H
\end{center}

\problemname{T \& 5\%}

\textbf{100\%} of \texttt{a\_b} is \emph{just} ${x_{1}\le 2^{n}\cdot|y|}$, \$5 $\le${} 10$^5${} -\mbox{}- \textasciitilde{}.

\subsection*{S}

\begin{enumerate}
\item[3.] {[}i]\newline
j
\item[4.] k
\end{enumerate}

\begin{samepage}
\begin{verbatim}
a_b $
\end{verbatim}
\end{samepage}

\begin{center}
\begin{tabular}{|c|r|}
\hline
p & q \\ \hline
1 & ${| y|}$ \\ \hline
\end{tabular}
\end{center}
";
    assert_eq!(document.for_kattis("T & 5%"), latex);
}

#[test]
fn each_kind_of_markup_becomes_dmojs() {
    let markdown = r"<b>100%</b> of `a_b` is <i>just</i> ~x_{1}\le 2^{n}\cdot|y|~, &#36;5 ≤ 10⁵ -- &#126;.

### S

3. &#91;i&#93;<br>j
4. k

```
a_b $
```

| p | q |
| :-: | --: |
| 1 | ~\vert  y\vert ~ |
";
    assert_eq!(Document::read(EVERYTHING).unwrap().for_dmoj(), markdown);
}

#[test]
fn a_relation_has_room_on_both_sides_however_it_is_typed() {
    for tex in [r"1 \le N", r"1\leq N", "1≤N", r"1  \le{N}"] {
        let signs = Formula::read(tex).unwrap().signs;
        assert_eq!(String::from_iter(signs.iter().map(|sign| sign.character)), "1 ≤ N");
    }
    assert_eq!(Formula::read("1≤N").unwrap().tex, r"1\le N");
}

#[test]
fn nothing_is_passed_over() {
    for (source, cause) in [
        ("[a](b)", "a link"),
        ("[a]: b", "a link"),
        ("<https://example.org>", "a link"),
        ("> a", "a quotation"),
        ("<!-- a -->", "HTML"),
        ("a<br>b", "HTML"),
        ("---", "a line across"),
        ("~~a~~", "between ~"),
        ("a[^1]\n\n[^1]: b", "a footnote"),
        ("- [x] a", "a check box"),
        ("- a\n  - b", "inside a list"),
        ("***a***", "bold text in italics"),
        ("| a |\n|-|\n| b | c |", "more cells"),
        ("| a |\n|-|\n| $|b|$ |", ""),
        ("$ a $", "no part of a formula"),
        (r"$\frac{1}{2}$", r"`\frac`"),
        (r"$\input{secret}$", r"`\input`"),
        ("$a%b$", "`%`"),
        ("$брой$", "`б`"),
        ("$a_{b_c}$", "`_`"),
        ("$a_b_c$", "`a_b_c`"),
        ("$a^$", "nothing after it"),
        ("```\n\\end{verbatim}\n```", "verbatim"),
    ] {
        let Err((place, mistake)) = Document::read(&format!("Text.\n\n{source}\n")) else {
            panic!("{source}")
        };
        assert!(place >= "Text.\n\n".len(), "{source}");
        assert!(mistake.to_string().contains(cause), "{source}: {mistake}");
    }
}

#[test]
fn any_text_is_refused_or_keeps_every_word() {
    let pieces = [
        "я",
        "я",
        "я",
        " ",
        "\n",
        "\n\n",
        "# ",
        "- ",
        "1. ",
        "*",
        "**",
        "`",
        "\n```\n",
        "$",
        "_",
        "^",
        "{",
        "}",
        "|",
        "\n|-|-|\n",
        "\\",
        "[",
        "]",
        ":",
        "<",
        ">",
        "    ",
        "&",
        "x",
    ];
    let config = Config {
        cases: 5000,
        rng_seed: RngSeed::Fixed(2024),
        failure_persistence: None,
        ..Config::default()
    };
    let texts = prop::collection::vec(prop::sample::select(pieces.to_vec()), 0..16);
    let result = TestRunner::new(config).run(&texts, |pieces| {
        let source = pieces.concat();
        let Ok(document) = Document::read(&source) else { return Ok(()) };
        // The word after a fence names the code's language.
        let kinds = document.blocks.iter().map(|(_, block)| match block {
            Block::Code(kind, _) => kind.matches('я').count(),
            _ => 0,
        });
        let wanted = source.matches('я').count() - kinds.sum::<usize>();
        let in_title = document.title().unwrap_or_default().matches('я').count();
        prop_assert_eq!(document.for_kattis("").matches('я').count(), wanted);
        prop_assert_eq!(document.for_dmoj().matches('я').count(), wanted - in_title);
        Ok(())
    });
    result.unwrap();
}
