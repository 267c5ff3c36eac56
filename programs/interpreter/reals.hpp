// Floats, as Python has them.
#pragma once

#include <string>

#include <wordram/programs/instruction.hpp>

namespace wordram::program {

/// These two fault or raise where Python has an error or a complex number.
double apply_to_reals(Op op, double a, double b);
double apply_to_real(RealFunction function, double a);

/// The fewest digits that give the float back, as `print` shows them.
std::string shortest_text(double real);

}  // namespace wordram::program
