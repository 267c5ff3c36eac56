// What ordinary C++ costs on the machine's types.
#include <array>

#include "support/trial.hpp"

namespace wordram::test {
namespace {

Array table_of(const Word& n) {
    Array table{"table", n, 8};
    table[0] = 7;
    return table;
}

TEST_CASE("standard helpers and choices cost what their operations cost") {
    run([](const Tape& tape) {
        Word a = 3;
        Word b = 5;
        CHECK(steps_of([&] { std::swap(a, b); }) == 3);
        CHECK(host(a) == 5);
        CHECK(steps_of([&] { return host(std::min(a, b)); }) == 1);
        CHECK(steps_of([&] { return host(a > b ? a : a + 1); }) == 1);
        CHECK(steps_of([&] { return host(a < b ? a : a + 1); }) == 2);
        CHECK(steps_of([&] { return host(a < b ? a : tape.size()); }) == 1);
        CHECK(steps_of([&] { return a ? 1 : 0; }) == 1);
        CHECK(steps_of([&] { CHECK(host(b++) == 3); }) == 1);
        CHECK(host(b--) == 4);

        const std::uint64_t before = live_bits();
        CHECK(steps_of([&] {
                  const std::array<Word, 3> zeros;
                  CHECK(live_bits() - before == 3 * host(word_bits()));
                  CHECK(host(zeros[2]) == 0);
              }) == 3);
    });
}

TEST_CASE("a cell is updated in three steps, and a returned array costs no more") {
    run([](const Tape&) {
        const Word n = 2;
        CHECK(steps_of([&] { table_of(n); }) == 5);
        Array table = table_of(n);
        CHECK(steps_of([&] { ++table[0]; }) == 3);
        CHECK(steps_of([&] { table[0] |= 1; }) == 3);
        CHECK(host(table[0]) == 9);
        CHECK(steps_of([&] { CHECK(!table[1]); }) == 2);
    });
    CHECK(attempt([](const Tape&) {
              BitArray bits{"bits", 1};
              bits[0]++;
              bits[0]++;
          }).outcome == "overflow");
}

TEST_CASE("a popped item keeps nothing") {
    for (const bool pushes_again : {false, true}) {
        const Trial trial = attempt([&](const Tape&) {
            Stack<Word> stack{"stack"};
            stack.push(7);
            Word& item = stack[0];
            stack.pop();
            item = 8;
            if (pushes_again) stack.push(9);
        });
        CHECK(trial.outcome == "escape");
        CHECK_CONTAINS(trial.fault.message, "after it was popped");
    }
    CHECK(attempt([](const Tape& tape) {
              Stack<Word> stack{"stack"};
              stack.push(1);
              const Word& item = stack[0];
              stack.pop();
              (void)tape.read(item);
          }).outcome == "bounds");
}

}  // namespace
}  // namespace wordram::test
