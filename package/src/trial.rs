//! Builds and judges the setter's own solutions as the judging system would, before they are filed.

use fs_err as fs;
use nile_judge::{Judge, JudgeError, Judgement, Misstated, Selection, Settings};
use nile_problem::{Contest, Language, Style, assets};
use nile_suite::archive::{private_folder, temporary_folder};
use nile_suite::{KnownSolution, Progress, Suite};

use crate::ExportError;
use crate::format::{Format, OUR_STANDARD};
use crate::intake::{Intake, named_for};

/// A solution that gets the verdicts that it states.
pub(crate) struct Tried {
    pub(crate) solution: KnownSolution,
    /// Whether the system takes its language.
    pub(crate) is_taken: bool,
    /// The compiler's words, if the system takes its language and cannot build it.
    pub(crate) refusal: Option<String>,
    /// Where the system minds that.
    pub(crate) fails_the_sample: bool,
}

impl Tried {
    /// For a bundled solution, whose results are known.
    pub(crate) fn known(solution: KnownSolution) -> Self {
        Self { solution, is_taken: true, refusal: None, fails_the_sample: false }
    }
}

/// `contest` has the package's limits. Without any solution, no compiler is needed.
pub(crate) fn own_solutions(
    suite: &Suite,
    format: Format,
    contest: Contest,
    intake: &Intake,
    settings: &Settings,
    progress: &dyn Progress,
) -> Result<Vec<Tried>, ExportError> {
    let untried =
        |own: KnownSolution| Tried { is_taken: intake.runs(own.language), ..Tried::known(own) };
    let mut own = Vec::from_iter(suite.solutions()?.into_iter().map(untried));
    if own.is_empty() {
        return Ok(own);
    }
    let mut settings = settings.clone();
    settings.contest = contest.for_the_jury();
    let style = intake.style;
    let (host, ours) = (Judge::new(as_on(format, style, settings.clone()))?, Judge::new(settings)?);
    let is_full = |tried: &Tried| tried.solution.score(contest) == contest.max_score();

    let (taken, mut others): (Vec<&mut Tried>, Vec<_>) =
        own.iter_mut().partition(|tried| tried.is_taken);
    let on_the_host = |solution: &KnownSolution| match solution.language {
        Language::Cpp => [format.cpp_prefix(style).as_bytes(), &solution.source].concat(),
        _ => named_for(contest, solution),
    };
    let judgements = judge_all(&host, &taken, &on_the_host, suite, progress)?;
    let (mut full, mut misjudged) = (Vec::new(), Vec::new());
    for (tried, judgement) in taken.into_iter().zip(judgements) {
        tried.refusal = judgement.compile_error.as_ref().map(|error| error.output.to_string());
        if tried.refusal.is_some() {
            others.push(tried);
            continue;
        }
        misjudged.extend(differences(&tried.solution, &judgement));
        full.extend(is_full(tried).then_some(tried));
    }
    // The system never runs these, but the package still says what they get.
    for (tried, judgement) in
        others.iter().zip(judge_all(&ours, &others, &as_it_is, suite, progress)?)
    {
        if let Some(error) = judgement.compile_error {
            let words = error.output.to_string();
            return Err(ExportError::DoesNotCompile(tried.solution.file_name.clone(), words));
        }
        misjudged.extend(differences(&tried.solution, &judgement));
    }
    if !misjudged.is_empty() {
        return Err(ExportError::Misjudged {
            format,
            limits: contest.limits_in_words(),
            misjudged,
        });
    }

    // Another solution in the model's place is not what the setter has asked for.
    let is_cpp = |tried: &Tried| tried.solution.language == Language::Cpp;
    let lost_model = others
        .iter()
        .filter(|tried| is_cpp(tried) && is_full(tried))
        .find_map(|tried| Some((tried.solution.file_name.clone(), tried.refusal.clone()?)));
    if let Some((name, words)) = lost_model.filter(|_| !full.iter().any(|tried| is_cpp(tried))) {
        return Err(ExportError::ModelDoesNotBuild { format, style, name, words });
    }

    // Kattis wants a full solution to pass the sample, even where that fits no subtask.
    if format == Format::Kattis && contest.fitting(&assets::sample()).is_empty() {
        try_the_sample(&host, full, progress)?;
    }
    Ok(own)
}

fn as_it_is(solution: &KnownSolution) -> Vec<u8> {
    solution.source.clone()
}

fn judge_all(
    judge: &Judge,
    solutions: &[&mut Tried],
    text_of: &dyn Fn(&KnownSolution) -> Vec<u8>,
    suite: &Suite,
    progress: &dyn Progress,
) -> Result<Vec<Judgement>, JudgeError> {
    let mut texts = Vec::from_iter(solutions.iter().map(|tried| tried.solution.clone()));
    for text in &mut texts {
        text.source = text_of(text);
    }
    judge.judge_known(&texts, suite, Selection::default(), progress)
}

fn try_the_sample(
    judge: &Judge,
    solutions: Vec<&mut Tried>,
    progress: &dyn Progress,
) -> Result<(), ExportError> {
    let folder = private_folder(&temporary_folder(), "nile-sample-").map_err(JudgeError::from)?;
    let path = folder.path().join("sample.in");
    fs::write(&path, assets::SAMPLE_INPUT)?;
    let judgements =
        judge_all(judge, &solutions, &as_it_is, &Suite::load(&path, progress)?, progress)?;
    for (tried, judgement) in solutions.into_iter().zip(judgements) {
        tried.fails_the_sample = judgement.score() == 0;
    }
    Ok(())
}

/// A standard that the user has named stays, for a site with another compiler than the usual one.
fn as_on(format: Format, style: Style, mut settings: Settings) -> Settings {
    let flags = &mut settings.cpp_flags;
    if let Some(standard) = flags.iter_mut().find(|flag| *flag == OUR_STANDARD) {
        *standard = format!("-std={}", format.cpp_standard());
    }
    let macros = ["-UEVAL", "-UONLINE_JUDGE"].iter().chain(format.cpp_macros(style));
    flags.splice(..0, macros.map(|&flag| flag.to_owned()));
    settings.contest.style = Some(style);
    settings
}

/// Each with the solution's name.
fn differences(solution: &KnownSolution, judgement: &Judgement) -> Vec<(String, Misstated)> {
    let misstated = judgement.against_the_line_of(solution).into_iter();
    misstated.map(|how| (solution.file_name.clone(), how)).collect()
}
