#include <wordram/programs/interpreter/arrays.hpp>

namespace wordram::program {

void Cells::copy_to(BitArray& bits) const {
    using namespace wordram::detail;
    if (storage.width() != 1)
        fault(FaultKind::bounds, "this needs an array of single bits, from array(count, 1)");
    bits.reset(storage.count());
    for (std::uint64_t done = 0; done < storage.count(); done += meter.word_bits) {
        const std::uint64_t width = std::min(meter.word_bits, storage.count() - done);
        bits.field(done, width) = value(storage.field(done, width, low_mask(width)).read());
    }
}

long long Arrays::add(Object& object, std::size_t first) {
    while (entries_.size() > first && !entries_.back().is_live()) entries_.pop_back();
    made_ = made_ % ((1 << 30) - 1) + 1;
    object.belongs_to_frame = true;
    entries_.push_back({made_ << 32 | static_cast<long long>(entries_.size()),
                        tool_of(object).cells.get(), &object, object.serial});
    return entries_.back().handle;
}

void Arrays::free(Object& object) {
    if (!std::exchange(object.belongs_to_frame, false)) return;
    object.payload.reset();
    if (object.references == 0) heap_.destroy(object);
}

void Arrays::free(long long handle) {
    const auto index = static_cast<std::uint32_t>(handle);
    if (index >= entries_.size() || entries_[index].handle != handle) return;
    entries_[index].handle = 0;
    free(*entries_[index].object);
}

void Arrays::free_last() {
    if (entries_.back().is_live()) free(*entries_.back().object);
    entries_.pop_back();
}

void Arrays::is_gone() { fault(FaultKind::bounds, "this array or structure has been deleted"); }

}  // namespace wordram::program
