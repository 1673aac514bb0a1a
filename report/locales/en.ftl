### All that the toolkit says about a solution or a class, in English.
###
### To add a language, copy this file to the language's two letters, such as `de.ftl`, and translate it. Keep each id,
### and each `$argument` of a message. A line break in a message is only a space.
###
### Glossary
###
###   artifact, boat, query, subtask   as in the statement
###   run          artifacts in order of weight, in which neighbours differ by at most D
###   join         two runs become one as D grows
###   skip         two artifacts share a boat across the one between them
###   grader       the program that calls calculate_costs
###   suite        the tests that a solution is judged with
###   case         one input that `nile stress` tries; a family is a kind of such inputs
###   marginal     a time so near the limit that another run may get another verdict
###   passed over  a file of a class that is not taken for a solution

## Figures and lists

decimal-separator = .
list-and = { $first } and { $last }
list-or = { $first } or { $last }
and-more = ... and { $count } more
more-lines = ... and { $count ->
        [one] 1 more line
       *[other] { $count } more lines
    }
some-of = { $count } of { $all }
subtasks = { $count ->
        [one] subtask
       *[other] subtasks
    } { $numbers }
points = { $count ->
        [one] 1 point
       *[other] { $count } points
    }
points-of = { $points } of { $most ->
        [one] 1 point
       *[other] { $most } points
    }
# A measured time, in a table.
time = { $seconds } s
# These stand in sentences.
seconds = { $count } s
minutes = { $count } minutes
hours = { $count } hours
days = { $count } days
years = { $count } years
mebibytes = { $count } MiB
gibibytes = { $count } GiB
tebibytes = { $count } TiB
time-for-language = { $time } for { $language }
date = { $year }-{ $month }-{ $day } at { $time } UTC

## Messages and progress

label-note = note:
label-warning = warning:
label-error = error:
progress-inputs = { $stage }: { $count } inputs, { $time }
stage-building = building
stage-loading = loading
stage-exporting = exporting
stage-compiling = compiling
stage-judging = judging
stage-searching = searching
stage-shrinking = shrinking
stage-diagnosing = diagnosing
stage-trying-changes = trying small changes
stage-choosing = choosing tests
standard-input = standard input
reading-keyboard = reading from the keyboard; press { $is_windows ->
        [yes] Ctrl-Z and Enter
       *[no] Ctrl-D
    } on a new line to finish, or name a file

## nile start and nile hint

stub-comment = Return the least total cost for each D in { $queries }.
stub-comment-program = Find the least total cost for each D in { $queries }.
start-other-language = this contest takes only { $languages }; choose with --language
start-file = { $is_new ->
        [yes] wrote
       *[no] kept your
    } { $path }
start-no-folder = { $path }: cannot be made a folder
start-other-statement = { $path } may be for other points, other limits or another programming language; remove it and
    run this command again
start-limits = On each test a solution has { $seconds ->
        [one] 1 second
       *[other] { $seconds } seconds
    } and { $mib } MiB of memory.
start-write = Read the statement, and write your solution in { $stub }. Then:
start-run = tries it on the example
start-judge = scores it, and says why it loses points
start-hint = If you do not know how to begin, run `{ $command }`.
hint-step = Step { $step } of { $steps }. { $name }
hint-next = Think about it first. For the next step, run:
hint-last = That was the last step. Write the solution, and score it with nile judge.
hint-no-step = there is no step { $step }; the steps are numbered 1 to { $steps }
try-next = Try subtask { $subtask } next, which is worth { $points }. For a hint, run:

## The headings of columns. A page gives them a capital letter.

column-subtask = subtask
column-verdict = verdict
column-points = points
column-passed = passed
column-skipped = skipped
column-time = time
column-memory = memory
column-first-failed = first failed test
column-smallest-failed = smallest failed test
column-rank = rank
column-score = score
column-name = { $has_students ->
        [yes] student
       *[no] solution
    }
column-rows = { $has_students ->
        [yes] students
       *[no] solutions
    }
column-cause = likely cause
column-query = query
column-expected = expected
column-found = found
column-artifact = artifact
column-size = size
column-cases = cases
column-families = families
column-slowest = slowest

## A workbook. The English headings are also the fields of the CSV file, so they never change.

sheet-scores = Scores
sheet-files = Files
named-partial = { $name } (partial)
sheet-path = path
sheet-student = student
sheet-score = score
sheet-rank = rank
sheet-points = points_{ $subtask }
sheet-verdict = verdict_{ $subtask }
sheet-cpu = cpu_ms
sheet-memory = memory_kib
sheet-error = error
sheet-marginal = marginal
sheet-passed-over = passed_over
sheet-class = class
sheet-yes-or-no = { $is_so ->
        [yes] yes
       *[no] no
    }
sheet-passed-over-as = passed over: { $reason }

## Verdicts

verdict-accepted = passed
verdict-wrong-answer = a wrong answer
verdict-time-limit = too slow
verdict-memory-limit = too much memory
verdict-output-limit = too much output
verdict-runtime-error = a crash
verdict-compile-error = it does not compile
not-taken = the contest does not take it
legend-compile-error = it does not compile, or the contest does not take it
verdict-skipped = not run
verdict-all-passed = every test passed
verdict-no-tests = the subtask has no tests
decision = { $has_failed ->
        [yes] subtask { $subtask }: { $verdict } on test { $test }
       *[no] subtask { $subtask }: { $verdict }
    }
first-failed-heading = The first failed test
first-failed-of = of { $subtasks }: { $name }
smallest-failed = Smallest failed test: { $test }
limits-are = The limits are { $time } and { $mib } MiB.
run-right = the output is right
run-used = { $time }, { $memory }
run-outside-the-contest = this input fits none of the contest's subtasks, so no test is like it
marginal = marginal
marginal-tests = Tests with a marginal time:
marginal-test = { $name }: { $verdict } in { $time }
marginal-meaning = A marginal time is within { $percent }% of the limit of { $limit }.
marginal-may-change = Judging again, or on another machine, may give another result.

## How a program ended. Each `ending-` message is the $how of these two.

program-ended = the program { $how }
compiler-ended = The compiler { $how }.
ending-status = ended with exit status { $status }
ending-windows-abort = ended with exit status 3, which on Windows usually means an uncaught exception or a failed
    assertion
ending-signal = was killed by { $signal }
ending-threads = started too many threads
ending-time = { $is_cpu ->
        [yes] used more than { $time } of CPU time
       *[no] ran for more than { $time } on the clock
    }
