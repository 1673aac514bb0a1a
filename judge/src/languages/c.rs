//! C. The driver of the C++ compiler builds it, so it has the same checks and the same advice.

use nile_problem::Language;

use super::cpp::{self, Dialect};
use super::interface::Definition;

pub(super) const DEFINITION: Definition = Definition {
    set_up: |_, worker| cpp::set_up_without_grader(&DIALECT, worker),
    silencers: &[(r"\bfprintf\s*\(\s*stderr\b", "__builtin_snprintf(0, 0")],
    ..cpp::DEFINITION
};

const DIALECT: Dialect = Dialect {
    language: Language::C,
    // C17 adds nothing to it, and older compilers lack that name.
    before_the_source: &["-std=gnu11", "-x", "c"],
    after_the_source: &["-x", "none", "-lm"],
    good_program: r#"#include <stdio.h>
int main(void) {
    int alone;
    return scanf("%*d %*d %d", &alone) != 1 || printf("%d", alone) < 0;
}
"#,
    headers: &[
        ("assert.h", "assert"),
        ("inttypes.h", "PRId64 SCNd64"),
        ("limits.h", "INT_MAX INT_MIN UINT_MAX LONG_MAX LONG_MIN LLONG_MAX LLONG_MIN ULLONG_MAX"),
        ("math.h", "sqrt pow log log2 ceil floor fabs fmin fmax round INFINITY"),
        ("stdbool.h", "bool true false"),
        ("stdint.h", "int32_t int64_t uint8_t uint32_t uint64_t INT32_MAX INT64_MAX INT64_MIN"),
        (
            "stdio.h",
            "printf scanf fprintf puts getchar putchar fread freopen stdin stdout stderr EOF",
        ),
        ("stdlib.h", "abs llabs exit rand srand malloc calloc realloc free qsort size_t NULL"),
        ("string.h", "memset memcpy strlen"),
    ],
};
