// A stack of machine objects whose number is known only at run time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <new>
#include <type_traits>
#include <utility>

#include <wordram/machine/name.hpp>
#include <wordram/machine/word.hpp>

namespace wordram {

namespace detail {

/// Host memory for the objects of a Stack, which charge for their own contents.
class Slots {
public:
    Slots() = default;
    Slots(const Slots&) = delete;
    Slots& operator=(const Slots&) = delete;
    ~Slots();

    /// Memory for the object at `index`. It never moves.
    void* reserve(std::uint64_t index, std::size_t bytes);
    /// Wipes the memory of an object that has ended, so that a reference to it keeps nothing. A
    /// later write to it is an escape fault, when the memory is next reserved or is freed.
    void retire(std::uint64_t index) noexcept;
    [[nodiscard]] WORDRAM_INLINE void* at(std::uint64_t index) const { return slots_[index]; }

private:
    [[nodiscard]] bool is_written(std::uint64_t index) const;

    void** slots_ = nullptr;
    std::size_t bytes_ = 0;
    std::uint64_t capacity_ = 0;
};

}  // namespace detail

/// It occupies two words, and for each item the item's own space and a word for its address.
template <class Item>
class Stack {
public:
    explicit Stack(Name name, detail::Where where = detail::Where::current())
        : descriptor_(where), name_(detail::text_of(name)), where_(where) {}
    Stack(const Stack&) = delete;
    Stack& operator=(const Stack&) = delete;
    ~Stack() {
        while (size_ > 0) destroy_top();
    }

    /// Constructs an item on top. Two steps, and those of the constructor.
    template <class... Arguments>
    void push(Arguments&&... arguments) {
        const Value larger = size() + detail::Operand{1, where_};
        new (slots_.reserve(size_, sizeof(Entry)))
            Entry{detail::Words<1>{where_}, Item(std::forward<Arguments>(arguments)...)};
        size_ = detail::Raw::bits(larger);
    }

    /// One step.
    void pop(detail::Where where = detail::Where::current()) {
        detail::step();
        if (detail::failed(size_ == 0)) detail::out_of_bounds(name_, 0, 0, where);
        destroy_top();
    }

    [[nodiscard]] WORDRAM_INLINE detail::Yield size() const { return detail::value(size_); }

    /// The item at `index`, from 0 at the bottom. One step.
    WORDRAM_INLINE Item& operator[](detail::Operand index) { return item(index); }
    WORDRAM_INLINE const Item& operator[](detail::Operand index) const { return item(index); }

private:
    struct Entry {
        detail::Words<1> address;
        Item item;
    };

    [[nodiscard]] WORDRAM_INLINE Item& item(detail::Operand index) const {
        detail::step();
        if (detail::failed(index.bits >= size_)) {
            detail::out_of_bounds(name_, index.bits, size_, index.where);
        }
        return static_cast<Entry*>(slots_.at(index.bits))->item;
    }

    void destroy_top() {
        static_cast<Entry*>(slots_.at(--size_))->~Entry();
        slots_.retire(size_);
    }

    detail::Words<2> descriptor_;
    const char* name_;
    detail::Where where_;
    detail::Slots slots_;
    std::uint64_t size_ = 0;
};

}  // namespace wordram