ending-asleep = was still asleep or blocked after { $time }
ending-memory = needed more than { $mib } MiB of memory
ending-stack = needed more than { $mib } MiB of stack
ending-allocation = asked for more memory than the machine has
ending-output = wrote more than { $mib } MiB
# These follow `ending-signal`, after a comma.
crash-invalid-access = an invalid memory access
crash-division-by-zero = usually a division by zero
crash-division-overflow = a division whose result is too large
crash-illegal-instruction = an illegal instruction or a function without its return
crash-failed-check = a failed check or a function without its return
crash-abort = an uncaught exception or a failed assertion
crash-abort-or-overrun = an uncaught exception, a failed assertion or a write outside a local array
crash-damaged-heap = damage to its heap, usually from a write outside a vector
crash-stack-overflow = a stack overflow
standard-error-heading = From its standard error:
failed-import = A solution is one file. It can import the standard library, and what pip has installed (with or
    without --user) for this Python: { $python }. Other files, PYTHONPATH and editable installs are outside the
    sandbox. --python chooses another Python.

## A wrong output. The English messages are also the checker's, so they stay in ASCII.

mismatch-differs = { $differing } of { $q ->
        [one] 1 answer
       *[other] { $q } answers
    } { $differing ->
        [one] differs
       *[other] differ
    }; query { $query } (D = { $d }): expected { $expected }, found { $found }
mismatch-lengths = expected { $q ->
        [one] 1 answer
       *[other] { $q } answers
    }, found { $found }
mismatch-returned = calculate_costs returned { $count ->
        [one] 1 value
       *[other] { $count } values
    }, but Q = { $q }
mismatch-then-malformed = { $summary }; not compared further: { $fault }
mismatch-also = { $summary }; also { $lengths }
spread-range = All wrong answers have D from { $least_d } to { $greatest_d }, where { $right ->
        [one] 1 other answer is
       *[other] { $right } other answers are
    } right.
spread-whole-range = The wrong answers are just those with D from { $least_d } to { $greatest_d }.
spread-too-high = Every wrong answer is too high.
spread-too-low = Every wrong answer is too low.
spread-both = Of the wrong ones, { $too_high } { $too_high ->
        [one] is
       *[other] are
    } too high and { $too_low } { $too_low ->
        [one] is
       *[other] are
    } too low.
shift-empty = the output is empty
shift-extra-at-the-end = { $count ->
        [one] 1 extra number
       *[other] { $count } extra numbers
    } after the last answer
shift-missing = { $count } missing at query { $query }, and the rest are right
shift-extra = { $count ->
        [one] 1 extra number
       *[other] { $count } extra numbers
    } before query { $query }, and the rest are right
difference-remark = { $is_lower ->
        [yes] too cheap to be possible
       *[no] not optimal
    }
diff-heading = query  - expected, + found
symptom-overflow = 32-bit overflow: every answer is right modulo 2^32; totals need 64 bits
symptom-float = a float: every answer is the right one rounded to 24 bits; totals need a 64-bit integer
symptom-strict-comparison = < where <= is needed: these are the answers for D - 1
symptom-sorted-queries = the answers are in the order of the sorted queries, not in the order asked
symptom-neighbours-only = pairing only neighbours: two artifacts may also share across one between them
symptom-debug-text = debug text among the numbers: the right answers are all there; print it to stderr
likely-cause-one-of = Likely cause, one of:
boats-optimal = Optimal for query { $query }:
boats-cost = D = { $d } costs { $cost } with { $count ->
        [one] 1 boat
       *[other] { $count } boats
    }:
boats-paid = The answer found, { $total }, is the cost of these boats:
boat-shared = artifacts { $first } and { $second }
boat-single = { $is_alone ->
        [yes] artifact { $artifact } alone
       *[no] artifact { $artifact }
    }
boat-too-far = too far apart
boat-no-partner = pays B without a partner
boat-unpaid = pays nothing
boat-paid-twice = pays twice

## A compile error. A message is one line, which is not wrapped.

does-not-compile = { $name } does not compile:
file-not-taken = { $name } cannot be accepted:
compile-older-standard = This compiler does not know -std=gnu++20, so it compiles with { $flags }.
compile-only-function = This contest takes only the function calculate_costs, without a main and without code that
    reads the input or prints.
compile-only-program = This contest takes only a whole program, which reads standard input, prints the answers, and
    needs no grader or header of the task.
compile-no-function-in = A solution in { $language } must be a whole program with a main, which reads standard input
    and prints the answers.
compile-only-languages = This contest takes only source files in { $languages }.
compile-no-function = There is no main, and no calculate_costs with the task's signature.
compile-wrong-signature = The function on line { $line } does not have the task's signature.
# These two stand below each other, so pad the shorter label.
compile-found = found:  { $signature }
compile-wanted = wanted: { $signature }
compile-int-macro = `{ $text }` on line { $line } changes it.
compile-hidden-function = The function on line { $line } reads like the task's, but the grader cannot find it.
compile-hidden-function-advice = A namespace, a class, an #if or a macro can hide it.
compile-signed-parameters = The file compiles with vector<signed> for the four parameters.
compile-debug-macro = `#define _GLIBCXX_DEBUG` on line { $line } makes its vector another type than the grader's.
compile-debug-macro-advice = The file compiles without that line.
compile-needs-header = `{ $name }` needs #include <{ $header }>.
compile-add-headers = The file compiles with { $count ->
        [one] that line
       *[other] those lines
    } at its top.
compile-outside-header = The header { $name } is on this computer, but the judge takes only the one file.
compile-outside-header-advice = A contest's judge will not have it either. Here the file compiles with:
compile-gcc-header = Only GCC's library has this header. Install GCC, and name it with --compiler.
compile-newer-standard = This file would compile as C++23. If your contest allows that, add --extra-flags { $flag }.
compile-early-target = With this compiler, `#pragma GCC target` on line { $line } breaks the standard library.
compile-early-target-advice = The file compiles once that line stands after the last #include.
compile-needs-target = It uses instructions of the processor that the compiler has not been told to use.
compile-target-pragma = The file compiles with this line after the last #include:
compile-target-flag = The file compiles with --extra-flags { $flag }.
compile-large-arrays = The global arrays are too large to link: together they need over 2 GiB.
compile-inside-library = The first error is inside a standard header, and the compiler names no line of this file for
    it.
compile-headline = { $place } error: { $meaning }
meaning-no-default = { $name } has no default constructor, and this line needs one
meaning-no-hash = the standard library has no hash function for { $name }
meaning-no-order = this line compares values of type { $name }, and no operator< fits them
meaning-needs-target = { $name } needs instructions that the compiler has not been told to use
meaning-wrong-types = the standard library cannot do what this line asks with these types
meaning-unknown = this line does not compile; the compiler's own words follow

