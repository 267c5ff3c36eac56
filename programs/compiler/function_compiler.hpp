// From one function's tree to its instructions.
//
// Expressions take temporaries as a stack. In a tagged program, an instruction lets go of each
// temporary that it reads, unless that is *pinned* because it will be read again. Types matter only
// to a plain program: all its functions are compiled again until no type grows, and then strictly.
#pragma once

#include <functional>
#include <span>
#include <utility>

#include <wordram/programs/compiler/names.hpp>

namespace wordram::program {

struct Operand {
    std::int32_t slot =
        0;  ///< Until a function is done, a constant's is negative: -1 for the first.
    Type type = 0;
    std::optional<std::size_t> maker = {};  ///< The instruction that may have made it as an object.
};

/// A part of what is printed: a value, and then a text.
struct Piece {
    const Expr* value = nullptr;
    Shown shown = as_nothing;
    std::string format = {};
    std::string text = {};
};

class FunctionCompiler {
public:
    FunctionCompiler(Compilation& compilation, Unit& unit)
        : whole_(compilation),
          unit_(unit),
          is_tagged_(compilation.is_tagged),
          view_{unit.space, &unit} {}

    Function compile();
    /// Of the unit that stands for the top level.
    Function compile_top_level();

private:
    /// The instructions that are still to be told their target.
    using Jumps = std::vector<std::size_t>;
    /// For each variable, whether it is sure to have a value. In dead code all are.
    using Assigned = std::vector<bool>;
    /// Where a result should go, if it can go there directly.
    using Wish = std::optional<std::int32_t>;
    using Arguments = std::span<const Expr>;

    struct Loop {
        Jumps breaks;
        Jumps continues;
        std::size_t phases = 0;
    };

    /// What a `for` runs over.
    struct Source {
        Instruction step;  ///< What each round repeats, less its variable.
        Type of_items = types::anything;
        /// For `for i, x in enumerate(a)`, which needs no tuples.
        std::optional<std::int32_t> counter = {};
    };

    // frame.cpp
    void begin();
    Function end();
    void describe_parameters();
    void make_scope();
    std::size_t emit(Instruction instruction);
    /// It lets go of no operand.
    std::size_t emit_keeping(const Instruction& instruction);
    void land(const Jumps& jumps, std::optional<std::size_t> target = {});
    std::int32_t temporary();
    std::int32_t pinned(std::int32_t slot);
    /// Gives up the temporaries from `mark` on, and returns the wish or the first of them.
    std::int32_t result_slot(std::int32_t mark, Wish wish);
    /// Emits an instruction that writes its result to `result_slot`.
    Operand yielding(Instruction instruction, std::int32_t mark, Wish wish,
                     Type type = types::anything);
    void discard(Operand operand);
    [[nodiscard]] bool is_temporary(std::int32_t slot) const {
        return std::cmp_greater_equal(slot, unit_.variables.size());
    }
    void label(std::optional<std::size_t> maker, const std::string& name);
    Operand constant(const Constant& value);
    Operand constant(int number) { return constant({Tag::integer, std::to_string(number)}); }
    Operand moved_to(std::int32_t slot, Operand source);
    Operand required(Operand operand, Type allowed, Place place);
    /// Notes an objection from `work`, and puts the compiler's own state back.
    void despite_objections(const std::function<void()>& work);

    // statements.cpp
    void block(const Block& statements);
    void one(const Statement& statement);
    void statement(const Statement& it);
    void branch(const Statement& it);
    void phase(const Statement& it);
    void attempt(const Statement& it);
    void handle(const std::string& name, const Block& body);
    void call_what_is_in(const Expr& message);
    void insist(const Statement& it);
    void raise(const Statement& it);
    std::vector<Operand> returned(const Expr& given);
    void give_back(const Statement& it);
    void give_back_nothing();
    void forget_deleted(const Block& body);

    // assignments.cpp
    void assign(const Statement& it);
    void update(const Statement& it);
    void store(const Expr& target, Operand source);
    void store_name(const Expr& name, Operand source);
    std::vector<Operand> unpacked(const Expr& target, Operand source);
    void remove(const Expr& target);
    void now_assigned(std::int32_t slot, Type type);
    /// Its slot, if it is a variable of this frame.
    Wish slot_of(const Expr& target);

    // loops.cpp
    void while_loop(const Statement& it);
    void for_loop(const Statement& it);
    Source source_of(const Expr& source, const Expr* target = nullptr);
    Instruction range_of(const Expr& range);
    /// Returns the `break`s. Without a target, `body` gets the item.
    Jumps each(const Source& source, const Expr* target, const std::function<void(Operand)>& body);
    void end_loop(const Source& source);
    void leave_loop(const Statement& it);
    Operand yield(const Expr& it);

