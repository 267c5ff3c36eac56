// From text to tokens, with Python's rules for lines and indentation.
#include <algorithm>
#include <cctype>

#include <wordram/machine/spelling.hpp>
#include <wordram/programs/syntax.hpp>

namespace wordram::program {
namespace {

using Kind = Token::Kind;

constexpr std::array<std::string_view, 24> long_symbols{
    "**=", "//=", ">>=", "<<=", "...", "**", "//", ">>", "<<", "<=", ">=", "==",
    "!=",  "->",  "+=",  "-=",  "*=",  "/=", "%=", "&=", "|=", "^=", ":=", "@="};

bool is_word_letter(char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

/// Python measures indentation twice, with tabs of eight and of one, and the two must agree.
using Indentation = std::pair<std::uint32_t, std::uint32_t>;

class Lexer {
public:
    explicit Lexer(std::string_view source) : source_(source) {}

    std::vector<Token> run() {
        while (begin_line()) {
            while (at_ < source_.size() && (peek() != '\n' || !brackets_.empty())) next();
            if (!brackets_.empty())
                throw Objection{brackets_.back(), "this bracket is never closed"};
            add(Kind::newline, "", here());
        }
        for (; indents_.size() > 1; indents_.pop_back()) add(Kind::dedent, "", here());
        add(Kind::end, "", here());
        return std::move(tokens_);
    }

private:
    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return at_ + ahead < source_.size() ? source_[at_ + ahead] : '\n';
    }
    [[nodiscard]] Place here() const {
        return {line_, static_cast<std::uint32_t>(at_ - line_start_)};
    }
    void add(Kind kind, std::string text, Place place) {
        tokens_.push_back({kind, std::move(text), place});
    }
    char take() {
        const char letter = peek();
        if (at_ < source_.size()) ++at_;
        if (letter == '\n') ++line_, line_start_ = at_;
        return letter;
    }
    void skip_comment() {
        if (peek() != '#') return;
        while (peek() != '\n') take();
    }

    /// Moves to the first token of the next line that has one.
    bool begin_line() {
        for (; at_ < source_.size(); take()) {
            Indentation width;
            for (; peek() == ' ' || peek() == '\t'; ++width.second)
                width.first += take() == ' ' ? 1 : 8 - width.first % 8;
            skip_comment();
            if (peek() == '\n') continue;
            if (peek() == '\\') throw Objection{here(), "a line cannot begin with a backslash"};
            indent_to(width);
            return true;
        }
        return false;
    }

    void indent_to(Indentation width) {
        if (width.first > indents_.back().first && width.second > indents_.back().second) {
            indents_.push_back(width);
            return add(Kind::indent, "", here());
        }
        for (; width.first < indents_.back().first; indents_.pop_back())
            add(Kind::dedent, "", here());
        if (width != indents_.back()) {
            throw Objection{
                here(),
                "this indentation matches no line above; indent with spaces alone or tabs alone"};
        }
    }

    void next() {
        const char letter = peek();
        if (letter == '#') return skip_comment();
        if (letter == '\\' && peek(1) == '\n' && at_ + 2 < source_.size())
            take();
        else if (letter == '"' || letter == '\'')
            return string();
        else if (is_word_letter(letter))
            return word();
        else if (letter != ' ' && letter != '\t' && letter != '\n')
            return symbol();
        take();
    }

    void word() {
        const Place place = here();
        std::string text;
        while (is_word_letter(peek())) text += take();
        if (std::isdigit(static_cast<unsigned char>(text[0])) != 0) return number(text, place);
        if ((peek() == '"' || peek() == '\'') && text.size() <= 2 &&
            text.find_first_not_of("fFrRbBuU") == std::string::npos) {
            throw Objection{place, "strings take no prefix here; write print(\"x is\", x)"};
        }
        add(Kind::name, text, place);
    }

    void number(std::string text, Place place) {
        std::transform(text.begin(), text.end(), text.begin(),
                       [](unsigned char letter) { return std::tolower(letter); });
        const std::size_t prefix = text.size() > 1 && text[0] == '0'
                                       ? std::string_view{"box"}.find(text[1])
                                       : std::string::npos;
        const unsigned base = prefix == std::string::npos ? 10 : std::array{2U, 8U, 16U}.at(prefix);
        if (peek() == '.' || (base == 10 && text.find('e') != std::string::npos)) {
            throw Objection{place, "there are no floats; scale to integers, and divide with //"};
        }
        std::string digits = text.substr(base == 10 ? 0 : 2);
        const bool spaced_well = !digits.ends_with('_') && digits.find("__") == std::string::npos;
        std::erase(digits, '_');
        const bool padded =
            base == 10 && digits[0] == '0' && digits.find_first_not_of('0') != std::string::npos;
        if (digits.empty() || !spaced_well || padded ||
            digits.find_first_not_of(std::string_view{"0123456789abcdef"}.substr(0, base)) !=
                std::string::npos) {
            throw Objection{place, "this is not an integer as Python writes them"};
        }
        add(Kind::number, value_of_digits(digits, base, place), place);
    }

    void string() {
        const Place place = here();
        const std::string quote(peek() == peek(1) && peek() == peek(2) ? 3 : 1, peek());
        std::string text;
        for (at_ += quote.size(); !source_.substr(at_).starts_with(quote);) {
            if (at_ == source_.size() || (peek() == '\n' && quote.size() == 1))
                throw Objection{place, "this string is never closed"};
            const char letter = take();
            text += letter == '\\' ? escape() : std::string{letter};
        }
        at_ += quote.size();
        add(Kind::text, text, place);
    }

    std::string escape() {
        const Place place = here();
        const char letter = take();
        if (std::string_view{"01234567abfrvxuUN"}.find(letter) != std::string::npos) {
            throw Objection{place, R"(the only escapes are \n, \t, \\ and the quotes)"};
        }
        const std::size_t known = std::string_view{"nt\\'\""}.find(letter);
        if (known != std::string::npos) return {"\n\t\\'\""[known]};
        return letter == '\n' ? "" : std::string{'\\', letter};
    }

    void symbol() {
        const Place place = here();
        const auto* found = std::find_if(long_symbols.begin(), long_symbols.end(), [&](auto it) {
            return source_.substr(at_).starts_with(it);
        });
        const std::string text{found != long_symbols.end() ? *found : source_.substr(at_, 1)};
        if (std::string_view{"+-*/%&|^~<>=!()[]{},:;.@"}.find(text[0]) == std::string::npos) {
            throw Objection{place, "this character may stand only in a comment or a string"};
        }
        if (text == "(" || text == "[" || text == "{") brackets_.push_back(place);
        if ((text == ")" || text == "]" || text == "}") && !brackets_.empty()) brackets_.pop_back();
        at_ += text.size();
        add(Kind::symbol, text, place);
    }

    std::string_view source_;
    std::size_t at_ = 0;
    std::size_t line_start_ = 0;
    std::uint32_t line_ = 1;
    std::vector<Indentation> indents_{{0, 0}};
    std::vector<Place> brackets_;
    std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokens_of(std::string_view source) { return Lexer{source}.run(); }

}  // namespace wordram::program
