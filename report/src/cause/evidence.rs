//! What an experiment has seen.

use nile_checker::mistakes::Mistake;
use nile_diagnosis::{
    BrokenRule, CountRule, Effect, Extreme, Fact, FixedAnswer, Gauge, GrowthLaw, Lead, MainDoes,
    ModelFit, OutputForm, UsageAtSize,
};

use super::{runtime, slip};
use crate::words::rounded;
use crate::{Words, say};

/// A sentence or a few.
pub(super) fn of(fact: &Fact, words: Words) -> Vec<String> {
    let (first, rest) = match fact {
        Fact::WrongIdea { mistake, fit, holds_in } => {
            let holds = (!holds_in.is_empty())
                .then(|| say!(words, "idea-holds-in", subtasks = words.subtasks(holds_in)));
            return [idea(*mistake, words)]
                .into_iter()
                .chain(holds)
                .chain([model_fit(*fit, words)])
                .collect();
        }
        Fact::Faulty(fault, how) => {
            return runtime::fault(fault, words).into_iter().chain(effect(*how, words)).collect();
        }
        Fact::Slip(own) => return slip::evidence(own, words),
        Fact::Wrapped { exact, found } => (say!(words, "seen-wrapped", exact, found), None),
        Fact::Negative(found) => (say!(words, "seen-negative", found), None),
        Fact::Prompt(text) => (say!(words, "seen-prompt", text = words.quote(text)), None),
        Fact::WrapsWhenScaled => (say!(words, "seen-wraps-when-scaled"), None),
        Fact::DebugOutput { has_right_answers, q, start } => (
            if *has_right_answers {
                say!(words, "seen-answers-among-text")
            } else {
                say!(words, "seen-more-than-returned", count = q)
            },
            Some(say!(words, "seen-output-start", q, start = words.quote(start))),
        ),
        Fact::WrongFormat { form, start } => (
            say!(
                words,
                "seen-wrong-format",
                form = output_form(*form, words),
                start = words.quote(start)
            ),
            None,
        ),
        Fact::NarrowPrintf { is_for_windows: true } => {
            (say!(words, "seen-printf-for-windows"), None)
        }
        Fact::NarrowPrintf { is_for_windows: false } => {
            (say!(words, "seen-printf-too-narrow"), None)
        }
        Fact::WrongCount { rule: Some(rule @ CountRule::PrintsInstead), .. } => {
            (count_rule(rule, words), None)
        }
        Fact::WrongCount { n, q, count, is_returned, rule } => (
            say!(words, "seen-wrong-count", n, q, count, is_returned),
            rule.as_ref().map(|rule| count_rule(rule, words)),
        ),
        Fact::NamedFiles { reads_a_file, input, output } => {
            let reading = match input {
                Some(name) => Some(say!(words, "seen-reads-file", name = words.quote(name))),
                None => reads_a_file.then(|| say!(words, "seen-reads-some-file")),
            };
            let writing =
                output.iter().map(|name| say!(words, "seen-writes-file", name = words.quote(name)));
            return reading.into_iter().chain(writing).collect();
        }
        Fact::LeftoverMain { does, is_right } => (
            say!(words, "seen-leftover-main", does = main_does(*does, words)),
            Some(say!(words, "seen-without-main", is_right)),
        ),
        Fact::NeedsSortedRows { inputs, .. } => {
            (say!(words, "seen-needs-sorted-rows", inputs), None)
        }
        Fact::QueriesInterfere { d, right, found, is_asked_twice } => (
            say!(words, "seen-queries-interfere", d, right, found),
            is_asked_twice.then(|| say!(words, "wrong-when-twice", d)),
        ),
        Fact::OnlyAtLimit { needed, crashes, passed } => {
            let (conditions, changes): (Vec<_>, Vec<_>) =
                needed.iter().map(|&own| extreme(own, words)).unzip();
            let (conditions, changes) = (words.list(conditions), words.choice(changes));
            (
                say!(words, "seen-only-at-limit", crashes, conditions, changes),
                (*passed > 1).then(|| say!(words, "seen-passes-others", count = passed)),
            )
        }
        Fact::FromSize { is_about_q, passing, failing, crashes, n } => (
            say!(words, "seen-from-size", is_about_q, passing, failing, crashes),
            n.map(|n| say!(words, "seen-product", n, product = n as u64 * *failing as u64)),
        ),
        Fact::FixedFormula { formula, inputs } => (
            say!(words, "seen-fixed-formula", inputs, formula = fixed_answer(formula, words)),
            None,
        ),
        Fact::Ceiling { value, is_of_the_total } => {
            (say!(words, "seen-ceiling", value, is_of_the_total), None)
        }
        Fact::IllegalBoats { rule, inputs } => {
            (broken_rule(*rule, words), Some(say!(words, "seen-on-small-inputs", inputs)))
        }
        Fact::Exponential { factor, n, seconds, reach } => {
            let time = words.amount(*seconds, Gauge::Time);
            (say!(words, "seen-exponential", factor = rounded(*factor), n, time, reach), None)
        }
        Fact::Growth { gauge, test, measured, law } => {
            return growth(*gauge, test.as_deref(), *measured, law.as_ref(), words);
        }
        Fact::Readings { gauge, test, smaller, larger, limit } => {
            let on_part = |&UsageAtSize { n, q, amount }: &UsageAtSize| {
                say!(words, "growth-time-at", n, q, time = words.amount(amount, *gauge))
            };
            let (input, limit) =
                (measured_input(test.as_deref(), words), stated_limit(*limit, *gauge, words));
            (
                say!(
                    words,
                    "growth-timed",
                    input,
                    smaller = on_part(smaller),
                    larger = on_part(larger),
                    limit
                ),
                None,
            )
        }
        Fact::NeverEnds { n, q } => (say!(words, "seen-never-ends", n, q), None),
        Fact::AlwaysTooLarge { n, q, limit_mib } => {
            (say!(words, "seen-always-too-large", n, q, mib = limit_mib), None)
        }
        Fact::SuddenlySlow { last, n, q, is_small } => {
            let time = words.amount(last.amount, Gauge::Time);
            (
                say!(
                    words,
                    "seen-suddenly-slow",
                    last_n = last.n,
                    last_q = last.q,
                    time,
                    n,
                    q,
                    is_small
                ),
                None,
            )
        }
        Fact::SlowStandardError { seconds } => (
            say!(words, "seen-slow-standard-error", time = words.amount(*seconds, Gauge::Time)),
            None,
        ),
        Fact::StoppedAt(line) => (say!(words, "seen-stopped-at", line), None),
        Fact::Lead(own) => (lead(own, words), None),
    };
    [first].into_iter().chain(rest).collect()
}

