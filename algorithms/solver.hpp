// An algorithm's one callable, together with the problem that it solves.
//
//     Algorithm vote{.name = "vote", .solver = solves(problems::majority(), my_vote)};
#pragma once

#include <span>
#include <stdexcept>
#include <string_view>
#include <type_traits>
#include <utility>

#include <wordram/algorithms/description.hpp>
#include <wordram/problems/problem.hpp>

namespace wordram {

struct Algorithm::Solver {
    struct Call {
        const Tape& tape;
        /// In the order in which the problem declares them.
        std::span<const std::vector<std::uint64_t>> arguments;
        /// For what a program prints. It may be null.
        const std::function<void(std::string_view)>& print;
    };

    Problem problem;
    /// Runs on the meter. What it returns counts only if the problem's answer is returned.
    std::function<std::uint64_t(const Call&)> run;
};

namespace detail {

/// An argument as the entry function takes it. A Word is made in the parameter's own place, so it
/// is charged once.
template <class Parameter>
auto passed_as(const std::vector<std::uint64_t>& values) {
    if constexpr (std::is_same_v<Parameter, const Tape::List&>) {
        return ListMaker::make(values.data(), values.size());
    } else {
        static_assert(std::is_same_v<Parameter, Word>,
                      "an argument is a Word or a const Tape::List&");
        return Word{values[0], Where{}};
    }
}

template <class Returned, class... Given, std::size_t... index>
std::uint64_t call_entry(Returned (*entry)(const Tape&, Given...),
                         const Algorithm::Solver::Call& call,
                         std::index_sequence<index...> /*of the arguments*/) {
    if constexpr (std::is_void_v<Returned>) {
        entry(call.tape, passed_as<Given>(call.arguments[index])...);
        return 0;
    } else {
        return Raw::bits<Value>(entry(call.tape, passed_as<Given>(call.arguments[index])...));
    }
}

/// Throws std::invalid_argument unless the problem's shape and arguments fit such a function.
void require_fitting_entry(const Problem& problem, bool returns,
                           const std::vector<bool>& takes_list);

}  // namespace detail

/// Throws std::invalid_argument if the problem is malformed, or its signature does not fit it.
template <class Returned, class... Given>
std::shared_ptr<const Algorithm::Solver> solves(
    const ProblemOf<Returned(const Tape&, Given...)>& problem,
    std::type_identity_t<Returned(const Tape&, Given...)>* entry) {
    detail::require_fitting_entry(problem, !std::is_void_v<Returned>,
                                  {!std::is_same_v<Given, Word>...});
    const auto run = [entry](const Algorithm::Solver::Call& call) {
        return detail::call_entry(entry, call, std::index_sequence_for<Given...>{});
    };
    return std::make_shared<const Algorithm::Solver>(Algorithm::Solver{problem, run});
}

}  // namespace wordram
