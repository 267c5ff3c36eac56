// Who calls whom, over all the audited sources together.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include <wordram/audit/rules.hpp>

namespace wordram::audit {

struct Function {
    std::string symbol;  ///< The same in every source that can name the function.
    std::string name;    ///< For people.
};

struct Call {
    Function caller;
    Function callee;
    Place place;
    bool framed = false;  ///< A Frame of the caller is alive.
    /// The caller is a lambda or one of wordram's templates, which may rely on another's Frame.
    bool passes_through = false;
    /// The callee is the user's own, so one of the sources must define it.
    bool needs_definition = false;
};

class CallGraph {
public:
    void define(const std::string& symbol) { defined_.insert(symbol); }
    [[nodiscard]] bool defines(const std::string& symbol) const {
        return defined_.contains(symbol);
    }
    void add(const Call& call) { calls_[call.caller.symbol].push_back(call); }

    /// Calls to functions that no source defines, and recursion that no Frame pays for.
    [[nodiscard]] std::vector<Finding> findings() const;

private:
    [[nodiscard]] bool is_uncharged_recursion(const Call& call) const;

    std::set<std::string> defined_;
    std::map<std::string, std::vector<Call>> calls_;
};

}  // namespace wordram::audit
