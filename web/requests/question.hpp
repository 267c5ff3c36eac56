// What the page asks of its worker. Each answer is a JSON document.
//
// The page puts the files that a question names into the worker's file system first, so the lab
// reads them as it reads any. Reports are those of docs/json.md. Where one would give a shell
// command, it has a mark such as ⟦2⟧, which stands for that entry of the answer's `runs`.
#pragma once

#include <wordram/lab/report/json.hpp>
#include <wordram/web/requests/settings.hpp>

namespace wordram::web {

class Question {
public:
    explicit Question(const Json& asked);

    [[nodiscard]] std::string text(const char* key) const { return asked_.value(key, ""); }
    [[nodiscard]] const Json& at(const char* key) const { return asked_.at(key); }
    [[nodiscard]] const Settings& settings() const { return settings_; }

    /// A program's file, or an algorithm of the catalogue. Throws program::Refusal.
    [[nodiscard]] Algorithm algorithm(const std::string& name) const;
    /// The one that the question is about.
    const Algorithm& subject();
    /// For that one, without an input.
    Request request();

    /// Makes the marks.
    CommandFor marks();
    /// Adds the `runs` that they stand for.
    [[nodiscard]] std::string answer(Json report) const;

private:
    const Json& asked_;
    Settings settings_;
    std::optional<Algorithm> subject_;
    Json runs_ = Json::array();
};

/// Tells the page how far the work is, at most a few times a second. `share` may be unknown.
void tell_progress(std::optional<double> share, const std::string& label);
void tell_printed(std::string_view text);

// editing.cpp
std::string describe(Question& question);
std::string compile(Question& question);

// running.cpp
std::string run_once(Question& question);
/// Leaves a trace for `view`.
std::string record(Question& question);
std::string replay(Question& question);
/// The viewer's data, for the trace of the last `record` or `replay`.
std::string view(Question& question);
std::string compare(Question& question);

// judging.cpp
std::string check_claims(Question& question);
std::string prove_one_size(Question& question);
std::string find_the_worst(Question& question);
std::string grade(Question& question);
std::string open_assignment(Question& question);

}  // namespace wordram::web
