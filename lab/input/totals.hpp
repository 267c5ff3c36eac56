// Rows that sum up the others.
//
// A row that is labelled as a total is left out if it is their sum, and is a question if not. A
// first or last row with a label that only might mean that, such as "All", is a question if it is
// their sum. So are last rows that are labelled as statistics.
#pragma once

#include <wordram/lab/input/column.hpp>

namespace wordram {

/// Whether it can hardly mean anything else: `Total`, `Grand total:`, `North Total`, `Summe`,
/// `Average`.
bool names_a_total(std::string_view label);

/// `Max`, `Count`, `Std Dev`: summaries only at the end of a table, since they may be names too.
bool names_a_statistic(std::string_view label);

/// A test for both that most other labels fail at once.
inline bool may_name_a_total(std::string_view label) {
    if (label.size() < 3) return false;
    if (label.size() > 4 && label[0] == '"') label = label.substr(1, label.size() - 2);
    if (label.ends_with("otal") || label[0] == '*' || (label[1] & 0x80) != 0) return true;
    constexpr auto three = [](std::string_view text) {
        return (text[0] & 0xff) << 16 | (text[1] & 0xff) << 8 | (text[2] & 0xff) | 0x202020;
    };
    switch (three(label)) {
        case three("tot"):
        case three("sum"):
        case three("sub"):
        case three("gra"):
        case three("ges"):
        case three("ins"):
        case three("ove"):
        case three("ave"):
        case three("mea"):
        case three("med"):
        case three("min"):
        case three("max"):
        case three("cou"):
        case three("std"):
        case three("avg"):
            return true;
        default:
            return false;
    }
}

class Totals {
public:
    Totals(const LineReader& lines, const FileFormat& format)
        : lines_(lines), format_(format), wish_(format.odd_rows) {}

    /// Says whether the row is to be left out. `column` has the keys before it.
    bool leaves_out(std::string_view label, std::string_view cell, std::uint64_t line,
                    const Column& column);
    /// For a row that is known to be no labelled total.
    void note_last(std::string_view label, std::uint64_t line) {
        last_ = {std::string(label), line};
        last_statistics_ = 0;
    }

    /// The keys without any total, and with a remark on it. Throws FileError if it has to ask.
    [[nodiscard]] std::unique_ptr<Input> settle(std::unique_ptr<Input> keys) const;

private:
    struct Row {
        std::string label;
        std::uint64_t line = 0;
        std::optional<double> value = std::nullopt;
    };

    void settle_labelled(Input& input) const;
    [[nodiscard]] bool is_unlabelled_total(const Row& row, std::uint64_t position,
                                           Input& input) const;
    [[noreturn]] void ask(const Row& row, const std::string& evidence) const;

    const LineReader& lines_;
    const FileFormat& format_;
    std::optional<OddRows> wish_;
    Row first_;
    Row last_;
    Row first_total_;
    std::uint64_t totals_ = 0;
    std::uint64_t line_of_last_total_ = 0;
    /// How many of the last keys are labelled as statistics.
    std::uint64_t last_statistics_ = 0;
};

}  // namespace wordram
