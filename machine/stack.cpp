#include <algorithm>
#include <cstring>

#include <wordram/machine/run.hpp>
#include <wordram/machine/stack.hpp>

namespace wordram::detail {

namespace {

constexpr unsigned char wiped = 0xa5;
constexpr const char* written_after_pop = "an item of a Stack is written after it was popped";

}  // namespace

Slots::~Slots() {
    for (std::uint64_t index = 0; index < capacity_; ++index) {
        if (meter.run != nullptr && is_written(index))
            HostWork()->record(FaultKind::escape, written_after_pop);
        ::operator delete(slots_[index]);
    }
    delete[] slots_;
}

bool Slots::is_written(std::uint64_t index) const {
    const auto* first = static_cast<const unsigned char*>(slots_[index]);
    return first != nullptr &&
           std::any_of(first, first + bytes_, [](unsigned char byte) { return byte != wiped; });
}

void Slots::retire(std::uint64_t index) noexcept { std::memset(slots_[index], wiped, bytes_); }

void* Slots::reserve(std::uint64_t index, std::size_t bytes) {
    const HostWork host_work;
    if (index == capacity_) {
        const std::uint64_t larger = 2 * capacity_ + 8;
        auto* moved = new void*[larger]();
        std::copy_n(slots_, capacity_, moved);
        delete[] std::exchange(slots_, moved);
        capacity_ = larger;
    }
    bytes_ = bytes;
    if (is_written(index)) host_work->raise(FaultKind::escape, written_after_pop, {});
    if (slots_[index] == nullptr) slots_[index] = ::operator new(bytes);
    return slots_[index];
}

}  // namespace wordram::detail
