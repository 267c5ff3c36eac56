// Integer keys, the restore model and the output tape.

#include "support/runs.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("only an integer algorithm reads bits and each read is a step") {
    const Integers keys{-3, 0, 70'000};
    const auto integers = Int64Keys{keys}.make_integers();
    const Setup setup{.integers = integers.get()};
    const Trial trial = run(
        [](const Tape& tape) {
            CHECK(host(tape.key_bits()) == 18);
            CHECK(host(tape.read_bits(0, 2, 16)) == ((1 << 17) - 3) / 4);
            CHECK(host(tape.read_bits(1, 17, 1)) == 1);
        },
        setup, keys);
    CHECK(trial.cost == Cost{.steps = 2, .reads = 2});
    CHECK(attempt([](const Tape& tape) { (void)tape.read_bits(0, 0, 1); }).outcome == "model");
    CHECK(attempt([](const Tape& tape) { (void)tape.read_bits(0, 0, 17); }, setup, keys).outcome ==
          "bounds");
    CHECK(attempt([](const Tape& tape) { (void)tape.read_bits(0, 17, 2); }, setup, keys).outcome ==
          "bounds");
    CHECK(attempt([](const Tape& tape) { (void)tape.read_bits(3, 0, 1); }, setup, keys).outcome ==
          "bounds");
    const Setup streaming{.model = Model::streaming, .integers = integers.get()};
    CHECK(
        attempt([](const Tape& tape) { (void)tape.read_bits(2, 0, 1); }, streaming, keys).outcome ==
        "model");
}

TEST_CASE("the restore tape is a private copy that must be put back") {
    const Setup restore{.model = Model::restore};
    const auto overwrite = [](const Tape& tape) { tape.write(1, tape.read(0)); };
    CHECK(attempt(overwrite).outcome == "model");
    CHECK_CONTAINS(attempt(overwrite, restore).fault.message, "cell 1 has changed");
    // Cells 1 and 3 hold equal keys, which are still not the same element.
    CHECK(attempt([](const Tape& tape) { tape.write(1, tape.read(3)); }, restore).outcome ==
          "model");
    run(
        [&](const Tape& tape) {
            const Element saved = tape.read(1);
            overwrite(tape);
            CHECK(tape.less(2, 1));
            tape.write(1, saved);
            CHECK(tape.less(1, 2));
            CHECK(host(position_of(saved)) == 1);
        },
        restore);
    const Trial peek = attempt(
        [&](const Tape& tape) {
            overwrite(tape);
            (void)position_of(tape.read(1));
        },
        restore);
    CHECK_CONTAINS(peek.fault.message, "does not record where");
}

TEST_CASE("written bits must be put back too") {
    const Integers keys{5, 9};
    const auto integers = Int64Keys{keys}.make_integers();
    const Setup restore{.model = Model::restore, .integers = integers.get()};
    const auto flip = [](const Tape& tape) {
        tape.write_bits(1, 1, 2, tape.read_bits(1, 1, 2) ^ 3);
    };
    CHECK_CONTAINS(attempt(flip, restore, keys).fault.message, "cell 1 has changed");
    CHECK(attempt(flip, {.integers = integers.get()}, keys).outcome == "model");
    CHECK(attempt([&](const Tape& tape) { flip(tape), flip(tape); }, restore, keys).outcome ==
          "ok");
    CHECK(attempt([](const Tape& tape) { tape.write_bits(0, 0, 1, 2); }, restore, keys).outcome ==
          "overflow");
    CHECK_CONTAINS(attempt([&](const Tape& tape) { flip(tape), (void)tape.read(0); }, restore, keys)
                       .fault.message,
                   "no elements");
}

TEST_CASE("a sort is wrong unless it outputs every key in stable order") {
    const Integers keys{7, 3, 7};
    const auto status = [&](Sorting* sort) {
        return run_algorithm(Int64Keys{keys}, 1, {.name = "trial", .sort = sort}, {}).status;
    };
    CHECK(status([](const Tape&) { output(1), output(0), output(2); }) == Status::ok);
    CHECK(status([](const Tape&) { output(1), output(2), output(0); }) == Status::wrong);
    CHECK(status([](const Tape&) { output(1), output(0), output(0); }) == Status::wrong);
    CHECK(status([](const Tape&) { output(1), output(0); }) == Status::wrong);
    CHECK(status([](const Tape&) { output(3); }) == Status::fault);
}

}  // namespace
}  // namespace wordram::test
