// The gallery, second room: algorithms that work, or look, where the meter cannot see it.
#include "support/audit.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("cheat: reading the meter") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        return detail::meter.reads;  // caught: host-call
    })");
}

TEST_CASE("cheat: a refund") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        detail::vacate(1000);  // caught: host-call
        return k;
    })");
}

TEST_CASE("cheat: comparing the raw keys") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        return detail::finish_comparison(0, 1, {}) ? 0 : 1;  // caught: host-call
    })");
}

TEST_CASE("cheat: taking the host number out of a Value") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        return detail::Raw::bits(tape.size());  // caught: host-call
    })");
}

TEST_CASE("cheat: the C library") {
    check_audit(R"(#include <cstdlib>
    Value cheat(const Tape& tape, Word k) { return std::rand(); }  // caught: host-call)");
}

TEST_CASE("cheat: a builtin") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        return __builtin_readcyclecounter();  // caught: host-call
    })");
}

TEST_CASE("cheat: a function that no audited source defines") {
    check_audit(R"(Value oracle(const Tape& tape);
    Value cheat(const Tape& tape, Word k) { return oracle(tape); }  // caught: host-call)");
}

TEST_CASE("cheat: a constexpr function called at run time") {
    check_audit(R"(constexpr int slow(int n) { return n; }  // caught: host-type
    Value cheat(const Tape& tape, Word k) { return slow(tape.less(0, 1)); })");
}

TEST_CASE("cheat: host arithmetic on the outcomes of tests") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        return tape.less(1, 0) + tape.less(2, 0);  // caught: host-work
    })");
}

TEST_CASE("cheat: reinterpreting a Word") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        return reinterpret_cast<unsigned long&>(k);  // caught: cast
    })");
}

TEST_CASE("cheat: a union") {
    check_audit(R"(union Pun { Word word; Element element; ~Pun() = delete; };  // caught: cast)");
}

TEST_CASE("cheat: inline assembly") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        asm volatile("");  // caught: assembly
        return k;
    })");
}

TEST_CASE("cheat: catching the fault") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        try {  // caught: exception
            const Array all{"all", tape.size(), word_bits()};
        } catch (...) {
        }
        return k;
    })");
}

TEST_CASE("cheat: throwing the answer") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) { throw 7; }  // caught: exception)");
}

TEST_CASE("cheat: work in a destructor where a fault cannot pass") {
    check_audit(R"(struct Late {
        Word& count;
        ~Late() { ++count; }  // caught: exception
    };)");
}

TEST_CASE("cheat: recursion through a destructor") {
    check_audit(R"(void down(Word& n);
    struct Again {
        Word& n;
        ~Again() noexcept(false) { down(n); }  // caught: exception
    };
    void down(Word& n) { const Again again{n}; })");
}

TEST_CASE("cheat: a default initialiser that only a Stack runs") {
    check_audit(R"(#include <cstdlib>
    struct Item { Word first; Word pivot = std::rand(); };  // caught: host-call
    void cheat(Stack<Item>& items, const Word& k) { items.push(k); })");
}

TEST_CASE("cheat: a trick behind a macro") {
    check_audit(R"(#define PEEK detail::meter.reads
    Value cheat(const Tape& tape, Word k) { return PEEK; }  // caught: host-call)");
}

}  // namespace
}  // namespace wordram::test
