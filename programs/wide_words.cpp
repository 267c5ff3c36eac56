// Everything that needs integers beyond 64 bits: wide words, and a program's constants.
#include <boost/multiprecision/cpp_int.hpp>

#include <wordram/programs/rare_instructions.hpp>
#include <wordram/programs/syntax.hpp>

namespace wordram::program {
namespace {

using Wide = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                           boost::multiprecision::et_off>;

template <Op... ops>
Wide apply_any(Op op, const Wide& a, const Wide& b) {
    const Arithmetic<Wide> arithmetic{widest_word};
    Wide result;
    (void)((op == ops && (result = arithmetic.apply<ops>(a, b), true)) || ...);
    return result;
}

}  // namespace

std::uint64_t execute_wide(const Program& program, const Tape& tape, GivenArguments arguments,
                           const Host& host) {
    return Interpreter<Wide>{program, tape, arguments, host}.solve();
}

std::string value_of_digits(std::string_view digits, unsigned base, Place place) {
    Wide value = 0;
    for (const char digit : digits) {
        value = value * base + (digit <= '9' ? digit - '0' : digit - 'a' + 10);
        if (Arithmetic<Wide>::length(value) >= widest_word)
            throw Objection{place, "this number fits no word"};
    }
    return value.str();
}

std::string fold(Op op, const std::string& left, const std::string& right, Place place) {
    using enum Op;
    try {
        return apply_any<add, subtract, multiply, divide, remainder, power, bit_and, bit_or,
                         bit_xor, shift_left, shift_right>(op, Wide{left}, Wide{right})
            .str();
    } catch (const NoResult& failure) {
        throw Objection{
            place, failure.message.size() < 100 ? failure.message : "this number fits no word"};
    }
}

}  // namespace wordram::program
