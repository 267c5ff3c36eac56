// The audit's rules, and what breaking one yields.
#pragma once

#include <string>
#include <string_view>

namespace wordram::audit {

enum class Rule {
    host_type,
    stored_value,
    global_state,
    constant_table,
    host_memory,
    cast,
    assembly,
    exception,
    host_call,
    host_work,
    recursion,
    lifetime,
    kept_reference,
    free_loop,
    copy_elision,
    evaluation_order,
};

struct RuleText {
    std::string_view name;
    std::string_view remedy;
    /// The code stays on the meter, but its counts may depend on the compiler.
    bool only_warns = false;
};

RuleText text_of(Rule rule);

struct Place {
    std::string file;
    unsigned line = 0;
    unsigned column = 0;

    friend bool operator==(const Place&, const Place&) = default;
};

struct Finding {
    Place place;
    Rule rule{};
    std::string message;
};

}  // namespace wordram::audit
