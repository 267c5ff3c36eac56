// The instruction set. Operands are slots of the current frame.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace wordram::program {

// Each row has the name here, the name in a listing, the operands, and the steps.
//
// The operands are a letter for each of a, b, c, d and extra: `w` a slot written, `s` a slot read,
// `x` a slot or the first of several that the instruction treats in its own way, `n` a number, `j`
// a jump, `f` a function, `t` a text, `m` a method, `a` an attribute, and `-` nothing to show.
//
// An instruction that meets an object with no machine operation for it calls the method of the
// object's class, and takes that call's result as its own.
// clang-format off
#define WORDRAM_INSTRUCTIONS(ROW) \
    /* Numbers. In `+=` and the like, d is 1. */ \
    ROW(move, "move", "ws---", "1")                       /* a = b */ \
    ROW(add, "add", "wss--", "1")                         /* a = b + c; it also joins lists */ \
    ROW(subtract, "subtract", "wss--", "1")               /* a = b - c */ \
    ROW(multiply, "multiply", "wss--", "1")               /* a = b * c; it also repeats a list */ \
    ROW(divide, "divide", "wss--", "1")                   /* a = b // c */ \
    ROW(remainder, "remainder", "wss--", "1")             /* a = b % c */ \
    ROW(bit_and, "and", "wss--", "1")                     /* a = b & c */ \
    ROW(bit_or, "or", "wss--", "1")                       /* a = b | c */ \
    ROW(bit_xor, "xor", "wss--", "1")                     /* a = b ^ c */ \
    ROW(shift_left, "shift_left", "wss--", "1")           /* a = b << c */ \
    ROW(shift_right, "shift_right", "wss--", "1")         /* a = b >> c */ \
    ROW(power, "power", "wss--", "2 a bit")               /* a = b ** c */ \
    ROW(quotient, "quotient", "wss--", "1 + a float")     /* a = b / c */ \
    ROW(to_integer, "int", "ws---", "1")                  /* a = int(b) */ \
    ROW(invert, "invert", "ws---", "1")                   /* a = ~b */ \
    ROW(absolute, "abs", "ws---", "1")                    /* a = abs(b) */ \
    ROW(minimum, "min", "wss--", "2")                     /* a = min(b, c) */ \
    ROW(maximum, "max", "wss--", "2")                     /* a = max(b, c) */ \
    ROW(popcount, "popcount", "ws---", "1")               /* a = the ones in b */ \
    ROW(lg, "lg", "ws---", "3")                           /* a = lg b, rounded up */ \
    ROW(random, "random", "ws---", "3 a draw")            /* a = a draw below b */ \
    ROW(space, "space", "w----", "1")                     /* a = S */ \
    ROW(real, "float", "ws--n", "1 + a float")            /* a = a RealFunction of b */ \
    /* Jumps. In a comparison, d is the Relation that was written. */ \
    ROW(jump, "jump", "----j", "1")                       /* always */ \
    ROW(if_below, "if_below", "ss--j", "1; keys 2")       /* if a < b */ \
    ROW(unless_below, "unless_below", "ss--j", "1; keys 2") /* unless a < b */ \
    ROW(if_equal, "if_equal", "ss--j", "1; keys 2")       /* if a == b */ \
    ROW(unless_equal, "unless_equal", "ss--j", "1; keys 2") /* unless a == b */ \
    ROW(if_less, "if_less", "ss--j", "3")                 /* if less(a, b), of two positions */ \
    ROW(unless_less, "unless_less", "ss--j", "3")         /* unless less(a, b) */ \
    ROW(if_true, "if_true", "s---j", "1")                 /* if a */ \
    ROW(unless_true, "unless_true", "s---j", "1")         /* if not a */ \
    ROW(if_same, "if_same", "ss--j", "1")                 /* if a is b */ \
    ROW(unless_same, "unless_same", "ss--j", "1")         /* if a is not b */ \
    ROW(if_in, "if_in", "ss--j", "a search")              /* if a in b */ \
    ROW(unless_in, "unless_in", "ss--j", "a search")      /* if a not in b */ \
    /* Loops. */ \
    ROW(for_first, "for_first", "wsssj", "2")             /* a = b, or jump if b has reached c */ \
    ROW(for_next, "for_next", "wsssj", "2")               /* b += d; unless b has reached c, a = b and jump */ \
    ROW(iterate, "iterate", "xs---", "1")                 /* a = what b iterates over; a + 1 = 0 */ \
    ROW(next_item, "next_item", "xx--j", "3")             /* if b has an item at b + 1, put it in a and jump */ \
    /* Calls. The arguments stand from a on, where b results come back. */ \
    ROW(call, "call", "xn--f", "1")                       /* a function that is known */ \
    ROW(call_value, "call_value", "xnn--", "2")           /* a, with c arguments; extra has their keywords */ \
    ROW(call_method, "call_method", "xnna-", "2")         /* the method d of a, likewise */ \
    ROW(call_spread, "call_spread", "xnn--", "2 + items") /* a, with the items of the list at a + 1 first */ \
    ROW(back, "return", "sn---", "1")                     /* returns b values from a on; a 1 in c marks a truth value */ \
    ROW(generate, "generator", "-----", "an object")      /* returns this frame as a generator */ \
    ROW(yield, "yield", "s----", "1")                     /* gives a to the next_item that waits */ \
    ROW(raise, "raise", "x--nt", "0")                     /* the error whose classes text d names, or with d = -1 the one in a; if c, with what was printed for it */ \
    /* Lists, tuples, tables and instances. */ \
    ROW(load, "load", "wss--", "1")                       /* a = b[c] */ \
    ROW(store, "store", "sss--", "1")                     /* a[b] = c */ \
    ROW(erase, "erase", "ss---", "items moved")           /* del a[b]; if d is 1, of any table */ \
    ROW(length, "len", "ws---", "1")                      /* a = len(b) */ \
    ROW(slice, "slice", "wsss-", "a copy")                /* a = b[c:d] */ \
    ROW(append, "append", "ss---", "3")                   /* a.append(b); if d is 1, a may be a set */ \
    ROW(pop, "pop", "ws---", "3")                         /* a = b.pop() */ \
    ROW(make_list, "list", "wxn--", "an object")          /* a = the c values from b on, as a list */ \
    ROW(make_tuple, "tuple", "wxn--", "an object")        /* the same as a tuple */ \
    ROW(make_table, "table", "wn---", "an object")        /* a = an empty dict or set of the class b */ \
    ROW(unpack, "unpack", "xn---", "1 an item")           /* the b items of a, from a on */ \
    ROW(load_field, "load_field", "ws--a", "1")           /* a = b.extra */ \
    ROW(store_field, "store_field", "ss--a", "1")         /* a.extra = b */ \
    /* Variables outside the frame. A scope holds those that inner functions share. */ \
    ROW(make_scope, "scope", "wn---", "an object")        /* a = a scope of b cells */ \
    ROW(load_shared, "load_shared", "wsnnt", "1 a scope") /* a = cell c of the scope d links out from b */ \
    ROW(store_shared, "store_shared", "ssnnt", "1 a scope") /* cell c of the scope d links out from a = b */ \
    ROW(load_global, "load_global", "wn--t", "1")         /* a = global b */ \
    ROW(store_global, "store_global", "ns--t", "1")       /* global a = b */ \
    ROW(make_closure, "closure", "wxn-f", "an object")    /* a = a function with its scope and defaults */ \
    ROW(clear, "clear", "x----", "0")                     /* lets go of what a holds */ \
    /* What only the library's modules can ask for. */ \
    ROW(type_of, "type", "ws---", "1")                    /* a = the class of b */ \
    ROW(is_a, "is_a", "wss--", "1")                       /* a = whether b has the class c, or a subclass */ \
    ROW(has, "has", "ws--a", "1")                         /* a = whether b's class has the method */ \
    ROW(reserve, "reserve", "ws---", "an object")         /* a = an empty list with room for b */ \
    ROW(freeze, "freeze", "ws---", "a copy")              /* a = the list b as a tuple */ \
    ROW(splice, "splice", "ssss-", "items moved")         /* a[b:c] = d, within the bounds */ \
    ROW(empty, "empty", "s----", "1")                     /* a.clear() */ \
    ROW(find, "find", "wss--", "a search")                /* a = the cell of the key c in the table b, or -1 */ \
    ROW(cell, "cell", "wss--", "1")                       /* a = cell c of the table b */ \
    ROW(set_cell, "set_cell", "sss--", "1")               /* cell b of the table a = c */ \
    ROW(cells, "cells", "ws---", "1")                     /* a = how many cells the table b has used */ \
    ROW(changes, "changes", "ws---", "1")                 /* a = how often b has gained or lost a key */ \
    /* The tapes. In `less` and `compare`, extra says which sides are known to be Held. */ \
    ROW(read, "read", "ws---", "1")                       /* a = the element in cell b */ \
    ROW(less, "less", "wss-n", "1 to 3")                  /* a = less(b, c) */ \
    ROW(compare, "compare", "wss-n", "1 to 3")            /* a = compare(b, c) */ \
    ROW(output, "output", "s----", "1")                   /* hands over a */ \
    ROW(item, "item", "wss--", "1")                       /* a = b[c], of a list that was given */ \
    ROW(items, "len", "ws---", "1")                       /* a = len(b), of a list that was given */ \
    ROW(position, "position", "ws---", "1")               /* a = where the element b is */ \
    ROW(rewind, "rewind", "-----", "1")                   /* begins a pass */ \
    ROW(key_bits, "key_bits", "w----", "1")               /* a = W */ \
    ROW(read_bits, "read_bits", "wsss-", "1")             /* a = d bits of key b, from bit c up */ \
    /* Arrays and structures. */ \
    ROW(array, "array", "wssnt", "3 + bits/w")            /* a = b cells of c bits, or of a CellKind d */ \
    ROW(bit_vector, "BitVector", "ws---", "O(bits/w)")    /* a = BitVector(b) */ \
    ROW(wavelet_stack, "WaveletStack", "ws---", "4")      /* a = WaveletStack(b) */ \
    ROW(method, "method", "wss-m", "as in C++")           /* a = the Method of b, with c */ \
    /* These take no step, since they compute nothing that a program can use. */ \
    ROW(free, "del", "x----", "0")                        /* del a */ \
    ROW(too_wide, "too_wide", "----n", "0")               /* faults for the constant that no word holds */ \
    ROW(mark, "mark", "xn---", "0")                       /* b says whether the variable a has a value */ \
    ROW(check, "check", "x---t", "0")                     /* faults unless the variable a has a value */ \
    ROW(enter, "enter", "----t", "0")                     /* begins a phase */ \
    ROW(leave, "leave", "-----", "0")                     /* ends a phase */ \
    ROW(print, "print", "sn--t", "0")                     /* a as Shown b, in the format c, then the text; if d, for a raise */ \
    ROW(format, "format", "wsn--", "0")                   /* a = b as Shown c, in the format d, for a later print */ \
    ROW(show_filters, "show_filters", "ss---", "0")       /* tells the viewer two positions */ \
    ROW(show_candidates, "show_candidates", "s----", "0") /* tells the viewer a count */
