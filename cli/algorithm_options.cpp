#include "algorithm_options.hpp"

#include <thread>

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

Catalogue algorithms_named(const std::vector<std::string>& names, const Catalogue& catalogue) {
    Catalogue named;
    for (const std::string& name : names) named.push_back(find_algorithm(name, catalogue));
    return named;
}

std::string invocation_of(const Algorithm& algorithm) {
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
