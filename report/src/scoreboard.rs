//! The scoreboard for a terminal. It leaves out details until it fits the screen, but never cuts a
//! name.

use nile_classroom::Results;
use nile_classroom::rows::{self, Row, Score};
use nile_problem::escape;
use nile_problem::table::{Table, indented, width};

use crate::style::{STRONG, paint, right, verdict};
use crate::wrapping::{SCREEN_WIDTH, common_folder, fitted};
use crate::{Words, compile_error, marginal, notices, say, style};

/// The least needed first. A table with one detail has all the later ones.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Detail {
    FailedTest,
    /// The folder that all names start with.
    Folder,
    Memory,
    Time,
    Scores,
}

struct Layout<'a> {
    results: &'a Results,
    words: Words,
    rows: Vec<Row<'a>>,
    folder: String,
    /// The subtasks' numbers, and then each row's verdicts. They share one column, so that a single
    /// space parts them.
    verdicts: Vec<String>,
    is_any_marginal: bool,
}

/// A row for each solution or student, the best first, in 80 columns.
pub fn scoreboard(results: &Results, words: Words) -> String {
    let layout = Layout::new(results, words);
    // Names that would not fit even beside the bare scores get a line of their own.
    let room = SCREEN_WIDTH.saturating_sub(layout.table(Detail::Scores, 0).width())
        + width(&layout.noun());
    let fits = |row: &&Row| width(layout.name(row, Detail::Scores)) <= room;
    let table = |detail| {
        let longest =
            layout.rows.iter().filter(fits).map(|row| width(layout.name(row, detail))).max();
        (detail, layout.table(detail, longest.unwrap_or(0)))
    };
    let mut fuller =
        [Detail::FailedTest, Detail::Folder, Detail::Memory, Detail::Time].into_iter().map(table);
    let (detail, table) =
        fuller.find(|(_, it)| it.width() <= SCREEN_WIDTH).unwrap_or_else(|| table(Detail::Scores));

    let mut paragraphs = vec![table.to_string()];
    let is_folder_left_out = detail > Detail::Folder && !layout.folder.is_empty();
    paragraphs.extend(
        is_folder_left_out.then(|| say!(words, "solutions-are-in", folder = layout.folder)),
    );
    paragraphs.extend(notices::class(results, words));
    paragraphs.extend(notices::limits(results, words));
    paragraphs.extend(
        layout
            .is_any_marginal
            .then(|| marginal::meaning(words.time_limits(results.round.contest), words)),
    );
    for judged in
        layout.rows.iter().flat_map(|row| &row.attempts).map(|&place| &results.judged[place])
    {
        let Some(error) = &judged.judgement.compile_error else { continue };
        let heading = compile_error::heading(paint(STRONG, judged.name()), error, words);
        paragraphs.push(format!("{heading}\n{}", compile_error::in_brief(error, words)));
    }
    fitted(&paragraphs.join("\n\n"))
}

impl<'a> Layout<'a> {
    fn new(results: &'a Results, words: Words) -> Self {
        let mut rows = rows::of_scoreboard(results);
        // A solution that was not judged gets an error message instead.
        rows.retain(|row| row.score.is_some() || results.has_students());
        let scores = || rows.iter().filter_map(|row| row.score.as_ref());
        let mut columns = Table::without_headings(1);
        columns.row(results.subtasks().iter().map(ToString::to_string));
        for row in &rows {
            columns.row(row.score.iter().flat_map(|it| &it.subtasks).map(|it| verdict(it.verdict)));
        }
        let verdicts = columns.to_string().split('\n').map(str::to_owned).collect();
        let names = Vec::from_iter(rows.iter().map(|row| &*row.name));
        let folder = if results.has_students() { "" } else { common_folder(&names) };
        let folder = folder.to_owned();
        Self {
            results,
            words,
            is_any_marginal: scores().any(Score::is_marginal),
            rows,
            folder,
            verdicts,
        }
    }

    fn noun(&self) -> String {
        say!(self.words, "column-name", has_students = self.results.has_students())
    }

    fn name<'r>(&self, row: &'r Row, detail: Detail) -> &'r str {
        &row.name[if detail > Detail::Folder { self.folder.len() } else { 0 }..]
    }

    fn table(&self, detail: Detail, longest_name: usize) -> Table {
        let (words, rank) = (self.words, say!(self.words, "column-rank"));
        let mut headings = vec![
            right(rank.clone()),
            self.noun(),
            right(say!(words, "column-score")),
            self.verdicts[0].clone(),
        ];
        let figures = [
            right(say!(words, "column-time")),
            right(say!(words, "column-memory")),
            say!(words, "column-smallest-failed"),
        ];
        headings.extend(self.chosen(detail, figures, String::new()));
        let mut table = style::table(headings);
        for (row, verdicts) in self.rows.iter().zip(&self.verdicts[1..]) {
            let shown =
                |figure: fn(&Score) -> String| row.score.as_ref().map_or("-".to_owned(), figure);
            let mut cells =
                vec![shown(|it| it.rank.to_string()), self.name(row, detail).to_owned()];
            if width(&cells[1]) > longest_name {
                table.text(format!("{:>1$}  {2}", cells[0], width(&rank), cells[1]));
                cells.fill(String::new());
            }
            cells.push(shown(|it| it.points().to_string()));
            cells.push(verdicts.clone());
            if let Some(score) = row.score.as_ref().filter(|score| score.has_compiled()) {
                cells.extend(self.figures(row, score, detail));
            }
            table.row(cells);
            if let Some(reason) = notices::reason(row, self.results, words) {
                table.text(indented(&indented(&indented(&reason))));
            }
        }
        table
    }

    fn figures(&self, row: &Row, score: &Score, detail: Detail) -> Vec<String> {
        let mut attempts = row.attempts.iter().map(|&place| &self.results.judged[place]);
        let failure = attempts.find_map(|judged| judged.judgement.failure.as_ref());
        let figures = [
            marginal::time(score.cpu(), score.is_marginal(), self.words),
            self.words.memory(score.memory_kib()),
            failure.map(|failure| escape::line(&failure.test.name)).unwrap_or_default(),
        ];
        self.chosen(
            detail,
            figures,
            marginal::mark(score.is_marginal(), self.words).unwrap_or_default(),
        )
    }

    /// The cells after the verdicts. The `mark` stands in for a time that there is no room for.
    fn chosen(
        &self,
        detail: Detail,
        [time, memory, failed_test]: [String; 3],
        mark: String,
    ) -> Vec<String> {
        match detail {
            // A student may have several attempts, each with a failed test of its own.
            Detail::FailedTest if !self.results.has_students() => {
                vec![time, memory, failed_test]
            }
            Detail::FailedTest | Detail::Folder | Detail::Memory => vec![time, memory],
            Detail::Time => vec![time],
            Detail::Scores => self.is_any_marginal.then_some(mark).into_iter().collect(),
        }
    }
}
