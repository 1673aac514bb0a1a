// Linked into a build with AddressSanitizer, which replaces every form of new and delete.
//
// A solution may replace only the plain forms, for a pool of its own, since C++ sends all other forms there. This
// does so again. Without it, the sanitizer would be asked to free the pool's memory.
#include <stddef.h>

#include <new>

#define NILE_DEFAULT __attribute__((weak))

NILE_DEFAULT void *operator new[](size_t bytes) { return operator new(bytes); }
NILE_DEFAULT void *operator new(size_t bytes, const std::nothrow_t &) noexcept { return operator new(bytes); }
NILE_DEFAULT void *operator new[](size_t bytes, const std::nothrow_t &) noexcept { return operator new[](bytes); }
NILE_DEFAULT void operator delete(void *memory, size_t) noexcept { operator delete(memory); }
NILE_DEFAULT void operator delete[](void *memory) noexcept { operator delete(memory); }
NILE_DEFAULT void operator delete[](void *memory, size_t) noexcept { operator delete[](memory); }