## A diagnosis. A cause has a title, then what was seen, and then one thing to do.

likely-cause = Likely cause: { $title }.
cause-costs = It costs { $subtasks }.
by-design = It seems to be written for some subtasks only, by { $title }.
by-design-leaves-out = That leaves out { $subtasks }.
line-label = line { $line }:
no-cause = No cause was found for { $verdict } in { $subtasks }.
no-cause-elsewhere = It also gets { $verdict } on an input that the other findings do not explain.
shrunk-in-json = The smallest such input that was found has N = { $n } and Q = { $q }. It is too long to show, but
    `nile judge --json` has it.
fails-test = { $is_second ->
        [yes] It also fails
       *[no] It fails
    } test { $test }
fails-input = { $is_second ->
        [yes] It also fails
       *[no] It fails
    } this input
input-in-file = The input is in this file:
input-by-command = To get this input:
input-from-coach = The input is too long to show. Ask your coach for it.
also-seen = Also seen, but not known to cost any points:
also-on-passed-inputs = That happens on inputs that it gets right too.
not-diagnosed = { $path } could not be diagnosed:
topic-no-cause = no cause was found
topic-by-design = written for some subtasks only

## The titles of causes

title-overflow = 32-bit overflow
title-strict-comparison = < where <= is needed
title-sorted-queries = answers in the order of the sorted queries
title-neighbours-only = pairing only neighbours
title-ignores-weights = ignoring the weights
title-assumes-unit-costs = assuming unit costs
title-leaves-out-any = leaving out an artifact that must share
title-needs-sorted-input = assuming that the rows are sorted
title-queries-interfere = one query disturbs another
title-only-at-limit = a value at its limit
title-debug-output = debug text in the output
title-result-length = the wrong number of answers
title-file-io = a named file for input or output
title-leftover-main = a leftover main
title-crash = a crash or undefined behaviour
title-real-crash = a crash
title-undefined = undefined behaviour
title-unnoticed = a fault that goes unnoticed
title-exception = an exception
title-growth = too much time or memory
title-too-slow = too slow
title-too-much-memory = too much memory
title-greedy-pairing = pairing greedily
title-fixed-formula = answers that ignore D or stop at one value
title-ignores-d = wrong answers that do not depend on D
title-ceiling = an infinity that is too small
title-prompt = a prompt in the output
title-prints-instead = answers that are printed and not returned
title-illegal-boats = boats that break a rule
title-only-at-size = a failure from some size on
title-output-format = the wrong format in the output
title-standard-error = too much text on standard error
title-slip = a slip in one line
title-slip-among = a slip in line { $lines }
title-slip-in-doubt = a slip, in line { $lines } or somewhere else
title-slip-in-branch = a mistake in code that only some inputs reach

## What was seen: wrong ideas

idea-equal-weights = It answers as if all weights were equal.
idea-weights-by-position = It answers as if the weights were 1 to N in the order of the input.
idea-weights-by-rank = It sorts the artifacts, but then answers as if their weights were 1 to N.
idea-unit-costs = It answers as if every A were 2 and every B were 1.
idea-unit-surcharges = It answers as if A - B were 1 for every artifact.
idea-neighbours-only = It pairs only artifacts that are neighbours by weight.
idea-leaves-out-any = Take a group of artifacts, sorted by weight, in which neighbours differ by at most D. If their
    number is odd, it leaves the one with the least A - B alone, wherever that stands.
idea-greedy-from-lightest = It starts at the lightest artifact, and pairs two neighbours whenever they fit.
idea-greedy-from-heaviest = It starts at the heaviest artifact, and pairs two neighbours whenever they fit.
idea-greedy-without-sorting = It goes through the rows in the order of the input, without sorting them, and pairs two
    that follow each other whenever they fit.
idea-strict = Its answers are those for D - 1.
idea-strict-joins = It does not pair neighbours whose weights differ by exactly D.
idea-strict-skips = It does not pair two artifacts across a third when their weights differ by exactly D.
idea-sorted-queries = It gives the answers in the order of the sorted queries.
idea-holds-in = That is promised only in { $subtasks }.
idea-fits = A solution that { $has_several_mistakes ->
        [yes] has these mistakes together
       *[no] works this way
    }{ $has_separate_code ->
        [yes] , but has right code for some of the subtasks,
       *[no] { "" }
    } fits its answers on all { $inputs } inputs that were tried{ $overflows ->
        [yes] , apart from the overflow.
       *[no] .
    }

## What was seen: the output

seen-wrapped = Where the answer is { $exact } it gives { $found }, which is what is left of it in 32 bits.
seen-wraps-when-scaled = When all costs are multiplied by one number, its answers wrap around in place of growing with
    them.
seen-negative = It gives { $found }, and a total becomes negative only by an overflow. With small costs on the same
    input, it is right.
seen-prompt = input prints the text in its brackets, so "{ $text }" comes into the output, where only the answers may
    stand.
seen-answers-among-text = The right answers are in the output, but among other words or numbers.
seen-more-than-returned = The function returned { $count ->
        [one] 1 value
       *[other] { $count } values
    }, but the output has more than that.
seen-output-start = For Q = { $q } it starts with "{ $start }".
seen-wrong-format = The right values are printed { $form }: the output starts with "{ $start }".
form-list = with brackets or commas
form-decimal = as floating-point numbers
form-joined = with nothing between them
seen-printf-for-windows = %I64d means 64 bits only on Windows. Here it keeps just 32 bits of a number.
seen-printf-too-narrow = The totals have 64 bits, but this format of printf keeps just 32 of them.
seen-wrong-count = With N = { $n } and Q = { $q }, { $is_returned ->
        [yes] calculate_costs returned
       *[no] the program printed
    } { $count ->
        [one] 1 value.
       *[other] { $count } values.
    }
count-narrow-result = It is declared to return { $result }.
count-sometimes-empty = The result is empty only on some inputs.
count-always-empty = The result was empty every time.
count-each-artifact = Each such result had one value for each artifact.
count-twice = Each such result had twice as many values as there were queries.
count-prints-instead = calculate_costs prints a number for each query, and returns none.
count-each-different-d = Each such result had one value for each different D.
seen-reads-file = It answers only when the input is in the file { $name }.
seen-reads-some-file = It answers only when the input is in a file that the source names.
seen-writes-file = It writes its answers to the file { $name }.
seen-leftover-main = The file has a main of its own, which runs in place of the grader and { $does }.
main-does-not-answer = does not answer the queries
main-prints-nothing = prints nothing
main-prints-the-same = prints the same for every input
seen-without-main = Without it, { $is_right ->
        [yes] calculate_costs is right on small inputs.
       *[no] the grader calls calculate_costs.
    }

