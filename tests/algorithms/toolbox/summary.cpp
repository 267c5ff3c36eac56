// The summary's invariant and lemma, and the passes that they lead to.
#include <wordram/algorithms/toolbox/summary.hpp>
#include <wordram/lab/input/generators.hpp>

#include "support/property.hpp"
#include "support/runs.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

/// What is wrong with the summary of the first `absorbed` keys, or "".
std::string flaw_of(const Summary& summary, const Integers& keys, std::uint64_t absorbed,
                    std::uint64_t block) {
    const auto sorted =
        sorted_positions({keys.begin(), keys.begin() + static_cast<std::ptrdiff_t>(absorbed)});
    const std::uint64_t count = host(summary.count());
    const std::uint64_t precision = host(summary.precision());
    for (std::uint64_t entry = 1; entry <= count + 1; ++entry) {
        const Word at{detail::value(entry)};
        const std::uint64_t high = host(summary.high(at));
        if (high - host(summary.low(at - 1)) - 1 > absorbed / precision) return "a gap is too wide";
        if (entry > count) return high == absorbed + 1 ? "" : "the sentinel is wrong";
        const auto rank = static_cast<std::uint64_t>(
            std::find(sorted.begin(), sorted.end(), host(position_of(summary.element(at)))) -
            sorted.begin() + 1);
        if (rank < host(summary.low(at)) || rank > high) return "a rank is outside its bounds";
        if ((entry == 1 && rank != 1) || (entry == count && rank != absorbed))
            return "an extreme is lost";
        // The precision falls by an eighth, and only from where the lemma does not ensure room.
        const std::uint64_t sure = (2 * block - 2) / (6 * std::bit_width(absorbed / block) + 2);
        if (count > 2 * block || 8 * precision + 7 < 7 * sure)
            return "it keeps too many, or too coarsely";
    }
    return "";
}

TEST_CASE("a summary keeps its invariant after every block") {
    const std::vector<std::string> kinds = generator_names();
    check_property(150, [&] {
        const std::uint64_t block = pick(2, 60);
        const Integers keys =
            generate(kinds[pick(0, kinds.size() - 1)], block * pick(1, 40), pick(0, 999));
        const Lemmas lemmas{{"sweep: left <= (6*lg(blocks + 1) + 2)*precision + 1"}};
        LemmaWatcher watcher{lemmas, {}, true};
        std::string flaw;
        const auto program = [&](const Tape& tape) {
            Summary summary{tape, tape.size(), Word{detail::value(block)}};
            for (std::uint64_t done = 1; done <= keys.size() && flaw.empty(); ++done) {
                summary.add(tape.read(detail::value(done - 1)));
                if (done % block == 0) flaw = flaw_of(summary, keys, done, block);
            }
        };
        const Trial trial = attempt(program, {.rounds = &watcher}, keys);
        return flaw + trial.fault.message;
    });
}

Result summarised(const char* kind, std::uint64_t n, std::uint64_t space,
                  const Parameters& parameters = {}) {
    const Integers keys = generate(kind, n);
    Result result = select(std::span{keys}, n / 2, find_algorithm("greenwald-khanna"),
                           {.budget = {space}, .parameters = parameters});
    REQUIRE(result.status == Status::ok);
    return result;
}

TEST_CASE("greenwald-khanna goes on with sampling passes once a summary fails") {
    const Result result = summarised("zoom", 1 << 14, 20'000, {{"block", 2}});
    CHECK(result.phases.at(1).name == "summary pass");
    CHECK(result.phases.at(1).entries == 1);
    CHECK(result.phases.at(2).name == "sampling pass");
}

TEST_CASE("greenwald-khanna takes few passes in 4 lg^3 N bits" * doctest::test_suite("slow")) {
    CHECK(summarised("random", 16 * million, 4 * 24 * 24 * 24).cost.passes <= 3);
    CHECK(summarised("zoom", 16 * million, 4 * 24 * 24 * 24).cost.passes <= 5);
}

TEST_CASE("one summary finds a rank that is near enough") {
    for (const std::string& kind : generator_names()) {
        const Integers keys = generate(kind, 100'000);
        const Outcome outcome =
            outcome_of(Int64Keys{keys}, {{"k", {30'000}}, {"slack", {2000}}},
                       find_algorithm("summary-near-rank", whole_catalogue()), {{40'000}});
        CHECK(complaint_about(outcome) == "");
        CHECK(outcome.cost.passes == 1);
    }
}

}  // namespace
}  // namespace wordram::test
