// Many algorithms and budgets on one input.
#pragma once

#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// Where the request sets none, so that a slow algorithm does not hold up the table.
inline constexpr const char* steps_in_a_comparison = "max(1e7, 200*N*lg(N))";

/// The catalogue's algorithms for the request's problem that can run in its model. Those that read
/// bits are among them only `with_integers`.
Catalogue all_that_apply(const Request& common, const Catalogue& catalogue, bool with_integers);

/// `common` for each algorithm and each S, or for each algorithm's own S if `spaces` is empty. A
/// parameter goes to the algorithms that have it, and a rank to those whose problem has one.
std::vector<Request> requests_to_compare(const Request& common, const Catalogue& algorithms,
                                         const std::vector<Quantity>& spaces);

/// `on_progress` gets the number of a run that is under way, from one thread at a time.
std::vector<Outcome> carry_out_all(const std::vector<Request>& requests,
                                   const std::shared_ptr<const Input>& input,
                                   const Catalogue& catalogue, unsigned jobs,
                                   const std::function<void(std::size_t)>& on_progress = nullptr);

}  // namespace wordram
