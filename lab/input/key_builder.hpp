// Collects keys in the most compact form that holds them all exactly.
#pragma once

#include <wordram/lab/input/byte_keys.hpp>
#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/numeral.hpp>
#include <wordram/lab/input/scientific_keys.hpp>

namespace wordram {

class KeyBuilder {
public:
    explicit KeyBuilder(KeyType type);

    /// Returns what is wrong with it, to follow its text in a message, or nothing.
    std::string add(const Numeral& numeral);
    void add_text(std::string_view text) { bytes_.add_text(text), ++size_; }

    /// The common case, for a number of up to 19 digits that was written as `text`. If it returns
    /// false, nothing has changed and `add` is needed.
    bool add_quickly(ShortDecimal number, std::string_view text) {
        if (form_ == Form::fixed_point) {
            const std::int64_t zeros = places_ + number.exponent;
            std::uint64_t units = 0;
            if (zeros < 0 || zeros > max_places ||
                __builtin_mul_overflow(number.digits, powers_of_ten[zeros], &units) ||
                units >> 63 != 0)
                return false;
            numbers_.add(number.negative ? 0 - units : units);
        } else if (form_ == Form::scientific) {
            const std::optional<std::int64_t> code = code_of(number);
            if (!code || type_ == KeyType::integer) return false;
            numbers_.add(*code);
        } else {
            return form_ == Form::floats && add_short_float(number, text);
        }
        ++size_;
        return true;
    }

    [[nodiscard]] std::uint64_t size() const { return size_; }
    std::unique_ptr<Input> finish();

private:
    /// Exact numbers take the first of the three forms that holds them all.
    enum class Form {
        fixed_point,  ///< 64-bit multiples of one power of ten.
        scientific,
        bytes,
        floats,
    };

    bool add_short_float(ShortDecimal number, std::string_view text);
    std::string add_float(const Numeral& numeral);
    bool add_fixed_point(const Numeral& numeral);
    bool add_scientific(const Numeral& numeral);
    /// Writes the numbers so far again, if `convert` takes them all.
    template <class Convert>
    bool rewrite(const Convert& convert);
    void turn_to_bytes();

    KeyType type_;
    Form form_ = Form::fixed_point;
    Spool numbers_;
    int places_ = 0;
    ByteKeyBuilder bytes_;
    std::uint64_t size_ = 0;
};

}  // namespace wordram
