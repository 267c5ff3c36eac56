#include <wordram/audit/call_graph.hpp>

namespace wordram::audit {

bool CallGraph::is_uncharged_recursion(const Call& call) const {
    if (call.framed) return false;
    std::set<std::string> seen{call.callee.symbol};
    std::vector<std::string> waiting{call.callee.symbol};
    while (!waiting.empty()) {
        const auto onward = calls_.find(waiting.back());
        waiting.pop_back();
        if (onward == calls_.end()) continue;
        for (const Call& next : onward->second) {
            // Any other call on the cycle either pays or is reported itself.
            if (call.passes_through && (next.framed || !next.passes_through)) continue;
            if (seen.insert(next.callee.symbol).second) waiting.push_back(next.callee.symbol);
        }
    }
    return seen.contains(call.caller.symbol);
}

std::vector<Finding> CallGraph::findings() const {
    std::vector<Finding> findings;
    for (const auto& [caller, calls] : calls_) {
        for (const Call& call : calls) {
            if (call.needs_definition && !defined_.contains(call.callee.symbol)) {
                findings.push_back(
                    {call.place, Rule::host_call,
                     call.callee.name + " is defined in none of the audited sources"});
            } else if (is_uncharged_recursion(call)) {
                const std::string route =
                    call.callee.symbol == caller ? "" : " through " + call.callee.name;
                findings.push_back({call.place, Rule::recursion,
                                    call.caller.name + " calls itself" + route +
                                        ", and no Frame pays for the call"});
            }
        }
    }
    return findings;
}

}  // namespace wordram::audit
