#include "budget_options.hpp"

#include <wordram/lab/experiment.hpp>
#include <wordram/lab/quantities.hpp>
#include <wordram/machine/meter.hpp>

#include "input_options.hpp"

namespace wordram::cli {
namespace {

std::optional<unsigned> word_bits_of(const Arguments& arguments) {
    return arguments.read("--word-bits", [](const auto& text) {
        return static_cast<unsigned>(
            parse_count(text, detail::min_word_bits, detail::max_word_bits));
    });
}

}  // namespace

std::vector<Option> budget_options() {
    return {
        {"--space", "EXPR", "S in bits, such as 8N, 4*lg(N)^3 or 64KiB", "Budgets"},
        {"--steps", "EXPR", "Fault after this many steps", "Budgets"},
        {"--comparisons", "EXPR", "Fault after this many key comparisons", "Budgets"},
        {"--passes", "EXPR", "Fault after this many passes; implies streaming", "Budgets"},
        {"--word-bits", "W", "8 to 64 (default 2*lg(N+1), at least 16)", "Budgets"},
        {"--model", "M", "random-access or streaming (default: the algorithm's)", "Budgets"},
    };
}

void check_budget_syntax(const Arguments& arguments) {
    for (const char* name : {"--space", "--steps", "--comparisons", "--passes"}) {
        arguments.check(name, [](const auto& text) { return Expression{text}; });
    }
    word_bits_of(arguments);
    arguments.check("--model", parse_model);
}

Options machine_options(const Arguments& arguments, const Algorithm& algorithm, std::uint64_t n) {
    const unsigned word_bits = word_bits_of(arguments).value_or(default_word_bits(n));
    Variables variables{n, word_bits};
    variables.space_bits =
        arguments.read("--space", [&](const auto& text) { return parse_space(text, variables); });
    if (!variables.space_bits) variables.space_bits = declared_space(algorithm, n, word_bits);

    const auto limit = [&](const auto& text) { return parse_limit(text, variables); };
    return {.budget = {.space_bits = variables.space_bits,
                       .steps = arguments.read("--steps", limit),
                       .comparisons = arguments.read("--comparisons", limit),
                       .passes = arguments.read("--passes", limit)},
            .word_bits = word_bits,
            .model = arguments.read("--model", parse_model),
            .seed = seed_of(arguments)};
}

}  // namespace wordram::cli
