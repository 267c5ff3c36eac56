#include <charconv>

#include <wordram/machine/keys.hpp>
#include <wordram/problems/written_answer.hpp>

namespace wordram {

std::string written_text(const Answer& answer) {
    std::string text;
    for (const std::uint64_t letter : answer) text += static_cast<char>(letter);
    return text;
}

bool is_written_list(std::string_view text) {
    return text.size() > 1 && (text[0] == '[' || text[0] == '(');
}

std::vector<std::string_view> items_written_in(std::string_view text) {
    std::vector<std::string_view> items;
    std::size_t start = 1;
    int depth = 0;
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (text[at] == '[' || text[at] == '(' || text[at] == '{') ++depth;
        if (text[at] == ']' || text[at] == ')' || text[at] == '}') --depth;
        if ((text[at] != ',' || depth > 0) && depth >= 0) continue;
        if (at > start) items.push_back(text.substr(start, at - start));
        start = at + 2;
    }
    return items;
}

std::optional<std::uint64_t> key_written_in(std::string_view text) {
    std::uint64_t position = 0;
    if (!text.starts_with('@') ||
        std::from_chars(text.data() + 1, text.data() + text.size(), position).ec != std::errc{})
        return std::nullopt;
    return position;
}

std::string with_keys(std::string_view text, const Keys& keys) {
    std::string shown;
    for (std::size_t at = 0; at < text.size();) {
        const std::optional<std::uint64_t> position = key_written_in(text.substr(at));
        if (!position || *position >= keys.size()) {
            shown += text[at++];
            continue;
        }
        shown += keys.shown_at(*position);
        at = text.find_first_not_of("0123456789", at + 1);
    }
    return shown;
}

}  // namespace wordram
