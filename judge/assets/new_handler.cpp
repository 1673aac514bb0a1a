// Tells the judge that the system has refused memory to `new`. Only the sandbox sees that by itself.
#include <cstdio>
#include <new>

static void nile_tell_refusal() {
    std::fputs("\001refused memory\n", stderr);
    // Now `new` throws, as it would have.
    std::set_new_handler(0);
}

// Before the solution's global variables are made.
__attribute__((constructor(101))) static void nile_set_handler() { std::set_new_handler(nile_tell_refusal); }