// clang-format on

#define WORDRAM_OP(op, name, operands, steps) op,
enum class Op : std::uint8_t { WORDRAM_INSTRUCTIONS(WORDRAM_OP) };
#undef WORDRAM_OP

struct OpText {
    std::string_view name;
    std::string_view operands;
    std::string_view steps;
};

#define WORDRAM_OP(op, name, operands, steps) OpText{name, operands, steps},
inline constexpr std::array op_texts{WORDRAM_INSTRUCTIONS(WORDRAM_OP)};
#undef WORDRAM_OP

inline const OpText& text_of(Op op) { return op_texts.at(static_cast<std::size_t>(op)); }

/// Its size is a power of two, which makes a jump cheaper.
struct alignas(32) Instruction {
    Op op{};
    std::int32_t a = 0;
    std::int32_t b = 0;
    std::int32_t c = 0;
    std::int32_t d = 0;
    std::int32_t extra = 0;  ///< A jump's target, a function, a text, an attribute or a Method.
    std::uint32_t line : 24 = 0;
    /// A bit for each of a to d that is a temporary read for the last time. Letting go of those is
    /// what releases an object as soon as its last reference goes.
    std::uint32_t spent : 8 = 0;
    std::uint32_t site = 0;  ///< Its place in a profile, which the interpreter gives it.
};
static_assert(sizeof(Instruction) == 32);

