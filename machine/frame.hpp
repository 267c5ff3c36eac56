// The charge for recursion.
#pragma once

#include <wordram/machine/meter.hpp>

namespace wordram {

/// The first variable of every recursive function: one word for the return address, and one step.
/// More than 10,000 nested frames are a depth fault.
class Frame {
public:
    explicit Frame(detail::Where where = detail::Where::current());
    Frame(const Frame&) = delete;
    Frame& operator=(const Frame&) = delete;
    ~Frame();

private:
    detail::Words<1> return_address_;
};

}  // namespace wordram
