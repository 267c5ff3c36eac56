#include <wordram/machine/integer_bits.hpp>
#include <wordram/machine/keys.hpp>

namespace wordram {

std::unique_ptr<KeyBits> Int64Keys::as_integers() const {
    return detail::integer_bits(keys_.size(),
                                [keys = keys_](std::uint64_t position) { return keys[position]; });
}

}  // namespace wordram