pub(crate) fn lead(lead: &Lead, words: Words) -> String {
    match lead {
        Lead::TooHighAndTooLow => say!(words, "lead-too-high-and-too-low"),
        Lead::UnprovedChange { line, before, after, subtask } => say!(
            words,
            "lead-unproved-change",
            line,
            before,
            after,
            subtasks = words.subtasks(&[*subtask])
        ),
        Lead::TooHigh => say!(words, "lead-too-high"),
        Lead::TooLow => say!(words, "lead-too-low"),
        Lead::NeedsLargeCosts => say!(words, "lead-needs-large-costs"),
        Lead::NeedsEqualWeights => say!(words, "lead-needs-equal-weights"),
        Lead::OnlyLargeWeights => say!(words, "lead-only-large-weights"),
    }
}

fn idea(mistake: Mistake, words: Words) -> String {
    match mistake {
        Mistake::EqualWeights => say!(words, "idea-equal-weights"),
        Mistake::WeightsByPosition => say!(words, "idea-weights-by-position"),
        Mistake::WeightsByRank => say!(words, "idea-weights-by-rank"),
        Mistake::UnitCosts => say!(words, "idea-unit-costs"),
        Mistake::NeighboursOnly => say!(words, "idea-neighbours-only"),
        Mistake::LeavesOutAny => say!(words, "idea-leaves-out-any"),
        Mistake::GreedyFromLightest => say!(words, "idea-greedy-from-lightest"),
        Mistake::GreedyFromHeaviest => say!(words, "idea-greedy-from-heaviest"),
        Mistake::GreedyWithoutSorting => say!(words, "idea-greedy-without-sorting"),
        Mistake::Strict => say!(words, "idea-strict"),
        Mistake::StrictJoins => say!(words, "idea-strict-joins"),
        Mistake::StrictSkips => say!(words, "idea-strict-skips"),
        Mistake::AloneFromShared | Mistake::SharedFromAlone => say!(words, "idea-unit-surcharges"),
        Mistake::RisingQueries | Mistake::FallingQueries => say!(words, "idea-sorted-queries"),
    }
}

fn model_fit(fit: ModelFit, words: Words) -> String {
    let ModelFit { inputs, has_several_mistakes, has_separate_code, overflows } = fit;
    say!(words, "idea-fits", inputs, has_several_mistakes, has_separate_code, overflows)
}

