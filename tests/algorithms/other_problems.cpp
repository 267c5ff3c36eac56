// What the algorithms of every problem but selection must do. The problem's judge is the reference.
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/run/loading.hpp>

#include "support/property.hpp"
#include "support/runs.hpp"
#include "support/shell.hpp"
#include "support/trial.hpp"
#include "support/weak_orders.hpp"

namespace wordram::test {
namespace {

Catalogue not_selecting() {
    Catalogue others = whole_catalogue();
    std::erase_if(others, [](const Algorithm& each) { return problem_of(each).name == "select"; });
    return others;
}

Options at_least_space(const Algorithm& algorithm, const Keys& keys, const Arguments& arguments,
                       std::optional<unsigned> word_bits = std::nullopt) {
    const Options options{.word_bits = word_bits};
    return {{plan_for(request_of(algorithm, arguments, options), keys).declared_space}, word_bits};
}

TEST_CASE("the other problems' algorithms are right on every input of up to 6 keys" *
          doctest::test_suite("slow")) {
    for (const Algorithm& algorithm : not_selecting()) {
        for (std::size_t n = 1; n <= 6; ++n) {
            for (const Arguments& arguments : trials_of(problem_of(algorithm), n)) {
                const Integers zeros(n);
                const Options least = at_least_space(algorithm, Int64Keys{zeros}, arguments);
                const Plan plan =
                    plan_for(request_of(algorithm, arguments, least), Int64Keys{zeros});
                for (const Integers& keys : weak_orders(n)) {
                    const std::string complaint = complaint_about(run(plan, Int64Keys{keys}));
                    if (!complaint.empty()) FAIL(algorithm.name, ", N = ", n, ": ", complaint);
                }
            }
        }
    }
}

TEST_CASE("the other problems' algorithms keep their space at any word size and argument") {
    for (const Algorithm& algorithm : not_selecting()) {
        CAPTURE(algorithm.name);
        const Problem& problem = problem_of(algorithm);
        const std::vector<std::string> kinds = generator_names(problem);
        check_property(250, [&] {
            const std::uint64_t n = pick(1, std::uint64_t{1} << pick(3, 11));
            Arguments arguments;
            for (const Problem::Argument& argument : problem.arguments) {
                const bool is_list = argument.kind == Problem::Argument::Kind::ranks;
                for (std::uint64_t left = is_list ? pick(1, 1 << pick(0, 7)) : 1; left > 0; --left)
                    arguments[argument.name].push_back(pick(1, n >> pick(0, 4) | 1) % n + 1);
            }
            const Integers integers =
                generate(problem, arguments, kinds[pick(0, kinds.size() - 1)], n, pick(0, 1000));
            const Int64Keys keys{integers};
            const auto w = static_cast<unsigned>(pick(std::bit_width(n) + 8, 64));
            Options options = at_least_space(algorithm, keys, arguments, w);
            options.seed = pick(0, 1000);
            if (algorithm.adapts && pick(0, 2) > 0)
                options.budget.space_bits =
                    options.budget.space_bits.value_or(0) + pick(0, 1 << pick(0, 17));
            return complaint_about(outcome_of(keys, arguments, algorithm, options));
        });
    }
}

TEST_CASE("the other problems' traces replay, with a certificate") {
    const Folder folder;
    for (const Algorithm& algorithm : not_selecting()) {
        const Problem& problem = problem_of(algorithm);
        for (const std::string& kind : generator_names(problem)) {
            INFO(algorithm.name, " on ", kind);
            const Arguments arguments = trials_of(problem, 201)[0];
            const FixedPointInput keys{generate(problem, arguments, kind, 201, 1)};
            const Plan plan = plan_for(request_for(algorithm, arguments), keys);
            CHECK(run_with_trace(plan, keys, {}, folder.path("t")).cost == run(plan, keys).cost);
            trace::Reader reader = trace::Reader::open(folder.path("t"));
            const ReplayOutcome found = verify_trace(reader, &keys, whole_catalogue());
            for (const trace::Finding& finding :
                 {found.replay.recount, found.replay.certificate, found.execution})
                CHECK_MESSAGE(name_of(finding.status) == "established", finding.detail);
        }
    }
}

TEST_CASE("min-max-pairs takes exactly the fewest comparisons") {
    const Algorithm& pairs = find_algorithm("min-max-pairs", whole_catalogue());
    for (std::uint64_t n = 1; n < 40; ++n) {
        const Integers keys = generate(problem_of(pairs), {}, "random", n, n);
        CHECK(outcome_of(Int64Keys{keys}, {}, pairs).cost.comparisons == (3 * n + 1) / 2 - 2);
    }
}

TEST_CASE("compressed-stack is right with every p, and compresses only a deep stack") {
    const Algorithm& stack = find_algorithm("compressed-stack", whole_catalogue());
    const auto with = [&](const char* kind, std::uint64_t p, std::uint64_t seed) {
        const Integers keys = generate(problem_of(stack), {}, kind, 5000, seed);
        const Outcome outcome =
            outcome_of(Int64Keys{keys}, {}, stack, {.budget = {million}, .parameters = {{"p", p}}});
        CHECK(complaint_about(outcome) == "");
        return outcome.cost.comparisons;
    };
    for (const std::uint64_t p : {2, 3, 4, 16, 100, 60'000}) {
        for (std::uint64_t seed = 1; seed <= 5; ++seed) with("climbs", p, seed);
    }
    CHECK(with("organ-pipe", 2, 1) > 2 * with("organ-pipe", 4096, 1));
    CHECK(with("random", 32, 1) == with("random", 4096, 1));
}

TEST_CASE("three quantiles take no more scans than one") {
    const auto scans = [](const std::string& quantiles) {
        const auto json =
            shell("wordram select --generate random -n 1e6 --json --quantile " + quantiles).json();
        for (int phase = 0;; ++phase) {
            const std::string path = "/phases/" + std::to_string(phase);
            if (json.at(path + "/name") == "block scan")
                return std::stoi(json.at(path + "/entries"));
        }
    };
    CHECK(scans("0.5,0.9,0.99") == scans("0.5"));
}

}  // namespace
}  // namespace wordram::test
