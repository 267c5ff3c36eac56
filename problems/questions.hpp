// What the rest of wordram asks of any problem.
#pragma once

#include <optional>

#include <wordram/problems/problem.hpp>

namespace wordram {

/// Whether the entry function returns the answer. If not, it outputs it.
inline bool returns_answer(const Problem& problem) {
    return problem.shape == Problem::Shape::position || problem.shape == Problem::Shape::number;
}

/// Such as "per-rank".
std::string name_of(Problem::Shape shape);
std::string name_of(Problem::Argument::Kind kind);

/// The name of the function that a program defines, such as `min_max`.
std::string function_of(const Problem& problem);
/// That function with its parameters, such as `select(n, k)`.
std::string signature_of(const Problem& problem);

std::vector<std::string> argument_names(const Problem& problem);
/// The first argument that is a rank or ranks, or null.
const Problem::Argument* rank_argument(const Problem& problem);
/// k, if the problem asks for one rank.
std::optional<std::uint64_t> single_rank(const Problem& problem, const Arguments& arguments);

/// Throws std::invalid_argument if the problem has no judge, or a name that no program could use.
void require_well_formed(const Problem& problem);

/// The arguments as an algorithm gets them: with the defaults, and ranks ascending and each once.
/// Throws std::invalid_argument for one that is unknown, missing or out of range.
Arguments settle_arguments(const Problem& problem, const Arguments& given, std::uint64_t n);

/// The arguments that `check` tries.
std::vector<Arguments> trials_of(const Problem& problem, std::uint64_t n);

/// Such as "k = 5, slack = 2". A long list is cut short.
std::string text_of(const Problem& problem, const Arguments& arguments);

/// Output beyond this length is wrong for every problem, and need not be kept.
inline std::uint64_t longest_answer(std::uint64_t n) { return 16 * n + 1024; }

/// Why any answer at all is wrong, or "" if it is right.
std::string objection_to(const Problem& problem, const Instance& instance, const Answer& answer);

/// Whether the outcomes prove an answer that is right.
Proof proof_of(const Problem& problem, const Instance& instance, const Answer& answer,
               Evidence& evidence);

/// For an answer that a program gave as keys: the positions that it stands for.
Answer placed(const Problem& problem, const Instance& instance, const Answer& keys);
/// Whether the outcomes prove such an answer, if it is right.
Proof proof_by_key(const Problem& problem, const Instance& instance, const Answer& keys,
                   Evidence& evidence);

}  // namespace wordram
