#include "budget_options.hpp"

#include <wordram/lab/run/automatic.hpp>
#include <wordram/lab/run/needs.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/meter.hpp>
#include <wordram/programs/program.hpp>

#include "input_options.hpp"

namespace wordram::cli {
namespace {

std::optional<unsigned> word_bits_of(const Arguments& arguments) {
    return arguments.read("--word-bits", [](const auto& text) {
        return static_cast<unsigned>(
            parse_count(text, detail::min_word_bits, program::widest_word));
    });
}

Parameters parameters_of(const Arguments& arguments, const Variables& variables) {
    Parameters parameters;
    for (const std::string& text : arguments.all("--param")) {
        const std::size_t equals = text.find('=');
        if (equals == std::string::npos) {
            throw std::invalid_argument("--param takes NAME=VALUE, such as s=3");
        }
        parameters[text.substr(0, equals)] = parse_limit(text.substr(equals + 1), variables);
    }
    return parameters;
}

}  // namespace

std::vector<Option> budget_options() {
    return {
        {"--space", "EXPR", "S in bits, such as 8N, 4*lg(N)^3 or 64KiB", "Budgets"},
        {"--steps", "EXPR", "Fault after this many steps", "Budgets"},
        {"--comparisons", "EXPR", "Fault after this many key comparisons", "Budgets"},
        {"--passes", "EXPR", "Fault after this many passes; implies streaming", "Budgets"},
        {"--word-bits", "BITS",
         "w: 8 to 64, or 4096 for a program (default 2*lg(N+1), at least 16)", "Budgets"},
        {"--model", "M", "random-access, streaming or restore (default: the algorithm's)",
         "Budgets"},
        {"--param", "NAME=V", "Set a parameter that `wordram list` shows", "Budgets", true},
    };
}

void check_budget_syntax(const Arguments& arguments) {
    for (const char* name : {"--space", "--steps", "--comparisons", "--passes"}) {
        arguments.check(name, [](const auto& text) { return Expression{text}; });
    }
    word_bits_of(arguments);
    arguments.check("--model", parse_model);
}

Options machine_options(const Arguments& arguments, const Algorithm& algorithm, const Keys& keys) {
    const std::uint64_t n = keys.size();
    const unsigned word_bits = word_bits_of(arguments).value_or(default_word_bits(n));
    Variables variables = variables_for(algorithm, keys, word_bits);
    Options options{.word_bits = word_bits,
                    .model = arguments.read("--model", parse_model),
                    .seed = seed_of(arguments)};
    Budget& budget = options.budget;
    budget.space_bits =
        arguments.read("--space", [&](const auto& text) { return parse_space(text, variables); });
    // The other limits may mention S, whose default depends on what `auto` chooses.
    if (arguments.has("--passes")) budget.passes = max_budget;
    if (!budget.space_bits)
        budget.space_bits = default_space(resolve(algorithm, n, options), variables);
    variables.space_bits = budget.space_bits;

    const auto limit = [&](const auto& text) { return parse_limit(text, variables); };
    budget.steps = arguments.read("--steps", limit);
    budget.comparisons = arguments.read("--comparisons", limit);
    budget.passes = arguments.read("--passes", limit);
    options.parameters = parameters_of(arguments, variables);
    return options;
}

}  // namespace wordram::cli
