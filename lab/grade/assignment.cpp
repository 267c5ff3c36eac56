#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <filesystem>
#include <set>
#include <toml++/toml.h>

#include <wordram/lab/grade/assignment.hpp>
#include <wordram/lab/host/small_file.hpp>
#include <wordram/lab/input/input.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::int64_t assignment_version = 1;
constexpr std::uint64_t largest_assignment = 1 << 24;
constexpr double most_points = 1e6;

[[noreturn]] void reject(const toml::source_region& place, const std::string& reason) {
    throw FileError(printable(place.path ? *place.path : "") + ", line " +
                    std::to_string(place.begin.line) + ": " + reason);
}

std::string scalar_text(const toml::node& node) {
    if (const auto* text = node.as_string()) return text->get();
    if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
    if (!node.is_floating_point()) reject(node.source(), "this must be a number or a string");
    std::array<char, 32> digits{};
    return {digits.data(),
            std::to_chars(digits.begin(), digits.end(), node.as_floating_point()->get()).ptr};
}

/// A case's own input or rank replaces the top level's, whichever way that was given.
void set(AssignmentCase& it, const std::string& key, const toml::node& node) {
    const std::vector<std::string>& known = assignment_keys();
    if (std::find(known.begin(), known.end(), key) == known.end())
        reject(node.source(), unknown_name("key", key, known));
    if (key == "name") {
        it.name = scalar_text(node);
    } else if (key == "points") {
        it.points = node.value<double>().value_or(-1);
        if (std::isnan(it.points) || it.points < 0 || it.points > most_points)
            reject(node.source(), "points are a number from 0 to a million");
    } else if (key == "hidden") {
        if (!node.is_boolean()) reject(node.source(), "hidden is true or false");
        it.hidden = node.as_boolean()->get();
    } else if (key == "keys") {
        if (!node.is_array() || node.as_array()->empty())
            reject(node.source(), "keys are a list of numbers");
        it.keys.clear();
        for (const toml::node& each : *node.as_array()) it.keys.push_back(scalar_text(each));
    } else {
        it.settings[key] = scalar_text(node);
    }
}

AssignmentCase case_of(const toml::table& own, AssignmentCase it) {
    if (own.contains("k") || own.contains("quantile"))
        it.settings.erase("k"), it.settings.erase("quantile");
    if (own.contains("keys") || own.contains("file")) it.settings.erase("n");
    if (own.contains("keys") || own.contains("generate")) it.settings.erase("column");
    if (own.contains("keys") || own.contains("file") || own.contains("generate"))
        it.keys.clear(), it.settings.erase("file"), it.settings.erase("generate");
    for (const auto& [key, node] : own) set(it, std::string(key.str()), node);
    if (it.settings.count("file") + it.settings.count("generate") + (it.keys.empty() ? 0 : 1) !=
        1) {
        reject(own.source(), "a case needs exactly one of generate, file and keys");
    }
    if (!it.keys.empty() && (it.settings.contains("n") || it.settings.contains("column")))
        reject(own.source(), "a list of keys takes neither n nor column");
    return it;
}

Assignment assignment_of(const toml::table& top, const std::filesystem::path& path) {
    if (top.contains("version") && top["version"].value<std::int64_t>() != assignment_version) {
        reject(top["version"].node()->source(),
               "this wordram reads assignments of version 1; the file may need a newer one");
    }
    const toml::array* cases = top["case"].as_array();
    if (cases == nullptr || !cases->is_array_of_tables())
        reject(top.source(), "an assignment needs at least one [[case]]");
    AssignmentCase defaults;
    for (const auto& [key, node] : top) {
        if (key != "version" && key != "title" && key != "case")
            set(defaults, std::string(key.str()), node);
    }
    Assignment assignment{top["title"].value_or(path.stem().string()), {}};
    std::set<std::string> columns{"submission", "score", "max_score"};
    for (const toml::node& node : *cases) {
        defaults.name = "case " + std::to_string(assignment.cases.size() + 1);
        AssignmentCase& it = assignment.cases.emplace_back(case_of(*node.as_table(), defaults));
        if (!columns.insert(it.name).second)
            reject(node.source(), "the table of marks has a column " + in_quotes(it.name) +
                                      " already; rename the case");
        if (it.settings.contains("file"))
            it.settings["file"] = path.parent_path() / it.settings["file"];
    }
    return assignment;
}

}  // namespace

const std::vector<std::string>& assignment_keys() {
    static const std::vector<std::string> keys{
        "name",     "points",      "hidden", "keys",  "file",     "column",
        "generate", "n",           "seed",   "k",     "quantile", "space",
        "steps",    "comparisons", "passes", "model", "word_bits"};
    return keys;
}

Assignment read_assignment(const std::string& path) {
    const std::string text = start_of_file(path, largest_assignment);
    if (text.size() == largest_assignment)
        throw FileError(printable(path) + " is too large for an assignment");
    try {
        return assignment_of(toml::parse(text, path), path);
    } catch (const toml::parse_error& error) {
        reject(error.source(), printable(error.description()));
    }
}

}  // namespace wordram
