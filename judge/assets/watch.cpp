// Linked into a build with checks. When the program crashes or its time is nearly up, this prints why and where.
//
// The addresses have the form of a sanitizer's, so that the judge turns both into lines.
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>
#include <unwind.h>

namespace {

// Far more than 100000 nested calls need, and little enough to fill quickly.
const uintptr_t STACK_BYTES = 256 << 20;
const int MOST_FRAMES = 60;

uintptr_t stack_start;
char handler_stack[1 << 16];

void say(const char *format, int number, uintptr_t value) {
    char line[80];
    if (write(2, line, snprintf(line, sizeof line, format, number, value)) < 0) _exit(1);
}

_Unwind_Reason_Code say_frame(_Unwind_Context *context, void *count) {
    int is_exact = 0, &frames = *static_cast<int *>(count);
    uintptr_t address = _Unwind_GetIPInfo(context, &is_exact);
    // A return address is just past its call.
    say("    #%d 0x%lx\n", frames, address - !is_exact);
    return ++frames < MOST_FRAMES ? _URC_NO_REASON : _URC_END_OF_STACK;
}

void stop(int signal, siginfo_t *info, void *) {
    uintptr_t address = reinterpret_cast<uintptr_t>(info->si_addr), depth = stack_start - address;
    bool is_stack = depth > STACK_BYTES - (1 << 20) && depth < (1ULL << 40) + STACK_BYTES;
    say(signal == SIGPROF   ? "\nstopped by: time\n"
        : signal == SIGABRT ? "\nstopped by: abort\n"
        : signal == SIGFPE  ? "\nstopped by: division\n"
        : signal == SIGILL  ? "\nstopped by: instruction\n"
        : is_stack          ? "\nstopped by: stack\n"
                            : "\nstopped by: address\n", 0, 0);
    int frames = 0;
    _Unwind_Backtrace(say_frame, &frames);
    _exit(1);
}

// macOS has no order among constructors.
#ifdef __APPLE__
__attribute__((constructor))
#else
__attribute__((constructor(101)))
#endif
void watch() {
    stack_start = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
    rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur > STACK_BYTES) {
        stack.rlim_cur = STACK_BYTES;
        setrlimit(RLIMIT_STACK, &stack);
    }
    stack_t own = {};
    own.ss_sp = handler_stack, own.ss_size = sizeof handler_stack;
    sigaltstack(&own, 0);
    struct sigaction action = {};
    action.sa_sigaction = stop, action.sa_flags = SA_SIGINFO | SA_ONSTACK;
    const int signals[] = {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGPROF};
    for (unsigned i = 0; i < sizeof signals / sizeof *signals; i++) sigaction(signals[i], &action, 0);
    if (const char *text = getenv("NILE_STOP_MS")) {
        itimerval timer = {};
        timer.it_value.tv_sec = atol(text) / 1000, timer.it_value.tv_usec = atol(text) % 1000 * 1000;
        setitimer(ITIMER_PROF, &timer, 0);
    }
}

}  // namespace
