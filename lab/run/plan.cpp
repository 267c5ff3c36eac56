#include <algorithm>
#include <array>

#include <wordram/lab/run/plan.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/programs/library.hpp>

namespace wordram {
namespace {

constexpr std::size_t most_bounds_remembered = 4096;

/// The order of preference for selection: the fewest steps on typical input, and when streaming the
/// fewest passes.
constexpr std::array best_first{"sample-filter", "munro-paterson", "greenwald-khanna",
                                "chan-random", "quickselect"};
/// From this S on, munro-paterson needs two passes, as greenwald-khanna does, and fewer steps.
constexpr const char* room_for_two_sampling_passes = "lg(N)*sqrt(N)*w";

/// What `auto` chooses from, best first: those of the list above, or else the catalogue's.
std::vector<const Algorithm*> choices_for(const Problem& problem, const Catalogue& catalogue) {
    std::vector<const Algorithm*> choices;
    for (const char* name : best_first) {
        const Algorithm& next = find_algorithm(name);
        if (problem_of(next).name == problem.name) choices.push_back(&next);
    }
    if (choices.empty()) choices = algorithms_for(problem, catalogue);
    if (choices.empty()) throw std::invalid_argument("no algorithm here solves " + problem.name);
    return choices;
}

std::optional<std::uint64_t> space_asked(const Request& request, const Variables& variables) {
    if (!request.budgets.space) return std::nullopt;
    return request.budgets.space->read(
        [&](const std::string& text) { return parse_space(text, variables); });
}

/// The first that fits. If none does, the leanest, so that its fault names the least S that would.
const Algorithm& choose(const Request& request, const Plan& plan, const Keys& keys,
                        const Catalogue& catalogue) {
    const std::vector<const Algorithm*> choices = choices_for(problem_of(request), catalogue);
    const Algorithm* leanest = choices.front();
    std::uint64_t least = max_budget;
    for (const Algorithm* next : choices) {
        if (!allows(plan.model_asked, next->model)) continue;
        const Variables variables = variables_for(*next, keys, plan.arguments, plan.word_bits);
        const std::uint64_t needed = declared_space(*next, variables).value_or(max_budget);
        const std::optional<std::uint64_t> space = space_asked(request, variables);
        const bool is_outdone =
            next->name == "munro-paterson" &&
            space.value_or(std::max(needed, plan.n)) <
                Expression{room_for_two_sampling_passes}.evaluate(variables).floor &&
            space.value_or(needed) < plan.n * plan.word_bits;
        if (needed <= space.value_or(max_budget) && !is_outdone) return *next;
        if (needed < least) leanest = next;
        least = std::min(least, needed);
    }
    return *leanest;
}

Model model_for(const Algorithm& algorithm, const Request& request) {
    if (!request.budgets.passes) return request.model.value_or(algorithm.model);
    const Model model = request.model.value_or(Model::streaming);
    if (model != Model::streaming && algorithm.model != Model::streaming) {
        throw std::invalid_argument("a limit on passes means nothing for " + algorithm.name +
                                    " in the " + std::string(name_of(model)) + " model");
    }
    return model;
}

/// The other limits may mention S, so that is settled first.
void settle_budget(const Request& request, const Keys& keys, Plan& plan) {
    const Algorithm& algorithm = *plan.algorithm;
    Budget& budget = plan.budget;
    if (algorithm.program)
        budget = default_program_budget(*algorithm.program, plan.n, plan.word_bits);
    else
        budget.space_bits =
            algorithm.adapts ? std::max(plan.declared_space, {plan.n}) : plan.declared_space;
    // A limit on a program may mention W, whether or not the program turns out to use it.
    Variables variables = plan.variables;
    const BudgetRequest& limits = request.budgets;
    for (const auto& limit : {limits.space, limits.steps, limits.comparisons, limits.passes}) {
        const bool needs_width =
            algorithm.program && limit && limit->text().find('W') != std::string::npos;
        if (needs_width && keys.as_integers() != nullptr)
            variables.key_bits = keys.as_integers()->width();
    }
    if (const auto asked = space_asked(request, variables)) budget.space_bits = asked;
    variables.space_bits = plan.variables.space_bits = budget.space_bits;

    const auto limit = [&](const std::string& text) { return parse_limit(text, variables); };
    if (request.budgets.steps) budget.steps = request.budgets.steps->read(limit);
    if (request.budgets.comparisons) budget.comparisons = request.budgets.comparisons->read(limit);
    if (request.budgets.passes) budget.passes = request.budgets.passes->read(limit);
    for (const auto& [name, value] : request.parameters) plan.parameters[name] = value.read(limit);
}

void check_parameters(const Algorithm& algorithm, const Parameters& given) {
    for (const auto& [name, value] : given) {
        std::vector<std::string> names;
        for (const Parameter& known : algorithm.parameters) {
            names.push_back(known.name);
            if (known.name == name && value < known.minimum) {
                throw std::invalid_argument("the parameter " + name + " must be at least " +
                                            grouped(known.minimum));
            }
        }
        if (std::find(names.begin(), names.end(), name) == names.end()) {
            throw std::invalid_argument(algorithm.name + ": " +
                                        unknown_name("parameter", name, names));
        }
    }
}

void check_arguments_fit(const Plan& plan) {
    for (const auto& [name, values] : plan.arguments) {
        if (values.back() <= detail::low_mask(plan.word_bits)) continue;
        throw std::invalid_argument("the argument " + name + " is " + grouped(values.back()) +
                                    ", which does not fit a word of " +
                                    counted(plan.word_bits, "bit"));
    }
}

}  // namespace

Plan plan_for(const Request& request, const Keys& keys, const Catalogue& catalogue) {
    const Problem& problem = problem_of(request);
    Plan plan{.n = keys.size(), .seed = request.seed};
    if (plan.n == 0) throw std::invalid_argument("there are no keys");
    const Arguments asked = arguments_asked(request, plan.n);
    plan.arguments = settle_arguments(problem, asked, plan.n);
    if (const Problem::Argument* rank = rank_argument(problem))
        plan.ranks_asked = (asked.contains(rank->name) ? asked : plan.arguments).at(rank->name);
    plan.word_bits = request.word_bits.value_or(default_word_bits(plan.n));
    plan.model_asked =
        request.budgets.passes ? Model::streaming : request.model.value_or(Model::random_access);

    const Algorithm& algorithm = is_automatic(*request.algorithm)
                                     ? choose(request, plan, keys, catalogue)
                                     : *request.algorithm;
    require_same_problem(algorithm, problem, catalogue);
    plan.algorithm = &algorithm;
    plan.solver = solver_of(algorithm);
    plan.model = model_for(algorithm, request);
    if (const KeyBits* integers = integers_for(algorithm, keys); !request.word_bits)
        plan.word_bits =
            std::max(plan.word_bits,
                     least_word_bits(algorithm, integers != nullptr ? integers->width() : 0));
    check_word_bits(plan.word_bits, plan.n, widest_word_for(algorithm));
    check_arguments_fit(plan);
    plan.variables = variables_for(algorithm, keys, plan.arguments, plan.word_bits);
    plan.declared_space = declared_space(algorithm, plan.variables);
    settle_budget(request, keys, plan);
    check_parameters(algorithm, plan.parameters);
    if (!request.lemmas.empty()) plan.lemmas = std::make_shared<const Lemmas>(request.lemmas);
    return plan;
}

Variables variables_for(const Algorithm& algorithm, const Keys& keys, const Arguments& arguments,
                        unsigned word_bits) {
    Variables variables{keys.size(), word_bits};
    if (const KeyBits* integers = integers_for(algorithm, keys))
        variables.key_bits = integers->width();
    for (const Problem::Argument& argument : problem_of(algorithm).arguments) {
        const std::vector<std::uint64_t>& values = arguments.at(argument.name);
        const bool is_list = argument.kind == Problem::Argument::Kind::ranks;
        variables.arguments[argument.name] = is_list ? values.size() : values.at(0);
    }
    return variables;
}

std::optional<std::uint64_t> declared_space(const Algorithm& algorithm,
                                            const Variables& variables) {
    if (algorithm.space.empty()) return std::nullopt;
    const Expression bound{algorithm.space, argument_names(problem_of(algorithm))};
    // Exact arithmetic takes longer than a small run, and a check makes thousands of those.
    thread_local std::map<std::pair<std::string, Variables>, std::uint64_t> known;
    if (known.size() > most_bounds_remembered) known.clear();
    const std::pair key{algorithm.space, bound.what_matters_of(variables)};
    if (const auto found = known.find(key); found != known.end()) return found->second;
    return known[key] = std::min(bound.evaluate(variables).floor, max_budget);
}

const KeyBits* integers_for(const Algorithm& algorithm, const Keys& keys) {
    if (!algorithm.reads_integers) return nullptr;
    if (const KeyBits* integers = keys.as_integers()) return integers;
    if (algorithm.program && algorithm.program->key_value_line != 0) {
        throw std::invalid_argument(
            algorithm.name + " uses the value of a key in line " +
            std::to_string(algorithm.program->key_value_line) +
            ", and these keys are not all integers; a program that only compares keys takes any");
    }
    throw std::invalid_argument(
        algorithm.name +
        " reads the bits of integer keys, and these keys are not all "
        "integers" +
        (algorithm.program ? "" : "; try a comparison algorithm, such as auto"));
}

unsigned least_word_bits(const Algorithm& algorithm, std::uint64_t key_bits) {
    if (!algorithm.program || !algorithm.program->is_tagged) return default_word_bits(1);
    // A product of two keys fits, with its sign.
    const auto for_keys =
        static_cast<unsigned>(std::min<std::uint64_t>(2 * key_bits + 2, program::widest_word));
    return std::max({default_word_bits(1), algorithm.program->least_word_bits, for_keys});
}

bool may_stream(const Algorithm& algorithm) {
    return algorithm.model == Model::streaming ||
           (algorithm.program && algorithm.program->is_tagged);
}

unsigned widest_word_for(const Algorithm& algorithm) {
    return algorithm.program ? program::widest_word : detail::max_word_bits;
}

}  // namespace wordram
