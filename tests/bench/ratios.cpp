#include "ratios.hpp"

#include <cstdio>
#include <map>

#include <benchmark/benchmark.h>

namespace {

class MedianReporter : public benchmark::ConsoleReporter {
public:
    MedianReporter() : ConsoleReporter(OO_None) {}

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            const bool typical = run.aggregate_name == "median" || run.repetitions == 1;
            if (typical) times[run.run_name.function_name] = run.GetAdjustedRealTime();
            if (typical || run.error_occurred) ConsoleReporter::ReportRuns({run});
            failed = failed || run.error_occurred;
        }
    }

    std::map<std::string, double> times;
    bool failed = false;
};

}  // namespace

int run_benchmarks(int argc, char** argv, const std::vector<Target>& targets) {
    std::string repetitions = "--benchmark_repetitions=5";
    std::string shuffle = "--benchmark_enable_random_interleaving=true";
    std::vector<char*> arguments{argv[0], repetitions.data(), shuffle.data()};
    arguments.insert(arguments.end(), argv + 1, argv + argc);
    int count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data());
    if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return 2;

    MedianReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    bool missed = false;
    std::printf("\n");
    for (const auto& [measured, against, at_most] : targets) {
        if (!reporter.times.contains(measured) || !reporter.times.contains(against)) continue;
        const double ratio = reporter.times[measured] / reporter.times[against];
        missed = missed || ratio > at_most;
        std::printf("%-16s / %-26s %6.2f  target %5.2f  %s\n", measured.c_str(), against.c_str(),
                    ratio, at_most, ratio > at_most ? "MISSED" : "met");
    }
    return missed || reporter.failed ? 1 : 0;
}
