// The gallery, third room: references that keep what is not charged, and loops that cost nothing.
#include "support/audit.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("cheat: a reference that comes back from a call, to what has ended") {
    check_audit(R"(#include <algorithm>
    const Word& larger(const Word& a, const Word& b) { return a < b ? b : a; }
    const Word& first(const Word& a, const Word& b) { return a; }
    struct Box { Word inside; const Word& get() const { return inside; } };
    const Word& passed_on(const Word& a) { return larger(a, 3); }  // caught: lifetime
    const Word& own(const Word& a) { const Word b = 1; return larger(a, b); }  // caught: lifetime
    Value cheat(const Tape& tape, Word k) {
        const Word& a = larger(k + 1, k);  // caught: lifetime
        const Word& b = std::max<Word>(k, 2);  // caught: lifetime
        const Word& c = Box{k}.get();  // caught: lifetime
        const Word& kept = first(k, k + 1);
        const Word& extended = k + 1;
        const Word copied = larger(k + 1, 0);
        return a;
    })");
}

TEST_CASE("cheat: the top of a Stack after it is popped") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        Stack<Word> todo{"todo"};
        const Word& bottom = todo[0];
        const Word& top = todo[todo.size() - 1];
        const Word copy = top;
        todo.pop();
        k = bottom;
        return top;  // caught: lifetime
    })");
}

TEST_CASE("cheat: a part of the top of a Stack after it is popped") {
    check_audit(R"(struct Range { Word low, high; };
    Value part(Stack<Range>& todo) {
        const Word& low = todo[todo.size() - 1].low;
        todo.pop();
        return low;  // caught: lifetime
    }
    Value parts(Stack<Range>& todo) {
        auto& [low, high] = todo[todo.size() - 1];
        todo.pop();
        return high;  // caught: lifetime
    })");
}

TEST_CASE("cheat: a member in braces that refers to a temporary") {
    check_audit(R"(struct Keeper { const Word& kept; Keeper(const Word& given) : kept{given} {} };
    Value cheat(const Tape& tape, Word k) {
        const Keeper keeper{k - 1};  // caught: lifetime
        return keeper.kept;
    })");
}

TEST_CASE("cheat: data in the reference members of a Stack's items") {
    check_audit(R"(struct Digit { const Word& is; };
    struct Pair {
        Pair(const Stack<Word>& digits, const Word& p) : high{digits[p]}, low{digits[p]} {}
        Digit high, low;
    };
    void add(Stack<Digit>& list, const Word& digit) { list.push(Digit{digit}); }  // caught: kept-reference
    Value cheat(const Tape& tape, Word k) {
        Stack<Word> digits{"digits"};
        Stack<Digit> list{"list"};
        Stack<Pair> pairs{"pairs"};
        list.push(Digit{digits[k]});  // caught: kept-reference
        pairs.push(digits, k);  // caught: kept-reference
        const Word& chosen = digits[k];
        list.push(Digit{chosen});  // caught: kept-reference
        const Digit held{digits[k]};
        list.push(held);  // caught: kept-reference
        return k;
    })");
}

TEST_CASE("a reference member that is the same in every item is free") {
    check_audit(R"(struct Task {
        Task(const Tape& tape, Array& cells, const Word& k, const Word& low)
            : tape(tape), cells(cells), k(k), low(low) {}
        const Tape& tape;
        Array& cells;
        const Word& k;
        Word low;
    };
    struct View { const Word& of; };
    Value honest(const Tape& tape, Array& cells, const Word& k) {
        Stack<Task> tasks{"tasks"};
        for (Word i = 0; i < 3; ++i) tasks.push(tape, cells, k, i);
        const View view{tasks[0].low};
        return view.of;
    })",
                0);
}

TEST_CASE("cheat: a loop that charges nothing") {
    check_audit(R"(bool always() { return true; }
    void tell(const Word& k) { note("k", k); }
    void a(const Word& k) { while (true) note("k", k); }  // caught: free-loop
    void b(const Word& k) { for (;;) { const Phase phase{"idle"}; tell(k); } }  // caught: free-loop
    void c(const Tape& tape) { do (void)tape.size(); while (always()); }  // caught: free-loop
    void d(Word& k) { while (true) { if (always()) continue; ++k; } }  // caught: free-loop
    void e(Word& k) { again: tell(k); goto again; }  // caught: free-loop
    void f(Word& k) { while (always() || k < 3) {} }  // caught: free-loop
    void g(Word& k) { while (true) if (k < 3) return; }
    void h(Word& k) { do tell(k); while (false); }
    void i(Word& k) { for (;; ++k) {} }
    void j(Word& k) { again: --k; goto again; }
    void l(Array& a) { while (a[0]) {} }
    void m(Word& k) { while (k) {} })");
}

TEST_CASE("cheat: treating a Word as the Value that it extends") {
    check_audit(R"(Value cheat(const Tape& tape, Word k) {
        static_cast<Value&>(k) = tape.size();  // caught: stored-value
        return static_cast<Word&&>(Value{k});  // caught: cast
    })");
}

TEST_CASE("ordinary C++ on machine types passes") {
    check_audit(R"(#include <algorithm>
    #include <array>
    #include <utility>
    Value twice(const Word& x) { return 2 * x; }
    template <class Function>
    Value apply(Function function, const Word& x) { return function(x); }
    Flag is_small(const Word& x) { return x < 3; }
    Array table(const Word& n) { Array made{"table", n, 8}; made[0] = 1; return made; }
    std::pair<Word, Word> both(const Word& x) { return {x, x + 1}; }
    struct Two { Word sides[2]; };
    Value honest(const Tape& tape, Word k) {
        Word n = 0, a[2], b[2] = {k, 1};
        std::swap(n, k);
        n = std::exchange(k, k + 1);
        a[0] = std::min(n, k);
        a[n < k] = std::max(b[0], b[1]);
        std::array<Word, 2> c{n, k};
        c[1] = c.front() + std::get<1>(c);
        auto [low, high] = both(k);
        std::pair<Word, Word> pair = std::make_pair(low, high);
        pair.first = pair.second;
        const Two two{};
        const Two copy = two;
        Array cells = table(k);
        ++cells[0];
        cells[1] |= 1;
        cells[n++] = apply(twice, k);
        if (cells[0]) n = 1;
        const Flag small = is_small(k);
        const Word& fixed = k;
        n = small ? fixed : tape.size();
        return small ? k : k + 1;
    })",
                0);
}

TEST_CASE("cheat: the same means on host types") {
    check_audit(R"(#include <algorithm>
    #include <array>
    Value cheat(const Tape& tape, Word k) {
        std::pair<Word, int> pair{k, 1};  // caught: host-type
        std::array<bool, 64> flags;  // caught: host-type
        std::array<Word, 2> words;
        (void)words.data();  // caught: host-call
        return std::max(tape.less(0, 1), false);  // caught: host-call
    })");
}

TEST_CASE("cheat: recursion through a function that is passed") {
    check_audit(R"(template <class Function>
    Value apply(Function function, const Word& x) { return function(x); }
    Value down(const Word& x) { return x == 0 ? 0 : apply(down, x - 1); }  // caught: recursion)");
}

}  // namespace
}  // namespace wordram::test
