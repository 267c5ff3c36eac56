// What a replay establishes, and that it fails when it should.
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/traces/recorder.hpp>

#include "support/runs.hpp"
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

using trace::Fields;
using trace::Reader;
using trace::Record;

std::string findings_of(const std::string& path,
                        const Catalogue& catalogue = built_in_algorithms()) {
    Reader reader = Reader::open(path);
    const auto keys = keys_within(reader);
    const ReplayOutcome found = verify_trace(reader, keys.get(), catalogue);
    std::string text;
    for (const trace::Finding& finding :
         {found.replay.recount, found.replay.certificate, found.execution}) {
        text += name_of(finding.status) + (finding.status == trace::Finding::Status::established
                                               ? "; "
                                               : ": " + finding.detail + "; ");
    }
    return text;
}

struct Forgery {
    Fields setup;
    std::vector<Event> events;
    Fields outcome;
};

/// A sound file, made from a true run of munro-paterson and then changed.
std::string forge(const Folder& folder, const std::function<void(Forgery&)>& change,
                  const Budget& budget = {}) {
    const FixedPointInput keys{generate("random", 50)};
    const Algorithm& algorithm = find_algorithm("munro-paterson");
    run_traced(keys, 20, algorithm, {budget}, folder.path("true"));
    const Reader reader = Reader::open(folder.path("true"));
    Recorder seen;
    run_algorithm(keys, 20, algorithm, {budget}, {&seen});
    Forgery forgery{reader.setup(), seen.events, reader.outcome()};
    change(forgery);
    trace::Recorder recorder{trace::File{std::fopen(folder.path("forged").c_str(), "wb")}, "",
                             forgery.setup, reader.stored_keys()};
    for (const Event& event : forgery.events) recorder.on_event(event);
    recorder.finish(forgery.outcome);
    return folder.path("forged");
}

std::string forged(const std::function<void(Forgery&)>& change) {
    return findings_of(forge(Folder{}, change));
}

Event& first_of(Forgery& forgery, EventKind kind) {
    return *std::find_if(forgery.events.begin(), forgery.events.end(),
                         [&](const Event& event) { return event.kind == kind; });
}

TEST_CASE("every algorithm's trace replays and recording changes no count") {
    const Folder folder;
    const FixedPointInput keys{generate("skewed", 700)};
    for (const Algorithm& algorithm : built_in_algorithms()) {
        if (is_automatic(algorithm)) continue;
        CAPTURE(algorithm.name);
        const Result result = run_traced(keys, 200, algorithm, {}, folder.path("t"));
        CHECK(result.cost == run_algorithm(keys, 200, algorithm, {}).cost);
        const std::string certificate =
            algorithm.reads_integers ? "skipped: it read the bits of its keys, and compared none"
                                     : "established";
        CHECK(findings_of(folder.path("t")) == "established; " + certificate + "; established; ");
        for (const Budget& budget : {Budget{.steps = result.cost.steps / 2},
                                     Budget{.space_bits = result.cost.peak_bits / 8}}) {
            run_traced(keys, 200, algorithm, {budget}, folder.path("t"));
            CHECK(!contains(findings_of(folder.path("t")), "failed"));
        }
    }
}

TEST_CASE("the recount catches a forged trace") {
    CHECK(forged([](Forgery&) {}) == "established; established; established; ");
    CHECK_CONTAINS(forged([](Forgery& it) { first_of(it, EventKind::compare).numbers[2] ^= 1; }),
                   "disagrees with the keys");
    CHECK_CONTAINS(forged([](Forgery& it) { first_of(it, EventKind::read).numbers[0] = 7; }),
                   "out of order");
    CHECK_CONTAINS(forged([](Forgery& it) { first_of(it, EventKind::read).numbers[0] = 50; }),
                   "off the tape");
    CHECK_CONTAINS(
        forged([](Forgery& it) { first_of(it, EventKind::write).kind = EventKind::write_element; }),
        "read-only");
    CHECK_CONTAINS(forged([](Forgery& it) { it.outcome["steps"] = "10"; }),
                   "more than the 10 steps");
    for (const std::string count : {"reads", "comparisons", "passes", "peak_bits"}) {
        CHECK_CONTAINS(forged([&](Forgery& it) { it.outcome[count] = "2"; }),
                       count + ", but the run reported 2");
        CHECK_CONTAINS(forged([&](Forgery& it) {
                           it.setup["budget." + (count == "peak_bits" ? "space_bits" : count)] =
                               "0";
                       }),
                       count + ", but the budget is 0");
    }
    CHECK_CONTAINS(forged([](Forgery& it) { it.outcome["index"] = "0"; }), "but position 0 holds");
    CHECK_CONTAINS(forged([](Forgery& it) {
                       it.outcome["index"] = "0";
                       it.outcome["value"] = std::to_string(generate("random", 50)[0]);
                   }),
                   "has rank 6, not 20");
}

