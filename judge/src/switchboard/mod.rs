//! One program that runs a source with any one of many edits, since building each would take far too
//! long. It only shows which edits are worth a build of their own.

mod text;

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use nile_problem::Instance;

use self::text::Layout;
use crate::execute::{Input, Purpose, ToolFailure};
use crate::languages::Switching;
use crate::{Checks, Conditions, JudgeError, Runner, Solution, Source, definition};

/// It stands before what has been reached, and `;` after it. That is the start of a site for
/// `assets/switch.h`, and the number of a line for `assets/switch.py`. The first also tells its steps so.
const REACHED_MARK: char = '\x01';
/// `assets/switch.py` prints this after each run.
pub(crate) const END_MARK: char = '\x02';
/// A run with an edit gets this much time, on top of three times what it takes without.
const SPARE_TIME: Duration = Duration::from_millis(10);
/// Many edits make a loop endless, and to count its steps ends it much sooner than the clock does.
const SPARE_STEPS: u64 = 200_000;
/// The time for a process with many runs.
const SPARE_TIME_FOR_MANY: Duration = Duration::from_millis(700);
/// Of artifacts and queries. Any solution answers so few at once.
const TINY_SIZE: usize = 30;

/// A statement without its `;`, or an expression. Other code can stand in its place. The site of an
/// edit may also be several statements, with a `;` between them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Site {
    /// In [`Source::code`].
    pub range: Range<usize>,
    pub line: usize,
    pub is_statement: bool,
}

/// Other text in place of a part of a source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
    /// Without one around it, it needs a switchboard to itself.
    pub site: Option<Site>,
}

impl Edit {
    /// That `part` of `text` with this edit, which lies inside it.
    pub fn made_in(&self, text: &str, part: Range<usize>) -> String {
        [&text[part.start..self.range.start], &self.text, &text[self.range.end..part.end]].concat()
    }

    pub fn made(&self, source: &Source) -> String {
        self.made_in(source.text(), 0..source.text().len())
    }
}

/// What it did with one input, and with one edit or none.
#[derive(Clone, Debug, Default)]
pub struct EditedRun {
    /// The queries that it has answered rightly.
    pub right: BTreeSet<usize>,
    pub is_right: bool,
    pub has_ended_well: bool,
    /// The starts of the watched sites that it has reached. On a large input it may not tell.
    pub reached: BTreeSet<usize>,
    /// How often it has passed a site.
    steps: Option<u32>,
}

pub struct Switchboard<'a> {
    runner: Runner<'a>,
    way: Way,
}

/// Each has what switches an edit on, or `None` if the compiler has refused it.
enum Way {
    /// A process for each run. The code has all edits, and those are the ranges of their sites.
    InSource(Vec<Option<Range<usize>>>),
    /// The code has the only edit, for good.
    Alone,
    /// A process for many runs, which makes each edit by itself.
    ByInterpreter { edits: Vec<Edit>, watched: Vec<Site> },
}

impl<'a> Switchboard<'a> {
    /// It tells which of the `watched` sites are reached. `None` if it does not compile.
    pub fn build(
        solution: Solution<'a>,
        source: &Source,
        edits: &[&Edit],
        watched: &[Site],
        checks: Option<Checks>,
    ) -> Result<Option<Self>, JudgeError> {
        let mut worker = solution.worker()?;
        let mut compile = |text: &str| {
            solution.toolchains.build_switched(source.language(), text, checks, &mut worker)
        };
        let (built, way) = match (definition(source.language()).switching, edits) {
            (None, _) => return Ok(None),
            (Some(Switching::ByInterpreter), _) => (
                compile(source.text()),
                Way::ByInterpreter {
                    edits: edits.iter().copied().cloned().collect(),
                    watched: watched.to_vec(),
                },
            ),
            (_, [only]) if only.site.is_none() => (compile(&only.made(source)), Way::Alone),
            (Some(Switching::InSource), _) => {
                let mut layout = Layout::new(source.code(), edits, watched);
                loop {
                    match compile(&layout.text()) {
                        Err(ToolFailure::Refused(words)) if layout.drop_refused(&words) => {}
                        built => break (built, Way::InSource(layout.into_sites_of_edits())),
                    }
                }
            }
        };
        match built {
            Ok(program) => Ok(Some(Self {
                runner: Runner { worker, program: Arc::new(program), solution },
                way,
            })),
            Err(failure) => failure.into_words().map(|_| None),
        }
    }

    /// The run without an edit, if there can be one, and a run with each of the `chosen`, which are
    /// named by their places.
    pub fn run(
        &mut self,
        chosen: &[usize],
        instance: &Instance,
    ) -> Result<(Option<EditedRun>, Vec<EditedRun>), JudgeError> {
        let Self { runner, way } = self;
        let full_time = runner.solution.limits().cpu;
        let mut trial = Trial { runner, instance, expected: nile_solver::solve(instance) };
        let mut edited = Vec::new();
        match way {
            Way::Alone => {
                // No run without the edit tells how long is too long, and an edit may never end.
                let is_tiny = instance.artifacts().len() + instance.queries().len() <= TINY_SIZE;
                let cpu = if is_tiny && !trial.runner.program.is_checked {
                    full_time / 8
                } else {
                    full_time
                };
                for _ in chosen {
                    edited.push(trial.process(String::new(), cpu)?.0.swap_remove(0));
                }
                Ok((None, edited))
            }
            Way::InSource(sites) => {
                let (mut plain, cpu) = trial.process(format!("-1 0 0 {}", u64::MAX), full_time)?;
                let most_steps =
                    plain[0].steps.map_or(u64::MAX, |steps| 5 * u64::from(steps) + SPARE_STEPS);
                for &edit in chosen {
                    edited.push(match &sites[edit] {
                        Some(Range { start, end }) => {
                            let switch = format!("{edit} {start} {end} {most_steps}");
                            trial.process(switch, 3 * cpu + SPARE_TIME)?.0.swap_remove(0)
                        }
                        None => EditedRun::default(),
                    });
                }
                Ok((Some(plain.swap_remove(0)), edited))
            }
            Way::ByInterpreter { edits, watched } => {
                let chosen = Vec::from_iter(chosen.iter().map(|&edit| &edits[edit]));
                let (plain, edited) = trial.interpreted(&chosen, watched)?;
                Ok((Some(plain), edited))
            }
        }
    }
}

