// prefix-majority: a reconstruction of Chan, Munro and Raman's second algorithm for integers
// (2013).
//
// O(s) words beside four keys, and O(N lg N ⌈log_s lg U⌉) steps for keys of O(1) words. A round
// finds the longest prefix P that more than half of the candidates have. Each of the classes below
// P, P0, P1 and above P then holds at most half, unless P is a whole key.
#include <wordram/algorithms/toolbox/prefix.hpp>

namespace wordram::selection {
namespace {

/// The candidates: `count` keys that compare at least as `least` with one prefix, and at most as
/// `most` with another.
struct Range {
    explicit Range(const Tape& tape)
        : lower(tape, "lower bound"), upper(tape, "upper bound"), count(tape.size()) {}

    template <class Visit>
    void for_each(const Visit& visit) const {
        for (Word position = 0; position < lower.tape.size(); ++position) {
            if (lower.order(position) >= least && upper.order(position) <= most) visit(position);
        }
    }

    Prefix lower;
    Prefix upper;
    Word least = Prefix::equal;
    Word most = Prefix::equal;
    Word count;
};

/// Majority votes on m longer prefixes at once, in O(1) steps a key. Level j is j strides longer
/// than the prefix that is known to have a majority, which ends at bit `known`.
struct Votes {
    Value level_of(const Word& position) const {
        const Word agreed = leader.agreement(position);
        return agreed >= known ? Value{0} : (known - agreed) / stride;
    }

    /// Invariant: tally[j] + … + tally[m] bounds the lead of the leader's prefix of level j. So in
    /// the end every prefix with a majority is the leader's.
    void elect(const Range& range) {
        Word in_use = 0;  // Bit j says whether tally[j] is positive.
        range.for_each([&](const Word& position) {
            const Word level = level_of(position);
            const Word highest = bits_for(in_use) - 1;
            if (highest <= level) {
                leader.load(position);
                tally[m] += 1;
                in_use |= 1 << m;
            } else {
                tally[highest] -= 1;
                if (tally[highest] == 0) in_use ^= 1 << highest;
                tally[level] += 2;
                in_use |= 1 << level;
            }
        });
    }

    /// The highest level at which the leader does have a majority, or 0.
    Value verify(const Range& range) {
        for (Word level = 0; level <= m; ++level) tally[level] = 0;
        range.for_each([&](const Word& position) { tally[level_of(position)] += 1; });
        Word level = m;
        for (Word reached = tally[m]; level > 0 && reached <= range.count / 2;
             reached += tally[level])
            --level;
        return level;
    }

    Prefix& leader;
    const Word& known;
    const Word& stride;
    Word m;
    Array tally{"tallies", m + 1, bits_for(leader.tape.size())};
};

/// An (s + 1)-way search for the length of the longest prefix that has a majority.
void find_majority_prefix(const Range& range, const Word& s, Prefix& prefix) {
    const Phase phase{"find the prefix"};
    Prefix leader{prefix.tape, "leader"};
    prefix.low = prefix.high;
    for (Word undecided = prefix.low; undecided > 0;) {
        const Word stride = divide_up(undecided + 1, s + 1);
        Votes votes{leader, prefix.low, stride, undecided / stride};
        leader.low = prefix.low - votes.m * stride;
        votes.elect(range);
        const Word level = votes.verify(range);
        undecided = level < votes.m ? stride - 1 : undecided - level * stride;
        if (level > 0) prefix.assign(leader, prefix.low - level * stride);
    }
}

/// Keeps the class that holds rank k. Returns whether it is one value, which `prefix` then is.
bool keep_class(Range& range, Prefix& prefix, Word& k) {
    const Phase phase{"prune"};
    const Flag whole_key = prefix.low == 0;
    Array sizes{"classes", 4, bits_for(range.count)};
    range.for_each([&](const Word& position) {
        const Word order = prefix.order(position);
        const Flag split = order == Prefix::equal && !whole_key;
        sizes[split ? 1 + prefix.tape.read_bits(position, prefix.low - 1, 1) : order + order / 2] +=
            1;
    });
    Word chosen = 0;
    Word below = 0;
    for (; k > below + sizes[chosen]; ++chosen) below += sizes[chosen];
    k -= below;

    const Flag inner = chosen == 1 || chosen == 2;
    if (inner && whole_key) return true;
    if (inner) prefix.append(chosen - 1, 1);
    if (below > 0) {
        range.lower.assign(prefix, prefix.low);
        range.least = inner ? Value{Prefix::equal} : Value{Prefix::larger};
    }
    if (below + sizes[chosen] < range.count) {
        range.upper.assign(prefix, prefix.low);
        range.most = inner ? Value{Prefix::equal} : Value{Prefix::smaller};
    }
    range.count = sizes[chosen];
    note_candidates(range.count);
    return false;
}

/// As many as fit, and as one word has bits to tell which tallies are in use.
Value lengths_for(const Tape& tape) {
    const Word fitting = words_beyond(4 * divide_up(tape.key_bits(), word_bits()) + 42);
    return min(parameter("s", max(fitting, 1)), word_bits() - 1);
}

}  // namespace

Value prefix_majority(const Tape& tape, Word k) {
    const Word s = lengths_for(tape);
    Range range{tape};
    Prefix prefix{tape, "prefix"};
    do {
        find_majority_prefix(range, s, prefix);
    } while (!keep_class(range, prefix, k));
    return prefix.occurrence(k);
}

}  // namespace wordram::selection
