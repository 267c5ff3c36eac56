#include <wordram/lab/input/open_order.hpp>
#include <wordram/lab/input/steering.hpp>

#include "support/property.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

using Node = OpenOrder::Node;

OpenOrder in_order(std::uint64_t n) {
    std::vector<Node> nodes(n);
    std::iota(nodes.begin(), nodes.end(), 0);
    return OpenOrder{nodes};
}

TEST_CASE("an open order grants just the wishes that its fixed pairs allow") {
    check_property(200, []() -> std::string {
        const std::uint64_t n = pick(2, 9);
        OpenOrder order = in_order(n);
        std::vector<std::vector<bool>> must_precede(n, std::vector<bool>(n));
        for (std::uint64_t wishes = pick(1, 20); wishes > 0; --wishes) {
            auto one = static_cast<Node>(pick(0, n - 1));
            auto other = static_cast<Node>((one + pick(1, n - 1)) % n);
            order.try_to_put_before(one, other);
            if (order.is_before(one, other) == must_precede[other][one])
                return "the wrong answer to a wish";
            order.fix(one, other);
            if (order.is_before(other, one)) std::swap(one, other);
            for (std::uint64_t pair = 0; pair < n * n; ++pair) {
                const auto [low, high] = std::pair{pair / n, pair % n};
                if ((low == one || must_precede[low][one]) &&
                    (high == other || must_precede[other][high]))
                    must_precede[low][high] = true;
                if (must_precede[low][high] && order.places()[low] > order.places()[high])
                    return "a fixed pair is reversed";
            }
        }
        return "";
    });
}

TEST_CASE("an open order takes any number of elements into one gap") {
    constexpr Node n = 5000;
    OpenOrder order = in_order(n);
    for (Node node = 2; node < n; ++node) {
        order.fix(0, 1);
        order.try_to_put_before(node, node - 1);
        order.fix(node, node - 1);
    }
    for (Node node = 2; node < n; ++node) REQUIRE(order.is_before(node, node - 1));
    const Integers places = order.places();
    CHECK(std::accumulate(places.begin(), places.end(), std::int64_t{0}) == n * (n + 1) / 2);
}

TEST_CASE("a policy's name gives the policy again") {
    const std::string name = "steered:zoom,3f=l,91c0=Gf";
    CHECK(Policy::parse(name).name() == name);
    CHECK(Policy::parse(name).rules.at(0x91c0) == Rule{Rule::Wish::greater, false, true});
    for (const char* bad :
         {"steered:zoom,", "steered:zoom,3f", "steered:zoom,3f=x", "steered:zoom,12345=l"})
        CHECK_CONTAINS(error_of([&] { Policy::parse(bad); }), "rules such as");
}

}  // namespace
}  // namespace wordram::test
