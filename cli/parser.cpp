#include <iostream>

#include <CLI/CLI.hpp>

#include <wordram/cli/help.hpp>
#include <wordram/cli/parser.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/built_in.hpp>

namespace wordram::cli {
namespace {

void declare(CLI::App& app, const Command& command, Invocation& invocation) {
    CLI::App* parser = app.add_subcommand(command.name, command.summary);
    for (const FlagSpec& option : command.flags + common_flags()) {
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
    }
    parser->add_flag("-v,--verbose", invocation.verbosity);
}

/// CLI11 would only say that a command is required.
const Command& command_named(const std::string& word, const std::vector<Command>& commands) {
    std::vector<std::string> names;
    for (const Command& command : commands) {
        if (command.name == word) return command;
        names.push_back(command.name);
    }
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
    if (argc < 2) throw std::invalid_argument("name a command\n\n" + help_text(commands));
    const std::string word = argv[1];
    if (word == "--version") {
        std::cout << "wordram " WORDRAM_VERSION "\n";
        return std::nullopt;
    }
    if (word == "help" || word == "-h" || word == "--help") {
        const bool names_one = argc > 2 && argv[2][0] != '-' && argv[2] != word;
        std::cout << (names_one ? help_text(command_named(argv[2], commands))
                                : help_text(commands));
        return std::nullopt;
    }
    const Command& command = command_named(word, commands);
    Invocation invocation{.flags = Flags{argv[0]}};
    invocation.command = &command;
    CLI::App app;
    app.require_subcommand(1);
    declare(app, command, invocation);
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success&) {
        std::cout << help_text(command);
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
