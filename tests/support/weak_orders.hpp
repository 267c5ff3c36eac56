// Every input of a few keys, as far as comparisons can tell inputs apart.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace wordram::test {

/// All sequences of N keys whose values are 0 up to some greatest, with none left out.
inline std::vector<std::vector<std::int64_t>> weak_orders(std::size_t n) {
    std::vector<std::vector<std::int64_t>> all;
    for (std::uint64_t ties = 0; ties < std::uint64_t{1} << (n - 1); ++ties) {
        std::vector<std::int64_t> keys{0};
        while (keys.size() < n)
            keys.push_back(keys.back() + static_cast<std::int64_t>(ties >> (keys.size() - 1) & 1));
        do all.push_back(keys);
        while (std::next_permutation(keys.begin(), keys.end()));
    }
    return all;
}

}  // namespace wordram::test
