// A million random queries on 2^26 half-full bits, metered, beside sdsl-lite's. sdsl is under the
// GPL, and is linked into this benchmark alone.
#include <iostream>
#include <sdsl/rank_support_v5.hpp>
#include <sdsl/select_support_mcl.hpp>

#include <wordram/algorithms/toolbox/bit_vector.hpp>
#include <wordram/machine/run.hpp>

#include "ratios.hpp"

namespace {

using namespace wordram;

constexpr std::uint64_t vector_bits = 1 << 26;

/// The sum of the answers. Every argument is below the number of ones too, once halved.
template <class Query>
std::uint64_t ask(const Query& query) {
    SplitMix random{2};
    std::uint64_t sum = 0;
    for (int i = 0; i < 1'000'000; ++i) sum += query(random.next() % (vector_bits - (1 << 16)));
    return sum;
}

struct Theirs {
    static sdsl::bit_vector random_bits() {
        sdsl::bit_vector made(vector_bits);
        SplitMix random{1};
        for (std::uint64_t at = 0; at < vector_bits; at += 64) made.set_int(at, random.next());
        return made;
    }
    [[nodiscard]] std::uint64_t answers(bool selects) const {
        return selects ? ask([&](std::uint64_t at) { return select(at / 2 + 1); })
                       : ask([&](std::uint64_t at) { return rank(at); });
    }

    sdsl::bit_vector bits = random_bits();
    sdsl::rank_support_v5<> rank{&bits};
    sdsl::select_support_mcl<> select{&bits};
};

const Theirs& theirs() {
    static const Theirs built;
    return built;
}

/// The vector lives only within a run, so `timed` is called from inside one.
void with_ours(bool selects, const std::function<void(const std::function<bool()>&)>& timed) {
    const std::uint64_t expected = theirs().answers(selects);
    const std::vector<std::int64_t> one_key{0};
    const Int64Keys keys{one_key};
    Machine{keys, {.word_bits = 64}}.run([&](const Tape&) {
        BitArray bits{"bits", vector_bits};
        for (std::uint64_t at = 0; at < vector_bits; at += 64)
            bits.field(at, 64) = theirs().bits.get_int(at);
        const BitVector vector{bits};
        static const bool shown = static_cast<bool>(
            std::cout << "extra space of the bit vector: "
                      << static_cast<double>(detail::current_run().live_bits()) / vector_bits - 1
                      << " (target 0.25)\n");
        timed([&] {
            const auto rank = [&](std::uint64_t at) { return detail::Raw::bits(vector.rank(at)); };
            const auto select = [&](std::uint64_t at) {
                return detail::Raw::bits(vector.select_one(at / 2 + 1));
            };
            return shown && (selects ? ask(select) : ask(rank)) == expected;
        });
    });
}

}  // namespace

void add_bit_vector(std::vector<Target>& targets) {
    for (const bool selects : {false, true}) {
        const std::string name = selects ? "vector/select" : "vector/rank";
        add_prepared(name, [=](const auto& timed) { with_ours(selects, timed); });
        add_benchmark(name + "/sdsl", [=] { return theirs().answers(selects) > 0; });
        targets.push_back({name, name + "/sdsl", 2});
    }
}
