#include <algorithm>
#include <cctype>

#include <wordram/lab/input/bracketed_list.hpp>
#include <wordram/lab/input/column.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::string_view blanks = " \t\r\n";

Layout layout_of_a_list() {
    Layout layout;
    layout.delimiter = ',';
    layout.mark = Mark::point;
    layout.reading = {{"kind", "a list in brackets"}};
    return layout;
}

/// The length of what a programming language puts before a list: `x = `, `array(`, R's `c`.
std::size_t length_of_preface(std::string_view text) {
    const auto after_blanks = [&](std::size_t at) {
        return std::min(text.find_first_not_of(blanks, at), text.size());
    };
    std::size_t at = after_blanks(0);
    const std::size_t sign = text.find_first_of("=,;({[\"\r\n", at);
    if (sign != std::string::npos && sign > at && text[sign] == '=' &&
        std::isalpha(static_cast<unsigned char>(text[at])) != 0)
        at = after_blanks(sign + 1);
    for (const std::string_view call : {"array(", "np.array(", "numpy.array(", "tensor("}) {
        if (text.substr(at).starts_with(call)) return at + call.size();
    }
    return text.substr(at).starts_with("c(") ? at + 1 : at;
}

class ListReader {
public:
    ListReader(LineReader& lines, const FileFormat& format) : lines_(lines), format_(format) {}

    std::unique_ptr<Input> read() {
        const std::string_view preface =
            lines_.at_hand().substr(0, length_of_preface(lines_.at_hand()));
        bool is_in_a_call = preface.ends_with('(');
        lines_.pass(preface.size(), std::ranges::count(preface, '\n'));
        for (std::string_view text; !(text = next_token()).empty(); lines_.pass(text.size(), 0)) {
            const char first = text[0];
            if (is_in_a_call && closers_.empty() && (first == ')' || text.starts_with("dtype="))) {
                is_in_a_call = first != ')';
            } else if (first == '[' || first == '{' || first == '(') {
                open(first);
            } else if (first == ']' || first == '}' || first == ')') {
                close(first);
            } else if (first != ',' && (first != ';' || !closers_.empty())) {
                take(text);
            }
        }
        if (!closers_.empty()) fail("the list is never closed");
        return column_.finish();
    }

private:
    [[noreturn]] void fail(const std::string& complaint) const {
        lines_.fail(complaint, lines_.line() + 1);
    }

    /// A bracket, a comma, a string or anything between those. It is empty at the end.
    std::string_view next_token() {
        for (bool has_more = true;;) {
            const std::string_view text = lines_.at_hand();
            if (!text.empty() && blanks.find(text[0]) != std::string::npos) {
                lines_.pass(1, text[0] == '\n' ? 1 : 0);
                continue;
            }
            const bool is_string = text.starts_with('"') || text.starts_with('\'');
            const std::size_t end =
                is_string ? text.find(text[0], 1) : text.find_first_of(",[]{}() \t\r\n");
            if (end != std::string::npos)
                return text.substr(0, is_string || end == 0 ? end + 1 : end);
            if (!has_more && is_string) fail("a quote is never closed");
            if (!has_more) return text;
            if (text.size() > LineReader::longest_line) fail("an item of the list is far too long");
            has_more = lines_.refill();
        }
    }

    void open(char bracket) {
        if (closers_.size() == deepest_nesting) fail("the list is nested too deep");
        if (lists_++ > 0 && !format_.every_cell)
            fail("there are several lists; give --every-cell to read the items of all");
        closers_ += bracket == '(' ? ')' : static_cast<char>(bracket + 2);
    }

    void close(char bracket) {
        if (!closers_.ends_with(bracket)) fail("this " + std::string{bracket} + " closes no list");
        closers_.pop_back();
    }

    void take(std::string_view item) {
        if (closers_.empty()) fail(in_quotes(as_utf8(item)) + " stands after the end of the list");
        if (item.starts_with(':') || item.ends_with(':') ||
            lines_.at_hand().substr(item.size()).starts_with(':'))
            fail("this is an object and no list; save its values as a list, or as CSV");
        if (item[0] == '"' || item[0] == '\'') item = item.substr(1, item.size() - 2);
        if (item.find('\\') != std::string::npos && format_.type == KeyType::text)
            fail(in_quotes(as_utf8(item)) +
                 " has a backslash, which is not understood; write one text a line");
        if (!is_typed_ && !is_missing(item, format_)) {
            layout_.holds_times = !format_.type && is_moment(item);
            is_typed_ = true;
        }
        column_.take(item, lines_.line() + 1);
    }

    static constexpr std::size_t deepest_nesting = 64;

    LineReader& lines_;
    const FileFormat& format_;
    Layout layout_ = layout_of_a_list();
    Column column_{lines_, format_, layout_};
    std::string closers_;
    std::uint64_t lists_ = 0;
    bool is_typed_ = false;
};

}  // namespace

bool is_bracketed_list(const LineReader& lines, const FileFormat& format) {
    if (format.delimiter.value_or(',') != ',' || format.column || format.has_header ||
        format.mark == Mark::comma)
        return false;
    std::string_view text = lines.at_hand();
    text.remove_prefix(length_of_preface(text));
    if (text.find_first_of("[{(") != 0) return false;
    // Not `[ms]` above numbers, `[1] 5 7` from R, or `(3)` for a negative number.
    const std::size_t end = text.find_first_of("]})");
    const std::string_view inside = text.substr(0, end);
    const std::size_t after = text.find_first_not_of("]}); \t\r\n", end);
    const bool ends_there = after == std::string::npos || text[after] == ',' || text[after] == '[';
    if (format.type == KeyType::text)
        return text[0] == '[' && ends_there &&
               inside.find_first_of("\"'") == inside.find_first_not_of("[ \t\r\n");
    if (text[0] == '(') return ends_there && inside.find(", ") != std::string::npos;
    return ends_there;
}

void refuse_two_kinds_of_comma(const LineReader& lines) {
    const std::string_view text = lines.at_hand();
    const auto digits_from = [&](std::size_t at) {
        return std::min(text.find_first_not_of("0123456789", at), text.size()) - at;
    };
    bool has_other_commas = false;
    std::size_t within = 0;
    for (std::size_t at = text.find(',', 1); at != std::string::npos; at = text.find(',', at + 1)) {
        if (digits_from(at - 1) == 0) continue;
        const std::size_t after = digits_from(at + 1);
        // A comma between digits that parts no thousands shows that such commas part numbers.
        if (after > 0 && after != 3) return;
        if (after == 3 && within == 0) within = at;
        has_other_commas = has_other_commas || text.substr(at).starts_with(", ") ||
                           text.substr(at).starts_with(",$");
    }
    if (within == 0 || !has_other_commas || text.find('"') != std::string::npos) return;
    lines.fail(
        "some commas here may part thousands. If so, remove those; if all part numbers, give "
        "--delimiter ,",
        lines.line() + 1 + std::ranges::count(text.substr(0, within), '\n'));
}

std::unique_ptr<Input> read_bracketed_list(LineReader& lines, const FileFormat& format) {
    if (!format.delimiter) refuse_two_kinds_of_comma(lines);
    return ListReader{lines, format}.read();
}

}  // namespace wordram
