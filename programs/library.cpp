#include <wordram/algorithms/solver.hpp>
#include <wordram/algorithms/toolbox/bit_vector.hpp>
#include <wordram/algorithms/toolbox/wavelet_stack.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/programs/execute.hpp>
#include <wordram/programs/library.hpp>

namespace wordram {
namespace {

using program::Method;

class ProgramVector final : public program::Structure {
public:
    explicit ProgramVector(BitArray& bits) : vector_(bits) {}

    Value size() const override { return vector_.size(); }
    Value call(Method method, const Word& argument) override {
        require(method < Method::push, "a BitVector has access, rank, select_one and select_zero");
        if (method == Method::access) return vector_.access(argument);
        if (method == Method::rank) return vector_.rank(argument);
        return method == Method::select_one ? vector_.select_one(argument)
                                            : vector_.select_zero(argument);
    }
    void push(BitArray& /*bits*/) override { require(false, "a BitVector has no push"); }

private:
    BitVector vector_;
};

class ProgramStack final : public program::Structure {
public:
    explicit ProgramStack(const Word& n) : stack_(n) {}

    Value size() const override { return stack_.size(); }
    Value call(Method method, const Word& argument) override {
        require(method > Method::push, "a WaveletStack has push, pop, active, index and height");
        if (method == Method::active) return stack_.active(argument);
        if (method == Method::index) return stack_.index(argument);
        if (method == Method::pop) stack_.pop();
        return stack_.height();
    }
    void push(BitArray& bits) override { stack_.push(bits); }

private:
    WaveletStack stack_;
};

std::uint64_t run_program(const program::Program& program, const Algorithm::Solver::Call& call) {
    const detail::HostWork host_work;
    return execute(program, call.tape, call.arguments,
                   {[](BitArray& bits) { return std::make_unique<ProgramVector>(bits); },
                    [](const Word& n) { return std::make_unique<ProgramStack>(n); }, call.print});
}

/// The fault of a run on a few keys, if any.
std::optional<FaultReport> fault_of_probe(const program::Program& program,
                                          const std::vector<std::int64_t>& keys,
                                          const Arguments& given) {
    constexpr Budget budget{.space_bits = 1 << 22, .steps = 200'000};
    const Arguments settled = settle_arguments(program.problem, given, keys.size());
    std::vector<std::vector<std::uint64_t>> arguments;
    arguments.reserve(settled.size());
    for (const Problem::Argument& argument : program.problem.arguments)
        arguments.push_back(settled.at(argument.name));
    const Int64Keys tape_keys{keys};
    Machine machine{tape_keys,
                    {.budget = budget,
                     .word_bits = std::max(program.least_word_bits, 64U),
                     .widest_word = program::widest_word,
                     .may_output_none = program.problem.allows_none}};
    try {
        machine.run([&](const Tape& tape) { run_program(program, {tape, arguments, nullptr}); });
    } catch (const Fault& fault) {
        return fault.report();
    }
    return std::nullopt;
}

/// What a key meets cannot be told from the text, so the program is tried on a few inputs. If it
/// needs a value only on others, it faults there. Returns 0 if no line was found.
std::uint32_t line_that_needs_values(const program::Program& program) {
    constexpr std::size_t most_arguments = 3;
    // How many keys, and how many values they take.
    constexpr std::array<std::pair<std::size_t, std::uint64_t>, 8> inputs{
        {{7, 1000}, {7, 2}, {1, 1}, {2, 1000}, {3, 1000}, {4, 2}, {30, 9}, {160, 1000}}};
    SplitMix random{1};
    for (const auto& [n, values] : inputs) {
        std::vector<std::int64_t> keys(n);
        for (std::int64_t& key : keys) key = static_cast<std::int64_t>(random.next() % values);
        const std::vector<Arguments> trials = trials_of(program.problem, n);
        for (const Arguments& given :
             std::span{trials}.first(std::min(trials.size(), most_arguments))) {
            const std::optional<FaultReport> fault = fault_of_probe(program, keys, given);
            if (fault && fault->message.starts_with(program::needs_key_values) &&
                !fault->calls.empty())
                return static_cast<std::uint32_t>(fault->calls.back().line);
        }
    }
    return 0;
}

}  // namespace

Algorithm algorithm_of_source(const std::string& name, const std::string& source,
                              const program::Limits& limits,
                              const std::vector<const Problem*>& problems) {
    const auto compiled =
        std::make_shared<program::Program>(program::compile(name, source, limits, problems));
    if (compiled->is_tagged && !compiled->reads_integers) {
        compiled->key_value_line = line_that_needs_values(*compiled);
        compiled->reads_integers = compiled->key_value_line != 0;
    }
    std::vector<Algorithm::Lemma> lemmas;
    for (const std::string& statement : compiled->lemmas) lemmas.push_back({statement});
    const auto run = [compiled](const Algorithm::Solver::Call& call) {
        return run_program(*compiled, call);
    };
    return {.name = name,
            .model = compiled->streams ? Model::streaming : Model::random_access,
            .reads_integers = compiled->reads_integers,
            .program = compiled,
            .solver = std::make_shared<const Algorithm::Solver>(
                Algorithm::Solver{compiled->problem, run}),
            .lemmas = lemmas,
            .audited = true};
}

Budget default_program_budget(const program::Program& program, std::uint64_t n,
                              unsigned word_bits) {
    // An operation on a wide word takes the host up to a hundred times as long. Most words of a
    // tagged program stay small even then, and it takes many lists to do little.
    if (program.is_tagged)
        return {std::max<std::uint64_t>(1 << 26, 32 * n * word_bits), 1'000'000'000};
    return {std::max<std::uint64_t>(1 << 26, 4 * n * word_bits),
            word_bits <= detail::max_word_bits ? 1'000'000'000 : 10'000'000};
}

}  // namespace wordram
