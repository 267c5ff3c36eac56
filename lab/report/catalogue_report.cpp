#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/report/catalogue_report.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

std::string described(const std::string& name, const std::string& summary,
                      const std::vector<Row>& rows) {
    return wrapped(printable(name + (summary.empty() ? "" : ": ") + summary), "", "    ") +
           table(rows, "lw", "  ");
}

std::string entry(const Algorithm& algorithm) {
    std::vector<Row> rows;
    const auto add = [&](const std::string& label, const std::string& text) {
        if (!text.empty()) rows.push_back({label, printable(text)});
    };
    if (!is_automatic(algorithm)) {
        add("problem", problem_of(algorithm).name);
        add("model", std::string(name_of(algorithm.model)) +
                         (algorithm.reads_integers ? ", integer keys of W bits" : ""));
    }
    if (!algorithm.audited) add("audited", "no, so its counts may miss state or work");
    add("bits", (algorithm.adapts ? "any S from " : "") + algorithm.space);
    for (const Claim& claim : algorithm.claims) {
        add(name_of(claim.resource), claim.bound + ", " + name_of(claim.guarantee));
    }
    for (const auto& [statement, reason] : algorithm.lemmas) {
        add("lemma", statement);
        add("", reason);
    }
    add("reasons", algorithm.reasons);
    add("time", algorithm.time);
    add("source", algorithm.source);
    for (const Parameter& parameter : algorithm.parameters) {
        add("--param",
            parameter.name + (parameter.meaning.empty() ? "" : ": ") + parameter.meaning);
    }
    return described(algorithm.name, algorithm.summary, rows);
}

std::string entry(const Problem& problem, const Catalogue& catalogue) {
    std::vector<Row> rows{
        {"a program", "def " + signature_of(problem) +
                          (returns_answer(problem) || problem.shape == Problem::Shape::pair
                               ? " returns the answer"
                               : " outputs the answer")}};
    for (const Problem::Argument& argument : problem.arguments)
        rows.push_back({"--arg", printable(argument.name + (argument.meaning.empty() ? "" : ": ") +
                                           argument.meaning)});
    const auto add_to_list = [&](const std::string& label, const std::string& name) {
        if (rows.back()[0] == label)
            rows.back()[1] += ", " + printable(name);
        else
            rows.push_back({label, printable(name)});
    };
    for (const Problem::Generator& generator : problem.generators)
        add_to_list("--generate", generator.name);
    for (const Algorithm* algorithm : algorithms_for(problem, catalogue))
        add_to_list("algorithms", algorithm->name);
    return described(problem.name, problem.summary, rows);
}

}  // namespace

std::string not_audited(const std::string& name) {
    return name + " was not audited, so its counts may miss state or work";
}

std::string algorithm_text(const Algorithm& algorithm) { return entry(algorithm); }

std::string catalogue_text(const Catalogue& catalogue) {
    constexpr std::size_t room_for_a_summary = 55;
    std::vector<Row> rows;
    for (const Algorithm& algorithm : catalogue) {
        const std::string problem = problem_of(algorithm).name;
        // The first algorithm's problem goes without saying.
        const bool is_usual = problem == problem_of(catalogue.front()).name;
        const std::string summary = (algorithm.audited ? "" : "(not audited) ") +
                                    (is_usual ? "" : problem + ": ") + algorithm.summary;
        rows.push_back(
            {printable(algorithm.name), shortened(printable(summary), room_for_a_summary)});
    }
    return table(rows, "ll");
}

std::string problems_text(const std::vector<const Problem*>& problems, const Catalogue& catalogue) {
    std::string text;
    for (const Problem* problem : problems)
        text += (text.empty() ? "" : "\n") + entry(*problem, catalogue);
    return text;
}

}  // namespace wordram
