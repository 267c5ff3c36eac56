// The command: a thin front end over lab/.
//
// Each file in commands/ declares one command's flags, turns their values into a request at the
// door, hands that to lab/, and prints the report that comes back. Nothing beyond this folder sees
// a flag. The parser is kept apart from the declarations, so that only one file compiles CLI11.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include <wordram/algorithms/catalogue.hpp>
#include <wordram/lab/run/named_value.hpp>

namespace wordram::cli {

enum ExitCode : int {
    success = 0,
    wrong_answer = 1,
    bad_usage = 2,
    space_fault = 3,
    time_fault = 4,
    machine_fault = 5,
};

struct FlagSpec {
    std::string name;   ///< Such as "--space" or "-k"; without a dash, a positional argument.
    std::string value;  ///< Its value's name in the help. Empty for a switch.
    std::string help;
    std::string group = "Options";
    bool repeats = false;
};

inline std::vector<FlagSpec> operator+(std::vector<FlagSpec> first,
                                       const std::vector<FlagSpec>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// Those that every command has, beside `-v` and `-h`.
inline std::vector<FlagSpec> common_flags() {
    return {{"--json", "", "Print one JSON document, also after a fault or an error"},
            {"--quiet", "", "Print no cost report, notes or progress bar"}};
}

/// The flags that were given, by name.
class Flags {
public:
    explicit Flags(std::string program) : program_(std::move(program)) {}

    /// The name by which the command was called.
    [[nodiscard]] const std::string& program() const { return program_; }

    void add(const std::string& name, const std::string& value) { values_[name].push_back(value); }

    [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }

    [[nodiscard]] std::string text(const std::string& name,
                                   const std::string& fallback = {}) const {
        return has(name) ? values_.at(name).back() : fallback;
    }

    [[nodiscard]] std::vector<std::string> all(const std::string& name) const {
        return has(name) ? values_.at(name) : std::vector<std::string>{};
    }

    /// `parse` of the flag's value, if it was given. An error from `parse` names the flag.
    template <class Parse>
    [[nodiscard]] auto read(const std::string& name, const Parse& parse) const
        -> std::optional<decltype(parse(name))> {
        if (!has(name)) return std::nullopt;
        return parse_named(name, text(name), parse);
    }

    void refuse_both(const std::string& first, const std::string& second) const {
        if (has(first) && has(second))
            throw std::invalid_argument("give " + first + " or " + second + ", not both");
    }

private:
    std::string program_;
    std::map<std::string, std::vector<std::string>> values_;
};

struct Command {
    std::string name;
    std::string summary;
    std::string examples;
    std::vector<FlagSpec> flags;  ///< Beside the common ones.
    std::function<ExitCode(const Flags&, const Catalogue&)> run;
};

Command select_command();
Command sort_command();
Command solve_command();
Command list_command();
Command compare_command();
Command check_command();
Command prove_command();
Command worst_command();
Command replay_command();
Command run_command();
Command grade_command();

}  // namespace wordram::cli
