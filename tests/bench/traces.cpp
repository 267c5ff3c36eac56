// Recording, recounting and seeking in a run of wavelet-stack on 2^20 random keys.
#include <filesystem>
#include <iostream>

#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/generators.hpp>

#include "../support/runs.hpp"
#include "ratios.hpp"

namespace {

using namespace wordram;

const Input& traced_keys() {
    static const FixedPointInput keys{generate("random", 1 << 20)};
    return keys;
}

Result record(const std::string& path) {
    return test::run_traced(traced_keys(), 1 << 19, find_algorithm("wavelet-stack"), {}, path,
                            {"random"});
}

trace::Reader recorded() {
    static const std::string path = [] {
        std::string made = scratch_file("kept.trace");
        record(made);
        trace::Reader reader = trace::Reader::open(made);
        const auto events = static_cast<double>(replay(reader, nullptr, nullptr).events);
        std::cout << "bytes for an event: "
                  << static_cast<double>(std::filesystem::file_size(made)) / events
                  << " (target 3)\n";
        return made;
    }();
    return trace::Reader::open(path);
}

}  // namespace

void add_traces(std::vector<Target>& targets) {
    add_benchmark("trace/plain", [] {
        return test::run_algorithm(traced_keys(), 1 << 19, find_algorithm("wavelet-stack"))
                   .status == Status::ok;
    });
    add_benchmark("trace/record",
                  [] { return record(scratch_file("timed.trace")).status == Status::ok; });
    add_benchmark("trace/recount", [] {
        trace::Reader reader = recorded();
        return replay(reader, &traced_keys(), &find_problem("select")).certificate.status ==
               trace::Finding::Status::established;
    });
    add_benchmark("trace/seek", [] { return recorded().state_at(77'777'777).step == 77'777'777; });
    targets.push_back({"trace/record", "trace/plain", 5});
    targets.push_back({"trace/recount", "trace/record", 1});
    targets.push_back({"trace/seek", "trace/recount", 0.05});
}
