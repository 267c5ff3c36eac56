#include <atomic>
#include <cstdlib>
#include <cstring>
#include <new>

#include <wordram/cli/heap_guard.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>

namespace wordram::cli {
namespace {

std::atomic<bool> guarded = false;

/// Records the fault, and returns whether there is one to throw. While a fault unwinds, the
/// algorithm's destructors may do as they like.
bool catch_escape(std::size_t bytes) noexcept {
    if (!detail::meter.in_algorithm || !guarded) return false;
    const detail::HostWork run;
    if (run->first_fault()) return false;
    run->record(FaultKind::escape, "the algorithm takes " + counted(bytes, "byte") +
                                       " from the host's heap, which the meter cannot see");
    return true;
}

void* take(std::size_t bytes, std::align_val_t alignment = {}) noexcept {
    const auto align = static_cast<std::size_t>(alignment);
    if (align <= alignof(std::max_align_t)) return std::malloc(bytes == 0 ? 1 : bytes);
    void* memory = nullptr;
    return posix_memalign(&memory, align, bytes) == 0 ? memory : nullptr;
}

void* take_or_throw(std::size_t bytes, std::align_val_t alignment = {}) {
    if (catch_escape(bytes)) detail::HostWork()->raise_recorded();
    void* memory = take(bytes, alignment);
    if (memory == nullptr) throw std::bad_alloc();
    return memory;
}

}  // namespace

void guard_the_heap() { guarded = true; }

}  // namespace wordram::cli

using std::align_val_t;
using std::nothrow_t;
using std::size_t;
using wordram::cli::catch_escape;
using wordram::cli::take;
using wordram::cli::take_or_throw;

// NOLINTBEGIN: the language and the linker choose these names and signatures.
// clang-format off
void* operator new(size_t n) { return take_or_throw(n); }
void* operator new[](size_t n) { return take_or_throw(n); }
void* operator new(size_t n, align_val_t a) { return take_or_throw(n, a); }
void* operator new[](size_t n, align_val_t a) { return take_or_throw(n, a); }
void* operator new(size_t n, const nothrow_t&) noexcept { return take(n); }
void* operator new[](size_t n, const nothrow_t&) noexcept { return take(n); }
void* operator new(size_t n, align_val_t a, const nothrow_t&) noexcept { return take(n, a); }
void* operator new[](size_t n, align_val_t a, const nothrow_t&) noexcept { return take(n, a); }
void operator delete(void* p) noexcept { std::free(p); }
void operator delete[](void* p) noexcept { std::free(p); }
void operator delete(void* p, size_t) noexcept { std::free(p); }
void operator delete[](void* p, size_t) noexcept { std::free(p); }
void operator delete(void* p, align_val_t) noexcept { std::free(p); }
void operator delete[](void* p, align_val_t) noexcept { std::free(p); }
void operator delete(void* p, size_t, align_val_t) noexcept { std::free(p); }
void operator delete[](void* p, size_t, align_val_t) noexcept { std::free(p); }

// The linker's --wrap sends the program's own calls here. C functions cannot throw, so the run goes
// on until the machine next looks, and ends with the recorded fault.
#define WORDRAM_WRAP(Result, name, parameters, flags, bytes) \
    extern "C" Result __real_##name parameters;                  \
    extern "C" Result __wrap_##name parameters { catch_escape(bytes); return __real_##name flags; }

WORDRAM_WRAP(void*, malloc, (size_t n), (n), n)
WORDRAM_WRAP(void*, calloc, (size_t count, size_t n), (count, n), count * n)
WORDRAM_WRAP(void*, realloc, (void* p, size_t n), (p, n), n)
WORDRAM_WRAP(void*, aligned_alloc, (size_t a, size_t n), (a, n), n)
WORDRAM_WRAP(int, posix_memalign, (void** p, size_t a, size_t n), (p, a, n), n)
WORDRAM_WRAP(char*, strdup, (const char* text), (text), std::strlen(text) + 1)
// clang-format on
// NOLINTEND
