// Damaged, cut-off and old traces, as the command meets them.
#include <filesystem>

#include <wordram/traces/replay.hpp>

#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

std::string verdict_on(std::string bytes) {
    try {
        trace::Reader reader{trace::File{fmemopen(bytes.data(), bytes.size(), "rb")}};
        replay(reader, nullptr, nullptr);
        return reader.outcome().empty() ? "incomplete" : "whole";
    } catch (const trace::TraceError& error) {
        return error.what();
    }
}

TEST_CASE("no flipped byte and no cut passes for a whole trace") {
    const Folder folder;
    REQUIRE(folder.shell("wordram select --generate random -n 9 --trace t").code == 0);
    const std::string whole = folder.read("t");
    CHECK(verdict_on(whole) == "whole");
    for (std::size_t at = 0; at < whole.size(); ++at) {
        std::string flipped = whole;
        flipped[at] ^= 0x10;
        const char* cause =
            at < 8 ? "not a wordram trace" : (at < 12 ? "needs a newer wordram" : "checksum");
        CHECK_CONTAINS(verdict_on(flipped), cause);
        if (at >= 12) CHECK_CONTAINS(verdict_on(whole.substr(0, at)), "incomplete");
    }
    CHECK_CONTAINS(verdict_on(whole + "x"), "more follows its end");
    for (const char* file : {"/dev/null", "absent", ".", "/bin/sh"})
        CHECK(folder.shell("wordram replay " + std::string(file)).code == 2);
}

TEST_CASE("a snapshot that disagrees with the events fails the recount") {
    const Folder folder;
    std::string setup;
    trace::Fields{{{"n", "1"}, {"problem", "sort"}, {"shape", "list"}}}.write(setup);
    trace::State state;
    state.reads = 5;
    std::string chunk;
    trace::append_text(chunk, state.snapshot());
    trace::FrameWriter writer{trace::File{std::fopen(folder.path("t").c_str(), "wb")}, "t"};
    writer.write(trace::FrameType::setup, 0, setup + '\0');
    writer.write(trace::FrameType::chunk, 0, chunk);
    CHECK_CONTAINS(folder.shell("wordram replay t").out, "a snapshot disagrees");
}

TEST_CASE("a run that is stopped or fills the disk leaves a trace up to its last chunk" *
          doctest::test_suite("slow")) {
    const std::string run =
        "wordram select --generate sorted -n 1e5 --algorithm quickselect --trace t";
    const std::string once_it_has_a_chunk =
        " & until wordram replay t --events 2>&1 | head -1 | grep -q step; do sleep 0.05; done; ";
    for (const std::string& stopped :
         {run + once_it_has_a_chunk + "kill -KILL $!; wait",
          run + once_it_has_a_chunk + "kill -TERM $!; wait", "ulimit -f 900; " + run}) {
        const Folder folder;
        const Output recording = folder.shell(stopped);
        if (stopped.starts_with("ulimit"))
            CHECK_CONTAINS(recording.err, "cannot write t: File too large");
        const Output output = folder.shell("wordram replay t --json");
        CHECK(output.code == 1);
        CHECK(output.json().at("/status") == "incomplete");
        CHECK(output.json().at("/cost/reads") != "0");
        CHECK(folder.shell("wordram replay t --at 999 --json").json().at("/state/step") == "999");
    }
}

TEST_CASE("a trace of many keys needs its input and checks it") {
    const Folder folder;
    REQUIRE(
        folder.shell("seq 70000 > keys; seq 2 70001 > other; wordram select keys --trace t").code ==
        0);
    CHECK(folder.shell("wordram replay t --json").json().at("/certificate/verdict") == "skipped");
    CHECK(folder.shell("wordram replay t --input keys --json").json().at("/reexecution/verdict") ==
          "established");
    CHECK_CONTAINS(folder.shell("wordram replay t --input other").err, "does not hold the keys");
    for (const char* overwrite : {"select keys --trace ./keys", "replay t --html t",
                                  "replay t --input keys --perfetto keys"}) {
        CHECK_CONTAINS(folder.shell("wordram " + std::string(overwrite)).err, "would overwrite");
    }
}

TEST_CASE("a trace exports its events and phases") {
    const Folder folder;
    REQUIRE(folder.shell("printf '2\\n1\\n' | wordram select --algorithm bfprt --trace t").code ==
            0);
    CHECK_CONTAINS(folder.shell("wordram replay t --events").out,
                   R"("kind":"compare","left":1,"right":0,"less":true})");
    CHECK_CONTAINS(folder.shell("wordram replay t --at 30").out, "positions");
    CHECK_CONTAINS(folder.shell("wordram replay t --at 1e6").err, "the run ends at step");
    const Output perfetto = folder.shell("wordram replay t --perfetto p && cat p");
    CHECK(perfetto.json().at("/traceEvents/0/args/name") == "bfprt");
    CHECK_CONTAINS(perfetto.out, R"({"ph":"B","name":"select")");
}

TEST_CASE("recording and replaying take less than a byte of memory for each event" *
          doctest::test_suite("slow")) {
    const Folder folder;
    const Output output = folder.shell(
        "ulimit -d 12000; wordram select --generate sorted -n 2000 -k N --algorithm quickselect "
        "--trace t && "
        "wordram replay t --at 9e6 && wordram replay t --json >replay");
    CHECK(output.code == 0);
    CHECK(std::stoll(folder.shell("cat replay").json().at("/events")) > 12'000'000);
}

TEST_CASE("a replay says when it lacks the keys and keeps the passes") {
    const Folder folder;
    REQUIRE(folder
                .shell("seq 70000 | tee keys | wordram select --algorithm frederickson --model "
                       "random-access --trace t")
                .code == 0);
    CHECK(folder.shell("wordram replay t --json").json().at("/status") == "inconclusive");
    const auto json = folder.shell("wordram replay t --input keys --json").json();
    CHECK(json.at("/status") == "ok");
    CHECK(json.at("/cost/passes") != "null");
    CHECK(folder.shell("wordram replay t --at 5 --input absent").code == 2);
    CHECK(folder.shell("wordram replay t --events --json").code == 2);
}

TEST_CASE("the sample traces of every release still replay") {
    int samples = 0;
    for (const auto& entry : std::filesystem::directory_iterator{SOURCE_FOLDER "/traces/samples"}) {
        CAPTURE(entry.path());
        const auto json = shell("wordram replay --json '" + entry.path().string() + "'").json();
        const bool fault = contains(entry.path().filename(), "fault");
        CHECK(json.at("/status") == "ok");
        CHECK(json.at("/complete") == (fault ? "false" : "true"));
        CHECK(json.at("/recount/verdict") == "established");
        const bool has_proof = !fault && !contains(entry.path().filename(), "integer");
        CHECK(json.at("/certificate/verdict") == (has_proof ? "established" : "skipped"));
        ++samples;
    }
    CHECK(samples >= 4);
}

}  // namespace
}  // namespace wordram::test