/// The runs of a switchboard on one input.
struct Trial<'t, 'a> {
    runner: &'t mut Runner<'a>,
    instance: &'t Instance,
    expected: Vec<i64>,
}

impl Trial<'_, '_> {
    /// The runs of one process, of which there is one at least, and the time that it took.
    fn process(
        &mut self,
        edits: String,
        cpu: Duration,
    ) -> Result<(Vec<EditedRun>, Duration), JudgeError> {
        let Runner { worker, program, .. } = &mut *self.runner;
        let conditions = Conditions { edits: Some(edits), ..Conditions::within(cpu) };
        let purpose = Purpose::Experiment(&conditions);
        let execution = match worker.execute(program, Input::Made(self.instance), purpose) {
            // An edit can ask for more than any machine has.
            Err(JudgeError::Starved | JudgeError::ShortStack(_) | JudgeError::NoThreads) => {
                return Ok((vec![EditedRun::default()], cpu));
            }
            execution => execution?,
        };
        let output = worker.scratch.output()?;
        let output = String::from_utf8_lossy(&output);
        Ok((runs_in(&output, &self.expected, execution.has_ended_well()), execution.cpu))
    }

    /// The run without an edit, and one with each of `edits`. Where an edit ends the process, another
    /// goes on with the rest.
    fn interpreted(
        &mut self,
        edits: &[&Edit],
        watched: &[Site],
    ) -> Result<(EditedRun, Vec<EditedRun>), JudgeError> {
        let (mut edited, mut cpu) = (Vec::new(), self.runner.solution.limits().cpu);
        loop {
            let rest = edits[edited.len()..].iter();
            let listed =
                Vec::from_iter(rest.map(|edit| (edit.range.start, edit.range.end, &edit.text)));
            let (mut runs, taken) = self.process(serde_json::json!(listed).to_string(), cpu)?;
            for run in &mut runs {
                let sites = watched.iter().filter(|site| run.reached.contains(&site.line));
                run.reached = sites.map(|site| site.range.start).collect();
            }
            let plain = runs.remove(0);
            // The last has been cut short. That is its own doing only if it had all the time.
            runs.truncate(runs.len().saturating_sub(1).max(1).min(listed.len()));
            if runs.is_empty() {
                edited.resize(edits.len(), EditedRun::default());
            }
            edited.extend(runs);
            if edited.len() == edits.len() {
                return Ok((plain, edited));
            }
            cpu = cpu.min(taken + SPARE_TIME_FOR_MANY);
        }
    }
}

/// There is one at least. The last is the one with which the process has ended, well or not.
fn runs_in(output: &str, expected: &[i64], has_ended_well: bool) -> Vec<EditedRun> {
    let run = |output: &str, is_last: bool| {
        let mut parts = output.split(REACHED_MARK);
        let mut printed = parts.next().unwrap_or_default().to_owned();
        let (mut reached, mut steps) = (BTreeSet::new(), None);
        for (told, rest) in parts.filter_map(|part| part.split_once(';')) {
            match told.strip_prefix("steps ") {
                Some(count) => steps = count.parse().ok(),
                None => reached.extend(told.parse::<usize>()),
            }
            printed += rest;
        }
        let answers = Vec::from_iter(printed.split_whitespace().map(|word| word.parse().ok()));
        let has_ended_well = has_ended_well || !is_last;
        let is_right = |&query: &usize| {
            has_ended_well
                && answers.len() == expected.len()
                && answers[query] == Some(expected[query])
        };
        let right = BTreeSet::from_iter((0..expected.len()).filter(is_right));
        EditedRun { is_right: right.len() == expected.len(), right, has_ended_well, reached, steps }
    };
    let count = output.split(END_MARK).count();
    (1..).zip(output.split(END_MARK)).map(|(number, output)| run(output, number == count)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_count_of_steps_is_no_answer() {
        let run = runs_in("16\n11\x01steps 70;", &[16, 11], true).remove(0);
        assert_eq!((run.is_right, run.steps), (true, Some(70)));
    }

    #[test]
    fn marks_may_stand_anywhere_in_the_answers() {
        let runs = runs_in("\x013;16\n1\x0117;1\n\x0216 12\x02\x014;16 11", &[16, 11], false);
        let outline = |run: &EditedRun| (run.is_right, Vec::from_iter(run.reached.clone()));
        assert_eq!(
            Vec::from_iter(runs.iter().map(outline)),
            [(true, vec![3, 17]), (false, vec![]), (false, vec![4])]
        );
    }
}
