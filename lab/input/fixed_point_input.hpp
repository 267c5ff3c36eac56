// The fast path: numbers that are all 64-bit multiples of one power of ten.
#pragma once

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/mapping.hpp>
#include <wordram/lab/input/numeral.hpp>

namespace wordram {

class FixedPointInput final : public Input {
public:
    explicit FixedPointInput(std::vector<std::int64_t> integers)
        : kept_(std::move(integers)), units_(kept_) {}
    FixedPointInput(std::shared_ptr<const Mapping> units, int places)
        : mapped_(std::move(units)), units_(mapped_->as<std::int64_t>()), places_(places) {}

    static std::string text_of(FixedPoint number);

    [[nodiscard]] std::uint64_t size() const override { return units_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override {
        return units_[left] <=> units_[right];
    }
    [[nodiscard]] const std::int64_t* as_int64() const override { return units_.data(); }
    [[nodiscard]] std::unique_ptr<KeyBits> make_integers() const override {
        return places_ == 0 ? Int64Keys{units_}.make_integers() : nullptr;
    }
    [[nodiscard]] std::string text_at(std::uint64_t position) const override {
        return text_of({units_[position], places_});
    }

private:
    std::vector<std::int64_t> kept_;
    std::shared_ptr<const Mapping> mapped_;
    std::span<const std::int64_t> units_;
    int places_ = 0;
};

/// ±digits × 10^-places, without an exponent, and without zeros at the end of a fraction.
std::string positional_text(bool negative, std::string digits, std::uint64_t places);

}  // namespace wordram
