#include <chrono>

#include <wordram/lab/run/loading.hpp>
#include <wordram/web/requests/question.hpp>

/// In web/host/imports.js.
extern "C" void wordram_tell(const char* json);

namespace wordram::web {
namespace {

std::string text_of(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

Question::Question(const Json& asked)
    : asked_(asked), settings_(asked.value("settings", std::map<std::string, std::string>{})) {}

Algorithm Question::algorithm(const std::string& name) const {
    const Catalogue& catalogue = whole_catalogue();
    if (!name.ends_with(".py")) return find_algorithm(name, catalogue);
    return load_program(name, settings_.limits(),
                        settings_.has("problem")
                            ? std::vector{&load_problem(settings_.text("problem"), catalogue)}
                            : problems_in(catalogue));
}

const Algorithm& Question::subject() {
    return subject_ ? *subject_ : subject_.emplace(algorithm(text("subject")));
}

Request Question::request() { return settings_.request(subject(), problem_of(subject())); }

CommandFor Question::marks() {
    return [this](const Request& repeated) {
        runs_.push_back(Settings{repeated}.texts());
        return "⟦" + std::to_string(runs_.size() - 1) + "⟧";
    };
}

std::string Question::answer(Json report) const {
    report["runs"] = runs_;
    return text_of(report);
}

void tell_progress(std::optional<double> share, const std::string& label) {
    using Clock = std::chrono::steady_clock;
    static Clock::time_point due;
    if (Clock::now() < due) return;
    due = Clock::now() + std::chrono::milliseconds{100};
    wordram_tell(text_of({{"share", or_null(share)}, {"label", label}}).c_str());
}

void tell_printed(std::string_view text) { wordram_tell(text_of({{"printed", text}}).c_str()); }

}  // namespace wordram::web
