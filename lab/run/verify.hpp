// The check of an answer, which shares no code with the algorithms or the tape.
#pragma once

#include <wordram/machine/keys.hpp>

namespace wordram {

/// Whether a stable sort would put the key at `position` at rank k. One unmetered scan.
bool has_rank(const Keys& keys, std::uint64_t position, std::uint64_t k);

}  // namespace wordram
