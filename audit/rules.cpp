#include <wordram/audit/rules.hpp>

namespace wordram::audit {

RuleText text_of(Rule rule) {
    switch (rule) {
        case Rule::host_type:
            return {"host-type",
                    "use a Word for a number, a Flag for a bool, an Array or a struct for many, a "
                    "lambda for a function, a reference for "
                    "a pointer, or constexpr for a constant; a function returns Value or bool"};
        case Rule::stored_value:
            return {"stored-value",
                    "store it in a Word, or an Element if it is a key; pass Word{x} to a template; "
                    "declare `-> Value` on a lambda"};
        case Rule::global_state:
            return {"global-state",
                    "make it a local variable of a machine type, and pass it by reference"};
        case Rule::constant_table:
            return {"constant-table",
                    "compute the entries into an Array, which pays for them; a single constant is "
                    "a `constexpr int`, and a label a `constexpr Name`"};
        case Rule::host_memory:
            return {"host-memory", "use an Array, a BitArray, an ElementArray or a Stack"};
        case Rule::cast:
            return {"cast", "use the machine's operators on the object as it is"};
        case Rule::assembly:
            return {"assembly", "use the instructions in <wordram/machine/instructions.hpp>"};
        case Rule::exception:
            return {"exception",
                    "return the outcome, or stop with require(); a fault must be free to unwind"};
        case Rule::host_call:
            return {"host-call",
                    "use <wordram/machine/algorithm.hpp> and the toolbox, or write the function "
                    "over machine types and audit its source too"};
        case Rule::host_work:
            return {"host-work", "compute with Words, whose operators are charged"};
        case Rule::recursion:
            return {"recursion", "begin the function with `const Frame frame;`"};
        case Rule::lifetime:
            return {"lifetime", "let the object's scope end its life, and return a Value"};
        case Rule::kept_reference:
            return {"kept-reference",
                    "keep an index in a Word, or pass the object to the functions that need it"};
        case Rule::free_loop:
            return {"free-loop",
                    "test a Word or a Flag on every turn, so that a budget can end it"};
        case Rule::copy_elision:
            return {"copy-elision",
                    "return a Value or a Key, or build the object in the return statement", true};
        case Rule::evaluation_order:
            return {"evaluation-order", "compute one of them into a variable first", true};
    }
    return {};
}

}  // namespace wordram::audit
