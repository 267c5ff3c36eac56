#include <algorithm>

#include <wordram/lab/report/markup.hpp>
#include <wordram/lab/report/table.hpp>

namespace wordram {
namespace {

constexpr std::size_t columns = 80;

/// In characters, not bytes.
std::size_t width_of(std::string_view text) {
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
    std::string lines;
    for (std::string start = first_indent;; start = indent) {
        std::size_t end = text.size();
        if (width_of(start) + width_of(text) > columns) {
            end = text.rfind(' ', columns - std::min(width_of(start), columns));
            if (end == std::string_view::npos) end = std::min(text.find(' '), text.size());
        }
        lines += start + std::string(text.substr(0, end)) + '\n';
        if (end == text.size()) return lines;
        text.remove_prefix(end + 1);
    }
}

std::string wrapped_lines(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        const std::string indent(std::min(line.find_first_not_of(' '), line.size()), ' ');
        result += wrapped(line.substr(indent.size()), indent, indent + "  ");
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return result;
}

std::string shortened(const std::string& text, std::size_t width) {
    if (width_of(text) <= width) return text;
    const std::size_t space = text.rfind(' ', width - 4);
    return space == std::string::npos ? text : text.substr(0, space) + " ...";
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
            if (alignment[i] == 'w' && !row[i].empty()) {
                line = wrapped(row[i], line, std::string(width_of(line), ' '));
                line.pop_back();
                continue;
            }
            const std::string padding(widths[i] - width_of(row[i]), ' ');
            line += (alignment[i] == 'r' ? padding + row[i] : row[i] + padding) + "  ";
        }
        text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

}  // namespace wordram
