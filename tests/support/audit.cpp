#include "support/audit.hpp"

#include <sstream>

#include "support/trial.hpp"

namespace wordram::test {

std::string with_preamble(const std::string& snippet) {
    return "#include <wordram/algorithms/toolbox/bit_vector.hpp>\n"
           "#include <wordram/algorithms/toolbox/select_in_place.hpp>\n"
           "using namespace wordram;\n" +
           snippet + "\n";
}

std::string findings_in(const Output& output) {
    const auto json = output.json();
    std::string found;
    for (const std::string list : {"/findings/", "/warnings/"}) {
        for (int i = 0; json.contains(list + std::to_string(i) + "/rule"); ++i) {
            const std::string item = list + std::to_string(i);
            found += json.at(item + "/line") + " " + json.at(item + "/rule") + "\n";
        }
    }
    return found;
}

void check_audit(const std::string& snippet, int exit_code) {
    const std::string marker = "// caught: ";
    std::istringstream lines{with_preamble(snippet)};
    std::string marked;
    int number = 1;
    for (std::string line; std::getline(lines, line); ++number) {
        const std::size_t at = line.find(marker);
        if (at == std::string::npos) continue;
        marked += std::to_string(number) + " " + line.substr(at + marker.size()) + "\n";
    }
    Folder folder;
    folder.write("snippet.cpp", lines.str());
    const Output output = folder.shell("wordram-audit snippet.cpp --json");
    INFO(snippet, "\n", output.out);
    CHECK(findings_in(output) == marked);
    CHECK(output.code == exit_code);
}

}  // namespace wordram::test
