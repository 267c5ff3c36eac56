#include <wordram/machine/run.hpp>
#include <wordram/programs/objects.hpp>

namespace wordram::program {

void fault(FaultKind kind, const std::string& message) {
    detail::HostWork()->raise(kind, message, {});
}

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

std::int64_t Objects::add(std::unique_ptr<Cells> cells, std::unique_ptr<Structure> structure) {
    made_ = made_ % ((1 << 30) - 1) + 1;
    entries_.push_back({made_ << 32 | static_cast<std::int64_t>(entries_.size()), std::move(cells),
                        std::move(structure)});
    return entries_.back().handle;
}

void Objects::free(std::int64_t handle) {
    const auto index = static_cast<std::uint32_t>(handle);
    if (index < entries_.size() && entries_[index].handle == handle) entries_[index] = {};
}

void Objects::tidy_from(std::size_t first) {
    while (entries_.size() > first && entries_.back().handle == 0) entries_.pop_back();
}

void Objects::is_gone() { fault(FaultKind::bounds, "this array or structure has been deleted"); }

}  // namespace wordram::program
