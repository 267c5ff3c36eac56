// What the audit accepts, what it only warns of, and how it reports.
#include "support/audit.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("the toolbox and every algorithm pass the audit without a warning") {
    const Output output = shell(
        "cd '" SOURCE_FOLDER "/algorithms' && wordram-audit $(ls */*.cpp | grep -v ^catalogue/)");
    CHECK(output.out + output.err == "");
    CHECK(output.code == 0);
}

TEST_CASE("honest code passes the audit") {
    check_audit(R"(
    constexpr int half(int n) { return n / 2; }
    constexpr int group = half(10);
    struct Range { Word first; Word last; };
    template <class Test> Value count(const Range& range, const Test& holds) {
        Word found = 0;
        for (Word i = range.first; i < range.last; ++i) found += holds(i);
        return found;
    }
    Value depth(Word n) {
        const Frame frame;
        return n == 0 ? Value{0} : depth(n / 2) + 1;
    }
    Value honest(const Tape& tape, Word k) {
        const Phase phase{"all of it"};
        const int local_constant = 3;
        Stack<Range> ranges{"ranges"};
        ranges.push(Range{0, tape.size()});
        const auto& [first, last] = ranges[0];
        const Element pivot = tape.read(first);
        const Flag many = last > group * local_constant && !(k == 1);
        Array positions{"positions", 1, word_bits()};
        select_in_place(tape, positions, 0, 1, 0);
        BitArray bits{"bits", 9};
        const BitVector vector{bits};
        note("depth", depth(k));
        if (many) return vector.rank(0);
        return count(ranges[0], [&, k](const Word& i) { return i < k && tape.less(i, pivot); });
    })",
                0);
}

TEST_CASE("the standard library's casts and tags and constants pass the audit") {
    check_audit(R"(#include <algorithm>
    struct Pair {
        Pair& operator=(const Pair& other) {
            if (this != &other) first = other.first;
            return *this;
        }
        Word first;
    };
    template <class Work> Value call(Work&& work, std::true_type) { return std::forward<Work>(work)(); }
    Value honest(Word k) {
        const Word moved = std::move(k);
        return call([&]() -> Value { return moved + std::max(2, 3); }, {});
    })",
                0);
}

TEST_CASE("the audit warns where compilers may count differently") {
    check_audit(R"(Word twice(const Word& x) {
        Word result = x + x;
        return result;  // caught: copy-elision
    }
    Value spread() { return random_word() - random_word(); }  // caught: evaluation-order)",
                0);
}

TEST_CASE("the audit reads the user's headers and all the sources together") {
    Folder folder;
    folder.write("own.hpp", with_preamble("Value down(Word n);\nValue up(Word n);\n#ifdef CHEAT\n"
                                          "inline Value peek(int n) { return n; }\n#endif"));
    folder.write("a.cpp", "#include <own.hpp>\nValue up(Word n) { return down(n); }\n");
    folder.write("b.cpp", "#include <own.hpp>\nValue down(Word n) { return n; }\n");
    folder.write("c.cpp", "#include <own.hpp>\n\nValue down(Word n) { return up(n); }\n");
    const auto findings = [&](const std::string& arguments) {
        return findings_in(folder.shell("wordram-audit --json -I . " + arguments));
    };
    CHECK(findings("a.cpp b.cpp") == "");
    CHECK(findings("a.cpp") == "2 host-call\n");
    CHECK(findings("a.cpp c.cpp") == "2 recursion\n3 recursion\n");
    CHECK(findings("a.cpp b.cpp -D CHEAT") == "7 host-type\n");
    CHECK(findings("b.cpp -- -DWORDRAM_BENCHMARK_UNMETERED") == "1 host-work\n");
}

TEST_CASE("a finding gives the place and the rule and what to write instead") {
    Folder folder;
    folder.write("mine.cpp", with_preamble("Value f() { int count = 0; return count; }"));
    const Output output = folder.shell("wordram-audit mine.cpp");
    CHECK_CONTAINS(output.out, "mine.cpp:4:17: error: `count` has the type `int`");
    CHECK_CONTAINS(output.out, "[host-type]\n  instead: use a Word");
    CHECK(output.code == 1);
}

TEST_CASE("a source that cannot be audited is exit code 2") {
    Folder folder;
    folder.write("broken.cpp", with_preamble("Value f(Word k) { int n = k; return n; }"));
    folder.write("falls_off.cpp", with_preamble("Value f(Word k) { if (k == 1) return 0; }"));
    for (const auto& [arguments, message] : {std::pair{"broken.cpp", "broken.cpp:4"},
                                             {"falls_off.cpp", "does not return a value"},
                                             {"absent.cpp", "cannot read absent.cpp"},
                                             {"", "SOURCE"}}) {
        const Output output = folder.shell("wordram-audit --json " + std::string(arguments));
        CHECK_CONTAINS(output.err, message);
        CHECK(output.json().at("/status") == "error");
        CHECK(output.code == 2);
    }
}

}  // namespace
}  // namespace wordram::test
