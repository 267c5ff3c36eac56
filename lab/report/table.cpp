#include <algorithm>

#include <wordram/lab/report/markup.hpp>
#include <wordram/lab/report/table.hpp>

namespace wordram {
namespace {

/// In characters, not bytes.
std::size_t width_of(const std::string& text) {
    return static_cast<std::size_t>(
        std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xc0) != 0x80; }));
}

}  // namespace

std::string csv(const std::vector<Row>& rows) {
    std::string text;
    for (const Row& row : rows) {
        for (const std::string& cell : row)
            text += csv_field(cell) + (&cell == &row.back() ? '\n' : ',');
    }
    return text;
}

std::string wrapped(std::string_view text, const std::string& first_indent,
                    const std::string& indent) {
    constexpr std::size_t columns = 80;
    std::string lines;
    for (std::string start = first_indent;; start = indent) {
        std::size_t end = text.size();
        if (start.size() + text.size() > columns) {
            end = text.rfind(' ', columns - start.size());
            if (end == std::string_view::npos) end = std::min(text.find(' '), text.size());
        }
        lines += start + std::string(text.substr(0, end)) + '\n';
        if (end == text.size()) return lines;
        text.remove_prefix(end + 1);
    }
}

std::string table(const std::vector<Row>& rows, std::string_view alignment,
                  const std::string& indent) {
    std::vector<std::size_t> widths(alignment.size());
    for (const Row& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], width_of(row[i]));
    }
    std::string text;
    for (const Row& row : rows) {
        std::string line = indent;
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string padding(widths[i] - width_of(row[i]), ' ');
            line += (alignment[i] == 'r' ? padding + row[i] : row[i] + padding) + "  ";
        }
        text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

}  // namespace wordram
