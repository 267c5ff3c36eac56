#include <wordram/lab/report/replay_report.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::uint64_t most_cells_shown = 64;

std::string ending_of(const ReplayOutcome& outcome) {
    const trace::Fields& recorded = outcome.recorded;
    if (recorded.empty())
        return "incomplete: the recording was cut off after step " +
               grouped(outcome.replay.last.step);
    const std::string steps = counted(recorded.number("steps"), "step");
    if (recorded.contains("fault.kind")) {
        return "incomplete: after " + steps + ", a " + recorded.text("fault.kind") +
               " fault: " + recorded.text("fault.message");
    }
    if (recorded.contains("answer"))
        return "it answered " + abridged(recorded.text("answer"), 60) + ", in " + steps;
    if (recorded.contains("none")) return "it answered none, in " + steps;
    if (recorded.contains("number"))
        return "it answered " + recorded.text("number") + ", in " + steps;
    if (!recorded.contains("index"))
        return "it output " + counted(outcome.replay.last.outputs, "position") + " in " + steps;
    return "it answered " + recorded.text("value") + ", at position " +
           grouped(recorded.number("index")) + ", in " + steps;
}

std::string cells_of(const trace::LiveArray& array) {
    std::string text;
    if (array.contents.empty() || array.width > 64) return text;
    for (std::uint64_t cell = 0; cell < std::min(array.cells, most_cells_shown); ++cell) {
        std::uint64_t value = 0;
        for (std::uint64_t bit = array.width; bit-- > 0;)
            value = value << 1 | (array.contents[cell * array.width + bit] & 1);
        text += std::to_string(value) + (array.width > 1 || cell % 8 == 7 ? " " : "");
    }
    return text + (array.cells > most_cells_shown ? "..." : "");
}

}  // namespace

std::string status_of(const ReplayOutcome& outcome) {
    for (const trace::Finding* finding :
         {&outcome.replay.recount, &outcome.replay.certificate, &outcome.execution}) {
        if (finding->status == trace::Finding::Status::failed) return "disagrees";
    }
    if (outcome.recorded.text("status") == "wrong") return "disagrees";
    if (outcome.recorded.empty()) return "incomplete";
    return outcome.replay.recount.status == trace::Finding::Status::skipped ? "inconclusive" : "ok";
}

std::string replay_text(const ReplayOutcome& outcome) {
    const auto row = [](const char* name, const trace::Finding& finding) {
        return Row{name, name_of(finding.status), printable(finding.detail)};
    };
    std::string unconfirmed;
    for (const std::string& key : outcome.only_recorded)
        unconfirmed += (unconfirmed.empty() ? "" : ", ") + key;
    return printable(outcome.setup.text("algorithm") + ": " + outcome.setup.text("problem")) +
           " on " + counted(outcome.setup.number("n"), "key") + ", " +
           counted(outcome.replay.events, "event") + "\n" +
           wrapped(printable(ending_of(outcome)) +
                       (outcome.recorded.text("status") == "wrong" ? ", wrongly" : ""),
                   "", "  ") +
           table({row("recount", outcome.replay.recount),
                  row("certificate", outcome.replay.certificate),
                  row("re-execution", outcome.execution)},
                 "llw", "  ") +
           (unconfirmed.empty() ? ""
                                : wrapped("only recorded, not checked: " + unconfirmed, "", "  "));
}

std::string state_text(const trace::State& state) {
    const auto place = [](std::uint64_t number) {
        return number == trace::nowhere ? "none" : "position " + grouped(number);
    };
    std::string phases = "main";
    for (const std::string& phase : state.phases) phases += " > " + printable(phase);
    std::vector<Row> rows{{"step", grouped(state.step)},
                          {"phase", phases},
                          {"reads", grouped(state.reads)},
                          {"comparisons", grouped(state.comparisons)},
                          {"passes", grouped(state.passes)},
                          {"last read", place(state.last_read)},
                          {"lower filter", place(state.lower)},
                          {"upper filter", place(state.upper)},
                          {"candidates", grouped(state.candidates)},
                          {"live bits", grouped(state.array_bits + state.variable_bits) +
                                            ", after a peak of " + grouped(state.peak_bits)}};
    // Only what the run has come to use.
    std::erase_if(rows, [&](const Row& row) {
        return (row[0] == "passes" && state.passes == 0) ||
               (row[0] == "candidates" && state.candidates == trace::nowhere) ||
               (row[0].ends_with(" filter") && state.lower == trace::nowhere &&
                state.upper == trace::nowhere);
    });
    for (const trace::Activation& call : state.calls) {
        rows.push_back({"in " + printable(call.function), "line " + grouped(call.line)});
        for (const auto& [name, value] : call.variables)
            rows.back()[1] += printable(", " + name + " = " + value);
    }
    std::vector<Row> arrays{{"workspace", "bits", "contents"},
                            {"variables", grouped(state.variable_bits), ""}};
    for (const auto& [number, array] : state.arrays)
        arrays.push_back(
            {printable(array.name), grouped(array.cells * array.width), cells_of(array)});
    return table(rows, "lw") + "\n" + table(arrays, "lrw");
}

}  // namespace wordram
