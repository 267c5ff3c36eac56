#include <stdexcept>

#include <wordram/algorithms/catalogue.hpp>
#include <wordram/algorithms/catalogue/parts.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

const Catalogue& built_in_algorithms() {
    static const Catalogue all = [] {
        using namespace catalogue;
        Catalogue joined;
        for (const Catalogue& part :
             {linear_time(), any_space(), few_words(), other_models_and_sorting()}) {
            joined.insert(joined.end(), part.begin(), part.end());
        }
        joined.push_back(
            {.name = "auto", .summary = "the default: a good one that fits N, S and the model"});
        for (Algorithm& algorithm : joined) algorithm.audited = true;
        return joined;
    }();
    return all;
}

const Algorithm& find_algorithm(std::string_view name, const Catalogue& catalogue) {
    std::vector<std::string> names;
    for (const Algorithm& algorithm : catalogue) {
        if (algorithm.name == name) return algorithm;
        names.push_back(algorithm.name);
    }
    throw std::invalid_argument(unknown_name("algorithm", name, names));
}

}  // namespace wordram
