// Problems: what is asked of an algorithm, and how its answer is judged.
//
// A problem is a plain value. It names its arguments, says what shape an answer has, and carries a
// judge: host code that runs off the meter, shares nothing with any algorithm, and says why an
// answer is wrong. It may also bring inputs that matter to it, the arguments that `check` should
// try, and a certificate, which tells whether a run's comparisons alone prove its answer.
//
// Everything else works from these fields and never asks which problem it has. So a new problem is
// one file in this folder and one line in built_in.hpp, or one header of a user's own.
#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <wordram/machine/tape.hpp>
#include <wordram/problems/evidence.hpp>

namespace wordram {

class Keys;

/// The arguments' values, by name. Only an argument of the kind `ranks` has more than one.
using Arguments = std::map<std::string, std::vector<std::uint64_t>>;

/// What an algorithm returned, or all that it output. The position N stands for none.
using Answer = std::vector<std::uint64_t>;

/// One input with its arguments, as a judge sees it. Nothing here is metered.
class Instance {
public:
    using KeyText = std::function<std::string(std::uint64_t position)>;

    /// `keys` and `arguments` must outlive it. Without `text_at`, messages show only positions.
    Instance(const Keys& keys, const Arguments& arguments, KeyText text_at = nullptr);

    /// N.
    [[nodiscard]] std::uint64_t size() const { return size_; }
    /// What stands for "no position" in an answer.
    [[nodiscard]] std::uint64_t none() const { return size_; }
    [[nodiscard]] std::uint64_t argument(const std::string& name) const;
    /// Ascending, and each once.
    [[nodiscard]] const std::vector<std::uint64_t>& list(const std::string& name) const;

    /// The order of the keys alone.
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left, std::uint64_t right) const;
    /// The tape's order, in which equal keys go by position.
    [[nodiscard]] bool precedes(std::uint64_t left, std::uint64_t right) const;
    /// For a message: `position 3 (key "9")`, or `none`.
    [[nodiscard]] std::string cell(std::uint64_t position) const;

    [[nodiscard]] const Keys& keys() const { return keys_; }
    /// The same question about other keys.
    [[nodiscard]] Instance with(const Keys& others) const { return {others, arguments_}; }

    /// Internal. If it is set, a judge in a Python file takes its steps off this, and finds no
    /// fault once they are used up.
    std::uint64_t* judge_steps = nullptr;

private:
    const Keys& keys_;
    std::uint64_t size_;
    const Arguments& arguments_;
    KeyText text_at_;
};

struct Problem {
    struct Argument {
        enum class Kind {
            rank,   ///< From 1 to N; the lower median unless it is given.
            ranks,  ///< Several ranks. The algorithm gets them ascending, and each once.
            count,  ///< Any whole number from `minimum` on that fits a word.
        };

        std::string name;
        Kind kind = Kind::count;
        std::string meaning = {};
        std::uint64_t minimum = 0;
        std::optional<std::uint64_t> fallback = std::nullopt;  ///< For a count that is not given.
    };

    enum class Shape {
        position,  ///< Returned.
        number,    ///< Returned, and not a place on the tape.
        pair,      ///< Two positions, output. A program may return them instead.
        list,      ///< Positions, output.
        per_rank,  ///< A position for each of the ranks, output.
        value,     ///< Whatever a program returns. It is only for a problem in a Python file.
    };

    /// Inputs made to order. The same N, arguments and seed must give the same N keys everywhere.
    struct Generator {
        std::string name;
        std::function<std::vector<std::int64_t>(std::uint64_t n, const Arguments& arguments,
                                                std::uint64_t seed)>
            make;
    };

    /// Lower-case words and hyphens. A program defines the function of this name, with `_` for `-`.
    std::string name;
    std::string summary = {};  ///< The answer, in a phrase.
    /// In the order of the entry function's parameters, after the tape.
    std::vector<Argument> arguments = {};
    Shape shape = Shape::position;
    bool allows_none = false;

    /// Why the answer is wrong, or "" if it is right. Every position in the answer is on the tape,
    /// or is none where that is allowed, and a `pair` or `per_rank` has the right length.
    std::function<std::string(const Instance&, const Answer&)> judge = nullptr;
    /// Optional, for a right answer. Without it, `replay` skips the certificate.
    std::function<Proof(const Instance&, const Answer&, Evidence&)> certificate = nullptr;
    /// Optional, for a list: whether `next` may be output after `last`. The command then prints
    /// the output as it comes, for as long as this holds.
    std::function<bool(const Instance&, std::uint64_t last, std::uint64_t next)> may_follow =
        nullptr;
    /// Optional: a right answer in a few words, for the first line of a report.
    std::function<std::string(const Instance&, const Answer&)> headline = nullptr;

    /// Beside those that every problem has.
    std::vector<Generator> generators = {};
    /// The arguments that `check` tries on N keys, equally many for every N. Without it, a rank is
    /// the median, a quartile, or at several distances from an end, and a count is a little above
    /// its minimum.
    std::function<std::vector<Arguments>(std::uint64_t n)> trials = nullptr;
    /// Optional, if the judge tells equal keys apart. A program may answer with keys, and this
    /// gives each of them the cell with an equal key that is right, if there is one.
    std::function<Answer(const Instance&, Answer)> place_keys = nullptr;
    /// Optional: an answer that is right, for a student's feedback.
    std::function<Answer(const Instance&)> right_answer = nullptr;

    /// Internal: the name and the text of a problem in a Python file.
    std::string file = {};
    std::string source = {};
};

/// A problem with the type of its algorithms, such as `Value(const Tape&, Word k)`. A rank or count
/// is a `Word` and ranks are a `const Tape::List&`. What is output leaves the result `void`.
template <class Signature>
struct ProblemOf : Problem {
    using Entry = Signature;
};

}  // namespace wordram
