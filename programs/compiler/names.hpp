// What each name means, by Python's rules, and which functions and classes the entry reaches.
//
// Nothing is looked at until it is reached. So a file may hold tests, imports and functions that
// are outside the language, as long as the entry does not need them.
#pragma once

#include <wordram/programs/syntax/mentions.hpp>

namespace wordram::program {

/// The set of kinds of value that can flow somewhere. A plain program needs it to be one kind.
using Type = unsigned;
namespace types {
inline constexpr Type integer = 1, truth = 2, element = 4, array = 8, elements = 16,
                      bit_vector = 32, wavelet_stack = 64, list = 128, other = 256;
inline constexpr Type number = integer | truth;
inline constexpr Type object = array | elements | bit_vector | wavelet_stack;
inline constexpr Type anything = ~Type{0};
}  // namespace types

struct Unit;
struct ClassUnit;
struct Space;

struct Meaning {
    enum class Kind {
        refused,  ///< Its text says why.
        variable,
        shared,  ///< A cell in the scope of `unit`.
        global,  ///< Its text is its name.
        constant,
        function,
        type,
        error,  ///< Its text has its name and those of its bases.
        module,
        special,  ///< Such as `print`, which can only be called.
    };

    Kind kind = Kind::refused;
    std::string text = {};
    std::string built_in = {};  ///< The name that Python or the machine has for it, if any.
    std::int32_t index = 0;
    Constant constant = {};
    Unit* unit = nullptr;
    ClassUnit* type = nullptr;
    Space* space = nullptr;
};

/// The top level of a module.
struct Space {
    std::string name;
    bool is_library = false;
    std::vector<const Statement*> statements = {};  ///< Without `if __name__ == "__main__":`.
    Mentions mentions = {};
    Mentions in_main_block = {};
    std::map<std::string, Meaning> meanings = {};
};

/// A function, with what the rounds have learnt about it.
struct Unit {
    const Definition* definition = nullptr;
    Space* space = nullptr;
    Unit* outer = nullptr;
    ClassUnit* owner = nullptr;  ///< Of a method.
    std::string name = {};
    Mentions mentions = {};

    bool takes_scope = false;
    std::vector<std::string> variables = {};
    std::map<std::string, std::int32_t> slots = {};
    /// The variables that inner functions use. If it takes a scope, cell 0 links to that.
    std::map<std::string, std::int32_t> cells = {};
    /// Imports, and inner functions that are defined once. They need no variable.
    std::map<std::string, const Statement*> fixed = {};

    std::int32_t index = -1;  ///< Once it is reached.
    std::vector<Type> types = {};
    std::map<std::size_t, std::vector<Type>> results = {};  ///< By how many values are returned.
    std::set<std::int32_t> doubtful = {};  ///< Variables that may be read before they are assigned.
};

struct ClassUnit {
    const Statement* statement = nullptr;
    Space* space = nullptr;
    Mentions mentions = {};  ///< Of its body.
    ClassUnit* base = nullptr;
    std::vector<std::string> fields = {};
    std::int32_t index = -1;  ///< Once it is reached.
};

/// From where a name is looked up.
struct Viewpoint {
    Space* space = nullptr;
    Unit* unit = nullptr;
    ClassUnit* in_class = nullptr;  ///< Directly in its body.
    /// The variables of the comprehensions that are open, with their slots.
    std::vector<std::pair<std::string, std::int32_t>> hidden = {};
    std::optional<Place> at_top_level = {};  ///< Where, if it is outside any function.
};

/// The names of the slots that hold the scope which a function takes, and the one which it makes.
inline constexpr const char* outer_scope = "(outer scope)";
inline constexpr const char* own_scope = "(scope)";

/// One attempt to compile a program, as plain or as tagged.
class Compilation {
public:
    Compilation(const Module& module, Program& program, bool is_tagged);

