// From text to tokens, with Python's rules for lines and indentation.
#include <algorithm>
#include <cctype>
#include <charconv>

#include <wordram/machine/floats.hpp>
#include <wordram/programs/syntax/tokens.hpp>

namespace wordram::program {
namespace {

constexpr std::array<std::string_view, 24> long_symbols{
    "**=", "//=", ">>=", "<<=", "...", "**", "//", ">>", "<<", "<=", ">=", "==",
    "!=",  "->",  "+=",  "-=",  "*=",  "/=", "%=", "&=", "|=", "^=", ":=", "@="};

/// No expression has these, so a bracket that is still open before one was never closed.
constexpr std::array<std::string_view, 8> statement_words{"def",  "class",  "return", "while",
                                                          "elif", "import", "break",  "continue"};

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

std::string lowered(std::string text) {
    for (char& letter : text)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return text;
}

/// Python measures indentation twice, with tabs of eight and of one, and the two must agree.
using Indentation = std::pair<std::uint32_t, std::uint32_t>;

class Lexer {
public:
    explicit Lexer(std::string_view source) : source_(source) {}

    std::vector<Token> run() {
        while (mistakes_ < most_objections && begin_line()) {
            while (at_ < source_.size() && (peek() != '\n' || !brackets_.empty())) next();
            if (!brackets_.empty()) give_up_on_bracket();
            add(Kind::newline, "", here());
        }
        for (; indents_.size() > 1; indents_.pop_back()) add(Kind::dedent, "", here());
        add(Kind::end, "", here());
        return std::move(tokens_);
    }

private:
    using Kind = Token::Kind;

    struct Bracket {
        Place place;
        std::size_t at;
        std::size_t tokens;
    };

    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return at_ + ahead < source_.size() ? source_[at_ + ahead] : '\n';
    }
    [[nodiscard]] Character character() const {
        return at_ < source_.size() ? first_character(source_.substr(at_)) : Character{'\n'};
    }
    [[nodiscard]] Place here() const {
        return {line_, static_cast<std::uint32_t>(at_ - line_start_)};
    }
    void add(Kind kind, std::string text, Place place) {
        mistakes_ += kind == Kind::mistake ? 1 : 0;
        tokens_.push_back({kind, std::move(text), place});
    }
    char take() {
        const char letter = peek();
        if (at_ < source_.size()) ++at_;
        if (letter == '\n') {
            ++line_;
            line_start_ = at_;
        }
        return letter;
    }
    void skip_line() {
        while (peek() != '\n') take();
    }

    /// Goes back to the outermost open bracket, and on from the end of its line.
    void give_up_on_bracket() {
        const Bracket open = brackets_.front();
        brackets_.clear();
        tokens_.resize(open.tokens);
        add(Kind::mistake, "this bracket is never closed", open.place);
        at_ = open.at;
        line_ = open.place.line;
        line_start_ = at_ - open.place.column;
        skip_line();
    }

    /// `stray` gets a mistake for the first no-break space in it.
    Indentation take_indentation(std::optional<Token>& stray) {
        Indentation width;
        for (;;) {
            const auto [code, bytes] = character();
            if (code == 0xa0 && !stray) stray = {Kind::mistake, complaint_about(code), here()};
            if (code != ' ' && code != '\t' && code != '\f' && code != 0xa0) break;
            width = {width.first + (code == '\t' ? 8 - width.first % 8 : 1), width.second + 1};
            if (code == '\f') width = Indentation{};
            at_ += bytes;
        }
        return width;
    }

    /// Moves to the first token of the next line that has one.
    bool begin_line() {
        for (; at_ < source_.size(); take()) {
            std::optional<Token> stray;
            const Indentation width = take_indentation(stray);
            if (peek() == '#') skip_line();
            if (peek() == '\n' && !stray) continue;
            if (peek() != '\n') indent_to(width);
            if (stray) add(stray->kind, stray->text, stray->place);
            if (peek() == '\\') add(Kind::mistake, "a line cannot begin with a backslash", here());
            return true;
        }
        return false;
    }

    void indent_to(Indentation width) {
        if (width.first > indents_.back().first && width.second > indents_.back().second) {
            indents_.push_back(width);
            return add(Kind::indent, "", here());
        }
        for (; indents_.size() > 1 && width.first <= indents_[indents_.size() - 2].first;
             indents_.pop_back())
            add(Kind::dedent, "", here());
        if (width == indents_.back()) return;
        add(Kind::mistake,
            "this indentation matches no line above; indent with spaces alone or tabs alone",
            here());
    }

    void next() {
        const char letter = peek();
        if (letter == '#') return skip_line();
        if (letter == '\\' && peek(1) == '\n' && at_ + 2 < source_.size())
            take();
        else if (letter == '"' || letter == '\'')
            return string("", here());
        else if (is_digit(letter) || (letter == '.' && is_digit(peek(1))))
            return number();
        else if (is_letter(character().code))
            return word();
        else if (letter != ' ' && letter != '\t' && letter != '\n' && letter != '\f')
            return symbol();
        take();
    }

    std::string letters() {
        const std::size_t first = at_;
        while (is_letter(character().code)) at_ += character().bytes;
        return std::string{source_.substr(first, at_ - first)};
    }

