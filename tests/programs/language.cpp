// Plain programs: what faults, and what is charged. The language itself is in scripts/.
#include <wordram/programs/library.hpp>

#include "support/runs.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

Result run_source(const std::string& source, const Options& options = {},
                  std::string* printed = nullptr) {
    const Integers keys{10, 30, 20};
    const auto on_print = [&](std::string_view text) {
        printed != nullptr ? void(*printed += text) : void();
    };
    return run_algorithm(Int64Keys{keys}, 1, algorithm_of_source("p.py", source), options,
                         {.on_print = on_print});
}

std::string with_body(const std::string& line) {
    return "def select(n, k):\n    " + line + "\n    return 0\n";
}

std::string printed_by(const std::string& line, unsigned word_bits = 16) {
    std::string printed;
    const Result result = run_source(with_body(line), {.word_bits = word_bits}, &printed);
    return result.fault ? std::string(name_of(result.fault->kind)) + ": " + result.fault->message
                        : printed;
}

std::string repeated(const std::string& text, int times) {
    return times == 0 ? "" : text + repeated(text, times - 1);
}

TEST_CASE("source that no script could hold is refused with a reason") {
    for (const auto& [line, reason] : std::vector<std::pair<std::string, std::string>>{
             {"if n:\n\tpass", "spaces alone or tabs alone"},
             {"a = 1 # \xff", "UTF-8"},
             {"a =\xc2\xa0"
              "1",
              "no-break space"},
             {"a = " + repeated("(", 60) + "1" + repeated(")", 60), "--max-nesting"},
             {"a = 1" + repeated("+1", 500), "--max-nesting"},
             {"#" + std::string(70'000, 'x'), "--max-source"}}) {
        const std::string source = with_body(line);
        CHECK_CONTAINS(error_of([&] { run_source(source); }), reason);
    }
}

TEST_CASE("files with a byte-order mark and CRLF and tabs and other scripts work") {
    CHECK(run_source("\xEF\xBB\xBF# \xC3\xA9\r\nfrom wordram import (less,\r\n lg)\r\ndef "
                     "select(n, k):\r\n\t'''doc'''\r\n\treturn \\\r\n0")
              .status == Status::ok);
}

TEST_CASE("what CPython would raise or a word cannot hold is a fault") {
    CHECK(printed_by("print(32767, -32768, -7 // 2, -7 % 2, 7 % -2, True & True, -1 >> 99)") ==
          "32767 -32768 -4 1 -1 True -1\n");
    for (const auto& [line, fault] : std::vector<std::pair<std::string, std::string>>{
             {"a = 32767 + k", "overflow"},
             {"a = 32768", "overflow"},
             {"a = -32768 // -k", "overflow: divide of -32768 and -1 "},
             {"a = k << 15", "overflow"},
             {"a = k << -1", "overflow"},
             {"a = 2 ** -k", "overflow"},
             {"a = abs(-32768)", "overflow: abs of -32768 does not fit"},
             {"a = k % 0", "division"},
             {"a = array(2, 3); a[0] = 8", "overflow"},
             {"a = array(2); a[-1] = 0", "bounds"},
             {"a = array(2); a[2] = 0", "bounds"},
             {"a = array(2, 17)", "bounds"},
             {"a = array(2); b = a; del a; b[0] = 1", "bounds: this array"},
             {"less(0, n)", "bounds"},
             {"a = elements(1); less(a[0], 0)", "bounds"},
             {"assert k > 1, 'why'", "bounds: an assertion failed: why"},
             {"for i in range(0, 1, 0): pass", "bounds"},
             {"a = a + 1", "bounds: `a` has no value"},
             {"a = 1\n    for i in range(2): b = a; del a", "bounds: `a` has no value"},
             {"return -1", "bounds"},
             {"return", "bounds: select ends without returning a position"},
             {"random(0)", "bounds"},
             {"select(n, k)", "depth"},
             {"rewind(); read(1)", "model"},
             {"WaveletStack(3)\n    s = WaveletStack(3); s.index(4)", "bounds"}}) {
        CHECK_CONTAINS(printed_by(line), fault);
    }
    CHECK(printed_by("print(abs(-32767), -32767 // -k, -32768 % -k)") == "32767 32767 0\n");
    CHECK_CONTAINS(printed_by("abs(-k << 99)", 100), "abs of -633825300114114700748351602688 ");
}

TEST_CASE("a fault gives the line and the calls") {
    const Result result = run_source("def f(x):\n    return 1 // x\n" + with_body("f(0)"));
    const FaultReport fault = result.fault.value_or(FaultReport{});
    CHECK(fault.location == "p.py:2");
    CHECK(fault.source_line == "    return 1 // x");
    REQUIRE(fault.calls.size() == 2);
    CHECK(fault.calls[0].line == 4);
    CHECK(fault.calls[1].function == "f");
}

TEST_CASE("calls of different functions at one depth each get their own constants") {
    const std::string source =
        "def leaf(x): return x + 7\n"
        "def small(x): return leaf(x)\n"
        "def large(x):\n    a = b = c = d = e = f = g = 50\n    return x + a\n" +
        with_body("assert small(1) + small(2) + large(3) + small(4) + leaf(5) + small(6) == 106");
    CHECK(!run_source(source).fault);
}

TEST_CASE("frames and temporaries and arrays are charged and given back") {
    // The call and the return, in a frame of n, k and the return address.
    CHECK(run_source(with_body("pass")).cost == Cost{.steps = 2, .peak_bits = 3 * 16});
    CHECK(run_source(with_body("a = (n + 1) * (k + 1)")).cost ==
          Cost{.steps = 5, .peak_bits = 6 * 16});
    CHECK(run_source(with_body("if less(0, 1): print(n)")).cost == Cost{5, 1, 2, 0, 3 * 16});
    CHECK(run_source(with_body("a = array(100, 3); del a; a = array(100, 3)")).cost.peak_bits ==
          7 * 16 + 300);
    CHECK(run_source("def f(): array(10)\n" + with_body("f(); f()")).cost.peak_bits ==
          (3 + 2 + 3 + 10) * 16);
    CHECK(run_source(with_body("while True: pass"), {{.steps = 99}}).cost.steps == 99);
    CHECK(run_source(with_body("a = array(2)"), {.word_bits = 4096}).cost.peak_bits == 9 * 4096);
    CHECK(printed_by("for i in range(30000): print(i, i)").size() < 70'000);
}

TEST_CASE("a call that does not fit names its function") {
    const auto run =
        run_source("def deep(x): return deep(x)\n" + with_body("deep(1)"), {{.space_bits = 200}});
    REQUIRE(run.fault);
    CHECK_CONTAINS(run.fault.value_or(FaultReport{}).message, "the frame of deep needs");
}

TEST_CASE("wide words and the machine's other functions work") {
    CHECK(printed_by(
              "a = array(2); a[1] = -1 << 199; print(a[1] >> 198, a[0], popcount((1 << 150) - 1))",
              200) == "-2 0 150\n");
    CHECK_CONTAINS(printed_by("a = 1 << 199", 200), "overflow");
    CHECK(printed_by("print(key_bits(), read_bits(1, 1, 4), lg(1), lg(9), space(), random(1))") ==
          "5 15 1 4 32767 0\n");
    CHECK(printed_by("a = array(40, 1); a[33] = 1; v = BitVector(a); print(len(v), v.access(33), "
                     "v.rank(34), v.select_one(1), v.select_zero(34))") == "40 1 1 33 34\n");
    CHECK(printed_by("a = array(3, 1); a[2] = 1; s = WaveletStack(3); s.push(a); print(s.index(1), "
                     "s.active(0), s.height()); s.pop(); print(len(s))") == "2 False 1\n3\n");
}

}  // namespace
}  // namespace wordram::test
