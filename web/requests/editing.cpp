// What the form and the editor need to know.
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/played.hpp>
#include <wordram/web/requests/question.hpp>

namespace wordram::web {
namespace {

Json problem_json(const Problem& problem) {
    return Json::parse(problems_json({&problem}, whole_catalogue()))["problems"][0];
}

Json remarks_json(const std::vector<program::Remark>& remarks) {
    Json list = Json::array();
    for (const auto& [line, column, text] : remarks)
        list.push_back({{"line", line}, {"column", column}, {"text", text}});
    return list;
}

}  // namespace

std::string describe(Question& question) {
    const Catalogue& catalogue = whole_catalogue();
    Json report = Json::parse(catalogue_json(catalogue));
    report["problems"] = Json::parse(problems_json(problems_in(catalogue), catalogue))["problems"];
    report["adversaries"] = adversary_names();
    return question.answer(report);
}

std::string compile(Question& question) {
    Json report{{"problem", nullptr}, {"mistakes", Json::array()}, {"warnings", Json::array()}};
    if (question.settings().has("problem")) {
        report["problem"] =
            problem_json(load_problem(question.settings().text("problem"), whole_catalogue()));
    }
    try {
        const Algorithm& algorithm = question.subject();
        report["problem"] = problem_json(problem_of(algorithm));
        report["warnings"] = remarks_json(algorithm.program->warnings);
    } catch (const program::Refusal& refusal) {
        report["mistakes"] = remarks_json(refusal.mistakes());
    }
    return question.answer(report);
}

}  // namespace wordram::web
