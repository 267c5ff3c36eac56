#include "ratios.hpp"

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <sys/wait.h>
#include <unistd.h>

#include <benchmark/benchmark.h>

namespace {

class MedianReporter : public benchmark::ConsoleReporter {
public:
    MedianReporter() : ConsoleReporter(OO_None) {}

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            const bool typical = run.aggregate_name == "median" || run.repetitions == 1;
            const auto memory = run.counters.find("MiB");
            if (typical)
                times[run.run_name.function_name] =
                    memory == run.counters.end() ? run.GetAdjustedRealTime() : memory->second.value;
            if (typical || run.error_occurred) ConsoleReporter::ReportRuns({run});
            failed = failed || run.error_occurred;
        }
    }

    std::map<std::string, double> times;
    bool failed = false;
};

/// Samples it every millisecond. Returns 0 if the command fails.
double most_anonymous_memory(const std::string& command) {
    const pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", (command + " > /dev/null").c_str(), nullptr);
        _exit(1);
    }
    double most = 0;
    int status = 1;
    // Until it has called exec, the child has this program's memory.
    const auto own_program = std::filesystem::read_symlink("/proc/self/exe");
    for (const std::string folder = "/proc/" + std::to_string(child);
         waitpid(child, &status, WNOHANG) == 0; usleep(1000)) {
        if (std::error_code gone;
            std::filesystem::read_symlink(folder + "/exe", gone) == own_program)
            continue;
        std::ifstream lines{folder + "/status"};
        for (std::string line; std::getline(lines, line);) {
            if (line.starts_with("RssAnon:"))
                most = std::max(most, std::stod(line.substr(8)) / 1024);
        }
    }
    return status == 0 ? most : 0;
}

}  // namespace

void add_memory_of(const std::string& name, const std::string& command) {
    const auto body = [command](benchmark::State& state) {
        while (state.KeepRunning()) state.counters["MiB"] = most_anonymous_memory(command);
        if (state.counters["MiB"] == 0) state.SkipWithError("it went wrong");
    };
    benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMillisecond)->Iterations(1);
}

void add_prepared(const std::string& name, const std::function<void(const Timer&)>& prepare) {
    const auto body = [prepare, name](benchmark::State& state) {
        prepare([&](const std::function<bool()>& work) {
            // The first call also makes the inputs.
            static std::set<std::string> warmed;
            if (warmed.insert(name).second) work();
            while (state.KeepRunning()) {
                if (!work()) state.SkipWithError("it went wrong");
            }
        });
    };
    benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMillisecond)->UseRealTime();
}

void add_benchmark(const std::string& name, const std::function<bool()>& work) {
    add_prepared(name, [work](const Timer& timed) { timed(work); });
}

void add_command(const std::string& name, const std::string& command) {
    add_benchmark(name, [=] { return std::system((command + " > /dev/null").c_str()) == 0; });
}

std::string scratch_file(const std::string& name) {
    struct Folder {
        Folder() { create_directory(path); }
        ~Folder() {
            std::error_code ignored;
            remove_all(path, ignored);
        }
        std::filesystem::path path =
            std::filesystem::temp_directory_path() / ("wordram-bench-" + std::to_string(getpid()));
    };
    static const Folder folder;
    return folder.path / name;
}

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
        const bool miss = at_most > 0 && ratio > at_most;
        missed = missed || miss;
        std::printf("%-22s / %-26s %7.3f", measured.c_str(), against.c_str(), ratio);
        if (at_most > 0) std::printf("  target %6.3f  %s", at_most, miss ? "MISSED" : "met");
        std::printf("\n");
    }
    return missed || reporter.failed ? 1 : 0;
}
