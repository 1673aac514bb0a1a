//! The catalogues in `locales/`, and [`say!`](crate::say), which words a message from one of them.
//!
//! Each file there is a language. A line break in a message is only a space.

mod figures;
mod paths;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::sync::{LazyLock, OnceLock};

pub(crate) use figures::rounded;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use include_dir::{Dir, include_dir};
use nile_problem::escape::{self, Printable};
use nile_problem::{Locale, Subtask, Verdict};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/locales");
static CATALOGUES: LazyLock<Vec<Catalogue>> = LazyLock::new(|| {
    let catalogue = |file: &'static include_dir::File| {
        let locale = file.path().to_str()?.strip_suffix(".ftl")?.parse().ok()?;
        Some(Catalogue { locale, source: file.contents_utf8()?, bundle: OnceLock::new() })
    };
    let mut all = Vec::from_iter(FILES.files().filter_map(catalogue));
    all.sort_by_key(|catalogue| catalogue.locale != Locale::ENGLISH);
    all
});

/// Words a message: `say!(words, "points", count = 6)`. A name alone stands for `name = name`.
///
/// A test holds each call against the catalogues, so the id is always a literal.
#[macro_export]
macro_rules! say {
    ($words:expr, $id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $words.message($id, &[$((stringify!($name), &$crate::say!(@value $name $($value)?))),*])
    };
    (@value $name:ident) => { &$name };
    (@value $name:ident $value:expr) => { &$value };
}

struct Catalogue {
    locale: Locale,
    source: &'static str,
    /// It is parsed when it is first needed.
    bundle: OnceLock<FluentBundle<FluentResource>>,
}

/// How to speak to one reader.
#[derive(Clone, Copy)]
pub struct Words {
    catalogue: &'static Catalogue,
    /// Whether the reader must not learn the folders of the judge's computer.
    is_for_student: bool,
}

impl Words {
    /// One for each language, English first.
    pub fn all() -> impl Iterator<Item = Self> {
        CATALOGUES.iter().map(|catalogue| Self { catalogue, is_for_student: false })
    }

    /// `None` if there is no catalogue for it.
    pub fn of(locale: Locale) -> Option<Self> {
        Self::all().find(|words| words.locale() == locale)
    }

    pub fn english() -> Self {
        Self::of(Locale::ENGLISH).expect("there is an English catalogue")
    }

    pub fn locale(self) -> Locale {
        self.catalogue.locale
    }

    /// For a page that leaves the coach's computer.
    pub(crate) fn for_student(self) -> Self {
        Self { is_for_student: true, ..self }
    }

    pub(crate) fn is_for_student(self) -> bool {
        self.is_for_student
    }

    /// What a compiler or a program has said, as this reader may see it.
    pub(crate) fn quote(self, text: &str) -> String {
        if self.is_for_student { paths::without_folders(text) } else { text.to_owned() }
    }

    /// Only for [`say!`](crate::say).
    #[doc(hidden)]
    pub fn message(self, id: &str, arguments: &[(&str, &dyn Argument)]) -> String {
        let bundle = self.catalogue.bundle.get_or_init(|| self.catalogue.parse());
        let pattern = bundle.get_message(id).and_then(|message| message.value());
        let pattern = pattern.expect("a test finds each id in every catalogue");
        let arguments =
            FluentArgs::from_iter(arguments.iter().map(|(name, it)| (*name, it.value())));
        bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned()
    }
}

impl Catalogue {
    fn parse(&self) -> FluentBundle<FluentResource> {
        let language = self.locale.code().parse().expect("two letters are a language");
        let mut bundle = FluentBundle::new_concurrent(vec![language]);
        let resource = FluentResource::try_new(self.source.to_owned());
        bundle.add_resource_overriding(resource.expect("a test parses every catalogue"));
        // A terminal would show the marks that isolate an argument.
        bundle.set_use_isolating(false);
        bundle.set_transform(Some(|text| text.replace('\n', " ").into()));
        let separator = bundle.get_message("decimal-separator").and_then(|it| it.value());
        if separator.is_some_and(|it| bundle.format_pattern(it, None, &mut Vec::new()) == ",") {
            bundle.set_formatter(Some(|value, _| match value {
                FluentValue::Number(number) => Some(number.as_string().replace('.', ",")),
                _ => None,
            }));
        }
        bundle
    }
}

/// What a message can take. A text is escaped, a number chooses a plural form, and a `bool` chooses
/// between the variants `yes` and `no`.
pub trait Argument {
    fn value(&self) -> FluentValue<'static>;
}

/// A text with colours, which is safe to print already.
pub(crate) struct Styled(pub(crate) String);

/// A number with just these digits after its point.
pub(crate) struct Decimal(pub(crate) String);

macro_rules! arguments {
    ($($kind:ty),+ => $convert:expr) => {$(
        impl Argument for $kind {
            fn value(&self) -> FluentValue<'static> {
                let convert: fn(&$kind) -> _ = $convert;
                convert(self).into()
            }
        }
    )+};
}

arguments!(usize, u32, u64, i32, f64 => |number| *number);
// A wrong answer may have more digits than Fluent's numbers.
arguments!(i64, Subtask, Verdict => ToString::to_string);
arguments!(str, String, Printable => |text| escape::line(text));
arguments!(Path, PathBuf => |path| escape::path(path));
arguments!(bool => |&is_so| if is_so { "yes" } else { "no" });
arguments!(Styled => |text| text.0.clone());
arguments!(Decimal => |digits| FluentValue::try_number(&digits.0).into_owned());

impl<T: Argument + ?Sized> Argument for &T {
    fn value(&self) -> FluentValue<'static> {
        T::value(self)
    }
}