fn effect(effect: Effect, words: Words) -> Option<String> {
    Some(match effect {
        Effect::Stops | Effect::Overflow => return None,
        Effect::Undefined => say!(words, "effect-undefined"),
        Effect::Unnoticed => say!(words, "effect-unnoticed"),
        Effect::EndsAThread => say!(words, "effect-ends-a-thread"),
        Effect::Caught => say!(words, "effect-caught"),
    })
}

fn output_form(form: OutputForm, words: Words) -> String {
    match form {
        OutputForm::List => say!(words, "form-list"),
        OutputForm::Decimal => say!(words, "form-decimal"),
        OutputForm::Joined => say!(words, "form-joined"),
    }
}

fn count_rule(rule: &CountRule, words: Words) -> String {
    match rule {
        CountRule::NarrowResult(result) => say!(words, "count-narrow-result", result),
        CountRule::SometimesEmpty => say!(words, "count-sometimes-empty"),
        CountRule::AlwaysEmpty => say!(words, "count-always-empty"),
        CountRule::OneForEachArtifact => say!(words, "count-each-artifact"),
        CountRule::PrintsInstead => say!(words, "count-prints-instead"),
        CountRule::TwiceAsMany => say!(words, "count-twice"),
        CountRule::OneForEachDifferentD => say!(words, "count-each-different-d"),
    }
}

fn main_does(does: MainDoes, words: Words) -> String {
    match does {
        MainDoes::NotAnswer => say!(words, "main-does-not-answer"),
        MainDoes::PrintNothing => say!(words, "main-prints-nothing"),
        MainDoes::PrintTheSame => say!(words, "main-prints-the-same"),
    }
}

/// When it fails, and the change with which it does not.
fn extreme(extreme: Extreme, words: Words) -> (String, String) {
    match extreme {
        Extreme::OneArtifact => ("N = 1".to_owned(), say!(words, "with-more-artifacts")),
        Extreme::LargestWeight => {
            (say!(words, "when-largest-weight"), say!(words, "with-smaller-weights"))
        }
        Extreme::LargestD => ("D = 10^9".to_owned(), say!(words, "with-smaller-d")),
    }
}

fn fixed_answer(formula: &FixedAnswer, words: Words) -> String {
    match formula {
        FixedAnswer::Constant(value) => say!(words, "formula-constant", value),
        FixedAnswer::SumOfA => say!(words, "formula-sum-of-a"),
        FixedAnswer::SumOfB => say!(words, "formula-sum-of-b"),
        FixedAnswer::ByN(answers) => {
            let answers = answers.iter().map(|(n, value)| say!(words, "formula-for-n", value, n));
            say!(words, "formula-by-n", answers = words.list(answers))
        }
    }
}

fn broken_rule(rule: BrokenRule, words: Words) -> String {
    match rule {
        BrokenRule::TooFarApart => say!(words, "seen-too-far-apart"),
        BrokenRule::NoPartner => say!(words, "seen-no-partner"),
        BrokenRule::Unpaid => say!(words, "seen-unpaid"),
        BrokenRule::PaidTwice => say!(words, "seen-paid-twice"),
    }
}

fn measured_input(test: Option<&str>, words: Words) -> String {
    test.map_or_else(|| say!(words, "this-input"), |name| say!(words, "test-named", name))
}

fn stated_limit(count: f64, gauge: Gauge, words: Words) -> String {
    match gauge {
        Gauge::Time => say!(words, "seconds", count),
        Gauge::Memory => say!(words, "mebibytes", count),
    }
}

fn growth(
    gauge: Gauge,
    test: Option<&str>,
    measured: UsageAtSize,
    law: Option<&GrowthLaw>,
    words: Words,
) -> Vec<String> {
    let (is_time, UsageAtSize { n, q, amount }) = (gauge == Gauge::Time, measured);
    let input = measured_input(test, words);
    let measured =
        say!(words, "growth-measured", input, n, q, amount = words.amount(amount, gauge));
    let Some(GrowthLaw { formula, estimate, limit }) = law else {
        return vec![say!(words, "growth-beyond-cubic", is_time), measured];
    };
    let limit = stated_limit(*limit, gauge, words);
    let outlook = match *estimate {
        Some(UsageAtSize { n, q, amount }) => {
            say!(words, "growth-estimate", n, q, amount = words.amount(amount, gauge), limit)
        }
        None => say!(words, "growth-just-over", limit),
    };
    let formula = formula.replace('.', &say!(words, "decimal-separator"));
    vec![say!(words, "growth-like", is_time, formula), measured, outlook]
}
