#include <locale>
#include <sstream>

#include <wordram/lab/advice.hpp>
#include <wordram/lab/experiment.hpp>
#include <wordram/machine/digits.hpp>

namespace wordram {
namespace {

void add_to_list(std::string& list, const std::string& name) {
    list += (list.empty() ? "" : ", ") + name;
}

bool runs_in(const Algorithm& algorithm, Model model) {
    return algorithm.select != nullptr && allows(model, algorithm.model);
}

std::string advice_on_space(const Result& result, std::uint64_t n, const Catalogue& catalogue) {
    const std::uint64_t space = result.budget.space_bits.value_or(0);
    std::string advice;
    std::string fitting;
    std::optional<std::pair<std::uint64_t, std::string>> leanest;
    for (const Algorithm& algorithm : catalogue) {
        const auto bits = declared_space(algorithm, n, result.word_bits);
        if (!bits || !runs_in(algorithm, result.model)) continue;
        if (algorithm.name == result.algorithm) {
            if (algorithm.adapts) continue;
            advice =
                *bits > space
                    ? algorithm.name + " is sure to fit in " + counted(*bits, "bit") + ", about " +
                          per_element(*bits, n) + ". "
                    : algorithm.name + " has broken its declared bound, " + algorithm.space + ". ";
        } else if (*bits <= space) {
            add_to_list(fitting, algorithm.name);
        }
        if (!leanest || *bits < leanest->first) leanest = {*bits, algorithm.name};
    }
    if (!fitting.empty()) return advice + "These fit in " + per_element(space, n) + ": " + fitting;
    advice += "No other algorithm is sure to fit in " + counted(space, "bit");
    if (leanest && leanest->second != result.algorithm) {
        advice += "; the leanest is " + leanest->second + ", with " + grouped(leanest->first);
    }
    return advice;
}

std::string advice_on_model(const Result& result, const Catalogue& catalogue) {
    std::string fitting;
    for (const Algorithm& algorithm : catalogue) {
        if (runs_in(algorithm, result.model) && algorithm.name != result.algorithm) {
            add_to_list(fitting, algorithm.name);
        }
    }
    if (fitting.empty()) return {};
    return "These run in the " + std::string(name_of(result.model)) + " model: " + fitting;
}

}  // namespace

std::string advice_after(const Result& result, std::uint64_t n, const Catalogue& catalogue) {
    if (!result.fault) return {};
    switch (result.fault->kind) {
        case FaultKind::space:
            return advice_on_space(result, n, catalogue);
        case FaultKind::model:
            return advice_on_model(result, catalogue);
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
