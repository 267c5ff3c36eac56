// sample-filter-many: sample-filter for several ranks, which share its sample and its scans. Not in
// the paper.
//
// A round takes two filters for each rank from a sample of m candidates. One block scan counts the
// keys around the filters and samples those between them, at most 4/√m of the candidates for each
// rank. So it takes the ranks in batches of about √m / 8, and a batch takes about as many scans as
// one rank would. If a round misses, or lg N of them do not finish, wavelet-buckets finds the
// batch's first rank, and the others start again.
//
// Invariant: `places` has each rank's place among the candidates, of which the sample is uniform.
#include <wordram/algorithms/selection/wavelet_buckets.hpp>
#include <wordram/algorithms/toolbox/select_several.hpp>
#include <wordram/algorithms/toolbox/windows.hpp>

namespace wordram::selection {
namespace {

constexpr int largest_batch = 64;
/// Its window, its place, its two cells of the sample, and a level of the scan's recursion.
constexpr int words_for_a_rank = 16;
/// The descriptors of a batch's arrays, and its variables.
constexpr int words_for_a_batch = 32;

/// A power of two near (N·ranks)^(2/3), which balances the sample against the candidates left.
Value batch_sample_size(const Tape& tape, const Word& ranks) {
    const Word lg_n = lg(tape.size());
    return min(1 << (2 * (lg_n + bits_for(ranks - 1)) + 1) / 3, tape.size());
}

Value batch_positions(const Tape& tape, const Word& ranks) {
    Word words = room_for_elements(tape) - words_for_a_batch;
    words -= words_for_a_rank * ranks;
    const Word fitting = multiply_divide(min(words, tape.size()), word_bits(), position_bits(tape));
    return min(fitting, min(6 * batch_sample_size(tape, ranks), tape.size()));
}

/// Four standard deviations of a rank's cell in the sorted sample, and a little for the ends.
Value margin_around(const Word& cell, const Word& held) {
    return 4 * square_root(multiply_divide(cell, held - cell, held)) + 4;
}

/// Puts the sample's keys of these ranks into their cells. Rounding may have left a cell just below
/// the one before it, which is mended first.
void select_cells(const Tape& tape, Reservoir& sample, Array& cells) {
    for (Word i = 1; i < cells.size(); ++i) cells[i] = max(cells[i], cells[i - 1]);
    const auto cell_of = [&](const Word& i) -> Value { return cells[i]; };
    select_several(tape, sample.cells, 0, sample.held, cell_of, 0, cells.size());
}

/// A margin that runs off the sample leaves the window's old filter on that side.
void narrow_windows(const Tape& tape, Windows& windows, const Array& places, Reservoir& sample) {
    const Phase phase{"choose filters"};
    Array cells{"filter cells", windows.size(), bits_for(sample.held)};
    for (Word i = 0; i < windows.size(); ++i) {
        const Word expected = multiply_divide(places[i], sample.held, sample.seen);
        cells[i] = expected - min(margin_around(expected, sample.held), expected);
    }
    select_cells(tape, sample, cells);
    for (Word i = 0; i < windows.size(); ++i) {
        if (cells[i] > 0) windows.raise_lower(i, tape.read(sample.cells[cells[i]]));
        const Word expected = multiply_divide(places[i], sample.held, sample.seen);
        cells[i] = min(expected + margin_around(expected, sample.held), sample.held);
    }
    select_cells(tape, sample, cells);
    for (Word i = 0; i < windows.size(); ++i) {
        if (cells[i] < sample.held) windows.drop_upper(i, tape.read(sample.cells[cells[i]]));
    }
}

/// Outputs the answers for some ranks from `first` on, and returns how many: 0 if its luck or its
/// rounds run out.
Value try_a_batch(const Tape& tape, const Tape::List& ranks, const Word& first) {
    const Word count = min(ranks.size() - first,
                           min(max(square_root(room_for_elements(tape)) / 8, 1), largest_batch));
    Windows windows{tape, ranks, first, count};
    Array places{"places", count, position_bits(tape)};
    for (Word i = 0; i < count; ++i) places[i] = windows.rank(i) - 1;

    Reservoir sample{{"sample", batch_positions(tape, count), position_bits(tape)}};
    {
        const Phase phase{"draw sample"};
        sample.seen = tape.size();
        sample.held = sample.cells.size();
        if (sample.held < tape.size())
            sample.held = min(sample.held, batch_sample_size(tape, count));
        draw_from_stretches(tape, sample);
    }
    for (Word rounds = parameter("rounds", lg(tape.size())); sample.held < sample.seen; --rounds) {
        if (rounds == 0) return 0;
        narrow_windows(tape, windows, places, sample);
        windows.scan(sample);
        if (!windows.locate_ranks(places)) return 0;
        note_candidates(sample.seen);
    }
    const Phase phase{"finish"};
    select_cells(tape, sample, places);
    for (Word i = 0; i < count; ++i) output(sample.cells[places[i]]);
    return count;
}

}  // namespace

void sample_filter_many(const Tape& tape, const Tape::List& ranks) {
    for (Word next = 0; next < ranks.size();) {
        if (const Word found = try_a_batch(tape, ranks, next); found > 0) {
            next += found;
            continue;
        }
        const Phase phase{"fallback"};
        Bracket bracket{tape};
        Word k = ranks[next];
        output(continue_with_buckets(tape, bracket, k));
        ++next;
    }
}

}  // namespace wordram::selection
