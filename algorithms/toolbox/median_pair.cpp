#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/median_pair.hpp>

namespace wordram {
namespace {

/// The candidates nearest to the median so far, from below and from above, with their ranks.
struct Nearest {
    void offer(const Element& element, const Word& rank, const Word& n) {
        if (rank <= median_rank(n)) {
            if (rank < lower_rank) return;
            pair.lower = element;
            lower_rank = rank;
        } else if (rank < upper_rank) {
            pair.upper = element;
            upper_rank = rank;
        }
    }

    Filters& pair;
    Word lower_rank = 0;
    Word upper_rank = word_max();
};

/// Ranks a part's pair among the candidates of the whole segment, in one scan.
void rank_and_offer(const Tape& tape, const Segment& segment, const Filters& filters,
                    const Filters& offered, Nearest& nearest) {
    if (offered.lower.empty() && offered.upper.empty()) return;
    Word n = 0;
    Word up_to_lower = 0;
    Word below_upper = 0;
    for (const Word& position : segment) {
        const Element element = tape.read(position);
        if (!filters.admit(tape, element)) continue;
        ++n;
        if (offered.too_small(tape, element)) {
            ++up_to_lower;
            ++below_upper;
        } else if (!offered.too_large(tape, element)) {
            ++below_upper;
        }
    }
    if (!offered.lower.empty()) nearest.offer(offered.lower, up_to_lower, n);
    if (!offered.upper.empty()) nearest.offer(offered.upper, below_upper + 1, n);
}

}  // namespace

void find_median_pair(const Tape& tape, const Segment& segment, const Filters& filters,
                      const Word& t, Filters& pair) {
    const Frame frame;
    if (segment.size() == 1) {
        const Element only = tape.read(segment.first);
        if (filters.admit(tape, only)) pair.lower = only;
        return;
    }
    Nearest nearest{pair};
    const Word length = divide_up(segment.size(), t);
    for (Segment part{0, segment.first}; part.last < segment.last;) {
        part = segment.part(part.last, length);
        Filters offered;
        find_median_pair(tape, part, filters, t, offered);
        rank_and_offer(tape, segment, filters, offered, nearest);
    }
}

}  // namespace wordram
