// A program's arrays and structures, which end with the function that made them.
//
// A plain program holds a handle, which outlives its array safely. A tagged one holds the object,
// and can take it out of its frame by storing or returning it.
#pragma once

#include <wordram/programs/execute.hpp>
#include <wordram/programs/interpreter/heap.hpp>

namespace wordram::program {

struct Cells {
    Cells(const char* name, CellKind kind) : storage(name), kind(kind) {}

    /// The same bits, for a structure to take. Two steps a word, and those of making the array.
    void copy_to(BitArray& bits) const;

    detail::Words<3> descriptor{{}};
    detail::Storage storage;
    CellKind kind;
};

/// It has one of the two.
struct Tool final : Payload {
    std::unique_ptr<Cells> cells;
    std::unique_ptr<Structure> structure;
};

class Arrays {
public:
    explicit Arrays(Heap& heap) : heap_(heap) {}

    /// Gives an object with a Tool to the current frame, whose own begin at `first`. Returns its
    /// handle.
    long long add(Object& object, std::size_t first);
    /// For `del`. An object that has left its frame stays.
    void free(Object& object);
    void free(long long handle);

    /// They stand in the order of their making, so a function frees its own by `free_from`.
    [[nodiscard]] std::size_t count() const { return entries_.size(); }
    void free_from(std::size_t first) {
        while (entries_.size() > first) [[unlikely]]
            free_last();
    }

    WORDRAM_INLINE const Cells& cells_of(long long handle) { return *entry_of(handle).cells; }
    Tool& tool_of(long long handle) { return tool_of(*entry_of(handle).object); }
    WORDRAM_INLINE static Tool& tool_of(const Object& object) {
        if (object.payload == nullptr) is_gone();
        return static_cast<Tool&>(*object.payload);
    }

private:
    struct alignas(32) Entry {
        long long handle = 0;
        const Cells* cells = nullptr;
        Object* object = nullptr;
        std::uint64_t serial = 0;

        [[nodiscard]] bool is_live() const {
            return object->serial == serial && object->belongs_to_frame;
        }
    };

    WORDRAM_INLINE Entry& entry_of(long long handle) {
        const auto index = static_cast<std::uint32_t>(handle);
        if (index >= entries_.size() || entries_[index].handle != handle) is_gone();
        return entries_[index];
    }
    void free_last();
    [[noreturn, gnu::cold]] static void is_gone();

    Heap& heap_;
    std::vector<Entry> entries_;
    long long made_ = 0;
};

}  // namespace wordram::program
