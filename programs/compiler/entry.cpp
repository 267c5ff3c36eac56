// The function with which a program begins, and the problem that this makes it solve.
#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/programs/compiler/names.hpp>

namespace wordram::program {
namespace {

/// "a", "a and b", "a, b and c".
std::string in_a_row(const std::vector<std::string>& items, const std::string& last_joint) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i)
        text += (i == 0 ? "" : (i + 1 == items.size() ? last_joint : ", ")) + items[i];
    return text;
}

/// The last of this name at the top level, or null.
const Statement* definition_of(const Problem& problem, const Space& top) {
    const auto found =
        std::find_if(top.statements.rbegin(), top.statements.rend(), [&](const Statement* each) {
            return each->kind == Statement::Kind::define && each->text == function_of(problem);
        });
    return found == top.statements.rend() ? nullptr : *found;
}

const Problem& problem_defined(const Space& top, const std::vector<const Problem*>& problems) {
    std::vector<const Problem*> defined;
    std::vector<std::string> names;
    std::vector<std::string> others;
    for (const Problem* problem : problems) {
        if (problem != problems.front()) others.push_back(signature_of(*problem));
        if (definition_of(*problem, top) == nullptr) continue;
        defined.push_back(problem);
        names.push_back(problem->name);
    }
    if (defined.empty()) {
        const Problem& first = *problems.front();
        throw Objection{
            {},
            "a program needs `def " + signature_of(first) + "`, which " +
                (first.shape == Problem::Shape::value
                     ? "returns the answer"
                     : (returns_answer(first) ? "returns " : "outputs ") + first.summary) +
                (others.empty() ? ""
                                : ". For another problem, define " + in_a_row(others, " or "))};
    }
    if (defined.size() > 1 && defined.front() != problems.front()) {
        throw Objection{definition_of(*defined[1], top)->place,
                        "this program has the functions of " + in_a_row(names, " and ") +
                            "; name the problem that it solves, or rename the helper"};
    }
    return *defined.front();
}

}  // namespace

Unit& find_entry(Compilation& compilation, const std::vector<const Problem*>& problems) {
    Program& program = compilation.program;
    std::vector<const Problem*> candidates = problems;
    if (candidates.empty()) {
        for (const Problem& problem : problems::built_in()) candidates.push_back(&problem);
    }
    program.problem = problem_defined(compilation.top, candidates);
    const Statement& defined = *definition_of(program.problem, compilation.top);
    const Meaning meaning = compilation.meaning_in(compilation.top, defined.text);
    if (meaning.kind == Meaning::Kind::refused) throw Objection{defined.place, meaning.text};
    if (meaning.kind != Meaning::Kind::function ||
        meaning.unit->definition != defined.definition.get())
        throw Objection{defined.place,
                        "`" + defined.text + "` gets another meaning elsewhere; rename that"};

    Unit& entry = *meaning.unit;
    const std::vector<Problem::Argument>& arguments = program.problem.arguments;
    const std::vector<Definition::Parameter>& parameters = entry.definition->parameters;
    if (parameters.size() != arguments.size() + 1) compilation.need_tags();
    if (parameters.size() <= arguments.size() ||
        (parameters.size() > arguments.size() + 1 && !parameters[arguments.size() + 1].fallback &&
         parameters[arguments.size() + 1].kind != Definition::Parameter::Kind::rest)) {
        std::vector<std::string> names{"n"};
        for (const Problem::Argument& argument : arguments) names.push_back(argument.name);
        throw Objection{defined.place, entry.name + " takes " + counted(names.size(), "parameter") +
                                           ", " + in_a_row(names, " and ") +
                                           "; the keys are on `tape`, and list(tape) copies them"};
    }
    entry.types[0] = types::integer;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const bool is_list = arguments[i].kind == Problem::Argument::Kind::ranks;
        entry.types[i + 1] = is_list ? types::list : types::integer;
    }
    program.entry = compilation.reach(entry);
    return entry;
}

void check_entry(const Unit& entry, Program& program) {
    const Problem& problem = program.problem;
    const auto object = [&](const std::string& rule) {
        throw Objection{entry.definition->place, entry.name + " must " + rule};
    };
    const bool is_pair = problem.shape == Problem::Shape::pair;
    if (problem.shape == Problem::Shape::value) {
        program.results = static_cast<std::int32_t>(program.is_tagged || !program.outputs);
        const bool returns_number =
            entry.results == std::map<std::size_t, std::vector<Type>>{{1, {types::integer}}};
        if (!program.is_tagged && (program.outputs ? !entry.results.empty() : !returns_number))
            object("be compiled with tags");
        return;
    }
    if (program.is_tagged) {
        program.results = returns_answer(problem) || is_pair || !program.outputs ? 1 : 0;
        if (returns_answer(problem) || program.outputs || !entry.results.empty()) return;
        object(
            is_pair
                ? "return two positions, as in `return first, second`"
                : "return its answer as a list, or hand each position of it to output(position)");
    }
    program.results = returns_answer(problem) ? 1 : 0;
    if (is_pair && (entry.results.contains(2) || !program.outputs)) program.results = 2;
    const auto returned = entry.results.find(program.results);
    const auto is_number = [](Type type) { return (type & ~types::number) == 0; };
    const bool has_answer = returned != entry.results.end()
                                ? std::ranges::all_of(returned->second, is_number)
                                : program.results != 2;
    if (!has_answer || (program.results == 0 && !program.outputs)) object("be compiled with tags");
}

}  // namespace wordram::program
