// What watch.cpp does, on Windows: when the program crashes or its time is nearly up, this prints why and where.
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

namespace {

// The program is linked for this address. Windows may load it elsewhere, but addr2line knows only this one.
const uintptr_t LINKED_AT = 0x400000;
const int MOST_FRAMES = 60;

// A thread whose stack is full cannot report, so it leaves that to the watching thread.
HANDLE main_thread, has_crashed;
const char *volatile crash_reason;
const CONTEXT *volatile crash_context;

void say(const char *text) {
    DWORD written;
    WriteFile(GetStdHandle(STD_ERROR_HANDLE), text, strlen(text), &written, 0);
}

// Gives the address that the context is at, and moves it to the caller. The first caller's address is zero.
uintptr_t step_out(CONTEXT &context) {
#if defined(__x86_64__)
    DWORD64 address = context.Rip, image, frame;
    void *unused;
    if (IsBadReadPtr(reinterpret_cast<void *>(context.Rsp), 8)) {
        context.Rip = 0;
    } else if (PRUNTIME_FUNCTION function = RtlLookupFunctionEntry(address, &image, 0)) {
        RtlVirtualUnwind(0, image, address, function, &context, &unused, &frame, 0);
    } else {
        context.Rip = *reinterpret_cast<DWORD64 *>(context.Rsp), context.Rsp += 8;
    }
    return address;
#elif defined(__i386__)
    DWORD address = context.Eip, *frame = reinterpret_cast<DWORD *>(context.Ebp);
    context.Eip = 0;
    if (!IsBadReadPtr(frame, 8)) context.Ebp = frame[0], context.Eip = frame[1];
    return address;
#else
    return 0;
#endif
}

void stop(const char *reason, CONTEXT context) {
    say("\nstopped by: "), say(reason), say("\n");
    uintptr_t loaded_at = reinterpret_cast<uintptr_t>(GetModuleHandleW(0)), address;
    for (int frame = 0; frame < MOST_FRAMES && (address = step_out(context)); frame++) {
        // A return address is just past its call. One in a DLL is far from the program's own.
        uintptr_t offset = address - loaded_at - (frame > 0);
        char line[80];
        sprintf(line, "    #%d 0x%lx\n", frame, static_cast<unsigned long>(LINKED_AT + offset));
        if (offset < 1 << 30) say(line);
    }
    TerminateProcess(GetCurrentProcess(), 1);
}

// Only the first crash counts: the report itself may meet a bad address.
void hand_over(const char *reason, const CONTEXT *context) {
    static LONG crashes;
    if (InterlockedIncrement(&crashes) > 1) return;
    crash_reason = reason, crash_context = context;
    SetEvent(has_crashed);
    Sleep(INFINITE);
}

LONG WINAPI on_exception(EXCEPTION_POINTERS *info) {
    switch (info->ExceptionRecord->ExceptionCode) {
        case EXCEPTION_STACK_OVERFLOW: hand_over("stack", info->ContextRecord); break;
        case EXCEPTION_ACCESS_VIOLATION: hand_over("address", info->ContextRecord); break;
        case EXCEPTION_INT_DIVIDE_BY_ZERO: hand_over("division", info->ContextRecord); break;
        case EXCEPTION_ILLEGAL_INSTRUCTION:
        case EXCEPTION_BREAKPOINT: hand_over("instruction", info->ContextRecord); break;
    }
    return EXCEPTION_CONTINUE_SEARCH;
}

void on_abort(int) {
    // The words of a failed assertion may still be in the buffer.
    fflush(stderr);
    CONTEXT context;
    RtlCaptureContext(&context);
    hand_over("abort", &context);
}

uint64_t cpu_milliseconds() {
    FILETIME unused, times[2];
    GetProcessTimes(GetCurrentProcess(), &unused, &unused, times, times + 1);
    uint64_t ticks = 0;
    for (int i = 0; i < 2; i++) ticks += uint64_t(times[i].dwHighDateTime) << 32 | times[i].dwLowDateTime;
    return ticks / 10000;
}

DWORD WINAPI keep_watch(void *) {
    const char *limit = getenv("NILE_STOP_MS");
    while (WaitForSingleObject(has_crashed, 10) == WAIT_TIMEOUT) {
        if (!limit || cpu_milliseconds() < strtoul(limit, 0, 10)) continue;
        CONTEXT context = {};
        context.ContextFlags = CONTEXT_FULL;
        SuspendThread(main_thread);
        GetThreadContext(main_thread, &context);
        stop("time", context);
    }
    stop(crash_reason, *crash_context);
    return 0;
}

__attribute__((constructor(101))) void watch() {
    main_thread = OpenThread(THREAD_ALL_ACCESS, FALSE, GetCurrentThreadId());
    has_crashed = CreateEventW(0, TRUE, FALSE, 0);
    CreateThread(0, 0, keep_watch, 0, 0, 0);
    AddVectoredExceptionHandler(1, on_exception);
    signal(SIGABRT, on_abort);
}

}  // namespace
