// The function with which a program begins, and the problem that this makes it solve.
#include <wordram/machine/digits.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/programs/compiler.hpp>

namespace wordram::program {
namespace {

/// "a", "a and b", "a, b and c".
std::string in_a_row(const std::vector<std::string>& items, const std::string& last_joint) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i)
        text += (i == 0 ? "" : (i + 1 == items.size() ? last_joint : ", ")) + items[i];
    return text;
}

const Problem& problem_defined(const Scope& scope, const std::vector<const Problem*>& problems) {
    std::vector<const Problem*> defined;
    std::vector<std::string> names;
    std::vector<std::string> others;
    for (const Problem* problem : problems) {
        if (problem != problems.front()) others.push_back(signature_of(*problem));
        if (!scope.functions.contains(function_of(*problem))) continue;
        defined.push_back(problem);
        names.push_back(problem->name);
    }
    if (defined.empty()) {
        const Problem& first = *problems.front();
        throw Objection{
            {},
            "a program needs `def " + signature_of(first) + "`, which " +
                (returns_answer(first) ? "returns " : "outputs ") + first.summary +
                (others.empty() ? ""
                                : ". For another problem, define " + in_a_row(others, " or "))};
    }
    if (defined.size() > 1 && defined.front() != problems.front()) {
        throw Objection{scope.functions.at(function_of(*defined[1])).definition->place,
                        "this program has the functions of " + in_a_row(names, " and ") +
                            "; name the problem that it solves, or rename the helper"};
    }
    return *defined.front();
}

}  // namespace

void find_entry(Scope& scope, const std::vector<const Problem*>& problems, Program& program) {
    std::vector<const Problem*> candidates = problems;
    if (candidates.empty()) {
        for (const Problem& problem : problems::built_in()) candidates.push_back(&problem);
    }
    program.problem = problem_defined(scope, candidates);
    const std::vector<Problem::Argument>& arguments = program.problem.arguments;
    Knowledge& entry = scope.functions.at(function_of(program.problem));
    if (entry.definition->parameters.size() != arguments.size() + 1) {
        std::vector<std::string> names{"n"};
        for (const Problem::Argument& argument : arguments) names.push_back(argument.name);
        throw Objection{entry.definition->place, entry.definition->name + " takes " +
                                                     counted(names.size(), "parameter") + ", " +
                                                     in_a_row(names, " and ")};
    }
    entry.types[0] = types::integer;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const bool is_list = arguments[i].kind == Problem::Argument::Kind::ranks;
        entry.types[i + 1] = is_list ? types::list : types::integer;
    }
    program.entry = entry.index;
}

void check_entry(const Scope& scope, Program& program) {
    const Problem& problem = program.problem;
    const Knowledge& entry = scope.functions.at(function_of(problem));
    const auto object = [&](const std::string& rule) {
        throw Objection{entry.definition->place, entry.definition->name + " must " + rule};
    };
    const bool is_pair = problem.shape == Problem::Shape::pair;
    program.results = returns_answer(problem) ? 1 : 0;
    if (is_pair && (entry.results.contains(2) || !scope.outputs)) program.results = 2;

    if (program.results == 0 && !scope.outputs)
        object("hand each position of its answer to output(position); what it returns is ignored");
    const auto returned = entry.results.find(program.results);
    if (returned == entry.results.end()) {
        if (program.results == 2) object("return two positions, as in `return first, second`");
        return;
    }
    for (const Type type : returned->second) {
        if ((type & ~types::number) == 0) continue;
        object(problem.shape == Problem::Shape::number
                   ? "return a number"
                   : "return a position; position(element) gives one");
    }
}

}  // namespace wordram::program
