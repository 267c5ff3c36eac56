// What each round of the algorithms for little space promises, read from their notes.
#include <cmath>

#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/median_pair.hpp>
#include <wordram/algorithms/toolbox/splitters.hpp>
#include <wordram/lab/input/generators.hpp>

#include "support/property.hpp"
#include "support/runs.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

/// The numbers of one kind of note.
struct Notes final : Observer {
    explicit Notes(EventKind kind) : kind(kind) {}
    void on_event(const Event& event) noexcept override {
        if (event.kind == kind) numbers.push_back(event.numbers[0]);
    }
    EventKind kind;
    std::vector<std::uint64_t> numbers;
};

/// Each round leaves at most `most_left(n)` of n candidates.
void check_rounds(const char* name, const Parameters& parameters,
                  const std::function<std::uint64_t(std::uint64_t)>& most_left) {
    std::uint64_t rounds = 0;
    for (const std::string& kind : generator_names()) {
        for (const std::uint64_t k : {1, 333, 500, 1000}) {
            INFO(std::string(name), " on ", kind, ", k = ", k);
            const Integers keys = generate(kind, 1000);
            Notes left{EventKind::candidates};
            const Options options{.budget = {1 << 20}, .parameters = parameters};
            REQUIRE(
                run_algorithm(Int64Keys{keys}, k, find_algorithm(name), options, {&left}).status ==
                Status::ok);
            std::uint64_t n = keys.size();
            for (const std::uint64_t next : left.numbers)
                CHECK(next <= most_left(std::exchange(n, next)));
            rounds += left.numbers.size();
        }
    }
    CHECK(rounds > 32);
}

TEST_CASE("each round prunes its share") {
    const auto half = [](std::uint64_t n) { return n / 2; };
    check_rounds("quickselect", {}, [](std::uint64_t n) { return n - 1; });
    check_rounds("heavy-zone", {}, [](std::uint64_t n) { return n - (n + 31) / 32; });
    check_rounds("munro-raman", {{"s", 2}}, [](std::uint64_t n) {
        const auto t = static_cast<std::uint64_t>(std::ceil(std::sqrt(n)));
        return n - (n / t + 1) / 2;
    });
    check_rounds("raman-ramnath", {}, half);
    check_rounds("raman-ramnath-small", {{"s", 3}}, half);
    check_rounds("raman-ramnath-splitters", {{"I", 5}}, [](std::uint64_t n) { return n / 5; });
    for (const std::uint64_t s : {1, 3, 8}) check_rounds("prefix-majority", {{"s", s}}, half);
}

TEST_CASE("the pair and the splitters leave only small gaps") {
    const std::vector<std::string> kinds = generator_names();
    check_property(300, [&]() -> std::string {
        const std::uint64_t n = pick(1, 400);
        const std::uint64_t degree = pick(2, 9);
        const bool pair_only = pick(0, 1) == 0;
        const Integers keys = generate(kinds[pick(0, kinds.size() - 1)], n, pick(0, 99));
        const auto sorted = sorted_positions(keys);
        const std::uint64_t dropped = pick(0, n - 1);
        std::vector<std::uint64_t> chosen;
        run(
            [&](const Tape& tape) {
                Filters filters;
                if (dropped > 0) filters.lower = tape.read(sorted[dropped - 1]);
                Filters pair;
                Splitters splitters{tape, degree};
                if (pair_only) find_median_pair(tape, {0, n}, filters, degree, pair);
                for (const Element* one : {&pair.lower, &pair.upper}) {
                    if (!one->empty()) chosen.push_back(host(position_of(*one)));
                }
                const std::uint64_t count = pair_only ? 0 : host(splitters.find(filters));
                for (std::uint64_t j = 0; j < count; ++j)
                    chosen.push_back(host(position_of(splitters.splitter(j))));
            },
            {}, keys);
        if (chosen.size() > 2 * degree - 2) return "too many splitters";
        std::uint64_t gap = 0;
        for (std::uint64_t rank = dropped; rank < n; ++rank) {
            gap = std::count(chosen.begin(), chosen.end(), sorted[rank]) > 0 ? 0 : gap + 1;
            if (gap > (n - dropped) / (pair_only ? 2 : degree)) return "a gap is too wide";
        }
        return {};
    });
}

TEST_CASE("the undo log stays within 4N bits and restore-integer borrows room for it") {
    for (const char* name : {"restore-compare", "restore-integer"}) {
        std::uint64_t highest = 0;
        for (const std::string& kind : generator_names()) {
            Integers keys = generate(kind, 5000);
            keys[17] = std::int64_t{1} << 62;  // So that all others share their leading bits.
            Notes log{EventKind::note};
            CHECK(run_algorithm(Int64Keys{keys}, 2500, find_algorithm(name), {}, {&log}).status ==
                  Status::ok);
            for (const std::uint64_t bits : log.numbers) highest = std::max(highest, bits);
        }
        CHECK(highest > 2 * 5000);
        CHECK(highest <= 4 * 5000);
    }
}

TEST_CASE("auto answers in 32 words at any N") {
    for (const std::uint64_t n : {1, 2, 65, 1000, 200'000}) {
        for (const char* kind : {"random", "sorted"}) {
            const Integers keys = generate(kind, n);
            const Result result = select(std::span{keys}, n - n / 2, find_algorithm("auto"),
                                         {{32 * default_word_bits(n)}});
            CHECK(result.status == Status::ok);
            CHECK(result.cost.steps <= 1000 * n);
        }
    }
}

TEST_CASE("root_up is the root rounded up") {
    run([](const Tape&) {
        for (std::uint64_t x = 1; x < 1100; ++x) {
            for (const int degree : {1, 2, 3, 5, 10, 40}) {
                const auto root = static_cast<double>(host(root_up(x, degree)));
                REQUIRE(std::pow(root, degree) >= static_cast<double>(x));
                REQUIRE(std::pow(root - 1, degree) < static_cast<double>(x));
            }
        }
    });
}

}  // namespace
}  // namespace wordram::test
