// Targets as ratios between benchmarks of one run, which carry over between machines.
#pragma once

#include <string>
#include <vector>

struct Target {
    std::string measured;
    std::string against;
    double at_most;
};

/// Runs the registered benchmarks, five times each in shuffled order, and prints the ratios of the
/// median times. Returns the exit code: 1 if a target is missed or a benchmark fails.
int run_benchmarks(int argc, char** argv, const std::vector<Target>& targets);
