#include <wordram/algorithms/catalogue/lemmas.hpp>

namespace wordram::catalogue {

Lemmas of_textbook_selection() {
    return {{"groups of five: steps <= 40*n + 60",
             "Sorting a group and moving its median takes 157 steps, and the partition 8 a cell."},
            {"groups of five: comparisons <= 3*n",
             "Ten for each group, and one a cell for the partition."},
            {"groups of five: left <= 0.7*n + 2",
             "Half of the groups have three cells on the other side."},
            {"short sort: steps <= 5.5*n^2 + 2*n + 5",
             "Insertion takes 11 steps for each pair out of order."},
            {"short sort: comparisons <= n*(n - 1)/2", "Each pair at most once."}};
}

Lemmas of_sampled_selection() {
    return Lemmas{{"sampled split: steps <= 8*n + 20*sqrt(n) + 70",
                   "The partition takes 8 steps a cell, and the sample 14 for each of sqrt(2n)."},
                  {"sampled split: comparisons <= n", "The partition compares each cell once."}} +
           of_textbook_selection();
}

Lemmas of_bit_vectors() {
    return {
        {"select a bit: steps <= 190",
         "It walks at most 16 landmarks at 7 steps, and then 8 words at 7."},
        {"push a level: steps <= 20*n/w + 220",
         "Counting takes 8 steps a word, and the directories under 96 for each block of 8 words."},
        {"push a level: bits <= n/3 + 20*w",
         "The level's own bits were made before. This is its directories and their descriptors."}};
}

Lemmas of_pruning() {
    return {
        {"prune: left <= (3*n + groups - 1)/4",
         "Half of the groups lose half of their cells, since their sizes differ by at most one."}};
}

Lemmas of_stack_rounds(const std::string& for_a_scan) {
    return {{"median of medians: steps <= " + for_a_scan + " + 40*groups + n*lg(N)/w + 150",
             "One scan, through the i levels that the rounds before have pushed, and the arrays."},
            {"prune: steps <= " + for_a_scan + " + 7*n + 150",
             "One more scan, and 7 steps to mark each candidate and count or flip the marks."}};
}

Lemmas of_sampling_passes() {
    return {
        {"sampling pass: steps <= 8*N + n*(7 + (18*lg(s) + 110)/g) + min(n, b*s)*(12*b + 20) + "
         "(b + 1)*s + 40*b + 200",
         "The filters take 8 steps a key. Each g-th candidate is sorted into a buffer of s, at 18 "
         "steps a level, and merged twice on average. Then the b buffers are walked in order."},
        {"sampling pass: left <= 2*(n/s + 1)*(g - 1) + b*n/s + 1",
         "Each block adds g - 1 to the error, and each of the b levels of merging n/2s."}};
}

Lemmas of_the_last_pass() {
    return Lemmas{{"last pass: steps <= 8*N + 8*n + 120",
                   "The filters, and keeping each candidate."}} +
           of_sampled_selection();
}

}  // namespace wordram::catalogue
