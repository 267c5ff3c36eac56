// Targets as ratios between benchmarks of one run, which carry over between machines.
#pragma once

#include <functional>
#include <string>
#include <vector>

struct Target {
    std::string measured;
    std::string against;
    double at_most;  ///< 0 for a ratio that is only shown.
};

/// Registers `work`, to be timed by the clock on the wall. It returns whether it went right.
void add_benchmark(const std::string& name, const std::function<bool()>& work);

/// The same for work that must be prepared: `prepare` calls its argument with the work to time.
using Timer = std::function<void(const std::function<bool()>&)>;
void add_prepared(const std::string& name, const std::function<void(const Timer&)>& prepare);

/// The same for a shell command, which must succeed.
void add_command(const std::string& name, const std::string& command);

/// The same, but the figure is the most anonymous memory that the command has, in MiB. The shell
/// must `exec` it.
void add_memory_of(const std::string& name, const std::string& command);

/// A file in a folder that is removed at the end.
std::string scratch_file(const std::string& name);

// Each registers its benchmarks, and adds their targets.
void add_selection(std::vector<Target>& targets);
void add_programs(std::vector<Target>& targets);
void add_files(std::vector<Target>& targets);
void add_bit_vector(std::vector<Target>& targets);
void add_traces(std::vector<Target>& targets);

/// Runs the registered benchmarks, five times each in shuffled order, and prints the ratios of the
/// median times. Returns the exit code: 1 if a target is missed or a benchmark fails.
int run_benchmarks(int argc, char** argv, const std::vector<Target>& targets);
