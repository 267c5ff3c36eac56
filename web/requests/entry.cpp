// The one function that the page's worker calls.
#include <new>

#include <wordram/lab/report/json_report.hpp>
#include <wordram/web/requests/question.hpp>

namespace wordram::web {
namespace {

std::string answer_to(const char* json) {
    static const std::map<std::string, std::string (*)(Question&)> actions{
        {"describe", describe},    {"compile", compile},    {"run", run_once},
        {"record", record},        {"replay", replay},      {"view", view},
        {"compare", compare},      {"check", check_claims}, {"prove", prove_one_size},
        {"worst", find_the_worst}, {"grade", grade},        {"assignment", open_assignment}};
    try {
        const Json asked = Json::parse(json);
        Question question{asked};
        return actions.at(question.text("action"))(question);
    } catch (const std::bad_alloc&) {
        return error_json("the browser refused more memory; try a smaller N or S");
    } catch (const std::exception& error) {
        return error_json(error.what());
    }
}

}  // namespace
}  // namespace wordram::web

/// The answer lasts until the next call.
extern "C" const char* wordram_ask(const char* json) {
    static std::string answer;
    answer = wordram::web::answer_to(json);
    return answer.c_str();
}
