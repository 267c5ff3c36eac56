#include <algorithm>

#include <wordram/cli/help.hpp>
#include <wordram/lab/report/table.hpp>

namespace wordram::cli {
namespace {

constexpr std::size_t column_of_help = 26;

std::string help_row(const std::string& usage, const std::string& help) {
    const std::string margin(column_of_help, ' ');
    std::string start = "  " + usage + "  ";
    if (start.size() > column_of_help) return "  " + usage + "\n" + wrapped(help, margin, margin);
    start.resize(column_of_help, ' ');
    return wrapped(help, start, margin);
}

bool is_positional(const FlagSpec& flag) { return !flag.name.starts_with('-'); }

}  // namespace

std::string help_text(const std::vector<Command>& commands) {
    std::vector<Row> rows;
    rows.reserve(commands.size());
    for (const Command& command : commands) rows.push_back({command.name + " ", command.summary});
    return wrapped(
               "wordram runs an algorithm on read-only input, and counts every step and every "
               "bit of working memory. You set the budgets, and it stops a run that needs more.") +
           "\nUsage: wordram COMMAND [OPTIONS]\n\nCommands:\n" + table(rows, "lw", "  ") +
           "\nExamples:\n" + commands.front().examples +
           "\n`wordram help COMMAND` shows its options, and `wordram --version` the version.\n";
}

std::string help_text(const Command& command) {
    std::vector<FlagSpec> flags = command.flags + common_flags();
    flags.push_back({"-v,--verbose", "", "Log what happens; give it twice for more"});
    flags.push_back({"-h,--help", "", "Print this help"});
    std::string usage = "Usage: wordram " + command.name;
    std::vector<std::pair<std::string, std::string>> groups;
    for (const FlagSpec& flag : flags) {
        const std::string title = is_positional(flag) ? "Arguments" : flag.group;
        if (is_positional(flag)) usage += " " + flag.name + (flag.repeats ? "..." : "");
        auto group = std::ranges::find(groups, title, &decltype(groups)::value_type::first);
        if (group == groups.end())
            group = groups.emplace(is_positional(flag) ? groups.begin() : groups.end(), title, "");
        const bool has_value = !is_positional(flag) && !flag.value.empty();
        group->second += help_row(flag.name + (has_value ? " " + flag.value : ""), flag.help);
    }
    std::string text = command.summary + ".\n\n" + usage + " [OPTIONS]\n";
    for (const auto& [title, rows] : groups) text += "\n" + title + ":\n" + rows;
    return text + "\nExamples:\n" + command.examples;
}

}  // namespace wordram::cli
