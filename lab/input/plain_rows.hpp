// Runs of rows that have the usual cells and a plain number, read at full speed.
#pragma once

#include <wordram/lab/input/column.hpp>

namespace wordram {

class PlainRows {
public:
    /// The layout must have a column. All three must outlive it.
    PlainRows(LineReader& lines, const Layout& layout, Column& column)
        : lines_(lines), layout_(layout), column_(column) {}

    /// Gives the column the next rows, up to one that needs more care or nearly to the end of what
    /// is at hand. Returns the last one's label, which lasts until more is read, if there were any.
    std::optional<std::string_view> take();

private:
    /// A row that the second thread has scanned.
    struct Scanned {
        std::uint64_t digits;
        std::uint32_t start;  ///< Of the number's text, within the thread's part.
        std::int16_t exponent;
        std::uint8_t length;
    };

    const char* take_rows(const char* line, const char* end);
    const char* take_rows_on_two_threads(std::string_view text);
    const char* take_scanned(const char* middle);

    LineReader& lines_;
    const Layout& layout_;
    Column& column_;
    /// The bytes since the last row that was not plain.
    std::uint64_t streak_ = 0;
    std::vector<Scanned> scanned_;
};

}  // namespace wordram