    // expressions.cpp
    Operand value(const Expr& it, Wish wish = {});
    Operand value(const Expr& it, Type allowed) { return required(value(it), allowed, it.place); }
    Operand computed(const Expr& it, Wish wish);
    /// `count` values, in fresh temporaries that follow each other.
    std::vector<Operand> values(const Expr& it, std::size_t count);
    Operand pushed(const Expr& it) { return values(it, 1)[0]; }
    Operand string_elsewhere();
    Operand named(const Expr& it, const Meaning& meaning, Wish wish);
    Operand variable(const Expr& it, std::int32_t slot);
    Operand arithmetic(const std::string& symbol, Operand left, Operand right, std::int32_t result,
                       bool in_place = false);
    Operand unary(const Expr& it, Wish wish);
    Operand subscript(const Expr& it, Wish wish);
    /// Whether it is a list that the problem gives, in a plain program.
    [[nodiscard]] bool is_given_list(Operand operand) const;
    [[nodiscard]] Type type_of_item(Operand array) const;

    // conditions.cpp
    Operand choice(const Expr& it);
    std::vector<Operand> choice_of_tuples(const Expr& it, std::size_t count);
    Operand truth_of(const Expr& it);
    /// Jumps if the value's truth is `when`, and otherwise falls through.
    Jumps jump_if(const Expr& it, bool when);
    Jumps jump_on_comparison(const Expr& it, bool when);
    Instruction comparison(const std::string& symbol, Operand left, Operand right, bool when,
                           Place place);

    // displays.cpp
    Operand display(const Expr& it, Wish wish);
    Operand list_of_all(Arguments items);
    Operand empty_collection(std::string_view kind);
    void collect(Operand collection, const Expr& item, bool is_pair);
    Operand comprehension(const Expr& it);
    void clauses(const Expr& it, std::size_t from, Operand collection);

    // functions.cpp
    /// The slot of the scope at hand, and how many links lead from it to that of `owner`.
    std::pair<std::int32_t, std::int32_t> way_to_scope(const Unit& owner);
    Operand scope_for(const Unit& inner);
    Operand closure(Unit& inner, Wish wish);
    void define(const Statement& it);
    void define_at_top_level(const Statement& it, ClassUnit* owner);
    void define_class(const Statement& it);

    // calls.cpp
    std::vector<Operand> call(const Expr& it, std::size_t wanted, Wish wish = {});
    std::vector<Operand> call_named(const Expr& it, Meaning meaning, std::size_t wanted, Wish wish);
    /// With `given` of its arguments in the last temporaries already. Null if it takes a dynamic
    /// call.
    std::optional<std::vector<Operand>> call_directly(const Expr& it, Unit& callee,
                                                      std::size_t wanted, std::size_t given = 0);
    std::optional<std::vector<const Expr*>> matched(const Expr& it, const Unit& callee,
                                                    std::size_t given);
    std::vector<Operand> results_of(const Unit& callee, std::int32_t first, std::size_t wanted);
    Operand call_helper(const std::string& name, const std::vector<const Expr*>& arguments,
                        std::size_t given = 0);
    /// What is called is in the last temporary.
    Operand call_dynamically(const Expr& it, Instruction instruction, std::size_t wanted);
    std::optional<Operand> call_method(const Expr& it, std::size_t wanted, Wish wish);
    Operand call_base(const Expr& it, std::size_t wanted);

    // built_in_calls.cpp
    /// Null unless it is one that needs no call. Without a result, the operand's type is 0.
    std::optional<Operand> call_built_in(const Expr& it, const std::string& name, Wish wish);
    Operand call_instruction(const Expr& it, const std::string& name, Wish wish);
    std::optional<Operand> call_structure(const Expr& it, Wish wish);
    Operand extremum(const Expr& it, Op op, Wish wish);
    Operand allocation(const Expr& it, const std::string& name, Wish wish);
    Instruction comparison_of_keys(const Expr& it);
    /// Whether it calls the built-in function of this name, with so many plain arguments.
    bool calls(const Expr& it, std::string_view name, std::size_t least, std::size_t most);

    // printing.cpp
    void print(const Expr& it);
    /// As the message of the `raise` that follows.
    void put_together(const Expr& message);
    void show(const std::vector<Piece>& pieces, bool has_fields, bool is_message = false);
    bool is_text(const Expr& it);
    void add_pieces(const Expr& it, std::vector<Piece>& pieces);
    void add_call_pieces(const Expr& it, std::vector<Piece>& pieces);
    /// Its constant parts, for an error. The others are not evaluated.
    std::string message_in(const Expr& it);

    Compilation& whole_;
    Unit& unit_;
    const bool is_tagged_;
    Viewpoint view_;
    Function function_;
    std::map<Constant, std::int32_t> constant_slots_;
    std::int32_t next_slot_ = 0;
    std::set<std::int32_t> pinned_;
    std::uint32_t line_ = 0;
    Assigned assigned_;
    std::vector<Loop> loops_;
    std::size_t phases_ = 0;
    std::vector<std::int32_t> caught_;  ///< For each `except` that is open, the slot of its error.
};

inline std::span<const Expr> arguments_of(const Expr& call) {
    return std::span{call.parts}.subspan(1);
}

/// Whether none is starred or has a keyword.
bool are_plain(std::span<const Expr> arguments);

inline bool is_sequence(const Expr& it) {
    return it.kind == Expr::Kind::tuple || it.kind == Expr::Kind::list;
}

}  // namespace wordram::program
