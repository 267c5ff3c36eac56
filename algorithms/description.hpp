// What the host knows about an algorithm.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include <wordram/algorithms/claim.hpp>
#include <wordram/machine/cost.hpp>

namespace wordram {

namespace program {
struct Program;
}
class Tape;
class Value;
class Word;

/// Returns the position of the k-th smallest key, for k from 1 to N.
using Selection = Value(const Tape& tape, Word k);

/// Hands the positions to `output` in the order of a stable sort.
using Sorting = void(const Tape& tape);

/// A number that the algorithm derives from S, unless the user gives it.
struct Parameter {
    std::string name;
    std::uint64_t minimum = 0;
    std::string meaning = {};
};

struct Algorithm {
    struct Solver;

    /// A step of its analysis, which `check` tries on every round. docs/checking.md has the syntax.
    struct Lemma {
        std::string statement;    ///< Such as "prune: left <= 3*n/4 + 1".
        std::string reason = {};  ///< Why it holds, and why no round comes near it if none does.
    };

    std::string name;
    /// Short for a `solver` of the problem `select`, and of `sort`. Set one of the three.
    Selection* select = nullptr;
    Sorting* sort = nullptr;
    Model model = Model::random_access;
    bool reads_integers = false;  ///< Its bounds may then mention W, the bits of a key.
    /// A bound on its peak bits, as an expression in N, w and the problem's arguments. It runs
    /// under this by default. Empty: no bound is declared, and by default there is no limit.
    std::string space = {};
    /// It sizes itself from S, and `space` is the least S. By default S is that or N, if N is more.
    bool adapts = false;
    std::vector<Parameter> parameters = {};
    std::vector<Claim> claims = {};  ///< Beside the one that `space` makes.
    std::string reasons = {};        ///< Where the claims' constants come from.
    std::string time = {};           ///< For people, such as "O(N)".
    std::string source = {};
    std::string summary = {};
    /// What `solver` runs, if that is a student's program. Only the command sets it.
    std::shared_ptr<const program::Program> program = nullptr;
    /// The problem and the function, from `solves` in solver.hpp.
    std::shared_ptr<const Solver> solver = nullptr;
    std::vector<Lemma> lemmas = {};
    /// Whether the audit passed its source. A program needs none, so it counts as audited.
    bool audited = false;
};

}  // namespace wordram
