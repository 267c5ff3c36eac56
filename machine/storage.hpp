// Bit-packed host memory behind the machine's arrays. Nothing here is for algorithms.
#pragma once

#include <bit>
#include <cstdint>
#include <utility>

#include <wordram/machine/meter.hpp>

/// For the move constructor of an array, which has no definition. It lets a function return its
/// array where the compiler builds that in the caller's place, which costs nothing.
#define WORDRAM_NEVER_MOVED                                                              \
    [[gnu::error(                                                                        \
        "an array cannot be moved: return the same variable in every return statement, " \
        "or fill an array that the caller passes by reference")]]

namespace wordram::detail {

/// 64 bits of an array. As a type of its own it cannot alias the meter or a Word, which lets the
/// compiler keep those in registers across a write.
struct Limb {
    std::uint64_t bits;
};

/// How the bits of a cell are meant, for a trace. An element is its position plus one.
enum class CellType : std::uint8_t { unsigned_number, signed_number, element };

/// Charges `count · width` bits and the steps to zero them, and only then takes host memory. One
/// more zero limb follows the last, so that any field can be read as two limbs.
Limb* allocate(const char* name, std::uint64_t count, std::uint64_t width, Where where,
               CellType cell_type = {});
void release(Limb* limbs) noexcept;

[[gnu::cold]] void report_write(const Limb* limbs, std::uint64_t offset, std::uint64_t width,
                                std::uint64_t bits) noexcept;

/// `width` bits at a bit offset of an allocation. Reading or writing them is one step.
struct Field {
    [[nodiscard]] WORDRAM_INLINE std::uint64_t read() const {
        step();
        return peek();
    }
    /// `bits` must fit.
    WORDRAM_INLINE void write(std::uint64_t bits) const {
        step();
        poke(bits);
    }

    /// A field of over 64 bits is charged once, and then moved in parts by `peek` and `poke`.
    [[nodiscard]] Field part(std::uint64_t from) const {
        const std::uint64_t bits = width - from < 64 ? width - from : 64;
        return {limbs, offset + from, bits, low_mask(bits)};
    }
    [[nodiscard]] WORDRAM_INLINE std::uint64_t peek() const {
        const Limb* at = limbs + offset / 64;
        return bits_across(at[0].bits, at[1].bits, offset) & mask;
    }

    WORDRAM_INLINE void poke(std::uint64_t bits) const {
        Limb* at = limbs + offset / 64;
        const std::uint64_t shift = offset % 64;
        at[0].bits = (at[0].bits & ~(mask << shift)) | bits << shift;
        at[1].bits = (at[1].bits & ~(mask >> 1 >> (63 - shift))) | bits >> 1 >> (63 - shift);
        if (failed(meter.observed)) report_write(limbs, offset, width, bits);
    }

    Limb* limbs;
    std::uint64_t offset;
    std::uint64_t width;
    std::uint64_t mask;
};

/// A named run of equal cells, released with its owner.
class Storage {
public:
    explicit Storage(const char* name) : name_(name) {}
    Storage(const Storage&) = delete;
    Storage& operator=(const Storage&) = delete;
    ~Storage() { release(limbs_); }

    /// Releases the cells, then takes `count` zeroed ones.
    void reset(std::uint64_t count, std::uint64_t width, Where where, CellType cell_type = {}) {
        release(std::exchange(limbs_, nullptr));
        count_ = 0;
        limbs_ = allocate(name_, count, width, where, cell_type);
        count_ = count;
        width_ = width;
        mask_ = low_mask(width);
    }

    void exchange(Storage& other) noexcept {
        std::swap(name_, other.name_);
        std::swap(limbs_, other.limbs_);
        std::swap(count_, other.count_);
        std::swap(width_, other.width_);
        std::swap(mask_, other.mask_);
    }

    [[nodiscard]] WORDRAM_INLINE std::uint64_t count() const { return count_; }
    [[nodiscard]] WORDRAM_INLINE std::uint64_t width() const { return width_; }
    [[nodiscard]] WORDRAM_INLINE const char* name() const { return name_; }

    WORDRAM_INLINE void check(std::uint64_t index, Where where) const {
        if (failed(index >= count_)) out_of_bounds(name_, index, count_, where);
    }

    [[nodiscard]] WORDRAM_INLINE Field cell(std::uint64_t index, Where where) const {
        check(index, where);
        return {limbs_, index * width_, width_, mask_};
    }

    /// Unchecked.
    [[nodiscard]] WORDRAM_INLINE Field field(std::uint64_t offset, std::uint64_t width,
                                             std::uint64_t mask) const {
        return {limbs_, offset, width, mask};
    }

    /// The ones among `count` bits from `offset` on. Unchecked and uncharged.
    [[nodiscard]] WORDRAM_INLINE std::uint64_t ones(std::uint64_t offset,
                                                    std::uint64_t count) const {
        const std::uint64_t end = offset + count;
        const auto below = [this](std::uint64_t place) {
            return std::popcount(limbs_[place / 64].bits & low_mask(place % 64));
        };
        auto ones = static_cast<std::uint64_t>(below(end) - below(offset));
        for (std::uint64_t limb = offset / 64; limb < end / 64; ++limb)
            ones += static_cast<std::uint64_t>(std::popcount(limbs_[limb].bits));
        return ones;
    }

    /// Two reads and two writes.
    WORDRAM_INLINE void swap_cells(std::uint64_t left, std::uint64_t right, Where where) const {
        const Field first = cell(left, where);
        const Field second = cell(right, where);
        const std::uint64_t first_bits = first.read();
        first.write(second.read());
        second.write(first_bits);
    }

private:
    const char* name_;
    Limb* limbs_ = nullptr;
    std::uint64_t count_ = 0;
    std::uint64_t width_ = 1;
    std::uint64_t mask_ = 1;
};

}  // namespace wordram::detail
