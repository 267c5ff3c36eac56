#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

const std::string thousand = "wordram select --generate reversed -n 1000 --algorithm ";

TEST_CASE("select prints the value alone on stdout and the costs on stderr") {
    Folder folder;
    folder.write("numbers.txt", "30\n10.50\n20\n-4\n");
    const Output output = folder.shell("wordram select numbers.txt --algorithm wavelet-stack");
    CHECK(output.code == 0);
    CHECK(output.out == "10.5\n");
    CHECK_CONTAINS(output.err, "wavelet-stack: rank 2 of 4 is at position 1, line 2, verified");
    CHECK_CONTAINS(output.err, "peak bits");
    CHECK(folder.shell("wordram select numbers.txt --quiet").err == "");
    CHECK(folder.shell("wordram select - -k 4 <numbers.txt").out == "30\n");
    CHECK(folder.shell("cat numbers.txt | wordram select --quantile 0").out == "-4\n");
    CHECK_CONTAINS(folder.shell("wordram select numbers.txt -v").err, "stopped after");
}

TEST_CASE("select --json has the promised keys") {
    const Output output = shell(thousand + "wavelet-stack --space 8N --steps 1000S --json");
    const auto json = output.json();
    const std::map<std::string, std::string> expected{{"/status", "ok"},
                                                      {"/algorithm", "wavelet-stack"},
                                                      {"/model", "random-access"},
                                                      {"/n", "1000"},
                                                      {"/k", "500"},
                                                      {"/word_bits", "20"},
                                                      {"/answer/index", "500"},
                                                      {"/answer/value", "500"},
                                                      {"/verified", "true"},
                                                      {"/budget/space_bits", "8000"},
                                                      {"/budget/steps", "8000000"},
                                                      {"/budget/comparisons", "null"},
                                                      {"/budget/passes", "null"},
                                                      {"/cost/passes", "null"},
                                                      {"/phases/1/name", "median of medians"}};
    for (const auto& [key, value] : expected) CHECK(json.at(key) == value);
    for (const std::string count : {"steps", "comparisons", "reads", "peak_bits"}) {
        CHECK(std::stoull(json.at("/cost/" + count)) >= std::stoull(json.at("/phases/1/" + count)));
    }
    CHECK_CONTAINS(output.out, "\"value\": \"500\"");
}

TEST_CASE("a space fault explains itself") {
    const Output output = shell(thousand + "bfprt --space 8N");
    CHECK(output.code == 3);
    CHECK(output.out == "");
    CHECK_CONTAINS(output.err, "space fault: \"positions\" needs 10,000 bits");
    CHECK_CONTAINS(output.err, "at algorithms/selection/bfprt.cpp:");
    CHECK_CONTAINS(output.err, "These fit in 8 N:");
    CHECK_CONTAINS(output.err, "bit-vector");

    const auto json = shell(thousand + "bfprt --space 8N --json").json();
    CHECK(json.at("/status") == "fault");
    CHECK(json.at("/answer") == "null");
    CHECK(json.at("/fault/kind") == "space");
    CHECK(json.at("/fault/phase") == "load positions");
    CHECK(json.at("/fault/step") == json.at("/cost/steps"));
    CHECK_CONTAINS(json.at("/fault/location"), "bfprt.cpp:");
}

TEST_CASE("an algorithm that streams by nature is offered those that do not") {
    const std::string starved = thousand + "frederickson --space 2000";
    CHECK_CONTAINS(shell(starved).err, "quickselect");
    CHECK_CONTAINS(shell(starved + " --model streaming").err, "No other algorithm is sure to fit");
}

TEST_CASE("each kind of outcome has its exit code") {
    CHECK(shell(thousand + "bfprt --steps N").code == 4);
    CHECK(shell(thousand + "bfprt --comparisons N").code == 4);
    CHECK(shell(thousand + "bfprt --model streaming").code == 5);
    const std::string faulty = "wordram-faulty select --generate sorted -n 9 --algorithm ";
    CHECK(shell(faulty + "underflow").code == 5);
    const Output wrong = shell(faulty + "first-cell");
    CHECK(wrong.code == 1);
    CHECK(wrong.out == "");
    CHECK_CONTAINS(wrong.err, "position 0 (key \"1\") has rank 1, not 5");
    CHECK(shell(faulty + "first-cell --json").json().at("/status") == "wrong");
    CHECK_CONTAINS(shell(faulty + "past-the-end").err, "off the tape, whose positions are 0 to 8");
}

TEST_CASE("bad usage gets a clear message and exit code 2") {
    Folder folder;
    folder.write("empty.txt", "");
    folder.write("bad.txt", "1\ntwo\n");
    folder.write("good.txt", "1\n2\n");
    const std::vector<std::pair<std::string, std::string>> cases{
        {"select empty.txt", "empty.txt holds no values"},
        {"select bad.txt", "bad.txt, line 2"},
        {"select absent.txt", "cannot read absent.txt"},
        {"select good.txt -k 0", "outside 1..2"},
        {"select good.txt -k 3", "outside 1..2"},
        {"select good.txt -k 1 --quantile 1", "not both"},
        {"select good.txt --space 8N+", "--space: bad expression"},
        {"select good.txt --space 1e18", "more than this host"},
        {"select good.txt --algorithm wavlet-stak", "did you mean \"wavelet-stack\"?"},
        {"select good.txt --word-bits 7", "from 8 to 4,096"},
        {"select good.txt --model stream", "did you mean \"streaming\"?"},
        {"select good.txt --save-input saved.txt", "goes with --generate"},
        {"select good.txt --generate random -n 5", "not both"},
        {"select good.txt --frobnicate 3", "select does not take \"--frobnicate\""},
        {"select --generate random", "needs the number of keys"},
        {"select --generate random -n 1e15", "N is too large"},
        {"select --generate radnom -n 5", "did you mean \"random\"?"},
        {"select --generate random -n 5 --save-input no/folder", "cannot write no/folder"},
        {"selcet", "did you mean \"select\"?"}};
    for (const auto& [arguments, message] : cases) {
        const Output output = folder.shell("wordram " + arguments);
        CHECK_CONTAINS(output.err, message);
        CHECK(output.code == 2);
        CHECK(output.out == "");
        CHECK_CONTAINS(folder.shell("wordram " + arguments + " --json").json().at("/error/message"),
                       message);
    }
    CHECK(folder.read("good.txt") == "1\n2\n");
    CHECK(folder.shell("wordram select good.txt >/dev/full").code == 2);
}

TEST_CASE("a saved input gives the same run") {
    const Folder folder;
    const Output made = folder.shell(
        "wordram select --generate skewed -n 500 --save-input keys --json | grep -v line");
    CHECK_CONTAINS(made.out, "\"verified\": true");
    CHECK(folder.shell("wordram select keys --json | grep -v line").out == made.out);
}

TEST_CASE("list shows the catalogue") {
    CHECK_CONTAINS(shell("wordram list").out, "wavelet-stack");
    CHECK_CONTAINS(shell("wordram-faulty list").out, "first-cell");
    const auto json = shell("wordram list --json").json();
    CHECK(json.at("/algorithms/0/name") == "bfprt");
    CHECK(json.at("/algorithms/0/model") == "random-access");
}

}  // namespace
}  // namespace wordram::test
