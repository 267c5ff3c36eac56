#include <array>
#include <charconv>

#include <wordram/traces/bytes.hpp>

namespace wordram::trace {

void damaged(const std::string& cause) { throw TraceError("the trace is damaged: " + cause); }

void append_number(std::string& bytes, std::uint64_t number) {
    std::array<char, longest_varint> digits{};
    bytes.append(digits.data(), put_varint(digits.data(), number));
}

void append_text(std::string& bytes, std::string_view text) {
    append_number(bytes, text.size());
    bytes += text;
}

std::string_view Cursor::text() {
    const std::uint64_t length = number();
    if (length > rest_.size()) damaged("a string is longer than its frame");
    const std::string_view text = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return text;
}

Fields Fields::read(Cursor& cursor) {
    Fields fields;
    for (std::uint64_t count = cursor.number(); count > 0; --count) {
        const std::string name{cursor.text()};
        fields[name] = cursor.text();
    }
    return fields;
}

void Fields::write(std::string& bytes) const {
    append_number(bytes, size());
    for (const auto& [name, value] : *this) {
        append_text(bytes, name);
        append_text(bytes, value);
    }
}

std::string Fields::text(const std::string& name) const { return contains(name) ? at(name) : ""; }

std::optional<std::uint64_t> Fields::optional_number(const std::string& name) const {
    return contains(name) ? std::optional{number(name)} : std::nullopt;
}

std::uint64_t Fields::number(const std::string& name) const {
    const std::string digits = text(name);
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (error != std::errc{} || end != digits.data() + digits.size())
        damaged("it has no number for " + name);
    return number;
}

void Fields::set_number(const std::string& name, std::optional<std::uint64_t> number) {
    if (number) (*this)[name] = std::to_string(*number);
}

Fields Fields::within(const std::string& prefix) const {
    Fields inner;
    for (const auto& [name, value] : *this) {
        if (name.starts_with(prefix)) inner[name.substr(prefix.size())] = value;
    }
    return inner;
}

}  // namespace wordram::trace
