#include <algorithm>
#include <stdexcept>

#include <wordram/lab/host/memory.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/programs/program.hpp>

namespace wordram {

std::uint64_t parse_count(const std::string& text, std::uint64_t least, std::uint64_t most) {
    const Amount amount = Expression{text}.evaluate({});
    if (amount.negative || !amount.whole || amount.floor < least || amount.floor > most) {
        throw std::invalid_argument(in_quotes(text) + " is not a whole number from " +
                                    grouped(least) + " to " + grouped(most));
    }
    return amount.floor;
}

std::uint64_t parse_rank(const std::string& text, std::uint64_t n) {
    const Expression expression{text};
    const Amount rank = expression.evaluate({.n = n});
    if (rank.floor < 1 || rank.floor > n) {
        throw std::invalid_argument("rank " + in_quotes(text) + " is outside 1.." + grouped(n) +
                                    "; ranks count from 1");
    }
    if (!rank.whole && !expression.mentions("N")) {
        throw std::invalid_argument("rank " + in_quotes(text) + " is not a whole number");
    }
    return rank.floor;
}

std::uint64_t rank_of_quantile(const std::string& text, std::uint64_t n) {
    const Amount share = Expression{text}.evaluate({.n = n});
    if (share.negative || share.floor > (share.whole ? 1 : 0)) {
        throw std::invalid_argument("quantile " + in_quotes(text) + " is outside 0..1");
    }
    const Amount rank = Expression{"(" + text + ")*N"}.evaluate({.n = n});
    return std::max<std::uint64_t>(1, rank.floor + (rank.whole ? 0 : 1));
}

std::uint64_t parse_amount(const std::string& text, std::uint64_t n) {
    if (!Expression{text}.mentions("N")) return parse_count(text, 0, max_budget);
    return parse_limit(text, {.n = n});
}

std::uint64_t parse_limit(const std::string& text, const Variables& variables) {
    std::vector<std::string> arguments;
    arguments.reserve(variables.arguments.size());
    for (const auto& [name, value] : variables.arguments) arguments.push_back(name);
    const Amount amount = Expression{text, arguments}.evaluate(variables);
    if (amount.negative) throw std::invalid_argument(in_quotes(text) + " is negative");
    return std::min(amount.floor, max_budget);
}

std::uint64_t parse_space(const std::string& text, const Variables& variables) {
    const std::uint64_t bits = parse_limit(text, variables);
    if (bits / 8 > host_memory_bytes()) {
        throw std::invalid_argument("S = " + in_quotes(text) + " bits is more than this host's " +
                                    byte_size(host_memory_bytes()) + " of memory can hold");
    }
    return bits;
}

unsigned parse_word_bits(const std::string& text) {
    return static_cast<unsigned>(parse_count(text, detail::min_word_bits, program::widest_word));
}

std::uint64_t parse_seed(const std::string& text) {
    return parse_count(text, 0, (std::uint64_t{1} << 63) - 1);
}

std::vector<std::string> split_list(const std::string& list) {
    std::vector<std::string> items{""};
    int depth = 0;
    for (const char letter : list) {
        if (letter == '(') ++depth;
        if (letter == ')') --depth;
        if (letter == ',' && depth == 0)
            items.emplace_back();
        else
            items.back() += letter;
    }
    return items;
}

Model parse_model(const std::string& text) {
    std::vector<std::string> names;
    for (const Model model : {Model::random_access, Model::streaming, Model::restore}) {
        if (name_of(model) == text) return model;
        names.emplace_back(name_of(model));
    }
    throw std::invalid_argument(unknown_name("model", text, names));
}

}  // namespace wordram
