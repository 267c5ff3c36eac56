#include "algorithm_options.hpp"

#include <thread>

#include <wordram/lab/run/quantities.hpp>
#include <wordram/programs/library.hpp>

#include "terminal.hpp"

namespace wordram::cli {
namespace {

struct Limit {
    const char* flag;
    const char* value;
    const char* help;
    std::uint64_t program::Limits::*field;
};

constexpr std::array<Limit, 3> limits{{
    {"--max-depth", "COUNT", "Nested calls", &program::Limits::depth},
    {"--max-nesting", "COUNT", "Nested blocks and brackets", &program::Limits::nesting},
    {"--max-source", "BYTES", "The size of the source", &program::Limits::source_bytes},
}};

}  // namespace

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
    std::vector<Option> options;
    options.reserve(limits.size());
    for (const Limit& it : limits) {
        options.push_back(
            {it.flag, it.value,
             it.help + (" (default " + std::to_string(program::Limits{}.*it.field) + ")"),
             "Limits on a program"});
    }
    return options;
}

program::Limits limits_of(const Arguments& arguments) {
    program::Limits given;
    for (const Limit& it : limits) {
        const auto parse = [&](const auto& text) {
            return parse_count(text, 1, program::highest_limits.*it.field);
        };
        given.*it.field = arguments.read(it.flag, parse).value_or(given.*it.field);
    }
    return given;
}

std::string invocation_of(const Algorithm& algorithm) {
    if (algorithm.program) {
        std::string words = "run " + shell_word(algorithm.name);
        for (const Limit& it : limits) {
            const std::uint64_t given = algorithm.program->limits.*it.field;
            if (given != program::Limits{}.*it.field)
                words += std::string(" ") + it.flag + " " + std::to_string(given);
        }
        return words;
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
