// From flags to a request.
#pragma once

#include <wordram/cli/command.hpp>
#include <wordram/lab/run/request.hpp>

namespace wordram::cli {

/// `-k` and `--quantile`.
std::vector<FlagSpec> rank_flags();
/// Those and `--arg`.
std::vector<FlagSpec> argument_flags();
std::vector<FlagSpec> budget_flags();

/// Everything but the algorithm and the problem.
Request request_of(const Flags& flags);
Request request_without_input(const Flags& flags);

/// What a command asks that finds its own inputs of N keys.
struct OneSize {
    std::shared_ptr<const Algorithm> algorithm;
    Request request;
    std::uint64_t n = 0;
};
std::vector<FlagSpec> flags_of_one_size();
OneSize one_size_of(const Flags& flags, const Catalogue& catalogue);

/// What a rank asks for where no problem is named: `select`, or for several `select-many`.
const Problem& problem_of_ranks(const Request& request, const Catalogue& catalogue);

}  // namespace wordram::cli