## What was seen: when it fails

seen-needs-sorted-rows = It is right on { $inputs ->
        [one] the one input
       *[other] all { $inputs } inputs
    } where it failed with unsorted rows, once the same rows are sorted by weight.
seen-queries-interfere = The queries that it gets wrong are right when each is asked alone. For example, for D =
    { $d } it gives the right { $right } alone, but { $found } among the other queries.
wrong-when-twice = D = { $d } is wrong only when it is asked twice.
seen-only-at-limit = It { $crashes ->
        [yes] crashes
       *[no] fails
    } only when { $conditions }. On the same input { $changes }, it is right.
when-largest-weight = a weight is 10^9
with-more-artifacts = with two or three such artifacts
with-smaller-weights = with slightly smaller weights
with-smaller-d = with a slightly smaller D
seen-passes-others = It is also right on { $count } other small inputs.
seen-from-size = It is right with { $passing } { $is_about_q ->
        [yes] queries
       *[no] artifacts
    }, and { $crashes ->
        [yes] crashes
       *[no] wrong
    } with { $failing }. No input with fewer was seen to fail like that.
seen-product = That was with N = { $n }, so N × Q is { $product } there.
seen-fixed-formula = On all { $inputs } inputs that it was seen to fail, every answer { $formula }.
formula-constant = is { $value }
formula-sum-of-a = is the sum of A, as if nobody could share a boat
formula-sum-of-b = is the sum of B, as if nobody had to go alone
formula-by-n = depends on N alone: it is { $answers }
formula-for-n = { $value } for N = { $n }
seen-ceiling = { $is_of_the_total ->
        [yes] Its total
       *[no] What it pays above the sum of B
    } stays at { $value } when the costs change a little. With small costs on the same input, it is right.
seen-too-far-apart = Its answers are the cost of boats in which two artifacts share although their weights differ by
    more than D.
seen-no-partner = Its answers are the cost of boats in which an artifact pays B although it has no partner.
seen-unpaid = Its answers are the cost of boats in which an artifact pays nothing.
seen-paid-twice = Its answers are the cost of boats in which an artifact pays twice.
seen-on-small-inputs = That was so for every wrong answer on { $inputs } small inputs.
lead-too-high-and-too-low = Some of its wrong answers are too high, and some too low.
lead-too-high = All the wrong answers that were seen are too high.
lead-too-low = All the wrong answers that were seen are too low: no legal boats are that cheap.
lead-unproved-change = Look at line { $line }: with `{ $after }` in place of `{ $before }`, it passes { $subtasks }.
    There was no time to see that it then loses no points.
lead-needs-large-costs = It needs large costs: with small ones in the same order, it is right.
lead-needs-equal-weights = It needs equal weights: once they differ a little, it is right.
lead-only-large-weights = It was wrong only with large weights, and right on all inputs with small ones.

## What was seen: time and memory

seen-exponential = Its time grows exponentially: each further artifact makes it about { $factor } times as long. With
    N = { $n } artifacts that can all share, it takes { $time } already. So it cannot get much further than N =
    { $reach }, and every subtask has tests with far more.
growth-like = Its { $is_time ->
        [yes] time
       *[no] memory
    } grows like { $formula }.
growth-beyond-cubic = Its { $is_time ->
        [yes] time
       *[no] memory
    } grows faster than N^3, so the largest tests are far out of reach.
growth-measured = That was measured on parts of { $input }. With N = { $n } and Q = { $q } it takes { $amount }.
growth-timed = On parts of { $input } it takes { $smaller }, and already { $larger }. The limit is { $limit }.
growth-time-at = { $time } with N = { $n } and Q = { $q }
this-input = this input
test-named = test { $name }
growth-estimate = With N = { $n } and Q = { $q } that makes about { $amount }, and the limit is { $limit }.
growth-just-over = On the largest tests that comes to more than the limit of { $limit }, though not by much.
seen-never-ends = It does not finish even with N = { $n } and Q = { $q }.
seen-always-too-large = It needs more than { $mib } MiB even with N = { $n } and Q = { $q }.
seen-suddenly-slow = With N = { $last_n } and Q = { $last_q } it takes only { $time }, but with N = { $n } and Q =
    { $q } it { $is_small ->
        [yes] does not finish.
       *[no] suddenly takes more than a second.
    }
seen-slow-standard-error = What it writes to standard error changes no answer, but writing it takes time. Without
    that, it needs only { $time } where it was too slow.
seen-stopped-at = When it was stopped, it was on line { $line }.
slip-replaced = With `{ $after }` in place of `{ $before }`
slip-dropped = Without `{ $before }`
slip-gains = { $change }, it passes { $subtasks }, and loses no points.
slip-switches-off = { $change } in line { $line }, code in { $count ->
        [one] line
       *[other] lines
    } { $lines } no longer runs. Then it passes { $subtasks }, and loses no points.
slip-untried = There was no time to run all tests of { $subtasks }.
slip-over-a-limit = For { $subtasks } it then needs too much time or memory.
slip-still-wrong = It still fails { $subtasks }. So there is a second mistake, or this change only hides the real one.
slip-may-have-others = A change of another line may work too, but there was no time to try it.

## What was seen: a fault while it ran. $text is a tool's own.

fault-int-overflow = The result of { $text } does not fit in an int.
fault-long-overflow = The result of { $text } does not fit in a long, which on this system is as small as an int.
fault-overflow64 = The result of { $text } overflows even 64 bits.
fault-overflow = A number does not fit in its type: { $text }.
fault-bad-shift = A number is shifted too far: { $text }.
fault-division-by-zero = It divides by zero.
fault-index-outside-array = Index { $index } is outside an array of type { $array_type }.
fault-index-outside-size = Index { $index } is outside a container whose size is { $size }.
fault-index-outside = An index is outside its array or vector.
fault-at-outside-size = Index { $index } is outside a container whose size is { $size }, so at() throws
    std::out_of_range.
