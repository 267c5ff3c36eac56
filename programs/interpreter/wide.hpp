// Integers beyond 64 bits, for wide words and for a program's constants.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>

#include <wordram/programs/interpreter/arithmetic.hpp>

namespace wordram::program {

using Wide = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                           boost::multiprecision::et_off>;

/// An operator from `add` to `power`. Throws NoResult.
template <class Number>
Number apply_operator(const Arithmetic<Number>& arithmetic, Op op, const Number& a,
                      const Number& b) {
    Number result = 0;
    [&]<Op... ops>() {
        (void)((op == ops && (result = arithmetic.template apply<ops>(a, b), true)) || ...);
    }.template operator()<Op::add, Op::subtract, Op::multiply, Op::divide, Op::remainder, Op::power,
                          Op::bit_and, Op::bit_or, Op::bit_xor, Op::shift_left, Op::shift_right>();
    return result;
}

}  // namespace wordram::program
