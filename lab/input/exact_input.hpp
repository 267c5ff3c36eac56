// The general path: integers and decimals of any size, exactly.
#pragma once

#include <memory>

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/numeral.hpp>

namespace wordram {

class ExactInput : public Input {
public:
    virtual void add(const Numeral& numeral) = 0;
};

/// An ExactInput that begins with the numbers of `first`.
std::unique_ptr<ExactInput> make_exact_input(const Input& first);

}  // namespace wordram
