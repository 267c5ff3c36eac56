#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>

#include <wordram/lab/host/memory.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/machine/split_mix.hpp>

namespace wordram {
namespace {

/// What a generator may base a key on.
struct Draw {
    std::uint64_t position;
    std::uint64_t n;
    std::uint64_t random;
};

struct Generator {
    std::string_view name;
    std::uint64_t (*key)(Draw);
};

/// Keeps the keys independent of the machine's own random words under the same seed.
constexpr std::uint64_t seed_offset = 0x6b657973;

/// A power of two near √N.
std::uint64_t tooth(std::uint64_t n) { return std::uint64_t{1} << (std::bit_width(n) / 2); }

/// About two keys, and one in a hundred more, are anywhere. The others are in order.
std::uint64_t nearly_sorted(Draw draw) {
    const bool is_stray = (draw.random >> 32) % draw.n < 2 + draw.n / 100;
    return is_stray ? 2 * (draw.random % (draw.n + 1)) + 1 : 2 * (draw.position + 1);
}

/// A multiple of N and of a high power of two, for a `factor` of at most N or 3.
std::uint64_t round_multiple(std::uint64_t factor, std::uint64_t n) {
    const std::uint64_t bits = std::min<std::uint64_t>(2 * std::bit_width(n | 3), 60);
    return factor * n << (60 - bits);
}

constexpr std::array<Generator, 14> generators{{
    {"random", [](Draw d) { return d.random >> 24; }},
    {"sorted", [](Draw d) { return d.position + 1; }},
    {"reversed", [](Draw d) { return d.n - d.position; }},
    {"organ-pipe", [](Draw d) { return std::min(d.position + 1, d.n - d.position); }},
    {"all-equal", [](Draw) { return std::uint64_t{1}; }},
    {"few-values", [](Draw d) { return d.random % 3 + 1; }},
    {"sawtooth", [](Draw d) { return d.position % tooth(d.n) + 1; }},
    // Each length from 1 to 58 bits is about as likely, so most keys are tiny beside the largest.
    {"skewed", [](Draw d) { return d.random >> 6 >> (d.random % 58); }},
    {"zoom",
     [](Draw d) { return d.position % 2 == 0 ? d.position / 2 + 1 : d.n - d.position / 2; }},
    {"nearly-sorted", nearly_sorted},
    // The bits are read as a signed number, so half of these are negative.
    {"wide", [](Draw d) { return d.random; }},
    {"negative", [](Draw d) { return d.random % (2 * d.n) - d.n - d.n / 2; }},
    // Distinct keys that collide in a table, and unequal ones that agree in their low bits.
    {"multiples", [](Draw d) { return round_multiple(d.n - d.position, d.n); }},
    {"few-multiples",
     [](Draw d) { return round_multiple(std::max<std::uint64_t>(d.random % 4, 1), d.n); }},
}};

}  // namespace

std::vector<std::string> generator_names() {
    std::vector<std::string> names;
    names.reserve(generators.size());
    for (const Generator& generator : generators) names.emplace_back(generator.name);
    return names;
}

void require_room_for_keys(std::uint64_t n) {
    const std::uint64_t most = host_memory_bytes() / sizeof(std::int64_t);
    if (n > most) {
        throw std::invalid_argument("N is too large: this host's " +
                                    byte_size(host_memory_bytes()) +
                                    " of memory cannot hold more than " + counted(most, "key"));
    }
}

std::vector<std::int64_t> generate(std::string_view kind, std::uint64_t n, std::uint64_t seed) {
    const auto* generator =
        std::to_address(std::find_if(generators.begin(), generators.end(),
                                     [&](const Generator& each) { return each.name == kind; }));
    if (generator == std::to_address(generators.end())) {
        std::vector<std::string> names = generator_names();
        names.emplace_back(adversary_name);
        throw std::invalid_argument(unknown_name("generator", kind, names));
    }
    require_room_for_keys(n);
    SplitMix random{SplitMix{seed + seed_offset}.next()};
    std::vector<std::int64_t> keys(n);
    for (std::uint64_t position = 0; position < n; ++position) {
        keys[position] = static_cast<std::int64_t>(generator->key({position, n, random.next()}));
    }
    return keys;
}

}  // namespace wordram
