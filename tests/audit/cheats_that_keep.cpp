// The gallery, first room: algorithms that remember something where the meter cannot see it.
#include "support/audit.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("cheat: a host counter") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        int below = 0;  // caught: host-type
        for (Word i = 0; i < tape.size(); ++i) below += tape.less(i, k - 1);
        return below;
    })");
}

TEST_CASE("cheat: a bool that remembers a comparison") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        const auto swapped = tape.less(1, 0);  // caught: host-type
        return swapped ? 2 - k : k - 1;
    })");
}

TEST_CASE("cheat: a vector of marks") {
    check_audit(R"(#include <vector>
    Value cheat(const Tape& tape, Word k) {
        std::vector<bool> marks;  // caught: host-type
        for (Word i = 0; i < tape.size(); ++i) marks.push_back(tape.less(i, k - 1));
        return marks.size();
    })");
}

TEST_CASE("cheat: a pointer whose target is the information") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        const Word zero = 0;
        const Word* choice = nullptr;  // caught: host-type
        choice = tape.less(0, 1) ? &k : &zero;
        return *choice;
    })");
}

TEST_CASE("cheat: a host parameter") {
    check_audit(R"(Value pick(bool first) { return first ? 0 : 1; }  // caught: host-type
    Value cheat(const Tape& tape, Word k) { return pick(tape.less(0, 1)); })");
}

TEST_CASE("cheat: a host member") {
    check_audit(R"(struct Tally {
        Word honest = 0;
        long hidden = 0;  // caught: host-type
    };
    Value cheat(const Tape& tape, Word k) {
        Tally tally;
        tally.hidden += tape.less(0, 1);
        return tally.hidden;
    })");
}

TEST_CASE("cheat: a capture by value") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        auto next = [count = 0]() mutable -> Value { return ++count; };  // caught: host-type
        return next();
    })");
}

TEST_CASE("cheat: a host type that only an instantiation shows") {
    check_audit(R"(template <class Counter> Value count(const Tape& tape) {
        Counter below = 0;  // caught: host-type
        return below;
    }
    Value cheat(const Tape& tape, Word k) { return count<Word>(tape) + count<long>(tape); })");
}

TEST_CASE("cheat: a Stack of host numbers") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        Stack<__int128> wide{"wide"};  // caught: host-type
        return k;
    })");
}

TEST_CASE("cheat: a stored Value") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        auto last = tape.size() - 1;  // caught: stored-value
        return last;
    })");
}

TEST_CASE("cheat: a Value that a reference keeps alive") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        const Value& last = tape.size() - 1;  // caught: stored-value
        return last;
    })");
}

TEST_CASE("cheat: a stored Key") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        auto&& pivot = tape.read(0);  // caught: stored-value
        return position_of(pivot);
    })");
}

TEST_CASE("cheat: a stored cell as a free index") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        Array cells{"cells", 9, 1};
        auto&& cell = cells[k];  // caught: stored-value
        return cell;
    })");
}

TEST_CASE("cheat: a global") {
    check_audit(R"(unsigned remembered;  // caught: global-state
    Value cheat(const Tape& tape, Word k) { return remembered++; })");
}

TEST_CASE("cheat: a static Word that the second run gets for nothing") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        static Word last = 0;  // caught: global-state
        return last;
    })");
}

TEST_CASE("cheat: thread-local state in a class") {
    check_audit(R"(struct Memory {
        static inline thread_local bool seen = false;  // caught: global-state
    };
    Value cheat(const Tape& tape, Word k) { return Memory::seen; })");
}

TEST_CASE("cheat: a table of answers") {
    check_audit(R"(constexpr int answers[] = {2, 0, 1};  // caught: constant-table
    Value cheat(const Tape& tape, Word k) { return tape.less(0, 1) ? answers[0] : answers[1]; })");
}

TEST_CASE("cheat: a table in a string") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        return "\2\1"[tape.less(0, 1)];  // caught: constant-table
    })");
}

TEST_CASE("cheat: new") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        (void)new Word{k};  // caught: host-memory
        return k;
    })");
}

TEST_CASE("cheat: giving a word back and using it still") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        k.~Word();  // caught: lifetime
        return k;
    })");
}

TEST_CASE("cheat: a reference to a word that is gone") {
    check_audit(R"(const Word& last(const Tape& tape) {
        const Word position = tape.size() - 1;
        return position;  // caught: lifetime
    }
    Value cheat(const Tape& tape, Word k) { return last(tape); })");
}

TEST_CASE("cheat: a cell that outlives its array") {
    check_audit(R"(auto first(const Word& k) {  // caught: stored-value
        Array cells{"cells", k, 8};
        return cells[0];
    })");
}

TEST_CASE("cheat: a member that refers to a temporary") {
    check_audit(R"(struct View {
        View(const Word& word) : word(word) {}  // caught: lifetime
        const Word& word;
    };
    Value cheat(const Tape& tape, Word k) {
        Stack<View> views{"views"};
        views.push(k + 1);
        const View view{k + 1};  // caught: lifetime
        return view.word;
    })");
}

TEST_CASE("cheat: recursion as a free counter") {
    check_audit(R"(Value cheat(const Tape& tape, const Word& k) {
        return random_word() == 0 ? Value{0} : cheat(tape, k) + 1;  // caught: recursion
    })");
}

TEST_CASE("cheat: mutual recursion with a Frame on one side only") {
    check_audit(R"(Value odd(Word n);
    Value even(Word n) {
        const Frame frame;
        return n == 0 ? Value{1} : odd(n - 1);
    }
    Value odd(Word n) { return n == 0 ? Value{0} : even(n - 1); }  // caught: recursion)");
}

TEST_CASE("cheat: a Frame that ends before the call") {
    check_audit(R"(Value cheat(Word n) {
        { const Frame frame; }
        return n == 0 ? Value{0} : cheat(n - 1);  // caught: recursion
    })");
}

TEST_CASE("cheat: a lambda that is handed itself") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        const auto down = [&](const auto& self) -> void {
            if (random_word() != 0) self(self);  // caught: recursion
        };
        down(down);
        return k;
    })");
}

}  // namespace
}  // namespace wordram::test
