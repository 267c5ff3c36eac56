// From an expression's text to its postfix terms, by recursive descent.
#include <algorithm>
#include <array>
#include <cctype>
#include <stdexcept>
#include <utility>

#include <wordram/lab/input/numeral.hpp>
#include <wordram/lab/run/expression.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr unsigned max_nesting = 100;

struct Known {
    std::string_view name;
    unsigned arguments;
    std::string_view bits;  ///< For a unit, its size.
};

constexpr std::array<Known, 18> known_names{{
    {"N", 0, ""},
    {"w", 0, ""},
    {"W", 0, ""},
    {"S", 0, ""},
    {"lg", 1, ""},
    {"lgstar", 1, ""},
    {"sqrt", 1, ""},
    {"floor", 1, ""},
    {"min", 2, ""},
    {"max", 2, ""},
    {"bits", 0, "1"},
    {"B", 0, "8"},
    {"kB", 0, "8e3"},
    {"MB", 0, "8e6"},
    {"GB", 0, "8e9"},
    {"KiB", 0, "8192"},
    {"MiB", 0, "8388608"},
    {"GiB", 0, "8589934592"},
}};

bool is_letter(char letter) { return std::isalpha(static_cast<unsigned char>(letter)) != 0; }

class Parser {
public:
    Parser(std::string_view text, const std::vector<std::string>& arguments)
        : text_(text), arguments_(arguments) {}

    std::vector<Expression::Term> parse() {
        sum();
        peek();
        if (at_ < text_.size()) fail("expected an operator or the end");
        return std::move(terms_);
    }

private:
    char peek() {
        while (at_ < text_.size() && text_[at_] == ' ') ++at_;
        return at_ < text_.size() ? text_[at_] : '\0';
    }

    bool take(char symbol) {
        const bool found = peek() == symbol;
        if (found) ++at_;
        return found;
    }

    [[noreturn]] void fail(const std::string& complaint) const {
        const std::string place =
            at_ < text_.size() ? "at character " + std::to_string(at_ + 1) : "at its end";
        throw std::invalid_argument("bad expression " + in_quotes(text_) + ", " + place + ": " +
                                    complaint);
    }

    void sum() {
        product();
        for (char symbol = peek(); take('+') || take('-'); symbol = peek()) {
            product();
            terms_.push_back({{symbol}, 2});
        }
    }

    /// A name or a bracket straight after a factor multiplies, as in `8N`.
    void product() {
        factor();
        for (bool after_division = false;;) {
            const bool implied = is_letter(peek()) || peek() == '(';
            if (implied && after_division) fail("this could multiply or divide; add * or brackets");
            after_division = take('/');
            if (!implied && !after_division && !take('*')) return;
            factor();
            terms_.push_back({after_division ? "/" : "*", 2});
        }
    }

    void factor() {
        if (++nesting_ > max_nesting) fail("it is nested too deeply");
        if (take('-')) {
            factor();
            terms_.push_back({"-", 1});
        } else {
            atom();
            if (take('^')) {
                factor();
                terms_.push_back({"^", 2});
            }
        }
        --nesting_;
    }

    void atom() {
        if (take('(')) {
            sum();
            if (!take(')')) fail("expected )");
        } else if (is_letter(peek())) {
            name();
        } else if (const auto numeral = scan_numeral(text_.substr(at_))) {
            terms_.push_back({std::string(text_.substr(at_, numeral->length)), 0});
            at_ += numeral->length;
        } else {
            fail("expected a number, a name or (");
        }
    }

    Known look_up() {
        std::size_t end = at_;
        while (end < text_.size() &&
               (std::isalnum(static_cast<unsigned char>(text_[end])) != 0 || text_[end] == '_'))
            ++end;
        for (const std::string& argument : arguments_) {
            if (argument == text_.substr(at_, end - at_)) return {argument, 0, ""};
        }
        end = at_;
        while (end < text_.size() && is_letter(text_[end])) ++end;
        const std::string_view word = text_.substr(at_, end - at_);
        std::vector<std::string> names = arguments_;
        for (const Known& known : known_names) {
            if (known.name == word) return known;
            names.emplace_back(known.name);
        }
        fail(word == "O" ? "O(...) is only for the whole of a claim in `wordram check`"
                         : unknown_name("name", word, names));
    }

    /// `lg N`, `lg^2 N` and `lg* N`: without brackets, a function takes the name that follows.
    void as_in_print(std::string_view function) {
        if (++nesting_ > max_nesting) fail("it is nested too deeply");
        if (function == "lg" && take('*')) function = "lgstar";
        const bool raised = take('^');
        const auto power = raised ? scan_numeral(text_.substr(at_)) : std::nullopt;
        if (raised && !power) fail("expected a number");
        const std::string exponent{text_.substr(at_, power ? power->length : 0)};
        at_ += exponent.size();
        if (!is_letter(peek()) && peek() != '(')
            fail("expected ( or a name after " + std::string(function));
        atom();
        if (peek() == '^') fail("this power could be inside or outside; add brackets");
        terms_.push_back({std::string(function), 1});
        if (power) terms_.insert(terms_.end(), {{exponent, 0}, {"^", 2}});
        --nesting_;
    }

    void name() {
        const Known known = look_up();
        at_ += known.name.size();
        if (known.arguments == 1 && peek() != '(') return as_in_print(known.name);
        if (known.arguments > 0) {
            if (!take('(')) fail("expected ( after " + std::string(known.name));
            sum();
            if (known.arguments == 2) {
                if (!take(',')) fail(std::string(known.name) + " takes two arguments");
                sum();
            }
            if (!take(')')) fail("expected )");
        }
        terms_.push_back(
            {std::string(known.bits.empty() ? known.name : known.bits), known.arguments});
    }

    std::string_view text_;
    const std::vector<std::string>& arguments_;
    std::size_t at_ = 0;
    unsigned nesting_ = 0;
    std::vector<Expression::Term> terms_;
};

}  // namespace

Expression::Expression(std::string_view text, const std::vector<std::string>& arguments)
    : text_(text), terms_(Parser{text, arguments}.parse()) {}

std::vector<std::string> Expression::other_names_in(std::string_view text) {
    std::vector<std::string> names;
    while (!text.empty()) {
        std::size_t length = 1;
        if (const auto numeral = scan_numeral(text)) length = numeral->length;
        if (is_letter(text[0])) {
            while (length < text.size() && (is_letter(text[length]) || text[length] == '_'))
                ++length;
            const auto is_this = [&](const Known& known) {
                return known.name == text.substr(0, length);
            };
            if (std::none_of(known_names.begin(), known_names.end(), is_this))
                names.emplace_back(text.substr(0, length));
        }
        text.remove_prefix(length);
    }
    return names;
}

bool Expression::mentions(std::string_view variable) const {
    return std::any_of(terms_.begin(), terms_.end(),
                       [&](const Term& term) { return term.text == variable; });
}

}  // namespace wordram
