// The machine: a word-RAM whose types do the accounting.
//
// An algorithm is ordinary code over `Word`, `Array` and `Tape`, and holds no counter. Each
// operation subtracts its price from the thread's meter, inline, and each object adds its bits to
// the workspace for as long as it lives. The meter counts down to the next moment of interest, so
// the fast path is one subtraction and one branch. Only then does the slow path in run.cpp look at
// budgets, report progress, tell an observer or raise a fault. An operation is written once and
// serves both paths, so watching a run changes no count.
//
// algorithm.hpp is what an algorithm sees. This header is the host's side: set a machine up, run a
// program on it, and read the meter. docs/model.md has the prices.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include <wordram/machine/cost.hpp>
#include <wordram/machine/fault_exceptions.hpp>
#include <wordram/machine/keys.hpp>
#include <wordram/machine/observer.hpp>

namespace wordram {

class Profile;
class RoundWatcher;
class Tape;

/// A glimpse of a run in progress.
struct Progress {
    Cost cost;
    std::string_view phase;
    std::uint64_t candidates = 0;  ///< As last noted by the algorithm; at first N.
};

struct Setup {
    Budget budget = {};
    std::optional<unsigned> word_bits = std::nullopt;  ///< Absent: `default_word_bits(N)`.
    unsigned widest_word = 64;                         ///< Only a student's program can use more.
    Model model = Model::random_access;
    std::uint64_t seed = 1;
    Parameters parameters = {};
    const KeyBits* integers = nullptr;  ///< Only for an integer algorithm.
    Observer* observer = nullptr;
    /// Called every million comparisons or so. An exception from it ends the run.
    std::function<void(const Progress&)> on_progress = nullptr;
    std::function<void(std::uint64_t position)> on_output = nullptr;
    bool may_output_none = false;  ///< Whether N may be output, to stand for "no position".
    Profile* profile = nullptr;    ///< A new one, to be filled.
    RoundWatcher* rounds = nullptr;
};

/// The largest budget that the meter can count down from.
inline constexpr std::uint64_t max_budget = (std::uint64_t{1} << 62) - 1;

/// 2·⌈lg(N+1)⌉, held to 16..64.
unsigned default_word_bits(std::uint64_t n);

/// Throws std::invalid_argument if words of this size are too wide, or cannot hold N.
void check_word_bits(unsigned word_bits, std::uint64_t n, unsigned widest);

/// Whether an algorithm written for the model `needed` can run in `model`.
inline bool allows(Model model, Model needed) {
    return model == needed || model == Model::restore || needed == Model::streaming;
}

class Machine {
public:
    /// Throws std::invalid_argument if the word size is out of range or cannot hold N.
    Machine(const Keys& keys, Setup setup);

    /// Runs `program` on this thread, from a zeroed meter. Throws the Fault that stops it, even if
    /// the program caught it. The costs can be read afterwards either way.
    void run(const std::function<void(const Tape&)>& program);

    [[nodiscard]] unsigned word_bits() const { return word_bits_; }
    [[nodiscard]] const Cost& cost() const { return cost_; }
    /// In order of first entry. "main" stands for everything outside a Phase.
    [[nodiscard]] const std::vector<PhaseCost>& phases() const { return phases_; }
    /// Whether the run made a random choice.
    [[nodiscard]] bool has_drawn() const { return has_drawn_; }

private:
    const Keys& keys_;
    Setup setup_;
    unsigned word_bits_;
    Cost cost_;
    std::vector<PhaseCost> phases_;
    bool has_drawn_ = false;
};

}  // namespace wordram
