#include <wordram/algorithms/solver.hpp>
#include <wordram/algorithms/toolbox/bit_vector.hpp>
#include <wordram/algorithms/toolbox/wavelet_stack.hpp>
#include <wordram/machine/run.hpp>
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
        if (method == Method::active) return stack_.active(argument);
        if (method == Method::index) return stack_.index(argument);
        if (method == Method::pop) stack_.pop();
        return stack_.height();
    }
    void push(BitArray& bits) override { stack_.push(bits); }

private:
    WaveletStack stack_;
};

/// A comment such as `# lemma prune: left <= 3*n/4` declares one.
std::vector<Algorithm::Lemma> lemmas_in(const program::Program& program) {
    std::vector<Algorithm::Lemma> lemmas;
    lemmas.reserve(program.lemmas.size());
    for (const std::string& statement : program.lemmas) lemmas.push_back({statement});
    return lemmas;
}

std::uint64_t run_program(const program::Program& program, const Algorithm::Solver::Call& call) {
    const detail::HostWork host_work;
    return execute(program, call.tape, call.arguments,
                   {[](BitArray& bits) { return std::make_unique<ProgramVector>(bits); },
                    [](const Word& n) { return std::make_unique<ProgramStack>(n); }, call.print});
}

}  // namespace

Algorithm algorithm_of_source(const std::string& name, const std::string& source,
                              const program::Limits& limits,
                              const std::vector<const Problem*>& problems) {
    const auto compiled =
        std::make_shared<const program::Program>(program::compile(name, source, limits, problems));
    const auto run = [compiled](const Algorithm::Solver::Call& call) {
        return run_program(*compiled, call);
    };
    return {.name = name,
            .model = compiled->streams ? Model::streaming : Model::random_access,
            .reads_integers = compiled->reads_integers,
            .program = compiled,
            .solver = std::make_shared<const Algorithm::Solver>(
                Algorithm::Solver{compiled->problem, run}),
            .lemmas = lemmas_in(*compiled),
            .audited = true};
}

Budget default_program_budget(std::uint64_t n, unsigned word_bits) {
    // An operation on a wide word takes the host up to a hundred times as long.
    return {std::max<std::uint64_t>(1 << 26, 4 * n * word_bits),
            word_bits <= detail::max_word_bits ? 1'000'000'000 : 10'000'000};
}

}  // namespace wordram
