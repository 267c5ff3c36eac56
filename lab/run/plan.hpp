// A request with nothing left open.
#pragma once

#include <wordram/lab/run/lemmas.hpp>
#include <wordram/lab/run/request.hpp>

namespace wordram {

/// It serves for any keys of the same number and, for an integer algorithm, width.
struct Plan {
    [[nodiscard]] const Problem& problem() const { return solver->problem; }
    /// Passes mean something only where every read belongs to one.
    [[nodiscard]] bool counts_passes() const {
        return model == Model::streaming || algorithm->model == Model::streaming;
    }

    const Algorithm* algorithm = nullptr;  ///< Never `auto`.
    std::shared_ptr<const Algorithm::Solver> solver = nullptr;
    std::uint64_t n = 0;
    Arguments arguments = {};
    std::vector<std::uint64_t> ranks_asked = {};  ///< In the request's order, with its repeats.

    Model model{};
    Model model_asked{};  ///< What the request itself demands of an algorithm.
    unsigned word_bits = 0;
    Budget budget = {};
    std::uint64_t seed = 1;
    Parameters parameters = {};
    std::shared_ptr<const Lemmas> lemmas = nullptr;

    Variables variables = {};  ///< What the names in a bound stand for.
    /// The least S in which the algorithm says that it is sure to run, if it says so.
    std::optional<std::uint64_t> declared_space = std::nullopt;
};

/// Settles the arguments, w, the model, `auto` and the budgets. `auto` may choose from `catalogue`.
/// Throws std::invalid_argument if the request is impossible on these keys.
Plan plan_for(const Request& request, const Keys& keys,
              const Catalogue& catalogue = whole_catalogue());

/// N, w, the arguments and, for an integer algorithm, W.
Variables variables_for(const Algorithm& algorithm, const Keys& keys, const Arguments& arguments,
                        unsigned word_bits);

std::optional<std::uint64_t> declared_space(const Algorithm& algorithm, const Variables& variables);

/// The keys' bits for an integer algorithm, and null for any other. Throws std::invalid_argument
/// if it needs integers and the keys are none.
const KeyBits* integers_for(const Algorithm& algorithm, const Keys& keys);

unsigned widest_word_for(const Algorithm& algorithm);
/// By default, at any N. For a tagged program a word holds its constants, and any keys that it
/// computes with.
unsigned least_word_bits(const Algorithm& algorithm, std::uint64_t key_bits);
/// A tagged program does not say whether it streams, so it may try.
bool may_stream(const Algorithm& algorithm);

}  // namespace wordram
