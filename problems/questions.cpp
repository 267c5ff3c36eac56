#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/keys.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/problems/support/known_order.hpp>

namespace wordram {
namespace {

using ArgumentKind = Problem::Argument::Kind;

constexpr std::size_t most_numbers_shown = 8;

bool is_plain_name(const std::string& name, char joiner) {
    const auto is_letter = [](char each) { return each >= 'a' && each <= 'z'; };
    return !name.empty() && is_letter(name[0]) &&
           std::all_of(name.begin(), name.end(), [&](char each) {
               return is_letter(each) || (each >= '0' && each <= '9') || each == joiner;
           });
}

void require_in_range(const Problem::Argument& argument, std::uint64_t value, std::uint64_t n) {
    if (argument.kind != ArgumentKind::count && (value < 1 || value > n))
        throw std::invalid_argument("rank " + grouped(value) + " is outside 1.." + grouped(n));
    if (value < argument.minimum) {
        throw std::invalid_argument("the argument " + argument.name + " is " + grouped(value) +
                                    ", but must be at least " + grouped(argument.minimum));
    }
}

std::string objection_to_length(const Problem& problem, const Instance& instance,
                                const Answer& answer) {
    if (answer.size() > longest_answer(instance.size()))
        return "the output goes on past " + counted(longest_answer(instance.size()), "position");
    std::uint64_t wanted = answer.size();
    if (problem.shape == Problem::Shape::pair) wanted = 2;
    if (problem.shape == Problem::Shape::per_rank)
        wanted = instance.list(rank_argument(problem)->name).size();
    if (returns_answer(problem)) wanted = 1;
    if (answer.size() == wanted) return {};
    return "the answer has " + counted(answer.size(), "position") + ", but " +
           (problem.shape == Problem::Shape::per_rank
                ? "there must be one for each of " + counted(wanted, "rank")
                : "it must have " + grouped(wanted));
}

}  // namespace

std::string name_of(Problem::Shape shape) {
    return std::array{"position", "number", "pair", "list", "per-rank", "value"}.at(
        static_cast<std::size_t>(shape));
}

std::string name_of(ArgumentKind kind) {
    return std::array{"rank", "ranks", "count"}.at(static_cast<std::size_t>(kind));
}

std::string function_of(const Problem& problem) {
    std::string name = problem.name;
    std::replace(name.begin(), name.end(), '-', '_');
    return name;
}

std::string signature_of(const Problem& problem) {
    std::string signature = function_of(problem) + "(n";
    for (const Problem::Argument& argument : problem.arguments) signature += ", " + argument.name;
    return signature + ")";
}

std::vector<std::string> argument_names(const Problem& problem) {
    std::vector<std::string> names;
    names.reserve(problem.arguments.size());
    for (const Problem::Argument& argument : problem.arguments) names.push_back(argument.name);
    return names;
}

std::optional<std::uint64_t> single_rank(const Problem& problem, const Arguments& arguments) {
    const Problem::Argument* rank = rank_argument(problem);
    if (rank == nullptr || rank->kind != ArgumentKind::rank) return std::nullopt;
    return arguments.at(rank->name).at(0);
}

const Problem::Argument* rank_argument(const Problem& problem) {
    for (const Problem::Argument& argument : problem.arguments) {
        if (argument.kind != ArgumentKind::count) return &argument;
    }
    return nullptr;
}

void require_well_formed(const Problem& problem) {
    const auto refuse = [&](const std::string& why) {
        throw std::invalid_argument("the problem " + in_quotes(problem.name) + " " + why);
    };
    if (!is_plain_name(problem.name, '-')) refuse("needs a name of a-z, 0-9 and hyphens");
    if (!problem.judge) refuse("has no judge");
    for (const Problem::Argument& argument : problem.arguments) {
        const std::string& name = argument.name;
        if (!is_plain_name(name, '_') || name == "n" || name == "w") {
            refuse("has an argument " + in_quotes(name) +
                   "; name it with a-z, 0-9 and _, and not n or w");
        }
    }
    const Problem::Argument* ranks = rank_argument(problem);
    if (problem.shape == Problem::Shape::per_rank &&
        (ranks == nullptr || ranks->kind != ArgumentKind::ranks))
        refuse("answers each of its ranks, but has no argument of that kind");
}

Arguments settle_arguments(const Problem& problem, const Arguments& given, std::uint64_t n) {
    const std::vector<std::string> names = argument_names(problem);
    for (const auto& [name, values] : given) {
        if (names.empty())
            throw std::invalid_argument(problem.name + " takes no argument, so not " +
                                        in_quotes(name));
        if (std::find(names.begin(), names.end(), name) == names.end())
            throw std::invalid_argument(problem.name + ": " +
                                        unknown_name("argument", name, names));
    }
    Arguments settled = given;
    for (const Problem::Argument& argument : problem.arguments) {
        std::vector<std::uint64_t>& values = settled[argument.name];
        if (values.empty() && argument.kind == ArgumentKind::rank) values = {n - n / 2};
        if (values.empty() && argument.fallback) values = {*argument.fallback};
        if (values.empty()) {
            throw std::invalid_argument(
                problem.name + " needs the argument " + argument.name +
                (argument.meaning.empty() ? "" : " (" + argument.meaning + ")") +
                "; set it as in --arg " + argument.name + "=3");
        }
        if (values.size() > 1 && argument.kind != ArgumentKind::ranks) {
            throw std::invalid_argument(problem.name + " takes one value for " + argument.name +
                                        ", not " + grouped(values.size()));
        }
        for (const std::uint64_t value : values) require_in_range(argument, value, n);
        std::sort(values.begin(), values.end());
        values.erase(std::unique(values.begin(), values.end()), values.end());
    }
    return settled;
}

std::vector<Arguments> trials_of(const Problem& problem, std::uint64_t n) {
    if (problem.trials) return problem.trials(n);
    if (problem.arguments.empty()) return {{}};
    std::vector<Arguments> trials;
    const auto held = [&](std::uint64_t rank) { return std::clamp<std::uint64_t>(rank, 1, n); };
    std::vector<std::uint64_t> ranks{n - n / 2, 1, n};
    if (rank_argument(problem) != nullptr) {
        // Shortcuts tend to begin at a constant rank, at lg N, at √N or at a share of N.
        const std::uint64_t half_lg = std::bit_width(n) / 2;
        ranks.insert(ranks.end(), {held(2), held(n - 1), held(half_lg), held(n + 1 - half_lg),
                                   held(std::uint64_t{1} << half_lg >> 1), held(n / 4), n - n / 4});
    }
    for (const std::uint64_t rank : ranks) {
        Arguments trial;
        for (const Problem::Argument& argument : problem.arguments) {
            const bool is_count = argument.kind == ArgumentKind::count;
            trial[argument.name] = {is_count ? argument.minimum + trials.size() : rank};
        }
        trials.push_back(std::move(trial));
    }
    return trials;
}

std::string text_of(const Problem& problem, const Arguments& arguments) {
    std::string text;
    for (const Problem::Argument& argument : problem.arguments) {
        const auto found = arguments.find(argument.name);
        if (found == arguments.end()) continue;
        const std::vector<std::uint64_t>& values = found->second;
        text += (text.empty() ? "" : ", ") + argument.name + " =";
        for (std::size_t i = 0; i < std::min(values.size(), most_numbers_shown); ++i)
            text += " " + grouped(values[i]);
        if (values.size() > most_numbers_shown)
            text += " and " + grouped(values.size() - most_numbers_shown) + " more";
    }
    return text;
}

std::string objection_to(const Problem& problem, const Instance& instance, const Answer& answer) {
    if (problem.shape == Problem::Shape::value) return problem.judge(instance, answer);
    for (const std::uint64_t position : answer) {
        if (problem.shape == Problem::Shape::number || position < instance.size()) continue;
        if (problem.allows_none && position == instance.none()) continue;
        return "position " + grouped(position) + " is off the tape, whose positions are 0 to " +
               grouped(instance.size() - 1);
    }
    std::string objection = objection_to_length(problem, instance, answer);
    if (objection.empty()) objection = problem.judge(instance, answer);
    return objection;
}

Proof proof_of(const Problem& problem, const Instance& instance, const Answer& answer,
               Evidence& evidence) {
    if (!problem.certificate) return {Proof::Status::undecided, problem.name + " has none"};
    try {
        return problem.certificate(instance, answer, evidence);
    } catch (const problems::TooMuchWork& limit) {
        return {Proof::Status::undecided, limit.what()};
    }
}

Answer placed(const Problem& problem, const Instance& instance, const Answer& keys) {
    const auto is_on_tape = [&](std::uint64_t position) { return position < instance.size(); };
    const bool is_well_formed = std::ranges::all_of(keys, is_on_tape) &&
                                objection_to_length(problem, instance, keys).empty();
    return problem.place_keys && is_well_formed ? problem.place_keys(instance, keys) : keys;
}

Proof proof_by_key(const Problem& problem, const Instance& instance, const Answer& keys,
                   Evidence& evidence) {
    const Answer positions = placed(problem, instance, keys);
    Proof proof = proof_of(problem, instance, positions, evidence);
    if (!problem.place_keys || proof.status == Proof::Status::undecided) return proof;
    try {
        if (proof.status == Proof::Status::proved) {
            if (positions == keys) return proof;
            const problems::KnownOrder known{instance.size(), evidence};
            const auto are_equal = [&](std::uint64_t i, std::uint64_t j) {
                return known.group_of(i) == known.group_of(j);
            };
            if (std::ranges::equal(keys, positions, are_equal)) return proof;
        } else {
            // A wrong position may still hold the right key.
            const std::vector<std::int64_t> others =
                problems::KnownOrder{instance.size(), evidence, proof.supposed}.example();
            const Int64Keys lookalike{others};
            const Instance other = instance.with(lookalike);
            if (!objection_to(problem, other, placed(problem, other, keys)).empty()) return proof;
        }
    } catch (const problems::TooMuchWork& limit) {
        return {Proof::Status::undecided, limit.what()};
    }
    return {Proof::Status::undecided,
            "the answer is a key, and the outcomes leave open which cells equal it"};
}

}  // namespace wordram
