// Rows that sum up the others.
//
// A row that is labelled as a total is left out if it is their sum, and is a question if not. A
// first or last row with a label that only might mean that, such as "All", is a question if it is
// their sum.
#pragma once

#include <algorithm>

#include <wordram/lab/input/column.hpp>

namespace wordram {

/// Whether it can hardly mean anything else: `Total`, `Grand total:`, `North Total`, `Summe`,
/// `Average`.
bool names_a_total(std::string_view label);

/// A test that most other labels fail at once.
inline bool may_name_a_total(std::string_view label) {
    if (label.size() < 3) return false;
    if (label.ends_with("otal") || label[0] == '*' || (label[1] & 0x80) != 0) return true;
    if (label[0] == '"') return label.ends_with("otal\"") || may_name_a_total(label.substr(1));
    const std::array start{static_cast<char>(label[0] | 0x20), static_cast<char>(label[1] | 0x20),
                           static_cast<char>(label[2] | 0x20)};
    return std::ranges::any_of(
        std::array{"tot", "sum", "sub", "gra", "ges", "ins", "ove", "ave", "mea"},
        [&](const char* usual) { return std::memcmp(usual, start.data(), start.size()) == 0; });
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
    }

    /// The keys without any total, and with a remark on it. Throws FileError if it has to ask.
    [[nodiscard]] std::unique_ptr<Input> settle(std::unique_ptr<Input> keys) const;

private:
    struct Row {
        std::string label;
        std::uint64_t line = 0;
        std::optional<double> value = std::nullopt;
    };

    [[noreturn]] void ask(const Row& row, const std::string& evidence) const;

    const LineReader& lines_;
    const FileFormat& format_;
    std::optional<OddRows> wish_;
    Row first_;
    Row last_;
    Row first_total_;
    std::uint64_t totals_ = 0;
};

}  // namespace wordram
