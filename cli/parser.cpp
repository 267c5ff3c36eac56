#include <CLI/CLI.hpp>

#include <wordram/cli/parser.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/built_in.hpp>

namespace wordram::cli {
namespace {

void declare(CLI::App& app, const Command& command, Invocation& invocation) {
    CLI::App* parser = app.add_subcommand(command.name, command.summary);
    parser->footer("Examples:\n" + command.examples);
    parser->callback([&] { invocation.command = &command; });
    std::vector<FlagSpec> specs = command.flags;
    specs.push_back({"--json", "", "Print one JSON document, also on a fault or an error"});
    specs.push_back({"--quiet", "", "Print no cost report, notes or progress bar"});
    for (const FlagSpec& option : specs) {
        const auto store = [&invocation, name = option.name](const CLI::results_t& values) {
            for (const std::string& value : values) invocation.flags.add(name, value);
            return true;
        };
        CLI::Option* added =
            option.value.empty()
                ? parser->add_flag_callback(
                      option.name, [store] { store({""}); }, option.help)
                : parser->add_option(option.name, store, option.help)->type_name(option.value);
        if (option.repeats) added->take_all();
        if (option.repeats && !option.name.starts_with('-'))
            added->expected(1, -1)->allow_extra_args();
        added->group(option.group);
    }
    parser->add_flag("-v,--verbose", invocation.verbosity, "Log what happens; twice for more");
}

/// CLI11 would only say that a command is required.
void check_command_name(const std::string& word, const std::vector<Command>& commands) {
    std::vector<std::string> names;
    for (const Command& command : commands) {
        if (command.name == word) return;
        names.push_back(command.name);
    }
    if (word == "-h" || word == "--help" || word == "--version") return;
    for (const Problem& problem : problems::built_in()) {
        if (problem.name == word)
            throw std::invalid_argument(problem.name + " is a problem; try `wordram solve " +
                                        problem.name + "`");
    }
    if (!word.starts_with('-')) throw std::invalid_argument(unknown_name("command", word, names));
    throw std::invalid_argument("the command comes first, as in `wordram select " +
                                printable(word) + "`; see --help");
}

}  // namespace

std::optional<Invocation> parse(int argc, const char* const* argv,
                                const std::vector<Command>& commands) {
    CLI::App app{"Runs algorithms for read-only input on a word-RAM that meters space to the bit.",
                 "wordram"};
    app.set_version_flag("--version", "wordram " WORDRAM_VERSION);
    app.require_subcommand(1);
    app.footer("Examples:\n" + commands.front().examples + "\nMore: wordram COMMAND --help");
    app.get_formatter()->column_width(26);
    Invocation invocation{.flags = Flags{argc > 0 ? argv[0] : "wordram"}};
    for (const Command& command : commands) declare(app, command, invocation);

    if (argc > 1) check_command_name(argv[1], commands);
    if (argc < 2) throw std::invalid_argument("name a command\n\n" + app.help());
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return std::nullopt;
    } catch (const CLI::ExtrasError&) {
        // CLI11 would list them backwards.
        throw std::invalid_argument(std::string(argv[1]) + " does not take " +
                                    in_quotes(app.remaining(true).at(0)) + "; see --help");
    } catch (const CLI::ParseError& error) {
        throw std::invalid_argument(printable(error.what()) + "; see --help");
    }
    return invocation;
}

}  // namespace wordram::cli
