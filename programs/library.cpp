#include <wordram/algorithms/toolbox/bit_vector.hpp>
#include <wordram/algorithms/toolbox/wavelet_stack.hpp>
#include <wordram/lab/host/small_file.hpp>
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

}  // namespace

Algorithm algorithm_of_source(const std::string& name, const std::string& source,
                              const program::Limits& limits) {
    Algorithm algorithm{name};
    algorithm.program = std::make_shared<program::Program>(program::compile(name, source, limits));
    algorithm.model = algorithm.program->streams ? Model::streaming : Model::random_access;
    algorithm.reads_integers = algorithm.program->reads_integers;
    return algorithm;
}

Algorithm load_program(const std::string& path, const program::Limits& limits) {
    return algorithm_of_source(path, start_of_file(path, limits.source_bytes + 1), limits);
}

Budget default_program_budget(std::uint64_t n, unsigned word_bits) {
    // An operation on a wide word takes the host up to a hundred times as long.
    return {std::max<std::uint64_t>(1 << 26, 4 * n * word_bits),
            word_bits <= detail::max_word_bits ? 1'000'000'000 : 10'000'000};
}

std::uint64_t run_program(const program::Program& program, const Tape& tape, std::uint64_t k,
                          const Instruments& instruments) {
    const detail::HostWork host_work;
    return execute(
        program, tape, k,
        {[](BitArray& bits) { return std::make_unique<ProgramVector>(bits); },
         [](const Word& n) { return std::make_unique<ProgramStack>(n); }, instruments.on_print});
}

}  // namespace wordram
