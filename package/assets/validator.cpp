// Checks that standard input is a legal input for the task, in the canonical form. `--group K` also demands subtask K,
// and so does the name of a test of that group in a sinol package, such as nile4aa.in.
#include <cstdio>
#include <cstdlib>
#include <string>

namespace {

const int VALID = @VALID@, INVALID = @INVALID@, WRONG_CALL = 2;

enum Weights { Free, AllOne, Consecutive };

struct Subtask {
    long long max_n, max_q;
    Weights weights;
    long long alone, shared;  // 0 where the costs are free
};

const Subtask SUBTASKS[] = {
@SUBTASKS@
};
const int SUBTASK_COUNT = sizeof SUBTASKS / sizeof SUBTASKS[0];
// The limits that hold in all of the contest's subtasks.
const Subtask CONTEST = {@CONTEST_N@, @CONTEST_Q@, Free, 0, 0};

long long line = 1;

[[noreturn]] void reject(const std::string &cause) {
    std::fprintf(stderr, "FAIL line %lld: %s\n", line, cause.c_str());
    std::exit(INVALID);
}

// Reads a number from 1 to `max`, which must be `fixed` unless that is 0, and then the byte `separator`.
long long read_field(const char *name, long long max, long long fixed, char separator) {
    int byte = std::getchar();
    if (byte < '1' || byte > '9') reject(std::string(name) + " must start with a digit from 1 to 9");
    long long value = 0;
    for (; byte >= '0' && byte <= '9'; byte = std::getchar()) {
        value = 10 * value + (byte - '0');
        if (value > max) reject(std::string(name) + " must be at most " + std::to_string(max));
    }
    if (fixed != 0 && value != fixed) reject(std::string(name) + " must be " + std::to_string(fixed));
    if (byte != separator) reject(std::string(name) + (separator == ' ' ? " must be followed by a space" : " must be followed by LF"));
    if (separator == '\n') line++;
    return value;
}

const Subtask &demanded(int argc, char **argv) {
    int in_name = 0;
    if (argc == 2 && std::sscanf(argv[1], "nile%2d", &in_name) == 1 && in_name >= 1 && in_name <= SUBTASK_COUNT)
        return SUBTASKS[in_name - 1];
    for (int i = 1; i < argc; i++) {
        const std::string word = argv[i], option = word.substr(0, word.find('='));
        if (option != "--group" && option != "--subtask") continue;
        const std::string group = word != option ? word.substr(option.size() + 1) : i + 1 < argc ? argv[i + 1] : "";
        if (group.empty() || group == "0" || group == "sample" || group == "samples") continue;
        for (int number = 1; number <= SUBTASK_COUNT; number++)
            for (const char *start : {"", "subtask", "group"})
                if (group == start + std::to_string(number)) return SUBTASKS[number - 1];
        std::fprintf(stderr, "subtasks are numbered 1 to %d\n", SUBTASK_COUNT);
        std::exit(WRONG_CALL);
    }
    return CONTEST;
}

}  // namespace

int main(int argc, char **argv) {
    const Subtask &subtask = demanded(argc, argv);
    const long long n = read_field("N", subtask.max_n, 0, '\n');
    for (long long i = 0; i < n; i++) {
        read_field("W", @MAX_WEIGHT@, subtask.weights == AllOne ? 1 : subtask.weights == Consecutive ? i + 1 : 0, ' ');
        const long long alone = read_field("A", @MAX_COST@, subtask.alone, ' ');
        read_field("B", alone - 1, subtask.shared, '\n');
    }
    const long long q = read_field("Q", subtask.max_q, 0, '\n');
    for (long long j = 0; j < q; j++) read_field("E", @MAX_QUERY@, 0, '\n');
    if (std::getchar() != EOF) reject("data after the end");
    std::fputs("@VALID_OUTPUT@", stdout);
    return VALID;
}
