#include <algorithm>
#include <mutex>

#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/comparison.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

bool has_parameter(const Algorithm& algorithm, const std::string& name) {
    return std::any_of(algorithm.parameters.begin(), algorithm.parameters.end(),
                       [&](const Parameter& parameter) { return parameter.name == name; });
}

/// A parameter that none has stays with all, to be refused.
void keep_own_parameters(const Catalogue& algorithms, Request& request) {
    std::erase_if(request.parameters, [&](const auto& setting) {
        const auto has_it = [&](const Algorithm& algorithm) {
            return has_parameter(algorithm, setting.first);
        };
        return !has_it(*request.algorithm) &&
               std::any_of(algorithms.begin(), algorithms.end(), has_it);
    });
}

}  // namespace

Catalogue all_that_apply(const Request& common, const Catalogue& catalogue, bool with_integers) {
    const Model model =
        common.model.value_or(common.budgets.passes ? Model::streaming : Model::restore);
    Catalogue algorithms;
    for (const Algorithm* algorithm : algorithms_for(problem_of(common), catalogue)) {
        if ((with_integers || !algorithm->reads_integers) && allows(model, algorithm->model))
            algorithms.push_back(*algorithm);
    }
    if (algorithms.empty()) {
        throw std::invalid_argument("no algorithm here solves " + problem_of(common).name +
                                    " on these keys in the " + std::string(name_of(model)) +
                                    " model");
    }
    return algorithms;
}

std::vector<Request> requests_to_compare(const Request& common, const Catalogue& algorithms,
                                         const std::vector<Quantity>& spaces) {
    std::vector<Request> requests;
    for (const Algorithm& algorithm : algorithms) {
        Request own = common;
        own.algorithm = &algorithm;
        if (!is_automatic(algorithm)) own.problem = nullptr;
        if (!own.budgets.steps) own.budgets.steps = {steps_in_a_comparison, "the limit on steps"};
        keep_own_parameters(algorithms, own);
        if (rank_argument(problem_of(own)) == nullptr) {
            own.ranks.clear();
            own.quantiles.clear();
        }
        if (spaces.empty()) requests.push_back(own);
        for (const Quantity& space : spaces) {
            own.budgets.space = space;
            requests.push_back(own);
        }
    }
    std::for_each(requests.begin(), requests.end(), check_syntax);
    return requests;
}

std::vector<Outcome> carry_out_all(const std::vector<Request>& requests,
                                   const std::shared_ptr<const Input>& input,
                                   const Catalogue& catalogue, unsigned jobs,
                                   const std::function<void(std::size_t)>& on_progress) {
    std::vector<Outcome> outcomes(requests.size());
    std::mutex telling;
    in_parallel(requests.size(), jobs, [&](std::size_t i) {
        const auto tell = [&](const Progress& /*progress*/) {
            const std::scoped_lock lock{telling};
            if (on_progress) on_progress(i);
        };
        outcomes[i] =
            carry_out(requests[i], input, catalogue, {.instruments = {.on_progress = tell}});
    });
    return outcomes;
}

}  // namespace wordram
