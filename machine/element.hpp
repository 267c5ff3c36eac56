// Elements held in the workspace.
//
// An element is a key together with its position. It is indivisible and costs one word. It can be
// copied, compared through the tape, and asked for its position, and it comes only from a read.
#pragma once

#include <concepts>
#include <cstdint>

#include <wordram/machine/name.hpp>
#include <wordram/machine/storage.hpp>
#include <wordram/machine/word.hpp>

namespace wordram {

/// An element as the result of an expression: what a Value is to a Word, a Key is to an Element.
class [[nodiscard]] Key {
private:
    friend detail::Raw;
    WORDRAM_INLINE Key(detail::Raw /*key*/, std::uint64_t position) : bits_(position) {}

    std::uint64_t bits_;
};

namespace detail {

/// The position of an Element that holds nothing.
inline constexpr std::uint64_t no_position = ~std::uint64_t{0};

/// A Key, an Element or a cell of an ElementArray.
template <class Source>
concept Held = std::convertible_to<const Source&, Key>;

[[noreturn, gnu::cold]] void holds_nothing(Where where);
[[noreturn, gnu::cold]] void origin_is_unknown(Where where);

template <Held Source>
WORDRAM_INLINE std::uint64_t held_position(const Source& source, Where where) {
    const std::uint64_t position = Raw::bits<Key>(source);
    if (failed(position == no_position)) holds_nothing(where);
    return position;
}

/// What `elements[i]` gives. A cell stores the position plus one, so a zeroed cell holds nothing.
class [[nodiscard]] ElementCell {
public:
    WORDRAM_INLINE explicit ElementCell(Field field) : field_(field) {}
    ElementCell(const ElementCell&) = delete;

    WORDRAM_INLINE operator Key() const { return Raw::make<Key>(field_.read() - 1); }

    // NOLINTBEGIN(misc-unconventional-assign-operator): a chained assignment would read again.
    WORDRAM_INLINE void operator=(Key key) const { field_.write(Raw::bits(key) + 1); }
    WORDRAM_INLINE void operator=(const ElementCell& source) const { *this = Key(source); }
    // NOLINTEND(misc-unconventional-assign-operator)

private:
    Field field_;
};

}  // namespace detail

/// A variable that holds one element, or nothing. It occupies a word; assigning it is one step.
class Element {
public:
    WORDRAM_INLINE explicit Element(detail::Where where = detail::Where::current())
        : position_(detail::no_position), space_(where) {}
    template <detail::Held Source>
    WORDRAM_INLINE Element(const Source& source, detail::Where where = detail::Where::current())
        : position_(detail::Raw::bits<Key>(source)), space_(where) {}
    WORDRAM_INLINE Element(const Element& other, detail::Where where = detail::Where::current())
        : position_(other.position_), space_(where) {}
    WORDRAM_INLINE ~Element() = default;

    WORDRAM_INLINE operator Key() const { return detail::Raw::make<Key>(position_); }

    WORDRAM_INLINE Element& operator=(const Element& other) {
        detail::step();
        position_ = other.position_;
        return *this;
    }
    template <detail::Held Source>
    WORDRAM_INLINE Element& operator=(const Source& source) {
        position_ = detail::Raw::bits<Key>(source);
        detail::step();
        return *this;
    }

    /// Whether it holds nothing. One step.
    [[nodiscard]] WORDRAM_INLINE bool empty() const {
        return detail::tested(position_ == detail::no_position);
    }

private:
    std::uint64_t position_;
    [[no_unique_address]] detail::Words<1> space_;
};

/// Where on the tape an element is. One step. A model fault while any element is out of its place.
template <detail::Held Source>
WORDRAM_INLINE detail::Yield position_of(const Source& element,
                                         detail::Where where = detail::Where::current()) {
    if (detail::failed(detail::meter.elements_are_moved)) detail::origin_is_unknown(where);
    return detail::computed(detail::held_position(element, where));
}

/// `count` cells that hold an element each, at first nothing. It occupies `count` words, and two
/// more: its address and count.
class ElementArray {
public:
    ElementArray(Name name, detail::Operand count)
        : descriptor_(count.where), cells_(detail::text_of(name)) {
        cells_.reset(count.bits, detail::meter.word_bits, count.where, detail::CellType::element);
    }
    WORDRAM_NEVER_MOVED ElementArray(ElementArray&&) noexcept;

    [[nodiscard]] WORDRAM_INLINE detail::Yield size() const {
        return detail::value(cells_.count());
    }

    WORDRAM_INLINE detail::ElementCell operator[](detail::Operand index) {
        return detail::ElementCell{cells_.cell(index.bits, index.where)};
    }
    WORDRAM_INLINE Key operator[](detail::Operand index) const {
        return detail::ElementCell{cells_.cell(index.bits, index.where)};
    }

    /// Exchanges two cells. Four steps.
    // NOLINTNEXTLINE(bugprone-exception-escape): like every operation, it may fault.
    WORDRAM_INLINE void swap(detail::Operand i, detail::Operand j) {
        cells_.swap_cells(i.bits, j.bits, i.where);
    }

private:
    detail::Words<2> descriptor_;
    detail::Storage cells_;
};

}  // namespace wordram
