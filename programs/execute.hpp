// Running a program on the machine, under the same meter as any C++ algorithm.
#pragma once

#include <functional>
#include <memory>

#include <wordram/machine/array.hpp>
#include <wordram/machine/tape.hpp>
#include <wordram/programs/program.hpp>

namespace wordram::program {

/// A BitVector or a WaveletStack, which the machine itself knows nothing of.
class Structure {
public:
    virtual ~Structure() = default;

    virtual Value size() const = 0;
    virtual Value call(Method method, const Word& argument) = 0;
    virtual void push(BitArray& bits) = 0;
};

struct Host {
    std::function<std::unique_ptr<Structure>(BitArray& bits)> bit_vector;
    std::function<std::unique_ptr<Structure>(const Word& n)> wavelet_stack;
    std::function<void(std::string_view)> print;  ///< May be null.
};

/// Calls `select(N, k)` within a run, and returns the position that it returns.
std::uint64_t execute(const Program& program, const Tape& tape, std::uint64_t k, const Host& host);

/// The same for w above 64.
std::uint64_t execute_wide(const Program& program, const Tape& tape, std::uint64_t k,
                           const Host& host);

}  // namespace wordram::program
