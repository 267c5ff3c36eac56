// A program's arrays and structures. A variable holds a handle, which outlives its object safely.
#pragma once

#include <vector>

#include <wordram/machine/fault.hpp>
#include <wordram/programs/execute.hpp>

namespace wordram::program {

[[noreturn, gnu::cold]] void fault(FaultKind kind, const std::string& message);

struct Cells {
    Cells(const char* name, bool is_signed) : storage(name), is_signed(is_signed) {}

    /// The same bits, for a structure to take. Two steps a word, and those of making the array.
    void copy_to(BitArray& bits) const;

    detail::Words<3> descriptor{{}};
    detail::Storage storage;
    bool is_signed;
};

class Objects {
public:
    std::int64_t add(std::unique_ptr<Cells> cells, std::unique_ptr<Structure> structure);
    void free(std::int64_t handle);

    /// Objects stand in the order of their making, so a function frees its own by `free_from`.
    [[nodiscard]] std::size_t count() const { return entries_.size(); }
    void free_from(std::size_t first) {
        while (entries_.size() > first) [[unlikely]]
            entries_.pop_back();
    }
    /// Reuses the places of deleted objects from `first` on.
    void tidy_from(std::size_t first);

    struct alignas(32) Entry {
        std::int64_t handle = 0;
        std::unique_ptr<Cells> cells;
        std::unique_ptr<Structure> structure;
    };
    Entry& operator[](std::int64_t handle) {
        const auto index = static_cast<std::uint32_t>(handle);
        if (index >= entries_.size() || entries_[index].handle != handle) is_gone();
        return entries_[index];
    }

private:
    [[noreturn, gnu::cold]] static void is_gone();

    std::vector<Entry> entries_;
    std::int64_t made_ = 0;
};

}  // namespace wordram::program