fault-at-negative = An index is negative, so at() throws std::out_of_range.
fault-at-outside = An index is outside its container, so at() throws std::out_of_range.
fault-negative-length = An array is declared with the length { $text }.
fault-impossible-size = It asks for a vector or an array of a negative or enormous size, which throws std::{ $text }.
fault-huge-allocation = It asks for more memory at once than the limit allows.
fault-bad-alloc = It asks for more memory than it can get, which throws std::bad_alloc.
fault-access-outside = It reads or writes outside an array or a vector.
fault-use-after-free = It uses memory that is gone: through a reference to a local variable, or into a vector that has
    grown since.
fault-bad-free = It frees memory twice, or memory that it did not allocate.
fault-bad-address = It uses an address that is not its own, through a bad pointer or an index far outside its array.
fault-memory-misuse = It uses memory wrongly: { $text }.
fault-empty-container = It asks an empty container for an element.
fault-reflexive-comparison = A comparison says that an element comes before itself.
fault-unsorted-range = It searches or merges a range that is not sorted.
fault-invalid-iterator = It uses an iterator that is invalid, such as one to an element that has been erased.
fault-iterator-outside = It uses an iterator that is past the end of its container, or before its beginning.
fault-library-fault = The standard library finds a fault: { $text }.
fault-library-demand = The standard library demands that { $text }, but that is false.
fault-assertion = Its own assertion fails: { $text }.
fault-some-assertion = Its own assertion fails.
fault-no-return = This function reaches its end without a return, though it must return a value.
fault-stack-overflow = The stack overflows. A function calls itself without end or too deeply, or a local array is too
    large.
fault-uncaught = It throws a value of type { $exception }, and nothing catches it.
fault-uncaught-with = It throws { $exception } with the message "{ $message }", and nothing catches it.
fault-panic = It panics: { $text }.
fault-raised = It raises { $text }.
fault-thrown = It throws { $text }.
fault-null = It uses a value that is null, such as an object or an array that was never made, or a key that is not in
    its map.
fault-contradictory-comparison = A comparison contradicts itself. It must give 0 for equal elements, and must not
    overflow.
fault-deep-recursion = The stack overflows. A method calls itself without end or too deeply.
fault-aborted = It stops itself here.
fault-out-of-time = It runs out of time here.
fault-caller = It got there from line { $line }.
python-index = An index is outside its list.
python-key = A key is not in its dictionary or set.
python-recursion = A function calls itself too deeply. Python allows 1000 calls unless sys.setrecursionlimit raises
    that.
effect-undefined = That need not crash, but it can spoil the answers.
effect-unnoticed = That can spoil the answers.
effect-ends-a-thread = That ends only its thread, so the program seems to end well, but its work is not finished.
effect-caught = That is caught, so the program seems to end well, but its work is not finished.

## What to do

do-use-64-bits = An int holds only about 2 × 10^9, and a total can reach 10^14. Use 64 bits, such as long long, or
    long in Java.
do-lower-infinity = If one of the numbers stands for infinity, make it smaller.
do-raise-infinity = Make the number that stands for infinity larger: { $is_of_the_total ->
        [yes] a total can reach 10^14.
       *[no] A - B can be nearly 10^9.
    }
do-compare-strictly = For sorting, use < and not <=.
do-use-real-weights = Use the real weights: two artifacts may share a boat only if their weights differ by at most D.
do-use-real-costs = Use the real costs: with them, it also matters which artifact goes alone.
do-pair-across = Let two artifacts also share a boat across one between them, which then goes alone.
do-check-neighbours = Let the 2nd, 4th, 6th and so on go alone only if their two neighbours differ by at most D.
do-choose-who-is-alone = Choose who goes alone: that costs A - B more, which differs from one artifact to the next.
do-allow-exactly-d = Let two artifacts share a boat also when their weights differ by exactly D.
do-keep-query-order = Give the answers in the order in which the queries were asked.
do-print-only-answers = Only the answers may go to standard output. Remove the rest, or print it to standard error.
do-remove-prompts = Write input() with nothing in the brackets, everywhere.
do-return-answers = Put the answers into a list and return it. The grader prints them.
do-print-whole-numbers = Print each answer as a whole number on a line of its own.
do-use-lld = Write %lld in its place, and the answers come out whole.
do-answer-each-query = Give one value for each query.
do-return-long-long = Make it return vector<long long>.
do-find-unfilled-case = Look for a case in which it is never filled.
do-fill-once = Check whether it gets Q places first, and then Q more.
do-use-standard-streams = The judge uses only standard input and standard output, so remove freopen and every other
    use of a file.
do-remove-main = Remove main.
do-sort-rows = The rows can come in any order. Sort them first, and keep each A and B with its W.
do-check-sort = The rows can come in any order. Check that you sort all of them, and that W, A and B are all read in
    the sorted order.
do-check-left-behind = Look for something that one query leaves behind for the next, and for answers that are put in
    the wrong place.
do-check-repeated-d = Look at what it does when a D comes a second time.
do-check-sizes = Look for what depends on the size: an if, the length of an array, or a type that is too small.
do-use-boats = Follow it through a small input, and see why the boats for that D do not change its answer.
do-check-difference = Check the difference of the weights for every pair that you make.
do-pay-a-alone = A boat takes at most two, so let whoever goes alone pay A.
do-pay-once = Let each artifact pay either its A or its B, and only once.
do-find-loop = Look for a loop that never ends.
do-find-loop-or-wait = Look for a loop that never ends, or for waiting.
do-find-large-array = Look for an array of a fixed size that is too large, or for a loop or a recursion that never
    ends.
do-remove-debug-output = Remove the debug output.
do-assign-outer = As it is, the line makes a new variable, and the outer one with the same name keeps its value.
do-raise-constant = The number is too small for what it stands for.
do-widen-type = The values do not fit in the type that the line has now.
do-check-branch = That only hides the mistake. Look for it in the code that no longer runs, or in the condition that
    leads there.

## nile stress

stress-fails = { $name } fails case { $case }: { $command }
stress-shrunk = { $is_done ->
        [yes] Shrunk to
       *[no] The time for shrinking ran out at
    } N = { $n }, Q = { $q }{ $is_short ->
        [yes] :
       *[no] ; too long to show, but -o saves it.
    }
stress-expected = The expected output is { $answers }
stress-saved = Saved the input as { $path }
stress-no-failure = { $name }: no failure in { $cases ->
        [one] 1 case
       *[other] { $cases } cases
    } of subtask { $subtask } ({ $time }, seed { $seed })
stress-tried-all = Every family was tried in every size class.
stress-untried-sizes = The time ran out before every size class was tried.
stress-untried-pairs = Every family and every size class was tried, but not every pair of them.
stress-untried-families = The time ran out before these families were tried: { $families }.
stress-more-time = Raise --seconds to try more.
stress-marginal = A case had a marginal time.
size-tiny = tiny N
size-near = N near { $n }
size-largest = largest N
size-range = { $name } from { $from } to { $to }
size-few-queries = few queries
size-most-queries = most queries
size-other = other sizes

