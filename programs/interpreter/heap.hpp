// The objects of a tagged program. Each is workspace from its making until its last reference goes.
//
// An object has a header of a few words, and cells of a word and a tag each. The header counts as
// variables do. The cells are an allocation with a name, which traces and profiles see.
#pragma once

#include <bit>
#include <deque>
#include <memory>
#include <vector>

#include <wordram/machine/fault.hpp>
#include <wordram/machine/meter.hpp>
#include <wordram/programs/program.hpp>

namespace wordram::program {

[[noreturn, gnu::cold]] void fault(FaultKind kind, const std::string& message);

struct Object;

/// A word and its tag. The loop for plain programs leaves the tags alone.
struct Slot {
    /// Of a type that the meter's counters do not have, so that writing it cannot change them.
    long long bits = 0;
    Tag tag = Tag::integer;

    [[nodiscard]] Object& object() const { return *std::bit_cast<Object*>(bits); }
    /// Whether `bits` is its value as an integer.
    [[nodiscard]] bool is_small() const { return tag <= Tag::truth; }
};

inline constexpr Slot none_slot{0, Tag::none};
inline constexpr Slot unset_slot{0, Tag::unset};
inline Slot truth_slot(bool truth) { return {truth ? 1 : 0, Tag::truth}; }
inline Slot slot_of(Object& object, Tag tag = Tag::object) {
    return {std::bit_cast<long long>(&object), tag};
}

/// Field by field, since a copy in one piece would wait for the two writes before it.
WORDRAM_INLINE void copy(Slot& to, const Slot& from) {
    to.bits = from.bits;
    to.tag = from.tag;
}

/// What an object has beside slots.
struct Payload {
    virtual ~Payload() = default;
};

enum class Shape : std::uint8_t {
    list,
    tuple,
    instance,
    table,    ///< Its fields, then its keys and values.
    closure,  ///< Its scope, if it takes one, then its defaults.
    method,   ///< The object that it is bound to.
    scope,
    generator,  ///< Its frame.
    real,
    error,  ///< One that was caught.
    boxed,  ///< Only a payload, which pays for itself or is free.
};

struct Object {
    Slot* items = nullptr;
    std::size_t size = 0;
    std::size_t capacity = 0;
    std::uint64_t references = 0;
    Shape shape = Shape::boxed;
    /// An array is its maker's until it is stored or returned, and lives without a reference.
    bool belongs_to_frame = false;
    bool is_running = false;  ///< Of a generator, or of what is being printed.
    std::int32_t type = 0;    ///< Its class, or its function.
    std::uint32_t site = 0;
    std::uint64_t header_bits = 0;
    std::uint64_t cell_bits = 0;
    std::uint64_t allocation = 0;  ///< The number of its cells, for an observer.
    std::uint64_t serial = 0;  ///< What stands for its address. It is 0 once the object is gone.
    double real = 0;
    const Instruction* resume = nullptr;  ///< Where a generator goes on, unless it has ended.
    std::unique_ptr<Payload> payload;
};

class Heap {
public:
    /// What the instruction at one site has made.
    struct Account {
        const std::string* name = nullptr;
        std::uint64_t live_bits = 0;
    };

    Heap() = default;
    Heap(const Heap&) = delete;
    Heap& operator=(const Heap&) = delete;
    /// Releases what is left, such as objects that refer to each other.
    ~Heap();

    /// An empty object with one reference. It takes a step for each word of its header.
    Object& make(Shape shape, std::int32_t type = 0);
    Object& make(Shape shape, std::int32_t type, std::size_t capacity) {
        Object& object = make(shape, type);
        resize(object, capacity);
        return object;
    }
    /// Takes new cells, at a step each, and then releases the old. The caller pays for the move.
    /// There are `hidden` more cells to pay for, and `spare` more that only the host has.
    void resize(Object& object, std::size_t capacity, std::size_t hidden = 0,
                std::size_t spare = 0);
    /// Lets go of its items and its cells.
    void empty(Object& object);

    WORDRAM_INLINE static const Slot& retained(const Slot& slot) {
        if (is_counted(slot.tag)) [[unlikely]]
            ++slot.object().references;
        return slot;
    }
    WORDRAM_INLINE void release(const Slot& slot) {
        if (is_counted(slot.tag)) [[unlikely]] {
            if (--slot.object().references == 0) destroy(slot.object());
        }
    }
    WORDRAM_INLINE void clear(Slot& slot) {
        release(slot);
        slot.tag = Tag::unset;
    }
    /// Puts a reference of the caller's into a slot.
    WORDRAM_INLINE void give(Slot& slot, Slot value) {
        release(slot);
        copy(slot, value);
    }

    /// These two take a reference of their own. There must be room for `push`.
    WORDRAM_INLINE void put(Object& object, std::size_t index, Slot value) {
        const Slot old{object.items[index].bits, object.items[index].tag};
        write(object, index, value);
        release(old);
    }
    WORDRAM_INLINE void push(Object& object, Slot value) const {
        write(object, object.size++, value);
    }
    /// Tells the observer what some cells now hold.
    void show(const Object& object, std::size_t begin, std::size_t end) const;

    /// Of an object without references, unless it belongs to a frame.
    void destroy(Object& first);

    /// Puts the objects among what a space fault names, where they count as variables so far.
    void explain(FaultReport& report) const;
    /// The name of the object whose header did not fit, if one did not.
    [[nodiscard]] const std::string* unfinished() const { return unfinished_; }

    std::vector<Account> accounts;
    std::uint32_t site = 0;  ///< Of the instruction at work.

private:
    WORDRAM_INLINE void write(Object& object, std::size_t index, Slot value) const {
        if (is_counted(value.tag)) [[unlikely]] {
            ++value.object().references;
            value.object().belongs_to_frame = false;
        }
        copy(object.items[index], value);
        if (detail::failed(detail::meter.observed)) show(object, index, index + 1);
    }
    void release_cells(Object& object);
    void dispose(Object& object);

    const std::uint64_t cell_width_ = detail::meter.word_bits + tag_bits;
    std::deque<Object> pool_;
    std::vector<Object*> unused_;
    std::vector<Object*> doomed_;
    std::uint64_t made_ = 0;
    const std::string* unfinished_ = nullptr;
};

}  // namespace wordram::program