    void word() {
        const Place place = here();
        const std::string text = letters();
        constexpr std::array prefixes{"f", "r", "b", "u", "fr", "rf", "br", "rb"};
        if ((peek() == '"' || peek() == '\'') &&
            std::count(prefixes.begin(), prefixes.end(), lowered(text)) > 0)
            return string(lowered(text), place);
        if (!brackets_.empty() && brackets_.back().place.line < line_ &&
            std::count(statement_words.begin(), statement_words.end(), text) > 0)
            return give_up_on_bracket();
        add(Kind::name, text, place);
    }

    void number() {
        const Place place = here();
        std::string text = lowered(letters());
        const std::size_t prefix = text.size() > 1 && text[0] == '0'
                                       ? std::string_view{"box"}.find(text[1])
                                       : std::string::npos;
        const unsigned base = prefix == std::string::npos ? 10 : std::array{2U, 8U, 16U}.at(prefix);
        if (base == 10 && (peek() == '.' || text.find_first_of("ej") != std::string::npos))
            return real(text, place);
        std::string digits = text.substr(base == 10 ? 0 : 2);
        const bool spaced_well = !digits.ends_with('_') && digits.find("__") == std::string::npos;
        std::erase(digits, '_');
        const bool padded =
            base == 10 && digits[0] == '0' && digits.find_first_not_of('0') != std::string::npos;
        if (digits.empty() || !spaced_well || padded ||
            digits.find_first_not_of(std::string_view{"0123456789abcdef"}.substr(0, base)) !=
                std::string::npos)
            return add(Kind::mistake, "this is not an integer as Python writes them", place);
        try {
            add(Kind::number, value_of_digits(digits, base, place), place);
        } catch (const Objection& too_long) {
            add(Kind::foreign, too_long.what(), place);
        }
    }

    void real(std::string text, Place place) {
        if (peek() == '.') {
            text += take();
            text += lowered(letters());
        }
        if (text.ends_with('e') && (peek() == '+' || peek() == '-')) {
            text += take();
            text += lowered(letters());
        }
        if (text.ends_with('j')) return add(Kind::foreign, "there are no complex numbers", place);
        std::erase(text, '_');
        double value = 0;
        const auto [end, error] = read_double(text, value);
        if (end != text.data() + text.size())
            add(Kind::mistake, "this is not a number as Python writes them", place);
        else if (error != std::errc{})
            add(Kind::foreign, "this number fits no float", place);
        else
            add(Kind::real, text, place);
    }

    void string(const std::string& prefix, Place place) {
        const auto has = [&](char letter) { return prefix.find(letter) != std::string::npos; };
        const std::string quote(peek() == peek(1) && peek() == peek(2) ? 3 : 1, peek());
        std::string text;
        for (at_ += quote.size(); !source_.substr(at_).starts_with(quote);) {
            if (at_ == source_.size() || (peek() == '\n' && quote.size() == 1)) {
                brackets_.clear();
                return add(Kind::mistake, "this string is never closed", place);
            }
            const char letter = take();
            if (letter != '\\')
                text += letter;
            else
                text += has('r') ? std::string{letter, take()} : escape();
        }
        at_ += quote.size();
        if (has('b')) return add(Kind::foreign, "there are no bytes objects", place);
        add(has('f') ? Kind::format : Kind::text, text, place);
    }

    std::string escape() {
        const std::size_t long_form = std::string_view{"xuU"}.find(peek());
        const bool is_octal = peek() >= '0' && peek() <= '7';
        if (long_form != std::string::npos || is_octal) {
            const std::string_view digits =
                is_octal ? source_.substr(at_, 3) : source_.substr(at_ + 1, 2U << long_form);
            std::uint32_t code = 0;
            const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code,
                                              is_octal ? 8 : 16)
                                  .ptr;
            at_ = static_cast<std::size_t>(end - source_.data());
            return in_utf8(std::min<char32_t>(code, 0x10ffff));
        }
        const char letter = take();
        const std::size_t known = std::string_view{"ntabfrv\\'\""}.find(letter);
        if (known != std::string::npos) return {"\n\t\a\b\f\r\v\\'\""[known]};
        return letter == '\n' ? "" : std::string{'\\', letter};
    }

    void symbol() {
        const Place place = here();
        const auto* found =
            std::to_address(std::find_if(long_symbols.begin(), long_symbols.end(), [&](auto each) {
                return source_.substr(at_).starts_with(each);
            }));
        const std::string text{
            found != std::to_address(long_symbols.end()) ? *found : source_.substr(at_, 1)};
        if (std::string_view{"+-*/%&|^~<>=!()[]{},:;.@"}.find(text[0]) == std::string::npos) {
            // One complaint will do for a line that is full of them.
            if (tokens_.empty() || stray_line_ != line_)
                add(Kind::mistake, complaint_about(character().code), place);
            stray_line_ = line_;
            at_ += character().bytes;
            return;
        }
        if (text == "(" || text == "[" || text == "{")
            brackets_.push_back({place, at_, tokens_.size()});
        if ((text == ")" || text == "]" || text == "}") && !brackets_.empty()) brackets_.pop_back();
        at_ += text.size();
        add(Kind::symbol, text, place);
    }

    std::string_view source_;
    std::size_t at_ = 0;
    std::size_t line_start_ = 0;
    std::uint32_t line_ = 1;
    std::uint32_t stray_line_ = 0;
    std::size_t mistakes_ = 0;
    std::vector<Indentation> indents_{{0, 0}};
    std::vector<Bracket> brackets_;
    std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokens_of(std::string_view source) { return Lexer{source}.run(); }

}  // namespace wordram::program