/// In the order of `OpText::operands`.
inline constexpr std::array operand_fields{&Instruction::a, &Instruction::b, &Instruction::c,
                                           &Instruction::d, &Instruction::extra};

enum class Method { access, rank, select_one, select_zero, push, pop, active, index, height };
inline constexpr std::array<std::string_view, 9> method_names{
    "access", "rank", "select_one", "select_zero", "push", "pop", "active", "index", "height"};

enum class RealFunction { to_float, floor, ceil, round, sqrt, log, log2, log10, exp, draw };
inline constexpr std::array<std::string_view, 10> real_function_names{
    "float", "floor", "ceil", "round", "sqrt", "log", "log2", "log10", "exp", "draw"};

/// `a <= b` is compiled as "not b < a", which holds for numbers and keys but not for sets.
enum class Relation { below, above, at_most, at_least, equal, unequal };

/// Of the values that one `return` gives, in a trace.
inline constexpr std::int32_t most_results_shown = 16;

/// In the order of CellType.
enum CellKind : std::int32_t { unsigned_cells, word_cells, element_cells };
enum Held : std::int32_t { left_is_held = 1, right_is_held = 2 };

/// How `print` and a trace show a slot. Without tags, that is all that tells True from 1.
enum Shown : std::int32_t {
    as_nothing,
    as_number,
    as_truth,
    as_element,
    as_str,
    as_repr,
    as_items,  ///< The items of a list, with the format's text between them.
};

}  // namespace wordram::program
