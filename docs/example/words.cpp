// The library without the command line: your keys, your order, your budget.
#include <iostream>
#include <string>
#include <vector>

#include <wordram/lab/select.hpp>

#include "two_filters.hpp"

int main() {
    const std::vector<std::string> words{"workspace", "bit", "filter", "rank", "selection"};
    const auto shorter = [](const auto& a, const auto& b) { return a.size() < b.size(); };
    const wordram::Options options{.budget = {.space_bits = 4096}};

    for (const auto& algorithm : {wordram::find_algorithm("bfprt"), {"mine", two_filters}}) {
        const auto result = wordram::select(std::span{words}, 3, algorithm, options, shorter);
        if (!result.index) return 1;
        std::cout << algorithm.name << ": " << words[*result.index] << ", " << result.cost.steps
                  << " steps, " << result.cost.peak_bits << " bits\n";
    }
}
