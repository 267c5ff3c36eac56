#include <iostream>
#include <unistd.h>

#include <wordram/cli/input_flags.hpp>
#include <wordram/cli/terminal.hpp>
#include <wordram/lab/host/memory.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/lab/run/file_settings.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/programs/problem_file.hpp>

namespace wordram::cli {
namespace {

constexpr const char* file_group = "Reading a file";

FileFormat format_of(const Flags& flags) {
    flags.refuse_both("--decimal-comma", "--decimal-point");
    flags.refuse_both("--header", "--no-header");
    flags.refuse_both("--day-first", "--month-first");
    flags.refuse_both("--column", "--every-cell");
    FileFormat format{.missing = flags.all("--missing")};
    for (const FlagSpec& spec : input_flags()) {
        if (spec.group != file_group || spec.name == "--missing") continue;
        (void)flags.read(spec.name, [&](const std::string& value) {
            apply_setting(spec.name.substr(2), value, format);
            return true;
        });
    }
    return format;
}

void show_reading(const Input& input) {
    constexpr std::uint64_t most_keys_shown = 3;
    std::vector<Row> rows;
    rows.reserve(input.reading.size());
    for (const auto& [aspect, value] : input.reading) rows.push_back({aspect, printable(value)});
    rows.push_back({"N", grouped(input.size())});
    rows.push_back({"missing", grouped(input.skipped)});
    const auto add_key = [&](const char* label, std::uint64_t position) {
        const std::string line =
            input.line_of ? ", on line " + grouped(input.line_of(position)) : "";
        rows.push_back({label, printable(abridged(input.text_at(position), 50)) + line});
    };
    for (std::uint64_t position = 0; position < std::min(input.size(), most_keys_shown); ++position)
        add_key(position == 0 ? "first keys" : "", position);
    add_key("last key", input.size() - 1);
    std::cerr << table(rows, "ll");
}

InputRequest generated_input(const Flags& flags) {
    for (const FlagSpec& spec : input_flags()) {
        if (spec.group == file_group && flags.has(spec.name))
            throw std::invalid_argument(spec.name + " goes with a file, not with --generate");
    }
    if (flags.has("INPUT")) throw std::invalid_argument("give a file or --generate, not both");
    const auto n =
        flags.read("-n", [](const auto& text) { return parse_count(text, 1, max_budget); });
    if (!n) throw std::invalid_argument("--generate needs the number of keys, such as -n 1e6");
    if (flags.text("--generate").empty())
        throw std::invalid_argument("--generate needs a kind, such as random");
    return {flags.text("--generate"), *n};
}

}  // namespace

std::vector<FlagSpec> input_flags() {
    std::string kinds;
    for (const std::string& name : generator_names()) kinds += (kinds.empty() ? "" : ", ") + name;
    return {
        {"INPUT", "FILE",
         "The file with the keys: text, CSV, a JSON list or .npy, perhaps in gzip (default: "
         "standard input)"},
        {"--column", "NAME|NUMBER", "Take the keys from this column; the first is number 1",
         file_group},
        {"--every-cell", "", "Take all cells of all rows as keys", file_group},
        {"--header", "", "The first row of the table names its columns", file_group},
        {"--no-header", "", "The first row holds values", file_group},
        {"--odd-rows", "keep|skip",
         "Read or leave out rows such as totals, and rows that begin with # (default: ask if it is "
         "unclear)",
         file_group},
        {"--skip", "LINES", "Pass over this many lines first", file_group},
        {"--delimiter", "C", "What separates the cells: a character, tab, space or none",
         file_group},
        {"--decimal-comma", "",
         R"(Read "," as the decimal mark and "." as the thousands separator)", file_group},
        {"--decimal-point", "",
         R"(Read "." as the decimal mark and "," as the thousands separator)", file_group},
        {"--day-first", "", "Read 01/03/2024 as 1 March", file_group},
        {"--month-first", "", "Read 01/03/2024 as 3 January", file_group},
        {"--missing", "TOKEN",
         "Skip cells that hold this, as is done with empty ones, NA, NULL and the like", file_group,
         true},
        {"--encoding", "NAME",
         "The file's encoding, such as latin1 (default: UTF-8, UTF-16 or Windows-1252)",
         file_group},
        {"--type", "TYPE",
         "Read the keys as integer, decimal (the default, which is exact), float or text",
         file_group},
        {"--raw", "TYPE",
         "Read binary numbers with no header: i8 to i64, u8 to u64 or f16 to f64. For big-endian "
         "add be, as in f64be",
         file_group},
        {"--show-input", "", "Also print how the file was understood", file_group},
        {"--generate", "KIND",
         "Make keys instead of reading a file. The kinds are: " + kinds +
             ", adversary, pass-adversary, rank-adversary, min-max-adversary, or one of the "
             "problem's own",
         "Input"},
        {"-n", "N", "How many keys to make, such as 1e6 or 2^20", "Input"},
        {"--seed", "X", "Seed the generator and the random choices of the algorithm (default 1)",
         "Input"},
        {"--save-input", "FILE", "Write the generated keys to a file", "Input"},
    };
}

InputRequest input_request_of(const Flags& flags) {
    if (flags.has("--generate")) return generated_input(flags);
    if (flags.has("-n") && !flags.has("INPUT") && flags.text("--problem").ends_with(".py")) {
        Flags with_own = flags;
        with_own.add("--generate", own_generator_name);
        return generated_input(with_own);
    }
    for (const std::string name : {"-n", "--save-input"}) {
        if (flags.has(name))
            throw std::invalid_argument(name + " goes with --generate; try --generate random");
    }
    return {.path = flags.text("INPUT", "-"), .format = format_of(flags)};
}

std::shared_ptr<const Input> load_aloud(const Request& request, const Flags& flags,
                                        ProgressBar& bar) {
    if (request.input.generator.empty() && !flags.has("INPUT") && isatty(STDIN_FILENO) == 1) {
        throw std::invalid_argument(
            "no input: name a file, pipe one in, or try --generate random -n 1e6");
    }
    auto input = load_input(request, [&](std::uint64_t done, auto total) {
        std::optional<double> share;
        if (total > 0) share = static_cast<double>(done) / static_cast<double>(total.value_or(1));
        bar.update(share, "reading, " + byte_size(done));
    });
    bar.clear();
    if (flags.has("--show-input")) show_reading(*input);
    show_notes(*input, flags);
    return input;
}

void show_notes(const Input& input, const Flags& flags) {
    std::string notes;
    for (const std::string& note : notes_on(input)) notes += (notes.empty() ? "" : "; ") + note;
    if (!notes.empty() && !flags.has("--quiet")) std::cerr << message("note:", notes);
}

}  // namespace wordram::cli
