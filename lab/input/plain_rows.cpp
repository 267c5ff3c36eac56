#include <limits>

#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/input/plain_rows.hpp>
#include <wordram/lab/input/quick_scan.hpp>
#include <wordram/lab/input/totals.hpp>

namespace wordram {
namespace {

/// What two threads share at a time. A row that is not plain makes the second one's work useless,
/// so it joins only after a streak of this length.
constexpr std::size_t bytes_in_a_batch = 1 << 19;

/// The start of the line that `at` is in.
const char* start_of_line(const char* first, const char* at) {
    while (at != first && at[-1] != '\n') --at;
    return at;
}

struct PlainRow {
    ShortDecimal number;
    std::string_view written;
    std::string_view label;
};

/// It copies what it needs of the layout, so that a thread has that in registers.
class RowScanner {
public:
    explicit RowScanner(const Layout& layout)
        : columns_(layout.columns),
          key_column_(layout.column.value_or(0)),
          label_column_(layout.label_column.value_or(layout.columns)),
          delimiter_(layout.delimiter) {}

    /// The end of the row, or null if it is not plain.
    const char* scan(const char* at, PlainRow& row) const {
        if (*at == '#') return nullptr;
        for (std::size_t cell = 0;; ++cell, ++at) {
            const char* const start = at;
            at = cell == key_column_ ? quick::take_number(at, row.number)
                                     : quick::pass_cell(at, delimiter_);
            if (at == nullptr) return nullptr;
            if (cell == key_column_) row.written = {start, at};
            if (cell == label_column_) row.label = {start, at};
            if (cell + 1 == columns_) return quick::pass_line_end(at);
            if (*at != delimiter_) return nullptr;
        }
    }

private:
    std::size_t columns_;
    std::size_t key_column_;
    std::size_t label_column_;
    char delimiter_;
};

/// Returns the start of the first row that is not plain or that `take` refuses, or `end`.
template <class Take>
[[gnu::flatten]] const char* scan_rows(RowScanner scanner, const char* line, const char* end,
                                       Take take) {
    while (line < end) {
        PlainRow row;
        const char* const next = scanner.scan(line, row);
        if (next == nullptr ||
            (may_name_a_total(row.label) &&
             (names_a_total(row.label) || names_a_statistic(row.label))) ||
            !take(row))
            break;
        line = next;
    }
    return line;
}

}  // namespace

const char* PlainRows::take_rows(const char* line, const char* end) {
    return scan_rows(RowScanner{layout_}, line, end, [&](const PlainRow& row) {
        return column_.take_quickly(row.number, row.written);
    });
}

/// The second thread begins after a line end. That is a row's start if the first one gets there,
/// since no plain row has a line end within quotes.
const char* PlainRows::take_rows_on_two_threads(std::string_view text) {
    const char* const end = text.data() + text.size();
    const char* const middle = start_of_line(text.data(), text.data() + text.size() / 2);
    const char* first_stop = nullptr;
    const char* second_stop = nullptr;
    // The second thread's own, so that the two write to no common cache line.
    const auto scan_second_half = [&, middle] {
        std::vector<Scanned> scanned = std::move(scanned_);
        scanned.clear();
        second_stop = scan_rows(RowScanner{layout_}, middle, end, [&, middle](const PlainRow& row) {
            if (row.written.size() > std::numeric_limits<std::uint8_t>::max()) return false;
            scanned.push_back({row.number.digits,
                               static_cast<std::uint32_t>(row.written.data() - middle),
                               static_cast<std::int16_t>(row.number.exponent),
                               static_cast<std::uint8_t>(row.written.size())});
            return true;
        });
        scanned_ = std::move(scanned);
    };
    in_parallel(2, 2, [&](std::size_t half) {
        if (half == 0)
            first_stop = take_rows(text.data(), middle);
        else
            scan_second_half();
    });
    if (first_stop != middle) return first_stop;
    const char* const refused = take_scanned(middle);
    return refused != nullptr ? refused : second_stop;
}

/// Returns the start of the first row that the column refuses, or null.
[[gnu::flatten]] const char* PlainRows::take_scanned(const char* middle) {
    for (const Scanned& row : scanned_) {
        const char* const written = middle + row.start;
        if (!column_.take_quickly({*written == '-', row.digits, row.exponent},
                                  {written, row.length}))
            return start_of_line(middle, written);
    }
    return nullptr;
}

std::optional<std::string_view> PlainRows::take() {
    constexpr std::size_t overrun = 16;
    const bool shares_work = streak_ >= bytes_in_a_batch && host_cores() > 1;
    while (shares_work && lines_.at_hand().size() < bytes_in_a_batch && lines_.refill()) {
    }
    std::string_view text = lines_.at_hand();
    if (text.size() <= overrun) return std::nullopt;
    text = text.substr(0, text.rfind('\n', text.size() - overrun) + 1);
    if (text.empty()) return std::nullopt;

    column_.expect_lines_from(lines_.line() + 1);
    const std::uint64_t size_before = column_.size();
    const char* const end = text.data() + text.size();
    const char* const stop =
        shares_work ? take_rows_on_two_threads(text) : take_rows(text.data(), end);
    streak_ = stop == end ? streak_ + text.size() : 0;
    if (stop == text.data()) return std::nullopt;
    lines_.pass(stop - text.data(), column_.size() - size_before);
    PlainRow last;
    RowScanner{layout_}.scan(start_of_line(text.data(), stop - 1), last);
    return last.label;
}

}  // namespace wordram
