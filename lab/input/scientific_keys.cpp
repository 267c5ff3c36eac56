#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/scientific_keys.hpp>
#include <wordram/lab/input/wide_keys.hpp>

namespace wordram {
namespace {

class ScientificKeys final : public Input {
public:
    explicit ScientificKeys(std::shared_ptr<const Mapping> codes)
        : mapped_(std::move(codes)), codes_(mapped_->as<std::int64_t>()) {}

    [[nodiscard]] std::uint64_t size() const override { return codes_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override {
        return codes_[left] <=> codes_[right];
    }
    [[nodiscard]] const std::int64_t* as_int64() const override { return codes_.data(); }
    [[nodiscard]] std::string text_at(std::uint64_t position) const override {
        return text_of_code(codes_[position]);
    }
    [[nodiscard]] std::unique_ptr<KeyBits> make_integers() const override {
        for (const std::int64_t code : codes_) {
            if (text_of_code(code).find('.') != std::string::npos) return nullptr;
        }
        return make_wide_keys(size(), [&](std::uint64_t position) { return text_at(position); });
    }

private:
    std::shared_ptr<const Mapping> mapped_;
    std::span<const std::int64_t> codes_;
};

}  // namespace

std::string text_of_code(std::int64_t code) {
    if (code == 0) return "0";
    const auto size = static_cast<std::uint64_t>(std::abs(code));
    const std::int64_t exponent =
        static_cast<std::int64_t>(size / powers_of_ten[digits_in_a_code]) - largest_magnitude -
        digits_in_a_code;
    return positional_text(code < 0,
                           std::to_string(size % powers_of_ten[digits_in_a_code]) +
                               std::string(std::max<std::int64_t>(exponent, 0), '0'),
                           std::max<std::int64_t>(-exponent, 0));
}

std::unique_ptr<Input> scientific_keys(std::shared_ptr<const Mapping> codes) {
    return std::make_unique<ScientificKeys>(std::move(codes));
}

}  // namespace wordram
