#include <wordram/machine/integer_bits.hpp>
#include <wordram/machine/keys.hpp>

namespace wordram {

std::string Keys::shown_at(std::uint64_t position) const {
    return as_int64() != nullptr ? std::to_string(as_int64()[position])
                                 : "<cell " + std::to_string(position) + ">";
}

const KeyBits* Keys::as_integers() const {
    const std::scoped_lock lock{making_};
    if (!integers_) integers_ = make_integers();
    return integers_->get();
}

std::unique_ptr<KeyBits> Int64Keys::make_integers() const {
    return detail::integer_bits(keys_.size(),
                                [keys = keys_](std::uint64_t position) { return keys[position]; });
}

}  // namespace wordram
