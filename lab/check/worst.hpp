// The costliest input of N keys that can be found.
#pragma once

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/run/request.hpp>

namespace wordram {

struct WorstInput {
    Request request;  ///< It makes the run. If any run on N keys went wrong, it makes that one.
    bool is_exact = false;  ///< Every input was tried.
};

/// Searches the ranks too if the request names none. `on_progress` gets the share that is done.
/// Throws std::invalid_argument if the request is impossible.
WorstInput find_worst(const Request& request, std::uint64_t n, Resource resource, unsigned jobs,
                      const std::function<void(double)>& on_progress = nullptr);

}  // namespace wordram
