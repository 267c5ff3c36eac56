// heavy-zone: the algorithm of the paper's introduction, with 16 zones.
//
// O(lg N) words and O(N^1.5) steps. The pivot is the median of the zone with the most candidates,
// found in the same way, so a round drops at least 1/32 of the candidates.
#include <wordram/algorithms/toolbox/search.hpp>

namespace wordram::selection {
namespace {

constexpr int zones = 16;

/// Moves `heavy` to the zone with the most candidates, and returns how many those are.
Value find_heavy_zone(const Search<Segment>& search, Segment& heavy) {
    const Segment& segment = search.positions;
    const Word length = divide_up(segment.size(), zones);
    Word most = 0;
    for (Word start = segment.first; start < segment.last; start += length) {
        const Segment zone = segment.part(start, length);
        const Word count = count_candidates(search.tape, zone, search.filters);
        if (count > most) {
            most = count;
            heavy = zone;
        }
    }
    return most;
}

void cut_by_heavy_zone(Search<Segment>& search) {
    const Frame frame;
    if (search.count == 1) return search.cut(search.candidate(1));
    Segment heavy{0, 0};
    const Word count = find_heavy_zone(search, heavy);
    cut_by_median(search, heavy, count, [](Search<Segment>& zone) { cut_by_heavy_zone(zone); });
}

}  // namespace

Value heavy_zone(const Tape& tape, Word k) {
    return search_the_tape(tape, k, [](Search<Segment>& search) { cut_by_heavy_zone(search); });
}

}  // namespace wordram::selection
