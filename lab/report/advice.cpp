#include <locale>
#include <sstream>

#include <wordram/lab/report/advice.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/programs/execute.hpp>

namespace wordram {
namespace {

constexpr std::size_t most_names = 5;

std::string listed(const std::vector<std::string>& names) {
    std::string list;
    for (std::size_t i = 0; i < std::min(names.size(), most_names); ++i)
        list += (i == 0 ? "" : ", ") + names[i];
    return names.size() > most_names ? list + " and " + grouped(names.size() - most_names) + " more"
                                     : list;
}

/// The other algorithms that do the same job on any keys, in the model of the run.
std::vector<const Algorithm*> alternatives(const Algorithm& algorithm, Model model,
                                           const Catalogue& catalogue) {
    std::vector<const Algorithm*> others;
    for (const Algorithm* other : algorithms_for(problem_of(algorithm), catalogue)) {
        if (!other->reads_integers && allows(model, other->model) && other->name != algorithm.name)
            others.push_back(other);
    }
    return others;
}

std::string advice_on_space(const Plan& plan, const Catalogue& catalogue) {
    const Algorithm& algorithm = *plan.algorithm;
    const std::uint64_t n = plan.n;
    const std::uint64_t space = plan.budget.space_bits.value_or(0);
    std::string advice;
    if (!plan.parameters.empty() && plan.declared_space <= space) {
        return "A --param may need more than the algorithm's minimum; raise --space";
    }
    if (const auto bits = plan.declared_space; bits && !algorithm.adapts) {
        advice = *bits > space
                     ? algorithm.name + " is sure to fit in " + counted(*bits, "bit") + ", about " +
                           per_key(*bits, n) + " N. "
                     : algorithm.name + " has broken its declared bound, " + algorithm.space + ". ";
    }
    std::vector<std::string> fitting;
    std::optional<std::pair<std::uint64_t, std::string>> leanest;
    // That this algorithm streams does not mean that the user needs one that does.
    for (const Algorithm* other : alternatives(algorithm, plan.model_asked, catalogue)) {
        const auto bits = declared_space(*other, plan.variables);
        if (!bits) continue;
        if (*bits <= space) fitting.push_back(other->name);
        if (!leanest || *bits < leanest->first) leanest = {*bits, other->name};
    }
    if (!fitting.empty())
        return advice + "These fit in " + per_key(space, n) + " N: " + listed(fitting);
    advice += "No other algorithm is sure to fit in " + counted(space, "bit");
    if (leanest && leanest->first < plan.declared_space.value_or(max_budget))
        advice += "; the leanest is " + leanest->second + ", with " + grouped(leanest->first);
    return advice;
}

std::string advice_on_model(const Plan& plan, const Catalogue& catalogue) {
    const Algorithm& algorithm = *plan.algorithm;
    std::vector<std::string> fitting;
    for (const Algorithm* other : alternatives(algorithm, plan.model, catalogue))
        fitting.push_back(other->name);
    if (allows(plan.model, algorithm.model)) return {};
    if (fitting.empty()) {
        return "No algorithm here solves " + plan.problem().name + " in the " +
               std::string(name_of(plan.model)) + " model";
    }
    return "These run in the " + std::string(name_of(plan.model)) + " model: " + listed(fitting);
}

/// For the mistakes that beginners make most.
std::string advice_on_mistake(const FaultReport& fault, const program::Program& program) {
    const auto says = [&](const char* words) {
        return fault.message.find(words) != std::string::npos;
    };
    const program::Function& entry = program.functions[program.entry];
    if (says("an integer") && entry.variables.at(0) != "n")
        return "The first parameter of " + entry.name +
               " is n, the number of keys. The keys are on `tape`, and list(tape) copies them";
    if (says("cannot be the position") && program.key_value_line != 0) return computed_key_advice;
    return says("None") ? "A function that ends without `return` gives None, and so do `sort`, "
                          "`append` and their like"
                        : "";
}

std::string advice_on_program(const FaultReport& fault, Model model,
                              const program::Program& program) {
    const FaultKind kind = fault.kind;
    const bool is_tagged = program.is_tagged;
    if (kind == FaultKind::bounds && is_tagged) return advice_on_mistake(fault, program);
    if (kind == FaultKind::overflow && fault.message.find("signed word") != std::string::npos)
        return "--word-bits makes words wider";
    if (fault.message.starts_with(program::needs_key_values))
        return "To make it an integer algorithm, begin its function with the line int(tape[0])";
    if (kind == FaultKind::model && fault.message.find("list(tape)") != std::string::npos)
        return {};
    if (kind == FaultKind::model && model == Model::streaming && is_tagged)
        return "To stream, take the keys only by `for x in tape`, one such loop at a time";
    if (kind == FaultKind::space && is_tagged)
        return "--space sets this limit. An object lives for as long as any variable or other "
               "object refers to it";
    if (kind == FaultKind::model && model == Model::streaming) {
        return "To stream, begin each pass with rewind(), take the cells in order with read(i), "
               "and give less and compare only elements, never positions";
    }
    const auto is_array = [](const LiveAllocation& live) { return live.name != "variables"; };
    if (std::any_of(fault.largest.begin(), fault.largest.end(), is_array)) {
        return "--space sets this limit. An array lives until `del` or the end of its function, "
               "even once its variable holds another";
    }
    if (kind == FaultKind::space)
        return "--space sets this limit. Every call in progress occupies a frame; --listing has "
               "their sizes";
    const bool is_budget =
        kind == FaultKind::steps || kind == FaultKind::comparisons || kind == FaultKind::passes;
    return is_budget ? "--" + std::string(name_of(kind)) + " sets this limit" : "";
}

}  // namespace

std::string advice_after(const Outcome& outcome, const Catalogue& catalogue) {
    const Plan& plan = outcome.plan;
    if (!outcome.fault) return {};
    if (plan.algorithm->program)
        return advice_on_program(*outcome.fault, plan.model, *plan.algorithm->program);
    const std::uint64_t n = plan.n;
    switch (outcome.fault->kind) {
        case FaultKind::space:
            return advice_on_space(plan, catalogue);
        case FaultKind::model:
            return advice_on_model(plan, catalogue);
        case FaultKind::steps:
        case FaultKind::comparisons:
        case FaultKind::passes:
            return "Run without this limit to see what " + plan.algorithm->name + " needs";
        case FaultKind::overflow:
            if (plan.word_bits >= default_word_bits(n)) return {};
            return "Words are narrower than the " + counted(default_word_bits(n), "bit") +
                   " that they have by default at this N";
        case FaultKind::escape:
        case FaultKind::depth:
            return "wordram-audit shows the lines of a source file that escape the meter";
        default:
            return {};
    }
}

std::string per_key(std::uint64_t amount, std::uint64_t n) {
    if (amount / n >= 1000) return grouped(amount / n);
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(amount / n >= 100 ? 4 : 3);
    text << static_cast<double>(amount) / static_cast<double>(n);
    return text.str();
}

}  // namespace wordram
