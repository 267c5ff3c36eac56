// Mistakes that only the values of keys, or a long list of ranks, bring out.
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

std::map<std::string, std::string> checked(const std::string& source, const std::string& flags) {
    Folder folder;
    folder.write("p.py", source);
    return folder.shell("wordram check p.py --quick --json " + flags).json();
}

TEST_CASE("a vote on the low bits of keys is refuted" * doctest::test_suite("slow")) {
    CHECK(checked(R"(def low(i): return read_bits(i, 0, min(key_bits(), 14))
def majority(n):
    best = votes = count = 0
    for i in range(n):
        if votes == 0: best = i
        votes += 1 if low(best) == low(i) else -1
    for i in range(n):
        if compare(best, i) == 0: count += 1
    return best if 2 * count > n else -1
)",
                  "--max-n 64")
              .at("/status") == "refuted");
}

TEST_CASE("a hash table is not linear at worst" * doctest::test_suite("slow")) {
    const auto json = checked(R"(def duplicate(n):
    head = array(n)
    link = array(n)
    for i in range(n):
        slot = read_bits(i, 0, min(key_bits(), 15)) % n
        j = head[slot]
        while j > 0:
            if compare(i, j - 1) == 0: return i
            j = link[j - 1]
        link[i] = head[slot]
        head[slot] = i + 1
    return -1
)",
                              "--comparisons 'N*lg(N)' --max-n 2048");
    CHECK(json.at("/algorithms/0/claims/1/verdict") == "refuted");
}

TEST_CASE("a buffer for only a hundred ranks is refuted" * doctest::test_suite("slow")) {
    const auto json = checked(R"(def select_many(n, ranks):
    wanted = array(100)
    for r in range(len(ranks)): wanted[r] = ranks[r]
    rank = array(n + 1)
    for i in range(n):
        below = 1
        for j in range(n):
            if less(j, i): below += 1
        rank[below] = i
    for r in range(len(ranks)): output(rank[wanted[r]])
)",
                              "--max-n 512");
    CHECK_CONTAINS(json.at("/algorithms/0/claims/0/remark"), "index 100 is outside");
}

}  // namespace
}  // namespace wordram::test
