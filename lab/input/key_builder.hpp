// Collects keys in the most compact form that holds them all exactly.
#pragma once

#include <wordram/lab/input/byte_keys.hpp>
#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/numeral.hpp>

namespace wordram {

class KeyBuilder {
public:
    explicit KeyBuilder(KeyType type) : type_(type), as_bytes_(type == KeyType::text) {}

    /// Returns what is wrong with it, to follow its text in a message, or nothing.
    std::string add(const Numeral& numeral);
    void add_text(std::string_view text) { bytes_.add_text(text), ++size_; }

    /// Numbers are 64-bit multiples of one power of ten, for as long as all can be.
    [[nodiscard]] bool takes_fixed_point() const {
        return !as_bytes_ && type_ != KeyType::binary_float;
    }
    bool add_if_it_fits(FixedPoint number) {
        const auto units =
            number.places <= places_ ? scaled(number.units, places_ - number.places) : std::nullopt;
        if (units) numbers_.add(*units), ++size_;
        return units.has_value();
    }

    [[nodiscard]] std::uint64_t size() const { return size_; }
    std::unique_ptr<Input> finish();

private:
    std::string add_float(const Numeral& numeral);
    /// Writes the numbers again with more places, or as bytes if `places` is absent or too many.
    void rewrite(std::optional<int> places);

    KeyType type_;
    bool as_bytes_;
    Spool numbers_;
    int places_ = 0;
    ByteKeyBuilder bytes_;
    std::uint64_t size_ = 0;
};

}  // namespace wordram
