// chan-random: a reconstruction of Chan's randomized algorithm (2010).
//
// O(s) words, and O(N lg(lg N / lg s)) expected steps on any input. It is munro-raman-average with
// random pivots, and with a sample that is never stored: a random progression modulo a prime. Its
// positions are distinct and pairwise independent, which is all that Chebyshev's bound needs.
#include <wordram/algorithms/toolbox/sampled_search.hpp>

namespace wordram::selection {
namespace {

/// The positions (b + a·i) mod p that lie on the tape, for i below `length`.
struct Progression {
    struct End {};
    struct Scan {
        explicit Scan(const Progression& all) : all(all), at(all.b), left(all.length) {
            if (at >= all.tape.size()) ++*this;
        }
        const Word& operator*() const { return at; }
        void operator++() {
            do {
                at += all.a;
                if (at >= all.p) at -= all.p;
                --left;
            } while (left > 0 && at >= all.tape.size());
        }
        bool operator!=(End /*end*/) const { return left > 0; }

        const Progression& all;
        Word at;
        Word left;
    };

    [[nodiscard]] Scan begin() const { return Scan{*this}; }
    [[nodiscard]] static End end() { return {}; }

    const Tape& tape;
    const Word& p;
    Word a;
    Word b;
    Word length;
};

bool is_prime(const Word& number) {
    for (Word divisor = 2; divisor * divisor <= number; ++divisor) {
        if (number % divisor == 0) return false;
    }
    return true;
}

}  // namespace

Value chan_random(const Tape& tape, Word k) {
    const Word s = positions_that_fit(tape);
    Word p = max(tape.size(), 2);
    while (!is_prime(p)) ++p;

    const auto any = [](const Word& count) -> Value { return 1 + random_below(count); };
    return search_the_tape(tape, k, [&](Search<Segment>& search) {
        if (search.count <= max(s, fewest_worth_sampling)) return plain_round(search, s, any);
        const Progression sample{tape, p, 1 + random_below(p - 1), random_below(p),
                                 divide_up(p, bits_for(search.count) - 1)};
        const Word m = count_candidates(tape, sample, search.filters);
        if (m > 0) sampled_round(search, sample, m, s, any);
    });
}

}  // namespace wordram::selection
