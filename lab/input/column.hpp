// From the cells of one column to keys: missing values, decimal marks, units and dates.
#pragma once

#include <wordram/lab/input/key_builder.hpp>
#include <wordram/lab/input/layout.hpp>
#include <wordram/lab/input/time_keys.hpp>

namespace wordram {

class Column {
public:
    /// Its errors name the file of `lines`. All three must outlive it.
    Column(const LineReader& lines, const FileFormat& format, const Layout& layout);

    [[nodiscard]] bool is_missing(std::string_view cell) const;
    /// Whether it is of the column's kind.
    [[nodiscard]] bool could_take(std::string_view cell) const;
    /// Its size, roughly, if it is a number.
    [[nodiscard]] std::optional<double> value_of(std::string_view cell) const;

    /// Throws FileError for a cell that is neither a key nor missing.
    void take(std::string_view cell, std::uint64_t line);
    void skip() { ++skipped_; }

    /// Whether a plain number needs no more than `take_quickly`.
    [[nodiscard]] bool takes_plain_numbers() const;
    /// The keys that it takes from now on are from consecutive lines.
    void expect_lines_from(std::uint64_t line) { note_line(line); }
    bool take_quickly(ShortDecimal number, std::string_view text) {
        if ((doubts_points_ && (number.exponent != 0 || !hints_at_thousands_)) ||
            !keys_.add_quickly(number, text))
            return false;
        has_point_ = has_point_ || number.exponent < 0;
        ++size_;
        return true;
    }

    [[nodiscard]] std::uint64_t size() const { return size_; }
    std::unique_ptr<Input> finish();

private:
    struct Cell {
        std::string text;
        std::uint64_t line = 0;
    };
    /// From this key on, each is on the line after the last.
    struct LineChange {
        std::uint64_t position;
        std::uint64_t line;
    };

    void note_line(std::uint64_t line);
    /// Says whether it is a key.
    bool take_number(std::string_view cell, std::uint64_t line);
    void take_moment(std::string_view cell, std::uint64_t line);
    void settle_mark(std::string_view number, bool has_dollars, std::uint64_t line);
    void require_one_unit(const WrittenAmount& amount, bool is_zero, std::string_view cell,
                          std::uint64_t line);
    void watch_points(std::string_view number, const WrittenAmount& amount, std::uint64_t line);
    [[nodiscard]] std::string why_no_number(std::string_view cell) const;
    void describe(Input& input) const;

    const LineReader& lines_;
    const FileFormat& format_;
    const Layout& layout_;
    std::optional<Mark> mark_;
    bool has_point_ = false;
    /// Between semicolons or in euros, 1.200 beside 950 may be 1200, until a cell such as 1.5 says
    /// no.
    bool doubts_points_ = false;
    bool shows_points_ = false;
    bool hints_at_thousands_ = false;  ///< There is a cell such as 950 or 1.200.
    Cell first_with_point_;
    std::vector<std::pair<std::int64_t, int>> missing_numbers_;
    std::string scratch_;

    std::optional<std::string> unit_;
    Cell first_with_unit_;
    std::string currency_;
    Cell first_of_two_dates_;

    KeyBuilder keys_;
    TimeKeyBuilder times_;
    std::uint64_t size_ = 0;
    std::uint64_t skipped_ = 0;
    Spool line_changes_;
    std::uint64_t lead_ = 0;
};

}  // namespace wordram
