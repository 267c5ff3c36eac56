// Whole processes on files: the median of text against datamash, and of a .npy against NumPy.
#include <cstdlib>

#include "ratios.hpp"

namespace {

/// Debian's own, which sees Debian's NumPy.
constexpr const char* python = "/usr/bin/python3 -c 'import numpy as np, sys; ";

/// The file is made the first time that a command needs it.
void add_on_file(const std::string& name, const std::string& file, const std::string& making,
                 const std::string& command) {
    const std::string path = scratch_file(file);
    const std::string line =
        "f=" + path + "; [ -f $f ] || " + python + making + "' $f; exec " + command;
    add_command(name, line);
    if (!name.ends_with("tenth")) add_memory_of(name + "/memory", line);
}

}  // namespace

void add_files(std::vector<Target>& targets) {
    const std::string wordram = "'" WORDRAM_COMMAND "' select --quiet $f";
    const auto text = [](const std::string& n) {
        return "np.savetxt(sys.argv[1], np.random.default_rng(1).random(" + n +
               ") * 1e6, fmt=\"%.3f\")";
    };
    const auto array = [](const std::string& n) {
        return "np.save(sys.argv[1], np.random.default_rng(1).random(" + n + "))";
    };
    add_on_file("file/text", "7.txt", text("10**7"), wordram);
    add_on_file("file/text/tenth", "6.txt", text("10**6"), wordram);
    add_on_file("file/text/datamash", "7.txt", text("10**7"), "datamash median 1 < $f");
    add_on_file("file/npy", "8.npy", array("10**8"), wordram);
    add_on_file("file/npy/tenth", "7.npy", array("10**7"), wordram);
    add_on_file(
        "file/npy/numpy", "8.npy", array("10**8"),
        python +
            std::string(
                "a = np.load(sys.argv[1]); k = len(a) // 2 - 1; print(np.partition(a, k)[k])' $f"));
    targets.push_back({"file/text", "file/text/datamash", 1.0 / 8});
    targets.push_back({"file/npy", "file/npy/numpy", 1.0 / 3});
    targets.push_back({"file/text/memory", "file/text/datamash/memory", 0.1});
    targets.push_back({"file/npy/memory", "file/npy/numpy/memory", 0.1});
    targets.push_back({"file/text", "file/text/tenth", 12});
    targets.push_back({"file/npy", "file/npy/tenth", 12});
}
