#include <algorithm>

#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/log.hpp>
#include <wordram/cli/terminal.hpp>
#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/report/catalogue_report.hpp>
#include <wordram/lab/run/file_settings.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram::cli {
namespace {

struct Limit {
    const char* flag;
    const char* value;
    const char* help;
    std::uint64_t program::Limits::*field;
};

constexpr std::array<Limit, 3> limits{{
    {"--max-depth", "COUNT", "Allow calls to nest this deep", &program::Limits::depth},
    {"--max-nesting", "COUNT", "Allow blocks and brackets to nest this deep",
     &program::Limits::nesting},
    {"--max-source", "BYTES", "Allow a source file of this size", &program::Limits::source_bytes},
}};

/// The command, with what names the algorithm and the problem.
std::string invocation_of(const Request& request) {
    const Algorithm& algorithm = *request.algorithm;
    const std::string& problem = problem_of(request).name;
    const bool has_own_command = problem == "select" || problem == "sort";
    if (!algorithm.program)
        return (has_own_command ? "" : "solve ") + problem + " --algorithm " +
               shell_word(algorithm.name);
    const std::string& named =
        problem_of(request).file.empty() ? problem : problem_of(request).file;
    std::string words = "run " + shell_word(algorithm.name) +
                        (named == "select" ? "" : " --problem " + shell_word(named));
    for (const Limit& limit : limits) {
        const std::uint64_t given = algorithm.program->limits.*limit.field;
        if (given != program::Limits{}.*limit.field)
            words += std::string(" ") + limit.flag + " " + std::to_string(given);
    }
    return words;
}

std::string list_word(const std::string& start, const std::vector<Quantity>& values) {
    std::string list = start;
    for (const Quantity& value : values)
        list += (&value == values.data() ? "" : ",") + value.text();
    return shell_word(list);
}

std::string shell_command(const std::string& program, const Request& request) {
    const InputRequest& input = request.input;
    std::string words;
    for (const std::string& key : input.keys)
        words += (words.empty() ? "printf '%s\\n' " : "") + shell_word(key) + " ";
    words += (words.empty() ? "" : "| ") + shell_word(program) + " " + invocation_of(request);
    const auto add = [&](const std::string& flag, const std::string& value) {
        words += " " + flag + " " + shell_word(value);
    };
    if (!input.generator.empty()) {
        add("--generate", input.generator);
        add("-n", std::to_string(input.n));
    } else if (input.keys.empty()) {
        words += " " + shell_word(input.path);
    }
    for (const auto& [name, value] : settings_of(input.format)) {
        if (std::ranges::count(format_switches, name) > 0)
            words += " --" + name;
        else
            add("--" + name, value);
    }

    const Problem::Argument* rank = rank_argument(problem_of(request));
    if (!request.ranks.empty()) words += " -k " + list_word("", request.ranks);
    if (!request.quantiles.empty()) words += " --quantile " + list_word("", request.quantiles);
    for (const auto& [name, values] : request.arguments) {
        const bool is_rank = rank != nullptr && rank->name == name;
        words +=
            is_rank ? " -k " + list_word("", values) : " --arg " + list_word(name + "=", values);
    }
    if (!input.generator.empty() || request.seed != 1) add("--seed", std::to_string(request.seed));

    const BudgetRequest& budgets = request.budgets;
    for (const auto& [flag, limit] : {std::pair{"--space", budgets.space},
                                      {"--steps", budgets.steps},
                                      {"--comparisons", budgets.comparisons},
                                      {"--passes", budgets.passes}}) {
        if (limit) add(flag, limit->text());
    }
    if (request.model) add("--model", std::string(name_of(*request.model)));
    if (request.word_bits) add("--word-bits", std::to_string(*request.word_bits));
    for (const auto& [name, value] : request.parameters) add("--param", name + "=" + value.text());
    for (const std::string& lemma : request.lemmas) add("--lemma", lemma);
    return words;
}

}  // namespace

std::vector<std::string> items_of(const Flags& flags, const std::string& name) {
    std::vector<std::string> items;
    for (const std::string& list : flags.all(name)) {
        const std::vector<std::string> more = split_list(list);
        items.insert(items.end(), more.begin(), more.end());
    }
    return items;
}

const Problem* problem_named(const Flags& flags, const Catalogue& catalogue) {
    return flags.has("--problem") ? &load_problem(flags.text("--problem"), catalogue) : nullptr;
}

Algorithm program_named(const std::string& path, const Problem* problem, const Flags& flags,
                        const Catalogue& catalogue) {
    Algorithm loaded = load_program(
        path, limits_of(flags), problem != nullptr ? std::vector{problem} : problems_in(catalogue));
    for (const program::Remark& warning : loaded.program->warnings)
        warn(path + ":" + std::to_string(warning.line) + ": " + warning.text);
    return loaded;
}

Algorithm algorithm_named(const std::string& name, const Problem* problem, const Flags& flags,
                          const Catalogue& catalogue) {
    if (name.ends_with(".py")) return program_named(name, problem, flags, catalogue);
    if (problem != nullptr && !problem->file.empty())
        throw std::invalid_argument("only a .py program can solve the problem of " + problem->file +
                                    ", as in `wordram run PROGRAM.py --problem " + problem->file +
                                    "`");
    const auto has_the_name = [&](const auto& each) { return each.name == name; };
    for (const Problem* known : problems_in(catalogue)) {
        if (has_the_name(*known) && std::none_of(catalogue.begin(), catalogue.end(), has_the_name))
            throw std::invalid_argument(name + " is a problem, not an algorithm; try --problem " +
                                        name);
    }
    const Algorithm& algorithm = find_algorithm(name, catalogue);
    if (problem != nullptr && !is_automatic(algorithm))
        require_same_problem(algorithm, *problem, catalogue);
    return algorithm;
}

void warn_unless_audited(const Algorithm& algorithm, const Flags& flags) {
    if (!algorithm.audited && !flags.has("--quiet")) warn(not_audited(algorithm.name));
}

std::vector<FlagSpec> limit_flags() {
    std::vector<FlagSpec> specs;
    specs.reserve(limits.size());
    for (const Limit& limit : limits) {
        specs.push_back(
            {limit.flag, limit.value,
             limit.help + (" (default " + std::to_string(program::Limits{}.*limit.field) + ")"),
             "Limits on a program"});
    }
    return specs;
}

program::Limits limits_of(const Flags& flags) {
    program::Limits given;
    for (const Limit& limit : limits) {
        const auto parse = [&](const auto& text) {
            return parse_count(text, 1, program::highest_limits.*limit.field);
        };
        given.*limit.field = flags.read(limit.flag, parse).value_or(given.*limit.field);
    }
    return given;
}

CommandFor shell_commands(const Flags& flags) {
    return [program = flags.program()](const Request& request) {
        return shell_command(program, request);
    };
}

FlagSpec jobs_flag() {
    return {"--jobs", "J",
            "Use this many threads; the result is the same for any (default: one for each core)"};
}

unsigned jobs_of(const Flags& flags) {
    const auto jobs =
        flags.read("--jobs", [](const auto& text) { return parse_count(text, 1, 1024); });
    return static_cast<unsigned>(jobs.value_or(host_cores()));
}

}  // namespace wordram::cli
