#include <algorithm>

#include <wordram/algorithms/all_problems.hpp>
#include <wordram/algorithms/catalogue/parts.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {

const Catalogue& whole_catalogue() {
    static const Catalogue all = [] {
        using namespace catalogue;
        Catalogue joined = built_in_algorithms();
        for (const Catalogue& part : {several_ranks(), equal_keys(), nearest_neighbours()})
            joined.insert(joined.end() - 1, part.begin(), part.end());
        // The build audits every file of this folder.
        for (Algorithm& algorithm : joined) algorithm.audited = true;
        return joined;
    }();
    return all;
}

bool is_automatic(const Algorithm& algorithm) {
    return algorithm.name == "auto" && algorithm.select == nullptr && algorithm.sort == nullptr &&
           !algorithm.solver;
}

std::shared_ptr<const Algorithm::Solver> solver_of(const Algorithm& algorithm) {
    if (algorithm.solver) return algorithm.solver;
    if (algorithm.sort != nullptr) return solves(problems::sort(), algorithm.sort);
    if (algorithm.select != nullptr) return solves(problems::select(), algorithm.select);
    throw std::invalid_argument("the algorithm has no function");
}

const Problem& problem_of(const Algorithm& algorithm) {
    static const Problem selection = problems::select();
    static const Problem sorting = problems::sort();
    if (algorithm.solver) return algorithm.solver->problem;
    return algorithm.sort != nullptr ? sorting : selection;
}

std::vector<const Problem*> problems_in(const Catalogue& catalogue) {
    std::vector<const Problem*> all;
    const auto add = [&](const Problem& problem) {
        const auto has_its_name = [&](const Problem* known) { return known->name == problem.name; };
        if (std::none_of(all.begin(), all.end(), has_its_name)) all.push_back(&problem);
    };
    for (const Problem& problem : problems::built_in()) add(problem);
    for (const Algorithm& algorithm : catalogue) add(problem_of(algorithm));
    return all;
}

const Problem& find_problem(std::string_view name, const Catalogue& catalogue) {
    std::vector<std::string> names;
    for (const Problem* problem : problems_in(catalogue)) {
        if (problem->name == name) return *problem;
        names.push_back(problem->name);
    }
    throw std::invalid_argument(unknown_name("problem", name, names));
}

std::vector<const Algorithm*> algorithms_for(const Problem& problem, const Catalogue& catalogue) {
    std::vector<const Algorithm*> found;
    for (const Algorithm& algorithm : catalogue) {
        if (!is_automatic(algorithm) && problem_of(algorithm).name == problem.name)
            found.push_back(&algorithm);
    }
    return found;
}

void require_same_problem(const Algorithm& algorithm, const Problem& asked,
                          const Catalogue& catalogue) {
    const std::string& own = problem_of(algorithm).name;
    if (own == asked.name) return;
    std::string others;
    for (const Algorithm* other : algorithms_for(asked, catalogue))
        others += (others.empty() ? "; for that there is " : ", ") + other->name;
    throw std::invalid_argument(algorithm.name + " solves " + own + ", not " + asked.name + others);
}

void detail::require_fitting_entry(const Problem& problem, bool returns,
                                   const std::vector<bool>& takes_list) {
    require_well_formed(problem);
    std::vector<bool> is_list;
    is_list.reserve(problem.arguments.size());
    for (const Problem::Argument& argument : problem.arguments)
        is_list.push_back(argument.kind == Problem::Argument::Kind::ranks);
    if (returns == returns_answer(problem) && takes_list == is_list) return;

    std::string wanted = returns_answer(problem) ? "Value(const Tape&" : "void(const Tape&";
    for (const bool list : is_list) wanted += list ? ", const Tape::List&" : ", Word";
    throw std::invalid_argument("by its shape and arguments, the problem " +
                                in_quotes(problem.name) + " must be a ProblemOf<" + wanted + ")>");
}

}  // namespace wordram
