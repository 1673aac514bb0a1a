// Stands in for libubsan where GCC comes without it, as MinGW does. GCC calls these functions when a check fails, and they
// report in that library's words.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <string>

namespace {

// GCC fixes the layout of these three.
struct Place {
    const char *file;
    uint32_t line, column;
};
struct Type {
    uint16_t kind, sign_and_size;
    char name[1];
};
struct Check {
    Place place;
    const Type *first, *second;
};

std::string name(const Type *type) { return static_cast<const char *>(type->name); }
int bits(const Type *type) { return 1 << (type->sign_and_size >> 1); }

// A number comes by value if it fits in a pointer, and otherwise by address.
std::string number(const Type *type, uintptr_t value) {
    if (bits(type) > 64) return "a 128-bit number";
    int unused = 64 - bits(type);
    uint64_t raw = bits(type) > 8 * int(sizeof value) ? *reinterpret_cast<uint64_t *>(value) : value;
    return type->sign_and_size & 1 ? std::to_string(int64_t(raw << unused) >> unused) : std::to_string(raw);
}

// Each place is reported once.
void report(Place &place, const std::string &what) {
    if (place.column == UINT32_MAX) return;
    fprintf(stderr, "%s:%u:%u: runtime error: %s\n", place.file, place.line, place.column, what.c_str());
    fflush(stderr);
    place.column = UINT32_MAX;
    const char *options = getenv("UBSAN_OPTIONS");
    if (options && strstr(options, "halt_on_error=1")) _Exit(1);
}

void overflow(Check *check, uintptr_t left, const char *operation, uintptr_t right) {
    const Type *type = check->first;
    // The size is for `long`, which has only 32 bits on Windows.
    report(check->place, "signed integer overflow: " + number(type, left) + operation + number(type, right) +
                             " cannot be represented in type " + name(type) + " of " + std::to_string(bits(type)) + " bits");
}

}  // namespace

extern "C" {

void __ubsan_handle_add_overflow(void *check, void *left, void *right) {
    overflow(static_cast<Check *>(check), uintptr_t(left), " + ", uintptr_t(right));
}

void __ubsan_handle_sub_overflow(void *check, void *left, void *right) {
    overflow(static_cast<Check *>(check), uintptr_t(left), " - ", uintptr_t(right));
}

void __ubsan_handle_mul_overflow(void *check, void *left, void *right) {
    overflow(static_cast<Check *>(check), uintptr_t(left), " * ", uintptr_t(right));
}

void __ubsan_handle_negate_overflow(void *data, void *value) {
    Check *check = static_cast<Check *>(data);
    report(check->place, "negation of " + number(check->first, uintptr_t(value)) + " cannot be represented");
}

void __ubsan_handle_divrem_overflow(void *data, void *left, void *right) {
    Check *check = static_cast<Check *>(data);
    if (number(check->first, uintptr_t(right)) == "0") return report(check->place, "division by zero");
    overflow(check, uintptr_t(left), " / ", uintptr_t(right));
}

void __ubsan_handle_out_of_bounds(void *data, void *index) {
    Check *check = static_cast<Check *>(data);
    report(check->place,
           "index " + number(check->second, uintptr_t(index)) + " out of bounds for type " + name(check->first));
}

void __ubsan_handle_shift_out_of_bounds(void *data, void *, void *right) {
    Check *check = static_cast<Check *>(data);
    std::string exponent = number(check->second, uintptr_t(right)), start = "shift exponent " + exponent;
    if (exponent[0] == '-') return report(check->place, start + " is negative");
    if (atof(exponent.c_str()) < bits(check->first)) return;
    report(check->place, start + " is too large for " + std::to_string(bits(check->first)) + "-bit type");
}

void __ubsan_handle_vla_bound_not_positive(void *data, void *length) {
    Check *check = static_cast<Check *>(data);
    report(check->place,
           "variable length array bound evaluates to non-positive value " + number(check->first, uintptr_t(length)));
}

void __ubsan_handle_missing_return(void *place) {
    report(*static_cast<Place *>(place),
           "execution reached the end of a value-returning function without returning a value");
    _Exit(1);
}
}
