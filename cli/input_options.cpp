#include "input_options.hpp"

#include <iostream>
#include <sstream>
#include <unistd.h>

#include <wordram/lab/host/memory.hpp>
#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/machine.hpp>

namespace wordram::cli {
namespace {

constexpr const char* file_group = "Reading a file";

std::optional<Mark> mark_of(const Arguments& arguments) {
    arguments.refuse_both("--decimal-comma", "--decimal-point");
    if (arguments.has("--decimal-comma")) return Mark::comma;
    return arguments.has("--decimal-point") ? std::optional{Mark::point} : std::nullopt;
}

FileFormat format_of(const Arguments& arguments) {
    return {
        arguments.read("--column", [](const auto& text) { return text; }),
        arguments.read("--skip", [](const auto& text) { return parse_count(text, 0, max_budget); })
            .value_or(0),
        arguments.read("--delimiter", parse_delimiter),
        mark_of(arguments),
        arguments.all("--missing"),
        arguments.text("--encoding"),
        arguments.read("--type", parse_key_type),
        arguments.text("--raw")};
}

std::unique_ptr<Input> generated_input(const Arguments& arguments) {
    for (const Option& option : input_options()) {
        if (option.group == file_group && arguments.has(option.name))
            throw std::invalid_argument(option.name + " goes with a file, not with --generate");
    }
    if (arguments.has("INPUT")) throw std::invalid_argument("give a file or --generate, not both");
    const auto n =
        arguments.read("-n", [](const auto& text) { return parse_count(text, 1, max_budget); });
    if (!n) throw std::invalid_argument("--generate needs the number of keys, such as -n 1e6");
    if (is_adversary(arguments)) return std::make_unique<FixedPointInput>(generate("sorted", *n));
    return std::make_unique<FixedPointInput>(
        generate(arguments.text("--generate"), *n, seed_of(arguments)));
}

std::unique_ptr<Input> file_input(const Arguments& arguments, ProgressBar& bar) {
    for (const std::string name : {"-n", "--save-input"}) {
        if (arguments.has(name)) throw std::invalid_argument(name + " goes with --generate");
    }
    if (!arguments.has("INPUT") && isatty(STDIN_FILENO) == 1) {
        throw std::invalid_argument(
            "no input: name a file, pipe one in, or try --generate random -n 1e6");
    }
    return read_keys(
        arguments.text("INPUT", "-"), format_of(arguments), [&](std::uint64_t done, auto total) {
            std::optional<double> share;
            if (total > 0)
                share = static_cast<double>(done) / static_cast<double>(total.value_or(1));
            bar.update(share, "reading, " + byte_size(done));
        });
}

}  // namespace

std::vector<Option> input_options() {
    std::string kinds;
    for (const std::string& name : generator_names()) kinds += (kinds.empty() ? "" : ", ") + name;
    return {
        {"INPUT", "FILE", "Text, CSV, TSV, .npy or raw numbers; - or nothing for standard input"},
        {"--column", "NAME|NUMBER", "The column with the keys, from 1", file_group},
        {"--skip", "LINES", "Pass over this many lines first", file_group},
        {"--delimiter", "C", "A character, or tab, space or none", file_group},
        {"--decimal-comma", "", "1,5 is one and a half", file_group},
        {"--decimal-point", "", "1.5 is, and commas part thousands", file_group},
        {"--missing", "TOKEN", "Skip such cells, as well as empty ones, NA and NaN", file_group,
         true},
        {"--encoding", "NAME", "Such as latin1 (default: UTF-8, UTF-16 or Windows-1252)",
         file_group},
        {"--type", "TYPE", "integer, decimal (the default), float or text", file_group},
        {"--raw", "TYPE",
         "Bare binary numbers: i8 to i64, u8 to u64, f32 or f64; add be for big-endian",
         file_group},
        {"--generate", "KIND", "Make the keys instead: " + kinds + ", adversary", "Input"},
        {"-n", "N", "How many keys to make, such as 1e6 or 2^20", "Input"},
        {"--seed", "X", "For generators and randomized algorithms (default 1)", "Input"},
        {"--save-input", "FILE", "Write the generated keys to a file", "Input"},
    };
}

std::unique_ptr<Input> load_input(const Arguments& arguments, ProgressBar& bar) {
    auto input =
        arguments.has("--generate") ? generated_input(arguments) : file_input(arguments, bar);
    std::string notes =
        input->skipped > 0 ? "skipped " + counted(input->skipped, "missing value") : "";
    for (const std::string& remark : input->remarks) notes += (notes.empty() ? "" : "; ") + remark;
    if (!notes.empty() && !arguments.has("--quiet")) {
        bar.clear();
        std::cerr << "note: " << notes << '\n';
    }
    return input;
}

trace::Fields origin_of(const Arguments& arguments) {
    trace::Fields origin;
    if (arguments.has("--generate") && !is_adversary(arguments))
        origin["generator"] = arguments.text("--generate");
    for (const Option& option : input_options()) {
        if (option.group != file_group) continue;
        for (const std::string& value : arguments.all(option.name))
            origin["input." + option.name.substr(2)] += value + '\0';
    }
    return origin;
}

void add_recorded_option(Arguments& arguments, const std::string& flag, const std::string& values) {
    for (const Option& option : input_options()) {
        if (option.group != file_group || option.name != "--" + flag) continue;
        std::istringstream each{values};
        for (std::string value; std::getline(each, value, '\0');) arguments.add(option.name, value);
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
