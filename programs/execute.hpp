// Running a program on the machine, under the same meter as any C++ algorithm.
#pragma once

#include <functional>
#include <memory>
#include <span>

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

/// The problem's arguments, in the order in which it declares them.
using GivenArguments = std::span<const std::vector<std::uint64_t>>;

/// Calls the entry function within a run. Returns its answer, if the problem's answer is returned.
std::uint64_t execute(const Program& program, const Tape& tape, GivenArguments arguments,
                      const Host& host);

/// Calls a function from `compile_for_host` within a run. The arguments and the result are written
/// as in problems/written_answer.hpp.
std::string evaluate(const Program& program, const Tape& tape,
                     std::span<const std::string> arguments);
/// As an argument, this stands for a list of all the keys.
inline constexpr std::string_view all_keys = "keys";

/// How the fault begins if a program needs the value of a key, and is not an integer algorithm.
inline constexpr std::string_view needs_key_values = "this needs the value of a key";

}  // namespace wordram::program
