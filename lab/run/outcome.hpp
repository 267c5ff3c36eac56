// Running a plan, and what comes of it.
#pragma once

#include <wordram/lab/run/plan.hpp>
#include <wordram/lab/select.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/profile.hpp>

namespace wordram {

/// Ways to watch a run. None changes a count.
struct Instruments {
    Observer* observer = nullptr;
    std::function<void(const Progress&)> on_progress = nullptr;
    /// Gets the output as it comes, for as long as the problem's `may_follow` holds.
    std::function<void(std::uint64_t)> on_output = nullptr;
    std::function<void(std::string_view)> on_print = nullptr;  ///< What a program prints.
    Profile* profile = nullptr;      ///< One from `profile_for`, to be filled.
    RoundWatcher* rounds = nullptr;  ///< It takes the place of the plan's lemmas.
};

/// What an adversary shows that a right run cannot do without.
struct LowerBound {
    Resource resource{};
    std::uint64_t count = 0;
};

struct Outcome {
    Plan plan;
    Status status = Status::fault;
    Answer answer = {};       ///< Empty after a fault.
    std::string reason = {};  ///< Why the answer is wrong.
    std::optional<FaultReport> fault = std::nullopt;
    Cost cost = {};
    std::vector<PhaseCost> phases = {};
    bool has_drawn = false;  ///< Whether it made a random choice, so that another seed may differ.
    std::vector<std::string> untested_lemmas = {};  ///< A sentence for each.
    /// If a program answered with keys: where it had them from. `answer` has their right cells.
    std::optional<Answer> keys_given = std::nullopt;

    // What `carry_out` adds, for the reports.
    std::shared_ptr<const Input> input = nullptr;
    std::string advice = {};
    std::vector<Site> sites = {};  ///< If a profile was asked for.
    std::optional<LowerBound> lower_bound = std::nullopt;
};

/// Runs the algorithm on the machine, and has its answer judged. A fault is an outcome.
Outcome run(const Plan& plan, const Keys& keys, const Instruments& instruments = {});

/// What `run` does without the judge, and with no copy of the plan. It is for keys that are not
/// decided until the run is over.
struct Execution {
    Answer answer;
    std::optional<FaultReport> fault;
    Cost cost;
    std::vector<PhaseCost> phases;
    bool has_drawn = false;
    std::vector<std::string> untested_lemmas;
    bool is_by_key = false;  ///< Whether any cells with the answer's keys will do.

    /// These two are `objection_to` and `proof_of` for its answer.
    [[nodiscard]] std::string objection(const Problem& problem, const Instance& instance) const;
    [[nodiscard]] Proof proof(const Problem& problem, const Instance& instance,
                              Evidence& evidence) const;
};
Execution execute(const Plan& plan, const Keys& keys, const Instruments& instruments = {});

inline Profile profile_for(const Plan& plan) { return Profile{plan.algorithm->program != nullptr}; }

inline constexpr const char* computed_key_advice =
    "Arithmetic on a key gives an integer, and an integer is taken for a position; "
    "tape.index(value) finds one";

/// For a cell of a table: "ok", "wrong", or such as "space fault".
std::string status_in_short(const Outcome& outcome);

/// How messages show the keys, if they can be shown.
Instance::KeyText key_text_of(const Keys& keys);

// Between these types and those of the library's `select`.
Request request_of(const Algorithm& algorithm, const Arguments& arguments, const Options& options);
Result result_of(const Outcome& outcome);

}  // namespace wordram