## nile explain

the-example = the example
explain-too-large = { $name }: an explanation shows at most { $most } artifacts, but N = { $n }. To make a failing
    input small, use `nile stress SOLUTION -o small.in`. For the boats of query J, use `solver --explain J`
explain-by-weight = The artifacts in order of weight:
explain-runs-idea = Pay every B first, which makes { $sum }. An artifact that travels alone then adds its A - B. Cut
    the row wherever neighbours differ by more than D, and call each piece a run. No boat can reach across a cut.
explain-odd-runs-idea = An even run pairs up completely. An odd run leaves one artifact alone: the cheapest by A - B
    of those that may travel alone. Its first, third, fifth and so on always may. Any other needs a skip, which means
    that its two neighbours share a boat across it.
explain-from = D = { $from } or more
explain-range = D = { $from } to { $to }
explain-join = Join: artifacts { $lighter } and { $heavier } differ by { $gap }.
explain-skip = Skip: artifacts { $lighter } and { $heavier } differ by { $gap }, so they can share across { $middle }.
explain-barred = Artifact { $middle } cannot travel alone here: its neighbours { $lighter } and { $heavier } differ by
    { $gap }.
explain-runs = Runs: { $list }
explain-share = Share: { $list }
explain-pair = { $first } with { $last }
explain-alone = Alone: { $list }
explain-nobody = nobody
explain-total = Total: { $sum }
explain-answers = That is the answer to { $count ->
        [one] query
       *[other] queries
    } { $queries }.
explain-more-queries = { $count } more
page-explain-title = Nile: the answers to { $name }
page-explain-heading = Nile: why these are the answers to { $name }
picture-weights = The artifacts on a line of weights
picture-weights-label = Each artifact's number points to its weight. The table has the same values.
picture-weights-key = Their numbers are above the line, and the weights are below it.
picture-costs = The total cost against D
picture-costs-label = The total falls in steps as D grows. The figures below have the same values.
picture-costs-key = D grows to the right{ $is_logarithmic ->
        [yes] , on a logarithmic scale.
       *[no] .
    } Each dot is a query.
picture-runs = The runs and the boats as D grows
picture-runs-key = Each blue band is a run. An artifact shows its number, its weight and its A − B. One that travels
    alone is orange, and one that cannot travel alone has a dashed border.
picture-asked = asked

## A class

task-title = Nile
scoreboard = { $title } scoreboard
scoreboard-suite = Judged with { $suite } ({ $count ->
        [one] 1 test
       *[other] { $count } tests
    }) on { $date }.
suite-built-in = the built-in suite
suite-own = the suite { $path }
scoreboard-limits = Out of { $points }, with { $time } and { $mib } MiB for each test.
scoreboard-rule = A subtask scores only if all of its tests pass; otherwise its cell shows what went wrong first.
scoreboard-best-result = A student gets the best result of each subtask over all attempts.
scoreboard-links = Each name leads to its report.
scoreboard-worth = { $count ->
        [one] 1 point
       *[other] { $count } points
    }
scoreboard-slowest = Slowest test
scoreboard-against-limit = against the limit
scoreboard-tally = { $passed } of { $run } passed, { $skipped } skipped, { $time }
scoreboard-not-zero = A file that was not judged gets no score, which is not the same as 0 points.
solutions-are-in = The solutions are in { $folder }
students-are-in = The students were found in { $folders }
class-of-one = the class in { $path } has only one student with solutions, who gets the best result of them all; if
    they are several people's, give the folder that has a file or a folder for each of them
page-warning = Warning: { $warning }.
partial = These results are partial, because the judge was interrupted.
partial-causes = The scores are complete, but some causes may be missing.
partial-scores = It did not finish { $count } of { $all } solutions.
interrupted-without-results = the judge was interrupted before it finished a solution, so there are no results
reused = reused from the saved results: { $shares }
reused-solutions = { $count } of { $all ->
        [one] 1 whole solution
       *[other] { $all } whole solutions
    }
reused-tests = { $count } of { $all ->
        [one] 1 test result
       *[other] { $all } test results
    }
reused-diagnoses = { $count } of { $all ->
        [one] 1 diagnosis
       *[other] { $all } diagnoses
    }
scores-changed = { $count ->
        [one] this score has
       *[other] these { $count } scores have
    } changed since the last judging:
score-change = { $name }: from { $before } to { $now }
lessons-heading = Likely causes
lessons-order = The commonest comes first.
lessons-rule = Only the subtasks that a student still lacks count, each with the attempt that is nearest to passing
    it.
lessons-cause = Cause
# A flag follows it.
lessons-missing = To see why the solutions fail, judge them again with
same-code-heading = Same code
same-code-key = The files in each line are the same apart from names, comments and layout. This does not tell how that
    came about.
same-code-note = these files are the same apart from names, comments and layout:
grid-heading = Solutions by tests
grid-key = Each cell is one test, in running order. Point at a cell for the test's name, time and memory. A test may
    be skipped once all of its subtasks have failed.
grid-marginal = marginal time
page-reports = Reports
page-back = back to the scoreboard
page-line-label = Line { $line }:
page-no-failure = No test failed.
page-drawing = A drawing of this input and its right answers
page-source = Source
page-first-error = the first compile error
page-more-lines = The file has { $count ->
        [one] 1 more line.
       *[other] { $count } more lines.
    }

## A student's own page

feedback-title = { $title } feedback for { $name }
feedback-heading = { $title }: feedback for { $name }
feedback-score = { $is_final ->
        [yes] You have { $points } of { $most } points.
       *[no] You have { $points } of { $most } points so far.
    }
feedback-rule = A subtask scores only if all of its tests pass.
feedback-best-result = You get the best result of each subtask over all your attempts.
feedback-no-score = You have no score, because nothing could be judged.
feedback-not-zero = That is not the same as 0 points.
feedback-not-judged = { $name } could not be judged, so it has no score. Your coach can tell you why.
feedback-result = Result
feedback-attempt = Attempt
feedback-limits = The limits were { $time } and { $mib } MiB for each test.
feedback-date = It was judged on { $date }.
feedback-first = What to fix first
first-by-design = { $name } seems to be written for some subtasks only. You need a more general idea for
    { $subtasks }.