    // names.cpp
    Meaning meaning_of(const std::string& name, const Viewpoint& view);
    /// Of a name, or of an attribute of a module. Null for any other expression.
    std::optional<Meaning> meaning_of(const Expr& expression, const Viewpoint& view);
    Meaning meaning_in(Space& space, const std::string& name);
    Meaning imported(const Statement& import, const Space& into);
    Unit& unit_of(const Definition& definition, Space& space, Unit* outer = nullptr,
                  ClassUnit* owner = nullptr);
    /// Null if there is no such module.
    Space* library(const std::string& name);
    std::int32_t reach(Unit& unit);
    /// A function of modules/builtins.py.
    Unit& helper(const std::string& name);

    // constants.cpp
    /// Within a plain function only a sign is folded, as its listing and its counts expect.
    std::optional<Constant> constant_in(const Expr& expression, const Viewpoint& view);
    std::optional<Constant> constant_of(const Meaning& meaning);
    std::optional<Constant> default_of(const Unit& unit, const Definition::Parameter& parameter);
    /// The global that has the default of a parameter of a function of the top level or a method.
    static std::string global_for(const Definition::Parameter& parameter);
    std::int32_t text(const std::string& text);
    std::int32_t global(const std::string& name);

    // classes.cpp
    Meaning class_defined(const Statement& statement, Space& space);
    std::int32_t reach(ClassUnit& type);
    /// Objects if no class has it.
    std::int32_t attribute(const std::string& name, Place place);
    Member member_of(ClassUnit& type, const std::string& name);
    void reach_built_in_classes();
    /// Fills in the program's classes, which reaches the methods that have been asked for.
    void lay_out_classes();

    // top_level.cpp
    /// Whether a statement of the top level binds or may change a global that the program needs.
    [[nodiscard]] bool is_needed(const Statement& statement) const;
    /// Objects if it calls a function that would see the wrong one of two definitions.
    void check_order(const Statement& statement);

    /// For what a plain program cannot have. It ends an attempt at one.
    void need_tags() const {
        if (!is_tagged) throw Objection{{}, "this needs tags"};
    }
    /// Keeps an objection and lets the work go on, except in an attempt at a plain program.
    void note(const Objection& objection);
    void widen(Type& type, Type more) {
        changed = changed || (more & ~type) != 0;
        type |= more;
    }

    const Module& module;
    Program& program;
    const bool is_tagged;
    Space top;
    std::vector<Unit*> reached;
    std::map<std::string, std::int32_t> globals;
    std::vector<Objection> objections;
    bool changed = false;
    bool strict = false;  ///< In the last round, when all types are known.
    bool reads_at_random = false;

private:
    Meaning defined_by(const Statement& definition, Space& space);
    static const Statement* earlier_definition(const std::string& name, const Viewpoint& view);
    Meaning bound_in(Space& space, const std::string& name);
    Meaning unbound_in(Space& space, const std::string& name);
    Meaning exported(Space& space, const std::string& name, const Space& asker);
    std::string why_undefined(const std::string& name, const Viewpoint& view);
    std::optional<Constant> signed_constant(const Expr& expression, const Viewpoint& view);
    std::optional<Constant> float_of_text(const Expr& call, const Viewpoint& view);
    Member method_defined(ClassUnit& type, const Statement& statement);
    void find_fields(ClassUnit& type);
    std::set<std::string> known_attributes();

    std::map<std::string, Space> libraries_;
    std::map<const Definition*, Unit> units_;
    std::map<const Statement*, ClassUnit> classes_;
    std::vector<ClassUnit*> reached_classes_;
    std::map<std::string, std::int32_t> texts_;
    std::map<std::string, std::int32_t> attributes_;
    unsigned nesting_ = 0;  ///< Of names that are defined by other names.
};

Op binary_op(const std::string& symbol);
Type type_of(const Constant& constant);

/// Fills in a Space from the statements of its module.
void read_top_level(const Module& module, Space& space);
/// What the top level does that will not run here, or that CPython would refuse.
std::vector<Objection> warnings_on_top_level(Compilation& compilation);

/// Settles the program's problem and entry function, and the types of that function's parameters.
Unit& find_entry(Compilation& compilation, const std::vector<const Problem*>& problems);
/// Once all types are known: objects unless the entry gives its answer as the problem asks.
void check_entry(const Unit& entry, Program& program);

}  // namespace wordram::program
