// The kinds of value, and the names on which the compiler, the interpreter and the library agree.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace wordram::program {

/// What a word of a tagged program holds.
enum class Tag : std::uint8_t {
    integer,
    truth,
    element,  ///< Its position plus one, so that 0 is no element.
    none,
    infinity,  ///< Its sign.
    text,      ///< A string in the program's text.
    function,  ///< One that needs no closure.
    type,      ///< A class.
    tape,      ///< In a loop, the number of its pass.
    given,     ///< A list among the problem's arguments: its place there.
    unset,     ///< A field, global or table cell without a value.
    // These lead to an Object, which counts them.
    wide,     ///< An integer that the host's 64 bits do not hold. To the machine it is one word.
    real,     ///< A float.
    machine,  ///< An array, a BitVector or a WaveletStack.
    object,   ///< A tuple, dict, set, instance, closure, scope or generator.
    list,
};
inline constexpr unsigned tag_bits = 4;
static_assert(static_cast<unsigned>(Tag::list) < 1U << tag_bits);

constexpr bool is_counted(Tag tag) { return tag >= Tag::wide; }

/// The classes of modules/builtins.py that the machine's own values have.
// clang-format off
enum class BuiltInClass : std::uint8_t {
    none, integer, truth, real, text, function, type, tape, given, array, structure, list, tuple,
    generator, dict, set,
};
inline constexpr std::array<std::string_view, 16> built_in_class_names{
    "_NoneType", "int", "bool", "float", "str", "_function", "type", "_tape", "_given", "_array",
    "_structure", "list", "tuple", "_generator", "dict", "set"};

/// The methods that instructions call. The order of the comparisons is that of Relation, and that of
/// the arithmetic is that of Op.
enum class Special : std::uint8_t {
    below, above, at_most, at_least, equal,
    add, subtract, multiply, divide, remainder, bit_and, bit_or, bit_xor,
    add_to, subtract_from, multiply_by, divide_by, reduce_by, and_with, or_with, xor_with,
    create, initialise, call, truth, length, get_item, set_item, erase_item, missing, contains, iterate,
    hash, append, pop,
};
inline constexpr std::array<std::string_view, 35> special_names{
    "__lt__", "__gt__", "__le__", "__ge__", "__eq__",
    "__add__", "__sub__", "__mul__", "__floordiv__", "__mod__", "__and__", "__or__", "__xor__",
    "__iadd__", "__isub__", "__imul__", "__ifloordiv__", "__imod__", "__iand__", "__ior__", "__ixor__",
    "__new__", "__init__", "__call__", "__bool__", "__len__", "__getitem__", "__setitem__",
    "__delitem__", "__missing__", "__contains__", "__iter__",
    "__hash__", "append", "pop"};
// clang-format on

/// The functions of modules/builtins.py that instructions call.
enum class Helper : std::uint8_t { smaller, larger, search, source, slice, unpack };
inline constexpr std::array<std::string_view, 6> helper_names{"_smaller", "_larger", "_search",
                                                              "_source",  "_slice",  "_unpack"};

/// How many words an object has beside its cells.
inline constexpr std::uint64_t list_header_words = 4;   ///< References, address, length, capacity.
inline constexpr std::uint64_t table_header_words = 6;  ///< Those, its class, and its changes.
inline constexpr std::uint64_t header_words = 2;        ///< References, and its class or length.

}  // namespace wordram::program