/// Whether a replay with one field changed fails, prints nothing else, or owns up to what differs.
void check_edit(bool is_setup, const std::string& field, const Budget& budget, bool runs_again) {
    const auto replayed = [&](bool is_edited) {
        const Folder folder;
        forge(
            folder,
            [&](Forgery& it) {
                if (!runs_again) it.setup["algorithm_version"] = "old";
                if (is_edited)
                    (is_setup ? it.setup : it.outcome)[field] = field == "audited" ? "0" : "33";
            },
            budget);
        return folder.shell("wordram replay forged --json");
    };
    const Output edited = replayed(true);
    if (edited.code != 0) return;
    const auto truth = replayed(false).json();
    const auto json = edited.json();
    // A run that faults early can be the same under two set-ups.
    if (is_setup && json.at("/reexecution/verdict") == "established") return;
    for (const auto& [key, value] : json) {
        const auto same = truth.find(key);
        if (same != truth.end() && same->second == value) continue;
        // A verdict may be withheld, and a budget is one that the run is shown to keep.
        bool is_owned = key.ends_with("/verdict") || key.ends_with("/remark") ||
                        key.starts_with("/only_recorded") || key.starts_with("/budget");
        for (const auto& [place, name] : json) {
            std::string path = "/" + name;
            std::replace(path.begin(), path.end(), '.', '/');
            is_owned = is_owned || (place.starts_with("/only_recorded") && key.starts_with(path));
        }
        INFO(field, " changes ", key);
        CHECK(is_owned);
    }
}

TEST_CASE("every field that a replay prints is checked, or marked as only recorded") {
    for (const Budget& budget : {Budget{}, Budget{.steps = 900}}) {
        Forgery whole;
        forge(
            Folder{}, [&](Forgery& it) { whole = it; }, budget);
        for (const bool runs_again : {true, false}) {
            for (const auto& [field, value] : whole.setup)
                check_edit(true, field, budget, runs_again);
            for (const auto& [field, value] : whole.outcome)
                check_edit(false, field, budget, runs_again);
        }
    }
}

TEST_CASE("keys that are not the run's are refused") {
    const Folder folder;
    for (const std::string n : {"50", "70000"}) {
        REQUIRE(folder
                    .shell("wordram select --generate sorted --trace t -n " + n + " && seq " + n +
                           " > same && sed '$s/$/0/' same > other")
                    .code == 0);
        CHECK(folder.shell("wordram replay t --input same").code == 0);
        CHECK(folder.shell("wordram replay t --input other").code == 2);
        CHECK(folder.shell("wordram replay t --input other --html page").code == 2);
    }
}

TEST_CASE("a lucky guess has no certificate") {
    const Folder folder;
    const FixedPointInput keys{{2, 1, 3}};
    const Catalogue guessers{
        {"half-sure", [](const Tape& tape, Word) -> Value { return tape.less(1, 0) ? 0 : 1; }},
        // Both outcomes involve the right keys, but neither puts 2 below 3.
        {"sideways",
         [](const Tape& tape, Word) -> Value {
             return tape.less(1, 0) && tape.less(1, 2) ? 0 : 1;
         }},
        {.name = "unsorted",
         .sort = [](const Tape& tape) { (void)tape.less(1, 0), output(1), output(0), output(2); }}};
    for (const Algorithm& guesser : guessers) {
        CHECK(run_traced(keys, 2, guesser, {}, folder.path("t")).status == Status::ok);
        CHECK_CONTAINS(findings_of(folder.path("t"), guessers),
                       "established; failed: the outcomes do not place position ");
    }
}

TEST_CASE("re-execution shows the first difference unless the algorithm has changed") {
    const auto other_write = [](Forgery& it) { first_of(it, EventKind::write).numbers[3] = 9; };
    CHECK_CONTAINS(forged(other_write),
                   R"(established; established; failed: the trace has {"step":)");
    CHECK_CONTAINS(forged([](Forgery& it) { it.events.pop_back(); }), "the run goes on");
    CHECK_CONTAINS(
        forged([&](Forgery& it) { other_write(it), it.setup["algorithm_version"] = "old"; }),
        "established; established; skipped: munro-paterson has changed");
    CHECK_CONTAINS(forged([](Forgery& it) { it.setup["algorithm"] = "gone"; }),
                   "established; established; skipped");
}

TEST_CASE("a reader passes over kinds of events that it does not know") {
    CHECK_CONTAINS(
        forged([](Forgery& it) {
            it.events.insert(it.events.begin(), {static_cast<EventKind>(99), 0, 0, {1, 2}, "new"});
        }),
        "established; established; ");
}

TEST_CASE("seeking gives the state that reading from the start gives" *
          doctest::test_suite("slow")) {
    const Folder folder;
    const FixedPointInput keys{generate("random", 1 << 20)};
    run_traced(keys, 999, find_algorithm("bfprt"), {}, folder.path("whole"), {"random"});
    REQUIRE(folder.shell("head -c 9000000 whole > cut").code == 0);
    for (const char* name : {"whole", "cut"}) {
        Reader reader = Reader::open(folder.path(name));
        Reader seeker = Reader::open(folder.path(name));
        trace::State state;
        std::uint64_t due = 5;
        for (Record record; reader.next(record); state.apply(record)) {
            if (record.step <= due) continue;
            state.step = due;
            REQUIRE(seeker.state_at(due).snapshot() == state.snapshot());
            due = record.step + 3'000'001;
        }
        CHECK(due > 9'000'000);
    }
}

}  // namespace
}  // namespace wordram::test
