#include <algorithm>
#include <cstdlib>
#include <new>

#include <wordram/machine/workspace.hpp>

namespace wordram::detail {

Workspace::~Workspace() {
    for (Allocation* live = newest_; live != nullptr; live = live->older) live->owner = nullptr;
}

Allocation& Workspace::add(const char* name, std::uint64_t bits) {
    const std::uint64_t limbs = (bits + 63) / 64 + 1;
    void* memory = std::calloc(1, sizeof(Allocation) + limbs * sizeof(Limb));
    if (memory == nullptr) throw std::bad_alloc();
    auto* added = new (memory) Allocation{this, newest_, nullptr, name, bits, ++allocations_};
    if (newest_ != nullptr) newest_->newer = added;
    newest_ = added;
    return *added;
}

void Workspace::remove(Allocation& allocation) noexcept {
    if (allocation.older != nullptr) allocation.older->newer = allocation.newer;
    (allocation.newer != nullptr ? allocation.newer->older : newest_) = allocation.older;
}

std::vector<LiveAllocation> Workspace::breakdown(std::uint64_t live_bits) const {
    std::vector<LiveAllocation> parts;
    for (const Allocation* live = newest_; live != nullptr; live = live->older) {
        const auto named = std::find_if(parts.begin(), parts.end(),
                                        [&](const auto& part) { return part.name == live->name; });
        if (named == parts.end()) {
            parts.push_back({live->name, live->bits});
        } else {
            named->bits += live->bits;
        }
        live_bits -= live->bits;
    }
    if (live_bits > 0) parts.push_back({"variables", live_bits});
    std::stable_sort(parts.begin(), parts.end(),
                     [](const auto& a, const auto& b) { return a.bits > b.bits; });
    return parts;
}

}  // namespace wordram::detail
