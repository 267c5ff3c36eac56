// Whole processes: a metered program, the same file in CPython, and the same loops in Lua.
#include <cstdlib>
#include <fstream>

#include "ratios.hpp"

void add_programs(std::vector<Target>& targets) {
    const std::string keys = scratch_file("program-keys.txt");
    std::ofstream file{keys};
    for (int i = 0; i < 5000; ++i) file << i * 2654435761 % 1000003 << '\n';
    for (const std::string name : {"count", "sieve", "calls", "lists"}) {
        const std::string source = "'" SOURCE_FOLDER "/tests/bench/programs/" + name;
        add_command("program/" + name, "'" WORDRAM_COMMAND "' run " + source + ".py' " + keys +
                                           " -k 1 --word-bits 60 --quiet");
        add_command("program/" + name + "/cpython", "python3 -B '" SOURCE_FOLDER
                                                    "/docs/course/wordram.py' " +
                                                        source + ".py' " + keys + " 1");
        targets.push_back(
            {"program/" + name, "program/" + name + "/cpython", name == "lists" ? 0.5 : 0.2});
        if (name == "lists") continue;
        add_command("program/" + name + "/lua", "lua5.4 " + source + ".lua' < " + keys);
        targets.push_back({"program/" + name, "program/" + name + "/lua", 1});
    }
}
