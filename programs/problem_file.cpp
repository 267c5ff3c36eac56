#include <algorithm>
#include <charconv>
#include <mutex>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/problems/written_answer.hpp>
#include <wordram/programs/execute.hpp>
#include <wordram/programs/problem_file.hpp>
#include <wordram/programs/syntax/tree.hpp>

namespace wordram {
namespace {

using program::Expr;
using program::Program;
using program::Statement;

constexpr program::Limits limits_of_a_problem{1 << 20, 95, 10'000};
constexpr unsigned word_bits_of_a_problem = 1024;
constexpr std::uint64_t most_cells = 1 << 25;
constexpr std::uint64_t most_steps = 4'000'000'000;
constexpr std::string_view failed_assertion = "an assertion failed";

struct Evaluation {
    std::string result;
    std::optional<FaultReport> fault;
    std::uint64_t steps = 0;
};

struct Evaluating {
    std::uint64_t steps = most_steps;
    std::uint64_t seed = 1;
    Profile* profile = nullptr;
};

Evaluation evaluate(const Program& function, const Keys& keys,
                    const std::vector<std::string>& arguments, const Evaluating& how) {
    const unsigned word_bits = std::max(word_bits_of_a_problem, function.least_word_bits);
    Machine machine{keys,
                    {.budget = {most_cells * word_bits, how.steps},
                     .word_bits = word_bits,
                     .widest_word = program::widest_word,
                     .seed = how.seed,
                     .integers = keys.as_integers(),
                     .profile = how.profile}};
    Evaluation done;
    try {
        machine.run(
            [&](const Tape& tape) { done.result = program::evaluate(function, tape, arguments); });
    } catch (const Fault& fault) {
        done.fault = fault.report();
    }
    done.steps = machine.cost().steps;
    return done;
}

std::string text_of(const FaultReport& fault, const Program& function) {
    std::string reason = fault.message;
    if (fault.kind == FaultKind::steps)
        reason = "it takes more than " + counted(most_steps, "step");
    if (fault.kind == FaultKind::space)
        reason = "its objects take more than " + counted(most_cells, "cell");
    if (reason.starts_with(program::needs_key_values))
        reason = "it needs the value of a key, and these keys are not all integers";
    return fault.location + ": " + function.functions[function.entry].name + " fails: " + reason;
}

std::vector<std::string> followed_by(
    std::vector<std::string> texts, const std::vector<std::string>& names,
    const std::function<std::uint64_t(const std::string&)>& value_of) {
    for (const std::string& name : names) texts.push_back(std::to_string(value_of(name)));
    return texts;
}

/// Answers of each kind that a judge may expect.
std::vector<std::string> stand_ins_for(const Instance& instance) {
    std::string zeros;
    for (std::uint64_t i = 0; i < std::min<std::uint64_t>(instance.size(), 1 << 20); ++i)
        zeros += i == 0 ? "0" : ", 0";
    return {"1", "@0", "[@0]", "[" + zeros + "]", "[0, 0]", "[(@0, 1)]", "{@0: 1}", "None"};
}

/// Answers that differ from this one in a part, so that a judge gets as far with them as with it.
std::vector<std::string> variations_of(const std::string& written) {
    constexpr std::size_t most_parts_varied = 12;
    constexpr const char* punctuation = "[](){}:, ";
    std::vector<std::string_view> leaves;
    for (std::size_t at = written.find_first_not_of(punctuation); at != std::string::npos;) {
        const std::size_t end = written.find_first_of(punctuation, at);
        leaves.push_back(std::string_view{written}.substr(at, end - at));
        at = written.find_first_not_of(punctuation, end);
    }
    const auto with = [&](const std::vector<std::string_view>& parts, const auto& text_for) {
        std::string text = written;
        for (std::size_t i = parts.size(); i-- > 0;)
            text.replace(parts[i].data() - written.data(), parts[i].size(), text_for(i));
        return text;
    };
    std::vector<std::string> varied;
    for (const auto& parts :
         {is_written_list(written) ? items_written_in(written) : leaves, leaves}) {
        varied.push_back(with(parts, [](std::size_t i) { return std::to_string(i); }));
        for (const char* other : {"0", "1", "@0"}) {
            const auto that = [&](std::size_t /*i*/) { return other; };
            varied.push_back(with(parts, that));
            for (std::size_t i = 0; i < std::min(parts.size(), most_parts_varied); ++i)
                varied.push_back(with({parts[i]}, that));
        }
    }
    return varied;
}

class FileJudge {
public:
    FileJudge(Program function, std::vector<std::string> arguments)
        : function_(std::move(function)), arguments_(std::move(arguments)) {}

    std::string operator()(const Instance& instance, const Answer& answer) const {
        const std::string written = written_text(answer);
        const std::uint64_t allowed =
            instance.judge_steps != nullptr ? *instance.judge_steps : most_steps;
        const Evaluation done = judge(instance, written, {allowed});
        if (instance.judge_steps != nullptr) *instance.judge_steps -= done.steps;
        if (!done.fault)
            return refuses(done) ? "the judge refuses " + shown(written, instance) : "";
        const FaultReport& fault = *done.fault;
        if (fault.kind == FaultKind::steps && instance.judge_steps != nullptr) return {};
        if (fault.message == failed_assertion)
            return "the judge refuses " + shown(written, instance);
        if (is_a_verdict(fault)) return fault.message.substr(failed_assertion.size() + 2);
        if (!is_due_to(written, instance, fault))
            throw ProblemError(text_of(fault, function_) + "\nThe answer was " +
                               shown(written, instance) + ", on " +
                               counted(instance.size(), "key"));
        return "the judge cannot take the answer " + shown(written, instance) + ": " +
               (fault.message.starts_with(program::needs_key_values)
                    ? "it meets a key that is no integer"
                    : fault.message);
    }

    void try_on(const Instance& instance) const {
        std::string deepest;
        std::uint64_t furthest = 0;
        for (const std::string& stand_in : stand_ins_for(instance)) {
            const Evaluation done = judge(instance, stand_in, {});
            if (!done.fault) return void(refuses(done));
            if (is_a_verdict(*done.fault)) return;
            if (deepest.empty() || done.steps > furthest)
                deepest = text_of(*done.fault, function_) +
                          "\nIt fails on every kind of answer, and so on " +
                          abridged(shown(stand_in, instance), 30);
            furthest = std::max(furthest, done.steps);
            if (done.fault->kind == FaultKind::steps) break;
        }
        throw ProblemError(deepest);
    }

private:
    // NOLINTNEXTLINE(modernize-use-nodiscard): it also checks the result.
    bool refuses(const Evaluation& done) const {
        if (done.result == "False" || done.result == "True" || done.result == "None")
            return done.result == "False";
        throw ProblemError(function_.file + ":" +
                           std::to_string(function_.functions[function_.entry].line) +
                           ": judge must return True, False or nothing, but it returns " +
                           abridged(done.result, 30));
    }

    static bool is_a_verdict(const FaultReport& fault) {
        return fault.message.starts_with(failed_assertion);
    }

    static std::string shown(const std::string& written, const Instance& instance) {
        return abridged(with_keys(written, instance.keys()), 200);
    }

    [[nodiscard]] Evaluation judge(const Instance& instance, const std::string& written,
                                   const Evaluating& how) const {
        const auto value_of = [&](const std::string& name) { return instance.argument(name); };
        return evaluate(
            function_, instance.keys(),
            followed_by({std::string(program::all_keys), written}, arguments_, value_of), how);
    }

    /// A judge may trip over an answer of the wrong kind, such as None. That is the answer's fault
    /// if the instruction at which it trips works for some other answer.
    [[nodiscard]] bool is_due_to(const std::string& written, const Instance& instance,
                                 const FaultReport& fault) const {
        if (fault.kind == FaultKind::steps || fault.kind == FaultKind::space ||
            fault.kind == FaultKind::depth)
            return false;
        Profile tripped{true};
        (void)judge(instance, written, {.profile = &tripped});
        std::vector<std::string> others = stand_ins_for(instance);
        for (std::string& varied : variations_of(written)) others.push_back(std::move(varied));
        return std::ranges::any_of(others, [&](const std::string& stand_in) {
            Profile other{true};
            const bool ends = !judge(instance, stand_in, {.profile = &other}).fault;
            return other.sites[tripped.current].runs > 0 &&
                   (ends || other.current != tripped.current);
        });
    }

    Program function_;
    std::vector<std::string> arguments_;
};

std::vector<std::int64_t> generated(const Program& function, const std::vector<std::string>& names,
                                    std::uint64_t n, const Arguments& arguments,
                                    std::uint64_t seed) {
    const auto value_of = [&](const std::string& name) { return arguments.at(name).at(0); };
    // A student's program draws from the seed itself, and must not be able to draw the keys again.
    const Evaluation done =
        evaluate(function, Int64Keys{{}}, followed_by({std::to_string(n)}, names, value_of),
                 {.seed = SplitMix{~seed}.next()});
    const std::string question = " for n = " + grouped(n);
    if (done.fault) throw ProblemError(text_of(*done.fault, function) + "," + question);
    std::vector<std::int64_t> keys;
    bool are_integers = is_written_list(done.result);
    for (const std::string_view item :
         are_integers ? items_written_in(done.result) : std::vector<std::string_view>{}) {
        const auto [end, error] =
            std::from_chars(item.data(), item.data() + item.size(), keys.emplace_back());
        are_integers = are_integers && error == std::errc{} && end == item.data() + item.size();
    }
    if (are_integers && keys.size() == n) return keys;
    throw ProblemError(function.file + ":" +
                       std::to_string(function.functions[function.entry].line) +
                       ": generate must return a list of n integers of up to 64 bits, but" +
                       question + " it returns " + abridged(done.result, 60));
}

/// What the top level of the file declares.
class Declarations {
public:
    Declarations(const std::string& file, const std::string& source)
        : file_(file),
          source_(source),
          module_(program::parse_for_host(file, source, limits_of_a_problem)) {}

    [[noreturn]] void refuse(std::uint32_t line, const std::string& reason) const {
        throw ProblemError(file_ + ":" + std::to_string(line) + ": " + reason);
    }

    [[nodiscard]] const Expr* value_of(std::string_view name) const {
        const Expr* value = nullptr;
        for (const Statement& each : module_.body) {
            if (each.kind == Statement::Kind::assign && each.parts[0].kind == Expr::Kind::name &&
                each.parts[0].text == name)
                value = &each.parts.back();
        }
        return value;
    }

    [[nodiscard]] std::string docstring() const {
        if (module_.body.empty() || module_.body[0].kind != Statement::Kind::nothing ||
            module_.body[0].parts.empty())
            return {};
        const std::string& text = module_.body[0].parts[0].text;
        return text.substr(0, text.find('\n'));
    }

    [[nodiscard]] std::vector<Problem::Argument> arguments() const {
        const Expr* given = value_of("ARGUMENTS");
        if (given == nullptr) return {};
        const std::string form =
            R"(ARGUMENTS gives each name a whole number as its default, as in {"t": 3})";
        if (given->kind != Expr::Kind::dict) refuse(given->place.line, form);
        std::vector<Problem::Argument> all;
        for (std::size_t i = 0; i < given->parts.size(); i += 2) {
            const Expr& name = given->parts[i];
            const Expr& fallback = given->parts[i + 1];
            if (name.kind != Expr::Kind::text || fallback.kind != Expr::Kind::number ||
                fallback.text.size() > 18 ||
                std::ranges::count(all, name.text, &Problem::Argument::name) > 0)
                refuse(name.place.line, form);
            all.push_back({.name = name.text, .fallback = std::stoull(fallback.text)});
        }
        return all;
    }

    /// Null if the file does not define it.
    [[nodiscard]] std::optional<Program> function(const std::string& name,
                                                  std::vector<std::string> parameters,
                                                  const std::vector<std::string>& arguments) const {
        const auto defined =
            std::find_if(module_.body.rbegin(), module_.body.rend(), [&](const Statement& each) {
                return each.kind == Statement::Kind::define && each.text == name;
            });
        if (defined == module_.body.rend()) return std::nullopt;
        parameters.insert(parameters.end(), arguments.begin(), arguments.end());
        // Any names will do, but not the usual ones in another order.
        const auto& given = defined->definition->parameters;
        bool fits = given.size() == parameters.size();
        for (std::size_t i = 0; fits && i < given.size(); ++i)
            fits = given[i].name == parameters[i] ||
                   std::ranges::count(parameters, given[i].name) == 0;
        if (!fits) {
            std::string signature;
            for (const std::string& parameter : parameters)
                signature += (signature.empty() ? "" : ", ") + parameter;
            refuse(defined->place.line, "this must be `def " + name + "(" + signature + ")`");
        }
        if (name == "judge" && !may_refuse(module_.body, false) &&
            !may_refuse(defined->definition->body, true))
            refuse(defined->place.line,
                   "this judge can refuse no answer; it needs an `assert`, or a `return False`");
        return program::compile_for_host(file_, source_, limits_of_a_problem, name,
                                         parameters.size());
    }

private:
    /// Whether there is an `assert` in it, or with `by_returning` a `return` that may give False.
    [[nodiscard]] bool may_refuse(const program::Block& block, bool by_returning) const {
        bool may = false;
        for (const Statement& each : block) {
            const Expr first = each.parts.empty() ? Expr{Expr::Kind::none, {}} : each.parts[0];
            if (each.kind == Statement::Kind::insist && first.kind == Expr::Kind::tuple)
                refuse(each.place.line,
                       "a tuple is always true; write `assert condition, message` without the "
                       "brackets");
            const bool accepts = first.kind == Expr::Kind::none ||
                                 (first.kind == Expr::Kind::truth && first.text == "1");
            may |= each.kind == Statement::Kind::insist || each.kind == Statement::Kind::raise ||
                   (by_returning && each.kind == Statement::Kind::give_back && !accepts);
            for (const program::Block& body : each.bodies) may |= may_refuse(body, by_returning);
            if (each.definition) may |= may_refuse(each.definition->body, false);
        }
        return may;
    }

    const std::string& file_;
    const std::string& source_;
    program::Module module_;
};

Problem problem_declared(const std::string& file, const std::string& source) {
    const Declarations declared{file, source};
    const Expr* task = declared.value_of("TASK");
    if (task == nullptr || task->kind != Expr::Kind::text)
        declared.refuse(
            task != nullptr ? task->place.line : 1,
            R"(a problem names the function that students define, as in TASK = "inversions")");
    if (task->text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") != std::string::npos)
        declared.refuse(task->place.line, "TASK needs a name of a-z, 0-9 and _");
    Problem problem{.name = task->text,
                    .summary = declared.docstring(),
                    .arguments = declared.arguments(),
                    .shape = Problem::Shape::value,
                    .file = file,
                    .source = source};
    std::ranges::replace(problem.name, '_', '-');
    const std::vector<std::string> names = argument_names(problem);
    std::optional<Program> judge = declared.function("judge", {"keys", "answer"}, names);
    if (!judge)
        declared.refuse(
            1, "a problem needs `def judge(keys, answer)`, which asserts that the answer is right");
    problem.judge = FileJudge{std::move(*judge), names};
    if (std::optional<Program> generate = declared.function("generate", {"n"}, names)) {
        problem.generators.push_back(
            {own_generator_name,
             [function = std::move(*generate), names](std::uint64_t n, const Arguments& arguments,
                                                      std::uint64_t seed) {
                 return generated(function, names, n, arguments, seed);
             }});
    }
    problem.trials = [](std::uint64_t /*n*/) { return std::vector<Arguments>{{}}; };
    try {
        require_well_formed(problem);
    } catch (const std::invalid_argument& error) {
        declared.refuse(task->place.line, error.what());
    }
    return problem;
}

}  // namespace

const Problem& problem_of_source(const std::string& file, const std::string& source) {
    static std::mutex loading;
    static std::map<std::pair<std::string, std::string>, Problem> loaded;
    const std::scoped_lock lock{loading};
    if (const auto found = loaded.find({file, source}); found != loaded.end()) return found->second;
    try {
        Problem problem = problem_declared(file, source);
        return loaded[{file, source}] = std::move(problem);
    } catch (const program::Refusal& refusal) {
        throw ProblemError(refusal.what());
    }
}

void try_judge(const Problem& problem, const Instance& instance) {
    if (const auto* judge = problem.judge.target<FileJudge>()) judge->try_on(instance);
}

}  // namespace wordram
