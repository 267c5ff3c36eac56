// Single runs, their traces, and runs side by side.
#include <filesystem>

#include <wordram/lab/report/comparison_report.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/report/shown_answer.hpp>
#include <wordram/lab/report/text_report.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/comparison.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/played.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/web/requests/question.hpp>

namespace wordram::web {
namespace {

constexpr const char* trace_path = "/tmp/run.trace";
/// A trace is kept in memory, and one of a program takes several bytes a step.
constexpr std::uint64_t most_steps_recorded = 10'000'000;
constexpr std::size_t most_items_shown = 200;

/// Those of the trace, which may not hold them itself.
std::shared_ptr<const Input> traced_keys;

Request whole_request(Question& question) {
    Request request = question.request();
    request.input = question.settings().input();
    check_syntax(request);
    return request;
}

Extras watched() {
    Extras extras;
    extras.instruments.on_progress = [](const Progress& progress) {
        tell_progress(std::nullopt, "step " + grouped(progress.cost.steps));
    };
    return extras;
}

Json report_of(const Outcome& outcome) {
    Outcome shown = outcome;
    const bool is_long = outcome.plan.problem().shape == Problem::Shape::list &&
                         outcome.answer.size() > most_items_shown;
    if (is_long) shown.answer.resize(most_items_shown);
    Json report = Json::parse(outcome_json(shown));
    report["items_left_out"] = outcome.answer.size() - shown.answer.size();
    report["text"] = outcome.status == Status::ok ? headline_of(outcome) + lower_bound_of(outcome)
                                                  : failure_report(outcome).text;
    for (const std::string& sentence : outcome.untested_lemmas) report["notes"].push_back(sentence);
    return report;
}

}  // namespace

std::string run_once(Question& question) {
    const Request request = whole_request(question);
    Extras extras = watched();
    extras.profiles = question.subject().program != nullptr;
    extras.instruments.on_print = tell_printed;
    return question.answer(
        report_of(carry_out(request, load_input(request), whole_catalogue(), extras)));
}

std::string record(Question& question) {
    Request request = whole_request(question);
    auto input = load_input(request);
    const Plan plan = plan_for(request, *input);
    // The keys come first, so that they are those of the whole run.
    if (is_played(request.input.generator)) {
        input = carry_out(request, input, whole_catalogue(), watched()).input;
        request.input = {};
    }
    const bool may_be_cut = plan.budget.steps.value_or(max_budget) > most_steps_recorded;
    bool is_cut = false;
    if (may_be_cut) {
        Request trial = request;
        trial.budgets.steps = most_steps_recorded;
        const std::optional<FaultReport> fault = carry_out(trial, input).fault;
        is_cut = fault && fault->kind == FaultKind::steps && fault->step >= most_steps_recorded / 2;
        if (is_cut) request = trial;
    }
    Extras extras = watched();
    extras.trace = trace_path;
    traced_keys = carry_out(request, input, whole_catalogue(), extras).input;
    return question.answer({{"status", "ok"}, {"is_cut", is_cut}, {"trace", trace_path}});
}

std::string replay(Question& question) {
    try {
        trace::Reader reader = trace::Reader::open(question.text("trace"));
        const std::string file = question.text("keys");
        traced_keys = file.empty() ? keys_within(reader) : keys_from_file(reader, file);
        const ReplayOutcome outcome = verify_trace(reader, traced_keys.get(), whole_catalogue());
        Json report = Json::parse(replay_json(outcome));
        report["source"] = or_null(outcome.setup.text("source"));
        copy_file(question.text("trace"), trace_path,
                  std::filesystem::copy_options::overwrite_existing);
        return question.answer(report);
    } catch (const trace::TraceError& error) {
        throw FileError(question.text("trace") + ": " + error.what());
    }
}

std::string view(Question& question) {
    trace::Reader reader = trace::Reader::open(trace_path);
    return viewer_data(reader, shown_keys(reader, traced_keys.get(), whole_catalogue()),
                       question.at("step").get<std::uint64_t>());
}

std::string compare(Question& question) {
    Request common = question.request();
    common.input = question.settings().input();
    common.budgets.space.reset();
    common.parameters.clear();
    Catalogue algorithms;
    for (const Json& name : question.at("algorithms"))
        algorithms.push_back(question.algorithm(name.get<std::string>()));
    if (algorithms.empty()) throw std::invalid_argument("tick the algorithms to compare");
    std::vector<Quantity> spaces;
    if (question.settings().has("space")) {
        for (const std::string& space : split_list(question.settings().text("space")))
            spaces.emplace_back(space, "Space");
    }
    const std::vector<Request> requests = requests_to_compare(common, algorithms, spaces);
    const std::vector<Outcome> outcomes =
        carry_out_all(requests, load_input(requests[0]), whole_catalogue(), 1, [&](std::size_t i) {
            tell_progress(static_cast<double>(i) / static_cast<double>(requests.size()),
                          requests[i].algorithm->name);
        });
    Json rows = Json::array();
    for (const Outcome& outcome : outcomes) {
        rows.push_back({{"algorithm", outcome.plan.algorithm->name},
                        {"status", status_in_short(outcome)},
                        {"budget", budget_json(outcome.plan.budget)},
                        {"cost", cost_json(outcome.cost, outcome.plan.counts_passes())}});
    }
    return question.answer({{"status", "ok"},
                            {"n", outcomes[0].plan.n},
                            {"rows", rows},
                            {"plots", comparison_svgs(outcomes)}});
}

}  // namespace wordram::web