first-compile = Make { $name } compile. Start with the compiler's first message below.
first-not-taken = Rewrite { $name } in the form that the contest takes, as the sentence below says.
first-look-at = Look at { $name }.
first-look-at-line = Look at line { $line } of { $name }.
first-cause = The likely cause is: { $title }. You still lose { $subtasks } by it.
first-no-cause = Look at { $name }, which fails { $subtasks }. Take a failing input from below, and find out what your
    program does with it.
feedback-outdone = Where this attempt fails, another of yours does as well or better.
feedback-passed-over = Files that were not taken for solutions
pages-saved = saved { $count ->
        [one] 1 page
       *[other] { $count } pages
    } for the students in { $path }
pages-partial = the students' pages were not written, since the results are partial
page-out-of-date = { $path } was written earlier, and may be out of date

## Files that get no score. Each `over-` message says what a file is.

not-judged = { $name } was not judged:
not-judged-interrupted = the judge was interrupted, so the results are partial
not-judged-heading = Not judged
not-judged-key = Besides those in the scoreboard, these files get no score.
nothing-to-judge = there is nothing to judge: no { $languages } or executable file was found
nothing-can-be-judged = nothing can be judged: { $files }
file-is = { $name } is { $what }
passed-over-file = { $path } is passed over: { $reason }
passed-over-files = { $count } files and folders are passed over:
passed-over-heading = Passed over
passed-over-key = These files and folders were not taken for solutions.
passed-over-see-above = see the scoreboard
over-unknown-language = not { $languages } or an executable
over-windows-program = a Windows program, which cannot run here; its source is needed
over-other-archive = an archive that is not a zip; unpack it first
over-other-task = for another task, as its path shows
over-hidden = hidden by the dot in its name
over-empty-folder = a folder with no files, or only hidden ones
over-empty-archive = an empty archive
over-link-to-nothing = a link to nothing
over-link-outside = a link that leads out of the folder
over-link-to-folder = a link to a folder
over-link-to-anothers = a link to somebody else's file
over-entry-outside = an entry whose name leads out of the archive
over-entry-replaced = an entry that a later one with the same name replaces
over-entry-broken-link = a link to no file of the archive
over-callers-own = the tests or a report of this command
over-attachment = part of the task's attachment
over-tools-folder = a folder that a tool made
over-virtual-environment = a Python virtual environment
over-build-folder = a build folder
over-tools-file = a file that a tool made or reads
over-script = a script for building or running a solution
over-object = an object file or a library
over-core-dump = a core dump
over-program = a program beside its source

## The tests and the tools

no-such-subtask = the contest has no subtask { $subtask }, but only { $own }
bad-search-seconds = { $name } must be a whole number of seconds, such as 60
no-test-for-subtask = the suite has no test for subtask { $subtask }
note-empty-subtasks = these subtasks have no test in the suite, and give no points: { $numbers }
note-free-subtask = subtask { $subtask } is free: each of its tests also fits subtask { $narrower }, so solving { $count ->
        [one] that subtask
       *[other] those subtasks
    } is enough for its { $points }
note-unanswered = no answer file was found for { $count ->
        [one] 1 input
       *[other] { $count } inputs
    }, so the solver's answers are used: { $names }
note-contest-of = the subtasks, points and limits are those of { $path }
note-older-standard = this compiler does not know -std=gnu++20, so it compiles with { $flags }; a source that needs
    more than that gets CE
note-damaged-results = { $path }: some saved results are damaged, so those solutions are judged again
note-unsaved-results = { $path }: some results cannot be saved, and will be judged again next time: { $cause }
note-doubtful-names = some names, such as { $name }, are not UTF-8, so their letters may be shown wrongly; rename
    them, or pack them with a program that writes UTF-8
note-clock-times = this system does not tell CPU time, so times are taken from the clock; other programs can slow a
    solution down
test-unknown = the suite has no test whose name starts with "{ $name }"
test-ambiguous = { $count } tests have a name that starts with "{ $name }":
test-of-the-host = this is the judging system's { $label }, in the file { $path }
test-has-two-meanings = two tests have that name: the judging system's { $label } is { $hosts }, and the suite's is
    { $own }. Give one of these files as the input
left-out-heading = { $has_folders ->
        [yes] { $count ->
                [one] 1 path among the tests is
               *[other] { $count } paths among the tests are
            }
       *[no] { $count ->
                [one] 1 file among the tests is
               *[other] { $count } files among the tests are
            }
    } not used:
left-out-file = { $path } is left out: { $reason }
unused-not-an-input = it is not an input
unused-invalid = it is not an input: { $fault }
unused-unreadable = it cannot be read: { $cause }
unused-stray-answer = it is named like an answer, but its input is missing or has another answer
unused-archive = it is an archive; give its own path to read it
unused-not-unpacked = it is { $what }
unused-for-validators = it is a test of the package's validators
unused-outside = only the tests in { $path } are read
unused-fits-no-subtask = it fits none of the contest's subtasks
unused-same-as = it is the same input as { $name }
unused-folder = for each of its { $count } files, { $reason }

## nile export. $system is a judging system's name.

limits = { $time } and { $mib } MiB
export-done = { $format } package with { $count ->
        [one] 1 test
       *[other] { $count } tests
    } in { $path }
export-limits = The limits are { $limits }.
export-different = The tests have { $count ->
        [one] 1 different input
       *[other] { $count } different inputs
    }, since some count in several subtasks.
export-runs = { $system } runs a submission up to { $count } times.
export-upload = On upload it judges the package's { $solutions ->
        [one] 1 solution
       *[other] { $solutions } solutions
    }, which runs up to { $tests } tests.
export-beside = The analysis is not in the package, but beside it, as in { $path }.
export-raise-memory = a default { $system } site accepts at most { $most } MiB of memory, so its administrator must
    raise that to { $wanted } MiB
export-less-memory = a default { $system } site accepts at most { $most } MiB of memory, so the package has that limit
    in place of the task's { $wanted } MiB
export-moved = subtask { $own } as { $shown }
export-other-numbers = { $system } shows { $moved }; tell the contestants
export-sample = the statement's example fits none of the contest's subtasks, so a solution with all points may fail
    it; it is in the package for 0 points
export-only-cpp = the package takes only C++, so the time limit for { $language } holds only in `nile judge`
export-no-limit-for = { $system } has one time limit for all languages, and the contest gives { $language } another;
    so do not allow { $language } there
