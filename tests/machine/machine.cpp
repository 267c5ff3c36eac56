#include <wordram/machine/spelling.hpp>

#include "support/trial.hpp"

namespace wordram::test {
namespace {

void some_work(const Tape& tape) {
    const Word outside = 0;
    for (Word round = 0; round < 2; ++round) {
        const Phase phase{"round"};
        Array cells{"cells", 2, 5};
        cells[1] = 3;
        const Phase inner{"compare"};
        (void)tape.less(1, 0);
        note("round", round);
    }
}

TEST_CASE("the default word size is twice the bits of N within 16 and 64") {
    CHECK(default_word_bits(1) == 16);
    CHECK(default_word_bits(1000) == 20);
    CHECK(default_word_bits(1023) == 20);
    CHECK(default_word_bits(1024) == 22);
    CHECK(default_word_bits(std::uint64_t{1} << 40) == 64);
    CHECK_CONTAINS(error_of([] { run(some_work, {.word_bits = 8}, Integers(256)); }), "9 to 64");
    CHECK_CONTAINS(error_of([] { run(some_work, {.word_bits = 65}); }), "8 to 64");
}

TEST_CASE("every limit below the need faults with the work so far counted") {
    const Cost need = run(some_work).cost;
    CHECK(run(some_work, {.budget = {need.peak_bits, need.steps, need.comparisons}}).cost == need);
    for (std::uint64_t limit = 0; limit < need.steps; ++limit) {
        const Trial trial = attempt(some_work, {.budget = {.steps = limit}});
        REQUIRE(trial.outcome == "steps");
        REQUIRE(trial.cost.steps == limit);
    }
    for (std::uint64_t limit = 0; limit < need.peak_bits; ++limit) {
        const Trial trial = attempt(some_work, {.budget = {.space_bits = limit}});
        REQUIRE(trial.outcome == "space");
        REQUIRE(trial.cost.peak_bits <= limit);
    }
    const Trial trial = attempt(some_work, {.budget = {.comparisons = 1}});
    CHECK(trial.outcome == "comparisons");
    CHECK(trial.cost.comparisons == 1);
}

TEST_CASE("phases hold their own costs and sum to the total") {
    const Trial trial = run(some_work);
    REQUIRE(trial.phases.size() == 3);
    CHECK(trial.phases[0].name == "main");
    CHECK(trial.phases[0].cost == Cost{.steps = 7, .peak_bits = 32});
    CHECK(trial.phases[1].entries == 2);
    CHECK(trial.phases[1].cost == Cost{.steps = 10, .peak_bits = 90});
    CHECK(trial.phases[2].cost == Cost{.steps = 6, .comparisons = 2, .reads = 4, .peak_bits = 90});
    CHECK(trial.cost.steps == 23);
}

TEST_CASE("an observer sees each event and changes no count") {
    Recorder recorder;
    CHECK(run(some_work, {.observer = &recorder}).cost == run(some_work).cost);
    std::erase_if(recorder.events,
                  [](const Event& event) { return event.kind == EventKind::peak; });
    using enum EventKind;
    const std::vector<Event> first_round{
        {enter, 3, 32, {}, "round"},      {allocate, 7, 90, {1, 2, 5}, "cells"},
        {write, 8, 90, {1, 5, 5, 3}, ""}, {enter, 8, 90, {}, "compare"},
        {read, 9, 90, {1}, ""},           {read, 10, 90, {0}, ""},
        {compare, 11, 90, {1, 0, 1}, ""}, {note, 11, 90, {0}, "round"},
        {leave, 11, 90, {}, ""},          {release, 11, 80, {1}, ""},
        {leave, 11, 32, {}, ""}};
    REQUIRE(recorder.events.size() == 2 * first_round.size());
    for (std::size_t i = 0; i < first_round.size(); ++i) {
        CAPTURE(i);
        CHECK(recorder.events[i] == first_round[i]);
    }
}

TEST_CASE("faults are typed and catching one does not save the run") {
    const Integers keys{1};
    const Int64Keys tape_keys{keys};
    Machine machine{tape_keys, {.budget = {.space_bits = 8}}};
    const auto swallow = [](const Tape&) { CHECK_THROWS_AS(Word{1}, FaultOf<FaultKind::space>); };
    CHECK_THROWS_AS(machine.run(swallow), FaultOf<FaultKind::space>);
}

TEST_CASE("progress is reported without changing a count") {
    const auto many = [](const Tape& tape) {
        note_candidates(3);
        for (Word i = 0; i < 2'500'000; ++i) (void)tape.less(0, 1);
    };
    std::vector<Progress> reports;
    const auto keep = [&](const Progress& progress) { reports.push_back(progress); };
    const Trial trial = run(many, {.word_bits = 32, .on_progress = keep});
    CHECK(trial.cost == run(many, {.word_bits = 32}).cost);
    REQUIRE(reports.size() >= 3);
    CHECK(reports.back().candidates == 3);
    CHECK(reports.back().cost.steps > trial.cost.steps / 2);
}

TEST_CASE("machine types refuse to work outside a run") {
    CHECK_CONTAINS(error_of([] { const Word stray = 1; }), "outside a run");
}

TEST_CASE("users' text is made safe for a terminal") {
    CHECK(printable("a\033[2J\n\xff") == "a\\x1b[2J\\x0a\\xff");
    CHECK(printable("größe ≤ 5") == "größe ≤ 5");
    CHECK(printable("\xc2\x9b") == "\\xc2\\x9b");
    CHECK(in_quotes(std::string(100, 'x')).size() == 65);
}

}  // namespace
}  // namespace wordram::test
