#include <algorithm>
#include <cstdlib>

#include <wordram/machine/run.hpp>
#include <wordram/machine/storage.hpp>

namespace wordram::detail {

Limb* allocate(const char* name, std::uint64_t count, std::uint64_t width, Where where,
               CellType cell_type) {
    if (count == 0) return nullptr;
    const HostWork run;
    // A size past every budget only has to fault, so it may be cut short.
    const auto bits =
        static_cast<std::uint64_t>(std::min(DoubleWord{count} * width, DoubleWord{max_budget} + 1));
    run->require_room(bits, name, where);
    step((bits + meter.word_bits - 1) / meter.word_bits);
    occupy(bits, name, where);
    Allocation& allocation = run->workspace().add(name, bits);
    if (run->profile() != nullptr) allocation.site = run->profile()->allocate(name, bits);
    emit(EventKind::allocate,
         {allocation.number, count, width, static_cast<std::uint64_t>(cell_type)}, name);
    return reinterpret_cast<Limb*>(&allocation + 1);
}

void release(Limb* limbs) noexcept {
    if (limbs == nullptr) return;
    Allocation* allocation = reinterpret_cast<Allocation*>(limbs) - 1;
    if (allocation->owner != nullptr) {
        allocation->owner->remove(*allocation);
        vacate(allocation->bits);
        if (meter.run != nullptr && &meter.run->workspace() == allocation->owner &&
            meter.run->profile() != nullptr)
            meter.run->profile()->release(allocation->site, allocation->bits);
        emit(EventKind::release, {allocation->number});
    }
    std::free(allocation);
}

void report_write(const Limb* limbs, std::uint64_t offset, std::uint64_t width,
                  std::uint64_t bits) noexcept {
    const Allocation* allocation = reinterpret_cast<const Allocation*>(limbs) - 1;
    emit(EventKind::write, {allocation->number, offset, width, bits});
}

}  // namespace wordram::detail
