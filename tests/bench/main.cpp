#include "ratios.hpp"

int main(int argc, char** argv) {
    std::vector<Target> targets;
    add_selection(targets);
    add_bit_vector(targets);
    add_files(targets);
    add_traces(targets);
    add_programs(targets);
    return run_benchmarks(argc, argv, targets);
}
