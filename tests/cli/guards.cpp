// What the command catches in algorithms that nobody audited.
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

std::string running(const std::string& algorithm) {
    return "wordram-faulty select --generate sorted -n 1 --json --algorithm " + algorithm;
}

void check_fault(const std::string& command, const std::string& kind, const std::string& message) {
    CAPTURE(command);
    const Output output = shell(command);
    REQUIRE(output.code == 5);
    CHECK(output.json().at("/fault/kind") == kind);
    CHECK_CONTAINS(output.json().at("/fault/message"), message);
}

TEST_CASE("the host's heap is an escape fault in the command") {
    for (const char* algorithm : {"with-vector", "with-malloc", "catches-the-fault"}) {
        check_fault(running(algorithm), "escape", "4,000 bytes from the host's heap");
    }
}

TEST_CASE("workspace that outlives its run is an escape fault") {
    check_fault(running("keeps-an-array"), "escape", "132 bits (forever, variables)");
}

TEST_CASE("runaway recursion is a depth fault under any stack limit") {
    for (const std::string limit : {"", "ulimit -s $(ulimit -Hs); "}) {
        check_fault(limit + running("endless-with-frames"), "depth", "10,000 frames");
        check_fault(limit + running("endless-with-words"), "depth", "stack is full");
        check_fault(limit + running("endless-with-nothing"), "depth", "stack is full");
    }
    check_fault("ulimit -s 512; " + running("endless-with-frames"), "depth", "");
}

TEST_CASE("a closed pipe and an interruption end the command quietly and leave no draft") {
    const Output piped = shell("wordram sort --generate sorted -n 1e5 | head -1");
    CHECK(piped.out + piped.err == "1\n");
    const Output stopped = shell(
        "wordram check --report r > /dev/null & until ls | grep -q part; do sleep 0.05; done; "
        "sleep 0.1; kill $!; wait; ls");
    CHECK(stopped.out == "");
}

TEST_CASE("neither noexcept nor a stray exception crashes the command") {
    check_fault(running("cannot-unwind"), "overflow", "negative");
    const Output output = shell(running("throws-its-own"));
    CHECK(output.code == 2);
    CHECK_CONTAINS(output.err, "an exception of its own");
}

}  // namespace
}  // namespace wordram::test
