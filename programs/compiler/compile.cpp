// From source to program: the attempts, their rounds, and the refusal.
#include <algorithm>
#include <utility>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {
namespace {

constexpr int most_rounds = 64;

enum class Attempt {
    /// Every function of the top level counts, reached or not. One that rewinds, say, makes the
    /// program stream.
    all_plain,
    plain,
    tagged,
};

/// Each function that is reached meanwhile is compiled too.
void compile_reached(Compilation& compilation, Unit& top_level) {
    Program& program = compilation.program;
    program.functions.clear();
    program.keywords.clear();
    compilation.objections.clear();
    std::size_t globals = 0;
    while (program.functions.size() < compilation.reached.size() ||
           globals < compilation.globals.size()) {
        while (program.functions.size() < compilation.reached.size()) {
            Unit& unit = *compilation.reached[program.functions.size()];
            program.functions.push_back(
                &unit == &top_level ? Function{} : FunctionCompiler{compilation, unit}.compile());
        }
        globals = compilation.globals.size();
        if (globals > 0) {
            program.startup = compilation.reach(top_level);
            Function startup = FunctionCompiler{compilation, top_level}.compile_top_level();
            if (*program.startup < program.functions.size())
                program.functions[*program.startup] = std::move(startup);
        }
        if (compilation.is_tagged) compilation.lay_out_classes();
    }
    program.globals = static_cast<std::uint32_t>(globals);
}

void check_imports(Compilation& compilation) {
    for (const Statement* each : compilation.top.statements) {
        if (each->kind != Statement::Kind::import || each->parts.size() < 2 ||
            each->parts[0].text != "wordram")
            continue;
        if (compilation.imported(*each, compilation.top).kind == Meaning::Kind::refused)
            compilation.note({each->place, "wordram has no `" + each->parts[1].text + "`"});
    }
}

/// Returns the objections to a tagged program, and throws the first to a plain one.
std::vector<Objection> attempt_to_compile(Attempt attempt, const Module& module,
                                          const std::vector<const Problem*>& problems,
                                          Program& program) {
    Compilation compilation{module, program, attempt == Attempt::tagged};
    for (const Statement* each : compilation.top.statements) {
        if (attempt == Attempt::all_plain && each->kind == Statement::Kind::define)
            compilation.reach(compilation.unit_of(*each->definition, compilation.top));
    }
    const Unit& entry = find_entry(compilation, problems);
    if (compilation.is_tagged) compilation.reach_built_in_classes();
    const Definition nameless;
    Unit& top_level = compilation.unit_of(nameless, compilation.top);
    for (int round = 0; !compilation.strict; ++round) {
        if (round == most_rounds) compilation.need_tags();
        compilation.strict = round > 0 && !compilation.changed;
        compilation.changed = compilation.reads_at_random = false;
        compile_reached(compilation, top_level);
    }
    check_imports(compilation);
    if (compilation.objections.empty() && module.mistakes.empty()) check_entry(entry, program);
    program.streams = program.streams && !compilation.reads_at_random && !program.is_tagged;
    program.reads_integers = program.reads_integers || program.key_value_line != 0;
    std::vector<Objection> warnings = read_comments(program);
    for (const auto& more : {module.warnings, warnings_on_top_level(compilation)})
        warnings.insert(warnings.end(), more.begin(), more.end());
    std::ranges::stable_sort(warnings, {}, &Objection::place);
    for (const Objection& warning : warnings)
        program.warnings.push_back({warning.place.line, warning.place.column, warning.what()});
    return compilation.objections;
}

/// Without a byte-order mark, and with every line ending in \n alone.
std::string normalised(std::string_view source) {
    if (source.starts_with("\xEF\xBB\xBF")) source.remove_prefix(3);
    std::string text;
    for (std::size_t i = 0; i < source.size(); ++i) {
        if (source[i] != '\r')
            text += source[i];
        else if (!source.substr(i).starts_with("\r\n"))
            text += '\n';
    }
    return text;
}

void require_text(const std::string& source) {
    const std::size_t bad = std::min(utf8_length(source), source.find('\0'));
    if (bad == source.size()) return;
    const auto line = static_cast<std::uint32_t>(
        std::count(source.begin(), source.begin() + static_cast<std::ptrdiff_t>(bad), '\n') + 1);
    throw Objection{{line, static_cast<std::uint32_t>(bad - (source.rfind('\n', bad) + 1))},
                    "this is not UTF-8 text; save the file as UTF-8"};
}

std::string with_caret(std::string line, std::size_t column) {
    constexpr std::size_t context = 70;
    std::replace(line.begin(), line.end(), '\t', ' ');
    column = std::min(column, line.size());
    const std::size_t from = column - std::min(column, context);
    const std::string before = printable(line.substr(from, column - from));
    const auto width = std::count_if(before.begin(), before.end(),
                                     [](char byte) { return (byte & 0xc0) != 0x80; });
    return "\n    " + before + printable(line.substr(column, context)) + "\n    " +
           std::string(width, ' ') + "^";
}

/// In the order of the file, each once. One without a text follows from another.
[[noreturn]] void refuse(std::vector<Objection> objections, const Program& program) {
    std::ranges::stable_sort(objections, {}, &Objection::place);
    std::string text;
    std::set<std::string> told;
    std::vector<Remark> mistakes;
    for (const Objection& objection : objections) {
        const auto [line, column] = objection.place;
        const std::string reason = objection.what();
        const bool is_about_a_name = reason.starts_with('`');
        if (reason.empty() || told.size() == most_objections ||
            !told.insert(is_about_a_name ? reason : std::to_string(line) + reason).second)
            continue;
        text += (text.empty() ? "" : "\n") + printable(program.file) + ":" + std::to_string(line) +
                ": " + reason + with_caret(line_of(program.source, line), column);
        mistakes.push_back({line, column, reason});
    }
    throw Refusal(text, mistakes);
}

Program blank_program(const std::string& file, const std::string& source, const Limits& limits) {
    if (source.size() > limits.source_bytes) {
        const std::string text = printable(file) + " has more than " +
                                 counted(limits.source_bytes, "byte") +
                                 "; --max-source raises the limit";
        throw Refusal(text, {{.text = text}});
    }
    return {file, normalised(source), limits};
}

Program compiled(const Program& blank, const std::vector<const Problem*>& problems) {
    std::vector<Objection> objections;
    try {
        require_text(blank.source);
        const Module module = parse(blank.source, blank.limits);
        objections = module.mistakes;
        for (const Attempt attempt : {Attempt::all_plain, Attempt::plain, Attempt::tagged}) {
            if (blank.is_for_host && attempt != Attempt::tagged) continue;
            try {
                Program program = blank;
                const std::vector<Objection> more =
                    attempt_to_compile(attempt, module, problems, program);
                objections.insert(objections.end(), more.begin(), more.end());
                if (objections.empty()) return program;
            } catch (const Objection& objection) {
                // The entry may be missing only because its first line has a mistake.
                if (attempt == Attempt::tagged && module.mistakes.empty())
                    objections.push_back(objection);
            }
        }
    } catch (const Objection& objection) {
        objections.push_back(objection);
    }
    refuse(objections, blank);
}

}  // namespace

