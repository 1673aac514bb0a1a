//! The language of this call's reports and messages.

use std::sync::{PoisonError, RwLock};

use nile_problem::{Contest, Locale};
use nile_report::Words;

static CHOSEN: RwLock<Option<Words>> = RwLock::new(None);

#[derive(clap::Args)]
pub(crate) struct Speaking {
    /// The language of what is said, such as en or bg [default: the contest's, or your system's,
    /// or en]
    #[arg(long, value_parser = known)]
    locale: Option<Words>,
}

impl Speaking {
    /// Call it first with no contest, and again once the suite's is known.
    pub(crate) fn choose(&self, contest: Option<Contest>) -> Words {
        let of_system = || sys_locale::get_locale()?.parse().ok();
        let chosen = first_known([
            self.locale.map(Words::locale),
            contest.and_then(|it| it.locale),
            of_system(),
        ]);
        *CHOSEN.write().unwrap_or_else(PoisonError::into_inner) = Some(chosen);
        chosen
    }

    /// For a command that is suggested next. It is empty, or starts with a space.
    pub(crate) fn flag(&self) -> String {
        self.locale.map(|words| format!(" --locale {}", words.locale())).unwrap_or_default()
    }
}

pub(crate) fn chosen() -> Option<Words> {
    *CHOSEN.read().unwrap_or_else(PoisonError::into_inner)
}

/// English for a command that has no `--locale`.
pub(crate) fn words() -> Words {
    chosen().unwrap_or_else(Words::english)
}

pub(crate) fn known(name: &str) -> Result<Words, String> {
    name.parse().ok().and_then(Words::of).ok_or_else(|| {
        let all = Words::english().list(Words::all().map(Words::locale));
        format!("the toolkit speaks only {all}")
    })
}

fn first_known(wishes: [Option<Locale>; 3]) -> Words {
    wishes.into_iter().flatten().find_map(Words::of).unwrap_or_else(Words::english)
}
