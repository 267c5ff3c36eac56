#include "algorithm_options.hpp"

#include <thread>

#include <wordram/lab/programs.hpp>
#include <wordram/lab/quantities.hpp>

#include "terminal.hpp"

namespace wordram::cli {

std::vector<std::string> split_lists(const std::vector<std::string>& lists) {
    std::vector<std::string> items;
    for (const std::string& list : lists) {
        items.emplace_back();
        int depth = 0;
        for (const char letter : list) {
            if (letter == '(') ++depth;
            if (letter == ')') --depth;
            if (letter == ',' && depth == 0)
                items.emplace_back();
            else
                items.back() += letter;
        }
    }
    return items;
}

Catalogue algorithms_named(const std::vector<std::string>& names, const Catalogue& catalogue,
                           const Arguments& arguments) {
    Catalogue named;
    for (const std::string& name : names) {
        named.push_back(name.ends_with(".py") ? load_program(name, limits_of(arguments))
                                              : find_algorithm(name, catalogue));
    }
    return named;
}

std::vector<Option> limit_options() {
    const program::Limits usual;
    const auto option = [](const char* name, const std::string& what, std::uint64_t limit) {
        return Option{name, "COUNT", what + " (default " + std::to_string(limit) + ")",
                      "Limits on a program"};
    };
    return {option("--max-depth", "Nested calls", usual.depth),
            option("--max-nesting", "Nested blocks and brackets", usual.nesting),
            option("--max-source", "Bytes of source", usual.source_bytes)};
}

program::Limits limits_of(const Arguments& arguments) {
    const auto limit = [&](const char* name, std::uint64_t program::Limits::*field) {
        return arguments
            .read(name,
                  [&](const auto& text) {
                      return parse_count(text, 1, program::highest_limits.*field);
                  })
            .value_or(program::Limits{}.*field);
    };
    return {limit("--max-source", &program::Limits::source_bytes),
            limit("--max-nesting", &program::Limits::nesting),
            limit("--max-depth", &program::Limits::depth)};
}

std::string invocation_of(const Algorithm& algorithm) {
    if (algorithm.program) {
        const std::uint64_t depth = algorithm.program->limits.depth;
        return "run " + shell_word(algorithm.name) +
               (depth == program::Limits{}.depth ? "" : " --max-depth " + std::to_string(depth));
    }
    return (algorithm.sort != nullptr ? "sort --algorithm " : "select --algorithm ") +
           shell_word(algorithm.name);
}

Option jobs_option() {
    return {"--jobs", "J", "Runs at a time; changes no result (default: all cores)"};
}

unsigned jobs_of(const Arguments& arguments) {
    const auto jobs =
        arguments.read("--jobs", [](const auto& text) { return parse_count(text, 1, 1024); });
    return static_cast<unsigned>(jobs.value_or(std::max(std::thread::hardware_concurrency(), 1U)));
}

}  // namespace wordram::cli
