#include <algorithm>

#include <wordram/machine/run.hpp>
#include <wordram/machine/stack.hpp>

namespace wordram::detail {

Slots::~Slots() {
    for (std::uint64_t index = 0; index < capacity_; ++index) ::operator delete(slots_[index]);
    delete[] slots_;
}

void* Slots::reserve(std::uint64_t index, std::size_t bytes) {
    const HostWork host_work;
    if (index == capacity_) {
        const std::uint64_t larger = 2 * capacity_ + 8;
        auto* moved = new void*[larger]();
        std::copy_n(slots_, capacity_, moved);
        delete[] std::exchange(slots_, moved);
        capacity_ = larger;
    }
    if (slots_[index] == nullptr) slots_[index] = ::operator new(bytes);
    return slots_[index];
}

}  // namespace wordram::detail
