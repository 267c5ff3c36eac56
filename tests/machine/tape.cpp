#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("the tape orders by key and then by position") {
    const auto orders = [](const Tape& tape) {
        CHECK(tape.less(1, 0));
        CHECK_FALSE(tape.less(0, 2));
        CHECK(tape.less(1, 3));
        CHECK_FALSE(tape.less(3, 1));
        CHECK_FALSE(tape.less(1, 1));
    };
    run(orders);
    Recorder recorder;  // An observer turns the inline comparison off.
    run(orders, {.observer = &recorder});
}

TEST_CASE("a position is read before it is compared and a held element is not") {
    CHECK(run([](const Tape& tape) { (void)tape.less(0, 1); }).cost ==
          Cost{.steps = 3, .comparisons = 1, .reads = 2});
    const Trial held = run([](const Tape& tape) {
        const Element pivot = tape.read(2);
        (void)tape.less(0, pivot);
        (void)tape.less(pivot, pivot);
        CHECK(host(position_of(pivot)) == 2);
    });
    CHECK(held.cost == Cost{.steps = 6, .comparisons = 2, .reads = 2, .peak_bits = 16});
}

TEST_CASE("a three-way comparison orders the keys alone and costs what less does") {
    const auto orders = [](const Tape& tape) {
        CHECK((tape.compare(1, 0) < 0));
        CHECK((tape.compare(0, 2) > 0));
        CHECK((tape.compare(1, 3) == 0));
        CHECK((tape.compare(3, 1) == 0));
        CHECK((tape.compare(1, 1) == 0));
    };
    Recorder recorder;
    CHECK(run(orders).cost == run(orders, {.observer = &recorder}).cost);
    CHECK(run([](const Tape& tape) { (void)tape.compare(0, 1); }).cost ==
          Cost{.steps = 3, .comparisons = 1, .reads = 2});
    const auto kept = [](const Tape& tape) {
        const Tape::Order order = tape.compare(0, 1);
        CHECK((order > 0));
        CHECK((order != 0));
    };
    CHECK(run(kept).cost == Cost{.steps = 6, .comparisons = 1, .reads = 2, .peak_bits = 2});
    CHECK(attempt(kept, {.budget = {.comparisons = 0}}).outcome == "comparisons");
    CHECK(attempt([](const Tape& tape) { (void)tape.compare(0, 4); }).outcome == "bounds");
}

TEST_CASE("a list of arguments costs a step to read and no workspace") {
    const std::vector<std::uint64_t> numbers{5, 7};
    const auto reading = [&](int index) {
        return attempt([&](const Tape&) {
            CHECK(host(detail::ListMaker::make(numbers.data(), 2)[index]) == 7);
        });
    };
    CHECK(reading(1).cost == Cost{.steps = 1});
    CHECK(reading(2).outcome == "bounds");
}

TEST_CASE("none may be output only where the problem allows it") {
    const auto none = [](const Tape& tape) { output(tape.size()); };
    CHECK(attempt(none).outcome == "bounds");
    CHECK(run(none, {.may_output_none = true}).cost == Cost{.steps = 1});
}

TEST_CASE("reading past the tape or comparing nothing is a bounds fault") {
    CHECK(attempt([](const Tape& tape) { (void)tape.less(0, 4); }).fault.message ==
          "index 4 is outside \"the tape\", which has 4 cells");
    CHECK(attempt([](const Tape& tape) { (void)tape.less(Element{}, 0); }).outcome == "bounds");
    CHECK(attempt([](const Tape& tape) {
              ElementArray cells{"cells", 1};
              (void)tape.less(cells[0], 0);
          }).outcome == "bounds");
}

void two_passes(const Tape& tape) {
    for (Word pass = 0; pass < 2; ++pass) {
        tape.rewind();
        for (Word i = 0; i < tape.size(); ++i) (void)tape.read(i);
    }
}

TEST_CASE("streaming counts passes and holds them to a budget") {
    const Setup two{.budget = {.passes = 2}, .model = Model::streaming};
    CHECK(run(two_passes, two).cost.passes == 2);
    const Trial one = attempt(two_passes, {.budget = {.passes = 1}, .model = Model::streaming});
    CHECK(one.outcome == "passes");
    CHECK(one.cost.reads == 4);
    CHECK(run(two_passes).cost == run(two_passes, two).cost);
}

TEST_CASE("streaming allows only the next cell") {
    const auto reading = [](const std::vector<int>& positions) {
        const auto program = [&](const Tape& tape) {
            tape.rewind();
            for (const int position : positions) (void)tape.read(position);
        };
        return attempt(program, {.model = Model::streaming}).outcome;
    };
    CHECK(reading({0, 1}) == "ok");
    CHECK(reading({0, 2}) == "model");
    CHECK(reading({0, 0}) == "model");
    CHECK(reading({0, 1, 2, 3, 0}) == "model");
    const Trial unwound =
        attempt([](const Tape& tape) { (void)tape.read(0); }, {.model = Model::streaming});
    CHECK_CONTAINS(unwound.fault.message, "no pass has begun");
}

}  // namespace
}  // namespace wordram::test
