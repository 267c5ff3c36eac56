#include <locale>
#include <sstream>

#include <wordram/lab/report/advice.hpp>
#include <wordram/lab/run/needs.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/machine.hpp>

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
    for (const Algorithm& other : catalogue) {
        const bool same_job =
            algorithm.sort != nullptr ? other.sort != nullptr : other.select != nullptr;
        if (same_job && !other.reads_integers && allows(model, other.model) &&
            other.name != algorithm.name) {
            others.push_back(&other);
        }
    }
    return others;
}

std::string advice_on_space(const Result& result, const Algorithm& algorithm,
                            const Options& options, const Keys& keys, const Catalogue& catalogue) {
    const std::uint64_t n = keys.size();
    const std::uint64_t space = result.budget.space_bits.value_or(0);
    const Variables variables = variables_for(algorithm, keys, result.word_bits);
    std::string advice;
    if (!algorithm.parameters.empty() && declared_space(algorithm, variables) <= space) {
        return "A --param may need more than the algorithm's minimum; raise --space";
    }
    if (const auto bits = declared_space(algorithm, variables); bits && !algorithm.adapts) {
        advice = *bits > space
                     ? algorithm.name + " is sure to fit in " + counted(*bits, "bit") + ", about " +
                           per_element(*bits, n) + ". "
                     : algorithm.name + " has broken its declared bound, " + algorithm.space + ". ";
    }
    std::vector<std::string> fitting;
    std::optional<std::pair<std::uint64_t, std::string>> leanest;
    // That this algorithm streams does not mean that the user needs one that does.
    const Model model =
        options.budget.passes ? result.model : options.model.value_or(Model::random_access);
    for (const Algorithm* other : alternatives(algorithm, model, catalogue)) {
        const auto bits = declared_space(*other, variables);
        if (!bits) continue;
        if (*bits <= space) fitting.push_back(other->name);
        if (!leanest || *bits < leanest->first) leanest = {*bits, other->name};
    }
    if (!fitting.empty())
        return advice + "These fit in " + per_element(space, n) + ": " + listed(fitting);
    advice += "No other algorithm is sure to fit in " + counted(space, "bit");
    if (leanest && leanest->first < declared_space(algorithm, variables).value_or(max_budget))
        advice += "; the leanest is " + leanest->second + ", with " + grouped(leanest->first);
    return advice;
}

std::string advice_on_model(const Result& result, const Algorithm& algorithm,
                            const Catalogue& catalogue) {
    std::vector<std::string> fitting;
    for (const Algorithm* other : alternatives(algorithm, result.model, catalogue))
        fitting.push_back(other->name);
    if (fitting.empty() || allows(result.model, algorithm.model)) return {};
    return "These run in the " + std::string(name_of(result.model)) + " model: " + listed(fitting);
}

std::string advice_on_program(const FaultReport& fault, Model model) {
    const FaultKind kind = fault.kind;
    if (kind == FaultKind::overflow && fault.message.find("signed word") != std::string::npos)
        return "--word-bits makes words wider";
    if (kind == FaultKind::model && model == Model::streaming) {
        return "To stream, begin each pass with rewind(), take the cells in order with read(i), "
               "and give less only elements, never positions";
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

std::string advice_after(const Result& result, const Algorithm& algorithm, const Options& options,
                         const Keys& keys, const Catalogue& catalogue) {
    if (!result.fault) return {};
    if (algorithm.program) return advice_on_program(*result.fault, result.model);
    const std::uint64_t n = keys.size();
    switch (result.fault->kind) {
        case FaultKind::space:
            return advice_on_space(result, algorithm, options, keys, catalogue);
        case FaultKind::model:
            return advice_on_model(result, algorithm, catalogue);
        case FaultKind::steps:
        case FaultKind::comparisons:
        case FaultKind::passes:
            return "Run without this limit to see what " + result.algorithm + " needs";
        case FaultKind::overflow:
            if (result.word_bits >= default_word_bits(n)) return {};
            return "Words are narrower than the " + counted(default_word_bits(n), "bit") +
                   " that they have by default at this N";
        case FaultKind::escape:
        case FaultKind::depth:
            return "wordram-audit shows the lines of a source file that escape the meter";
        default:
            return {};
    }
}

std::string per_element(std::uint64_t amount, std::uint64_t n) {
    if (amount / n >= 1000) return grouped(amount / n) + " N";
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(amount / n >= 100 ? 4 : 3);
    text << static_cast<double>(amount) / static_cast<double>(n) << " N";
    return text.str();
}

}  // namespace wordram
