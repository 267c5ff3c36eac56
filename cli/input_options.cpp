#include "input_options.hpp"

#include <sstream>
#include <unistd.h>

#include <wordram/lab/host_memory.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/input/number_file.hpp>
#include <wordram/lab/quantities.hpp>
#include <wordram/machine/machine.hpp>

namespace wordram::cli {
namespace {

std::unique_ptr<Input> generated_input(const Arguments& arguments) {
    if (arguments.has("INPUT")) throw std::invalid_argument("give a file or --generate, not both");
    const auto n =
        arguments.read("-n", [](const auto& text) { return parse_count(text, 1, max_budget); });
    if (!n) throw std::invalid_argument("--generate needs the number of keys, such as -n 1e6");
    if (is_adversary(arguments)) return std::make_unique<FixedPointInput>(generate("sorted", *n));
    auto input = std::make_unique<FixedPointInput>(
        generate(arguments.text("--generate"), *n, seed_of(arguments)));
    if (arguments.has("--save-input")) write_numbers(arguments.text("--save-input"), *input);
    return input;
}

std::unique_ptr<Input> file_input(const Arguments& arguments, ProgressBar& bar) {
    for (const std::string name : {"-n", "--save-input"}) {
        if (arguments.has(name)) throw std::invalid_argument(name + " goes with --generate");
    }
    if (!arguments.has("INPUT") && isatty(STDIN_FILENO) == 1) {
        throw std::invalid_argument(
            "no input: name a file, pipe one in, or try --generate random -n 1e6");
    }
    return read_numbers(arguments.text("INPUT", "-"), [&](std::uint64_t done, auto total) {
        std::optional<double> share;
        if (total > 0) share = static_cast<double>(done) / static_cast<double>(total.value_or(1));
        bar.update(share, "reading, " + byte_size(done));
    });
}

}  // namespace

std::vector<Option> input_options() {
    std::string kinds;
    for (const std::string& name : generator_names()) kinds += (kinds.empty() ? "" : ", ") + name;
    return {
        {"INPUT", "FILE", "One number a line; - or nothing for standard input"},
        {"--generate", "KIND", "Make the keys instead: " + kinds + ", adversary", "Input"},
        {"-n", "N", "How many keys to make, such as 1e6 or 2^20", "Input"},
        {"--seed", "X", "For generators and randomized algorithms (default 1)", "Input"},
        {"--save-input", "FILE", "Write the generated keys to a file", "Input"},
    };
}

std::unique_ptr<Input> load_input(const Arguments& arguments, ProgressBar& bar) {
    return arguments.has("--generate") ? generated_input(arguments) : file_input(arguments, bar);
}

trace::Fields origin_of(const Arguments& arguments) {
    trace::Fields origin;
    if (arguments.has("--generate") && !is_adversary(arguments))
        origin["generator"] = arguments.text("--generate");
    for (const Option& option : input_options()) {
        if (option.group != "Reading a file") continue;
        for (const std::string& value : arguments.all(option.name))
            origin["input." + option.name] += value + '\0';
    }
    return origin;
}

void add_recorded_option(Arguments& arguments, const std::string& flag, const std::string& values) {
    for (const Option& option : input_options()) {
        if (option.group != "Reading a file" || option.name != flag) continue;
        std::istringstream each{values};
        for (std::string value; std::getline(each, value, '\0');) arguments.add(flag, value);
    }
}

bool is_adversary(const Arguments& arguments) {
    return arguments.text("--generate") == adversary_name;
}

std::uint64_t seed_of(const Arguments& arguments) {
    constexpr std::uint64_t largest = (std::uint64_t{1} << 63) - 1;
    return arguments.read("--seed", [](const auto& text) { return parse_count(text, 0, largest); })
        .value_or(1);
}

}  // namespace wordram::cli