std::string line_of(const std::string& source, std::uint32_t line) {
    std::size_t start = 0;
    for (; line > 1 && start < source.size(); --line)
        start = std::min(source.find('\n', start), source.size() - 1) + 1;
    return source.substr(start, source.find('\n', start) - start);
}

Program compile(const std::string& file, const std::string& source, const Limits& limits,
                const std::vector<const Problem*>& problems) {
    return compiled(blank_program(file, source, limits), problems);
}

Program compile_for_host(const std::string& file, const std::string& source, const Limits& limits,
                         const std::string& function, std::size_t parameters) {
    Program blank = blank_program(file, source, limits);
    blank.is_for_host = true;
    const Problem as_problem{.name = function,
                             .arguments = std::vector<Problem::Argument>(parameters - 1),
                             .shape = Problem::Shape::value};
    return compiled(blank, {&as_problem});
}

Module parse_for_host(const std::string& file, const std::string& source, const Limits& limits) {
    const Program blank = blank_program(file, source, limits);
    try {
        require_text(blank.source);
        Module module = parse(blank.source, limits);
        if (!module.mistakes.empty()) refuse(module.mistakes, blank);
        return module;
    } catch (const Objection& objection) {
        refuse({objection}, blank);
    }
}

}  // namespace wordram::program
