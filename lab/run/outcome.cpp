#include <wordram/lab/run/outcome.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/problems/written_answer.hpp>
#include <wordram/programs/program.hpp>

namespace wordram {
namespace {

/// An algorithm might get by with less than it declares on some inputs, and would then seem to have
/// a bound that it has not. So a run faults at once in a weaker model, or below the least S.
void require_what_it_declares(const Plan& plan) {
    const Algorithm& algorithm = *plan.algorithm;
    const detail::HostWork run;
    if (!allows(plan.model, algorithm.model) && !may_stream(algorithm)) {
        run->raise(FaultKind::model,
                   algorithm.name + " needs the " + std::string(name_of(algorithm.model)) +
                       " model, but the tape is " + std::string(name_of(plan.model)),
                   {});
    }
    if (algorithm.adapts && run->space_bits() < plan.declared_space) {
        run->raise(FaultKind::space,
                   algorithm.name + " needs a minimum of " +
                       counted(plan.declared_space.value_or(0), "bit") +
                       " for N = " + grouped(plan.n) + ", but S = " + grouped(run->space_bits()),
                   {});
    }
}

/// Keeps what an algorithm outputs, up to a length that no right answer has.
class OutputTape {
public:
    OutputTape(const Problem& problem, const Instance& instance, const Instruments& instruments)
        : problem_(problem),
          instance_(instance),
          instruments_(instruments),
          is_shown_(problem.may_follow && instruments.on_output) {}

    void add(std::uint64_t position) {
        is_shown_ =
            is_shown_ && (kept_.empty() || problem_.may_follow(instance_, kept_.back(), position) ||
                          (detail::current_run().answers_by_key() &&
                           std::is_eq(instance_.compare(kept_.back(), position))));
        if (is_shown_) instruments_.on_output(position);
        if (kept_.size() <= longest_answer(instance_.size())) kept_.push_back(position);
    }

    Answer take() { return std::move(kept_); }

private:
    const Problem& problem_;
    const Instance& instance_;
    const Instruments& instruments_;
    bool is_shown_;
    Answer kept_;
};

}  // namespace

std::string name_of(Status status) {
    if (status == Status::ok) return "ok";
    return status == Status::wrong ? "wrong" : "fault";
}

Execution execute(const Plan& plan, const Keys& keys, const Instruments& instruments) {
    const Problem& problem = plan.problem();
    const Instance instance{keys, plan.arguments};
    std::vector<std::vector<std::uint64_t>> arguments;
    arguments.reserve(problem.arguments.size());
    for (const Problem::Argument& argument : problem.arguments)
        arguments.push_back(plan.arguments.at(argument.name));

    OutputTape output{problem, instance, instruments};
    const auto on_output = [&](std::uint64_t position) {
        if (!returns_answer(problem)) output.add(position);
    };
    std::optional<LemmaWatcher> lemmas;
    if (plan.lemmas) lemmas.emplace(*plan.lemmas, plan.variables, true);
    Machine machine{
        keys,
        {.budget = plan.budget,
         .word_bits = plan.word_bits,
         .widest_word = widest_word_for(*plan.algorithm),
         .model = plan.model,
         .seed = plan.seed,
         .parameters = plan.parameters,
         .integers = integers_for(*plan.algorithm, keys),
         .observer = instruments.observer,
         .on_progress = instruments.on_progress,
         .on_output = on_output,
         .may_output_none = problem.allows_none,
         .profile = instruments.profile,
         .rounds = instruments.rounds != nullptr || !lemmas ? instruments.rounds : &*lemmas}};
    Execution done;
    try {
        std::uint64_t returned = 0;
        std::string written;
        machine.run([&](const Tape& tape) {
            require_what_it_declares(plan);
            returned = plan.solver->run({tape, arguments, instruments.on_print});
            done.is_by_key = detail::current_run().answers_by_key();
            written = std::move(detail::current_run().written_answer());
        });
        done.answer = returns_answer(problem) ? Answer{returned} : output.take();
        if (problem.shape == Problem::Shape::value) done.answer = written_answer(written);
    } catch (const Fault& fault) {
        done.fault = fault.report();
    }
    done.cost = machine.cost();
    done.phases = machine.phases();
    done.has_drawn = machine.has_drawn();
    if (lemmas && instruments.rounds == nullptr && !done.fault)
        done.untested_lemmas = lemmas->untested();
    return done;
}

std::string Execution::objection(const Problem& problem, const Instance& instance) const {
    if (!is_by_key) return objection_to(problem, instance, answer);
    return objection_to(problem, instance, placed(problem, instance, answer));
}

Proof Execution::proof(const Problem& problem, const Instance& instance, Evidence& evidence) const {
    return (is_by_key ? proof_by_key : proof_of)(problem, instance, answer, evidence);
}

Outcome run(const Plan& plan, const Keys& keys, const Instruments& instruments) {
    Execution done = execute(plan, keys, instruments);
    Outcome outcome{.plan = plan,
                    .answer = std::move(done.answer),
                    .fault = std::move(done.fault),
                    .cost = done.cost,
                    .phases = std::move(done.phases),
                    .has_drawn = done.has_drawn,
                    .untested_lemmas = std::move(done.untested_lemmas)};
    if (outcome.fault) return outcome;
    const Instance instance{keys, plan.arguments, key_text_of(keys)};
    if (done.is_by_key)
        outcome.keys_given =
            std::exchange(outcome.answer, placed(plan.problem(), instance, outcome.answer));
    outcome.reason = objection_to(plan.problem(), instance, outcome.answer);
    const auto& program = plan.algorithm->program;
    if (!outcome.reason.empty() && program && program->key_value_line != 0 && !done.is_by_key &&
        plan.problem().shape == Problem::Shape::position)
        outcome.reason.append(". ").append(computed_key_advice);
    outcome.status = outcome.reason.empty() ? Status::ok : Status::wrong;
    return outcome;
}

std::string status_in_short(const Outcome& outcome) {
    return outcome.fault ? std::string(name_of(outcome.fault->kind)) + " fault"
                         : name_of(outcome.status);
}

Instance::KeyText key_text_of(const Keys& keys) {
    const auto* input = dynamic_cast<const Input*>(&keys);
    if (input == nullptr) return nullptr;
    return [input](std::uint64_t position) { return input->text_at(position); };
}

}  // namespace wordram
