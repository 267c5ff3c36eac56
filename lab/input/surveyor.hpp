// What heading.cpp and layout.cpp share while they work out a Layout.
#pragma once

#include <wordram/lab/input/layout.hpp>

namespace wordram {

class Surveyor {
public:
    Surveyor(LineReader& lines, const FileFormat& format) : lines_(lines), format_(format) {}

    Layout survey();

private:
    using Row = SampledRow;

    [[nodiscard]] bool wants_text() const { return format_.type == KeyType::text; }
    [[nodiscard]] SampledRows rows_from(std::size_t first) const {
        return SampledRows{rows_}.subspan(first);
    }
    [[nodiscard]] SampledRows values() const { return rows_from(start_); }
    [[noreturn]] void ambiguous(const Row& row, const std::string& question) const {
        lines_.fail(question, row.line);
    }

    // heading.cpp
    [[nodiscard]] bool find_count_line();
    void find_heading();
    void find_heading_of_list();
    [[nodiscard]] bool is_title(const Row& row) const;
    [[nodiscard]] bool is_header(std::size_t index);
    [[nodiscard]] bool continues_header(std::size_t index) const;
    void take_header(std::size_t index);
    [[nodiscard]] bool find_named_column(const std::string& name, bool only_at_the_top);
    void ask_about_header() const;
    void remark_on_heading();

    // layout.cpp
    void find_width();
    void find_given_column();
    void choose_column();
    void choose_among_columns();
    void check_commas() const;
    void check_spaces() const;
    void find_neighbours();
    void find_mark();
    void ask_about_points();
    void describe();
    [[nodiscard]] std::string_view name_of(std::size_t column) const;
    [[nodiscard]] std::string columns_listed() const;

    LineReader& lines_;
    const FileFormat& format_;
    Layout layout_;
    std::vector<Row> rows_;
    std::size_t start_ = 0;            ///< The first row of values.
    const Row* header_ = nullptr;      ///< The row that names the columns.
    std::size_t unnamed_columns_ = 0;  ///< 1 if the rows begin with their names, as R writes them.
    bool may_be_header_ = false;       ///< Of the first row of values.
};

}  // namespace wordram
