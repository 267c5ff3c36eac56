// Prints the table in counts.txt, which every compiler must reproduce at every optimisation level.
// After a deliberate change of costs: build/tests/wordram-golden > tests/golden/counts.txt
#include <iostream>

#include <wordram/algorithms/all_problems.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/machine/fault.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/split_mix.hpp>
#include <wordram/machine/tape.hpp>
#include <wordram/problems/questions.hpp>

namespace {

using namespace wordram;

/// Changes if any event, or the order of the events, does.
struct Digest final : Observer {
    void on_event(const Event& event) noexcept override {
        if (event.kind == EventKind::peak) return;
        add(static_cast<std::uint64_t>(event.kind));
        if (stands_between_statements(event.kind)) {
            add(event.step);
            add(event.live_bits);
        }
        for (const std::uint64_t number : event.numbers) add(number);
    }
    void add(std::uint64_t number) { value = SplitMix{value ^ number}.next(); }

    std::uint64_t value = 0;
};

struct Case {
    const char* generator;
    std::uint64_t n;
    std::uint64_t k;
    std::uint64_t space_bits;
};

/// The case's k for one rank, and otherwise what `check` tries first.
std::vector<std::vector<std::uint64_t>> arguments_for(const Problem& problem, const Case& given) {
    Arguments tried = settle_arguments(problem, trials_of(problem, given.n)[0], given.n);
    std::vector<std::vector<std::uint64_t>> in_order;
    for (const Problem::Argument& argument : problem.arguments) {
        if (argument.kind == Problem::Argument::Kind::rank) tried[argument.name] = {given.k};
        in_order.push_back(tried[argument.name]);
    }
    return in_order;
}

void print_row(const Algorithm& algorithm, const Case& given) {
    const std::vector<std::int64_t> integers = generate(given.generator, given.n);
    const Int64Keys keys{integers};
    const Problem& problem = problem_of(algorithm);
    Digest digest;
    const auto bits = algorithm.reads_integers ? keys.make_integers() : nullptr;
    Machine machine{keys,
                    {.budget = {given.space_bits},
                     .model = algorithm.model,
                     .integers = bits.get(),
                     .observer = &digest,
                     .may_output_none = problem.allows_none}};
    const auto solver = solver_of(algorithm);
    const auto arguments = arguments_for(problem, given);
    std::string outcome = "output";
    try {
        machine.run([&](const Tape& tape) {
            const std::uint64_t returned = solver->run({tape, arguments, nullptr});
            if (returns_answer(problem)) outcome = std::to_string(returned);
        });
    } catch (const Fault& fault) {
        outcome = name_of(fault.report().kind);
    }
    const Cost& cost = machine.cost();
    std::cout << algorithm.name << ' ' << given.generator << ' ' << given.n << ' ' << given.k << ' '
              << given.space_bits << ' ' << outcome << ' ' << cost.steps << ' ' << cost.comparisons
              << ' ' << cost.reads << ' ' << cost.passes << ' ' << cost.peak_bits << ' ' << std::hex
              << digest.value << std::dec << '\n';
}

}  // namespace

int main() {
    std::cout << "algorithm input n k space answer steps comparisons reads passes peak events\n";
    for (const Algorithm& algorithm : whole_catalogue()) {
        if (algorithm.name == "auto") continue;
        for (const Case& given : {Case{"random", 9000, 4500, 150'000},
                                  {"skewed", 6000, 4000, 20'000},
                                  {"reversed", 300, 300, 5000},
                                  {"few-values", 700, 200, 5000},
                                  {"sawtooth", 300, 100, 600}}) {
            print_row(algorithm, given);
        }
    }
}
