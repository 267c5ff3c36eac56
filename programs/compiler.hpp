// From trees to instructions.
//
// Slots carry no tags, so types are settled here. A type is the set of kinds of value that can flow
// somewhere. The whole module is compiled again until no set grows, and then once more, strictly.
#pragma once

#include <map>
#include <optional>
#include <set>

#include <wordram/programs/syntax.hpp>

namespace wordram::program {

using Type = unsigned;
namespace types {
inline constexpr Type integer = 1, truth = 2, element = 4, array = 8, elements = 16,
                      bit_vector = 32, wavelet_stack = 64, list = 128;
inline constexpr Type number = integer | truth;
inline constexpr Type object = array | elements | bit_vector | wavelet_stack;
}  // namespace types

/// Until a function is done, a constant's slot is negative: -1 for the first.
struct Operand {
    std::int32_t slot = 0;
    Type type = 0;
};

/// What the rounds learn about a function.
struct Knowledge {
    const Definition* definition = nullptr;
    std::int32_t index = 0;
    std::vector<std::string> variables = {};
    std::map<std::string, std::int32_t> slots = {};
    std::vector<Type> types = {};
    std::map<std::size_t, std::vector<Type>> results = {};  ///< By how many values are returned.
    std::set<std::int32_t> doubtful = {};  ///< Variables that may be read before they are assigned.
};

struct Scope {
    void widen(Type& type, Type more) {
        changed = changed || (more & ~type) != 0;
        type |= more;
    }

    std::map<std::string, Knowledge> functions;
    std::map<std::string, std::pair<std::string, Type>> constants;
    bool changed = false;
    bool strict = false;
    bool reads_at_random = false;
    bool outputs = false;
};

/// Settles the program's problem and entry function, and the types of that function's parameters.
void find_entry(Scope& scope, const std::vector<const Problem*>& problems, Program& program);
/// Once all types are known: objects unless the entry gives its answer as the problem asks.
void check_entry(const Scope& scope, Program& program);

Op binary_op(const std::string& symbol);
/// Whether `from wordram import` has it.
bool is_machine_function(const std::string& name);
/// The value and type of an expression of literals and constants that the function's variables do
/// not hide.
std::optional<std::pair<std::string, Type>> constant_in(const Expr& it, const Scope& scope,
                                                        const Knowledge* function);

class FunctionCompiler {
public:
    FunctionCompiler(Scope& scope, Knowledge& known, Program& program)
        : scope_(scope), known_(known), program_(program) {}

    Function compile();

private:
    /// The instructions that are still to be told their target.
    using Jumps = std::vector<std::size_t>;
    /// For each variable, whether it is sure to have a value. In dead code all are.
    using Assigned = std::vector<bool>;
    /// Where a result should go, if it can go there directly.
    using Wish = std::optional<std::int32_t>;

    struct Loop {
        Jumps breaks;
        Jumps continues;
        std::size_t phases = 0;
    };

    // compile_statements.cpp
    void block(const std::vector<Statement>& statements);
    void statement(const Statement& it);
    void assign(const Statement& it);
    void update(const Statement& it);
    void store(const Expr& target, Operand source);
    void branch(const Statement& it);
    void loop(const Statement& it);
    Instruction range_of(const Statement& it);
    void phase(const Statement& it);
    void leave_loop(const Statement& it);
    void give_back(const Statement& it);
    void remove(const Expr& name);
    void now_assigned(std::int32_t slot, Type type);

    // compile_expressions.cpp
    Operand value(const Expr& it, Wish wish = {});
    Operand value(const Expr& it, Type allowed) { return required(value(it), allowed, it.place); }
    /// `count` values, in fresh temporaries that follow each other.
    std::vector<Operand> values(const Expr& it, std::size_t count);
    Operand variable(const Expr& it);
    Operand arithmetic(const std::string& symbol, Operand left, Operand right, std::int32_t result);
    Operand unary(const Expr& it, Wish wish);
    Operand choice(const Expr& it);
    std::vector<Operand> choice_of_tuples(const Expr& it, std::size_t count);
    Operand truth_of(const Expr& it);
    /// Jumps if the value's truth is `when`, and otherwise falls through.
    Jumps jump_if(const Expr& it, bool when);
    Jumps jump_on_comparison(const Expr& it, bool when);
    Operand load(Operand array, Operand index, std::int32_t result);

    // compile_calls.cpp
    std::vector<Operand> call(const Expr& it, std::size_t wanted, Wish wish = {});
    std::vector<Operand> call_own(const Expr& it, Knowledge& callee, std::size_t wanted);
    std::optional<Operand> call_built_in(const Expr& it, Wish wish);
    std::optional<Operand> call_method(const Expr& it, Wish wish);
    Operand extremum(const Expr& it, Wish wish);
    Operand allocation(const Expr& it, Wish wish);
    Instruction comparison_of_keys(const Expr& it);
    void print(const Expr& it);
    /// Whether it is a list that the problem gives. Objects if it may be something else as well.
    [[nodiscard]] bool is_given_list(Operand operand, Place place) const;
    /// Whether it is a call of the built-in function of this name.
    [[nodiscard]] bool calls(const Expr& it, std::string_view name) const;

    // compiler.cpp
    std::size_t emit(const Instruction& instruction);
    void land(const Jumps& jumps, std::optional<std::size_t> target = {});
    std::int32_t temporary();
    /// Gives up the temporaries from `mark` on, and returns the wish or the first of them.
    std::int32_t result_slot(std::int32_t mark, Wish wish);
    Operand constant(const std::string& decimal, Type type = types::integer);
    Operand moved_to(std::int32_t slot, Operand source);
    std::int32_t text(const std::string& text);
    [[nodiscard]] Operand required(Operand operand, Type allowed, Place place) const;

    Scope& scope_;
    Knowledge& known_;
    Program& program_;
    Function function_;
    std::map<std::string, std::int32_t> constant_slots_;
    std::int32_t next_slot_ = 0;
    std::uint32_t line_ = 0;
    Assigned assigned_;
    std::vector<Loop> loops_;
    std::size_t phases_ = 0;
};

}  // namespace wordram::program
