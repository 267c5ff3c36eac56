// The instruction set. Operands are slots of the current frame.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace wordram::program {

// clang-format off
enum class Op : std::uint8_t {
    move, add, subtract, multiply, divide, remainder, bit_and, bit_or, bit_xor, shift_left, shift_right,
    jump, if_below, unless_below, if_equal, unless_equal, if_less, unless_less, for_first, for_next,
    load, store, call, back,
    power, invert, absolute, minimum, maximum, popcount, lg, random, space,
    read, less, compare, output, item, items, position, rewind, key_bits, read_bits,
    array, length, free, bit_vector, wavelet_stack, method,
    fail, too_wide, mark, check, enter, leave, print, show_filters, show_candidates,
};
// clang-format on

/// Its size is a power of two, which makes a jump cheaper.
struct alignas(32) Instruction {
    Op op{};
    std::int32_t a = 0;
    std::int32_t b = 0;
    std::int32_t c = 0;
    std::int32_t d = 0;
    std::int32_t extra = 0;  ///< A jump's target, a function, a text or a Method.
    std::uint32_t line = 0;
    std::uint32_t site = 0;  ///< Its place in a profile, which the interpreter gives it.
};

enum class Method { access, rank, select_one, select_zero, push, pop, active, index, height };
inline constexpr std::array<std::string_view, 9> method_names{
    "access", "rank", "select_one", "select_zero", "push", "pop", "active", "index", "height"};

/// What `print` shows, in its `b`; and what `less` and `compare` compare, as bits of its `extra`.
enum Shown : std::int32_t { as_text, as_number, as_truth, as_element };
enum Held : std::int32_t { left_is_held = 1, right_is_held = 2 };

struct OpText {
    std::string_view name;
    /// A letter for each of a, b, c, d and extra: `w` a slot written, `s` a slot read, `n` a
    /// number, `j` a jump, `f` a function, `t` a text, `m` a method, and `-` nothing.
    std::string_view operands;
    std::string_view steps;
};

// clang-format off
inline constexpr std::array<OpText, 58> op_texts{{
    {"move", "ws---", "1"}, {"add", "wss--", "1"}, {"subtract", "wss--", "1"}, {"multiply", "wss--", "1"},
    {"divide", "wss--", "1"}, {"remainder", "wss--", "1"}, {"and", "wss--", "1"}, {"or", "wss--", "1"},
    {"xor", "wss--", "1"}, {"shift_left", "wss--", "1"}, {"shift_right", "wss--", "1"},
    {"jump", "----j", "1"}, {"if_below", "ss--j", "1"}, {"unless_below", "ss--j", "1"},
    {"if_equal", "ss--j", "1"}, {"unless_equal", "ss--j", "1"}, {"if_less", "ss--j", "3"},
    {"unless_less", "ss--j", "3"}, {"for_first", "wsssj", "2"}, {"for_next", "wsssj", "2"},
    {"load", "wss--", "1"}, {"store", "sss--", "1"}, {"call", "sn--f", "1"}, {"return", "sn---", "1"},
    {"power", "wss--", "2 a bit"}, {"invert", "ws---", "1"}, {"abs", "ws---", "1"}, {"min", "wss--", "2"},
    {"max", "wss--", "2"}, {"popcount", "ws---", "1"}, {"lg", "ws---", "3"}, {"random", "ws---", "3 a draw"},
    {"space", "w----", "1"},
    {"read", "ws---", "1"}, {"less", "wss-n", "1 to 3"}, {"compare", "wss-n", "1 to 3"},
    {"output", "s----", "1"}, {"item", "wss--", "1"}, {"len", "ws---", "1"}, {"position", "ws---", "1"}, {"rewind", "-----", "1"},
    {"key_bits", "w----", "1"}, {"read_bits", "wsss-", "1"},
    {"array", "wssnt", "3 + bits/w"}, {"len", "ws---", "1"}, {"del", "s----", "0"},
    {"BitVector", "ws---", "O(bits/w)"}, {"WaveletStack", "ws---", "4"}, {"method", "wss-m", "as in C++"},
    {"fail", "----t", "0"}, {"too_wide", "----n", "0"}, {"mark", "nn---", "0"}, {"check", "n---t", "0"},
    {"enter", "----t", "0"}, {"leave", "-----", "0"}, {"print", "sn--t", "0"}, {"show_filters", "ss---", "0"},
    {"show_candidates", "s----", "0"},
}};
// clang-format on
static_assert(op_texts.size() == static_cast<std::size_t>(Op::show_candidates) + 1);

inline const OpText& text_of(Op op) { return op_texts.at(static_cast<std::size_t>(op)); }

/// In the order of `OpText::operands`.
inline constexpr std::array operand_fields{&Instruction::a, &Instruction::b, &Instruction::c,
                                           &Instruction::d, &Instruction::extra};

}  // namespace wordram::program