export-allow-only = in { $system }, allow only { $languages } for this task
export-other-code = { $system } takes the problem's code from the name of the package, so name it `{ $name }`
export-uncertain = reference solutions whose results are not certain with { $limits } are left out: { $names }
export-none-full = No full solution is left, because the fastest one may need { $limits }
export-not-run = { $system } could not check these solutions, so they are in { $folder }: { $names }. It runs only the
    package's languages{ $is_strict ->
        [yes] , needs to know the exact result, and wants a full solution to pass the example
       *[no] { "" }
    }{ $is_sinol ->
        [yes] , and sinol-make runs no Java
       *[no] { "" }
    }
export-not-built = { $system } builds only { $is_program ->
        [yes] a whole program
       *[no] the function without `main`
    }, and C++ as { $standard }, so it cannot build these solutions: { $paths }
export-bos-attachment = the BOS site never mentions contestant.zip, so give it to the contestants yourself
export-bos-download = anybody can download the archive from BOS's training site, with its tests and solutions, so
    upload it there only after the round
export-bos-size = the archive has { $megabytes } MB, and BOS's contest server takes at most { $most } MB
export-dmoj-settings = on the DMOJ site, enter { $seconds } s and { $kib } KB, and mark the problem as manually
    managed. Give it { $points }, and allow partial points
export-dmoj-own-limit = on the DMOJ site, give { $language } a limit of its own, { $seconds } s
export-dmoj-version = the DMOJ judge must be version 4.0 or later; an older one ignores that a batch depends on
    others, and gives too many points
export-kattis-time = Kattis derives the time limit from the accepted solutions; have it fixed at { $time }, and give
    verifyproblem `-t { $seconds }`
export-kattis-name = Kattis needs the package's name to be lowercase letters and digits only, such as `{ $name }`
export-sinol-name = SIO2 needs the folder to be named `{ $name }` when you pack it for uploading
export-tps-score = CMS 1.5 ignores this layout's score mode; after the import, set the task's to max_subtask
export-tps-statement = in this layout CMS marks only the English statement as the primary one; after the import, mark
    { $locale }

## Files for results

file-in-archive = { $path }: an archive is not overwritten or written into
file-is-a-folder = { $path }: is a folder, but a file's name is needed
folder-is-a-file = { $path }: is a file, but a folder's name is needed
folder-has-solutions = { $path }: has solutions in it; give a folder that is only for results
file-for-two-reports = { $path }: is given for two reports, and can hold only one
file-not-overwritten = { $path }: { $is_solution ->
        [yes] looks like a solution
       *[no] holds something else, or was changed after the toolkit wrote it
    }, so it is not overwritten; move it away or choose another name

## Errors. In English each is also the text of its type in the code.

error-no-sandbox = this system has no sandbox; add --no-sandbox, which is safe for your own code but not for other
    people's
error-cannot-confine = this kernel cannot confine submissions ({ $lack }); add --no-sandbox, which is safe for your
    own code
error-tests-exposed = { $path }: submissions may read this folder, so tests cannot be kept in it
error-results-exposed = { $path }: submissions may read this folder, so results cannot be kept in it
error-unknown-language = { $path }: is not { $languages } or an executable
error-foreign-program = { $path }: is not a 64-bit program, so it cannot be confined
error-tool-not-found = the { $tool } `{ $name }` was not found; install it or name another
error-no-jdk = Java needs a JDK of version { $version } or later, and there is none in JAVA_HOME or on PATH; install
    one, such as Debian's default-jdk-headless
tool-compiler = { $language } compiler
tool-interpreter = { $language } interpreter
tool-helper = program
error-tool-broken = { $path } does not work:
error-compiler-broken = the compiler fails even on code that is known to be right:
error-unknown-standard = the compiler does not know that standard of C++; install a newer one, or name no standard, so
    that the judge takes the newest one that works:
error-compiler-failed-twice = the compiler failed twice, and named no mistake in the source:
error-tools-broken = the tools for .{ $extension } files fail even on a program that is known to be right, which gets
    { $verdict }:
error-short-stack = the program filled its stack of { $mib } MiB, and this system cannot make that as large as the
    memory limit; look for a recursion without end, or add --memory-limit { $mib } to get a verdict
error-no-threads = the program could not start a thread, and the machine allows too few processes and threads; raise
    that limit (ulimit -u)
error-cannot-start = the program cannot start, since something that it needs is missing or outside the sandbox:
    { $message }
error-too-large-to-load = the program cannot start, since its global arrays take nearly 2 GiB or more, and this system
    cannot load that; make them smaller, or judge it on Linux
error-starved = the machine ran out of memory before the limit was reached
error-interrupted = interrupted
error-temporary-folder = the temporary folder { $path } cannot be used: { $cause }; set { $variable } to another
    folder
archive-io = cannot be unpacked: { $cause }
archive-no-folder = cannot be unpacked, since { $cause }
archive-damaged = is not a zip archive, or is damaged: { $cause }
archive-other-format = is packed with { $format }, and only zip archives can be read; unpack it, and give the folder
archive-entry = { $entry } in it cannot be unpacked: { $cause }
archive-encrypted = is protected by a password; unpack it yourself, and give the folder
archive-too-large = unpacking it would pass the size limit of { $mib } MiB
archive-too-many-entries = unpacking it would pass the limit of { $count } entries (files and folders)
archive-too-deep = archives are nested here past the limit of { $levels } levels
system-not-found = No such file or directory (os error { $code })
system-no-permission = Permission denied (os error { $code })
system-is-a-folder = Is a directory (os error { $code })
read-io = cannot be read: { $cause }
read-too-large = larger than the size limit of { $mib } MiB, which no legal file comes near
read-invalid = line { $line }, column { $column }: { $fault }
input-not-positive = { $field } = { $value } must be at least 1
input-too-large = { $field } = { $value } must be at most { $most }
input-not-less = { $field } = { $value } must be less than { $other } = { $bound }
input-enormous = { $field } = { $text } must be between 1 and { $most }
input-not-a-number = { $field } must be a whole number in decimal digits, but is "{ $text }"
input-zero-bytes = the file is UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8
input-empty = the file is empty; it must start with N
input-short-row = { $field } is missing; a row must hold W, A and B
input-long-line = "{ $text }" follows { $field }, which must end its line
input-too-few-rows = too few rows: N = { $n }, but the rows of W A B end after { $found }
input-too-many-rows = too many rows: N = { $n }, but another row of W A B stands where Q must
input-no-queries = the file ends where Q must stand
input-too-few-queries = too few queries: Q = { $q }, but the file ends after { $found }
input-data-after-end = data after the end: "{ $text }" follows the last of Q = { $q } queries
output-stray-text = "{ $text }" is not a plain 64-bit integer
