// What the host knows about an algorithm.
#pragma once

#include <string>

#include <wordram/machine/cost.hpp>

namespace wordram {

class Tape;
class Value;
class Word;

/// Returns the position of the k-th smallest key, for k from 1 to N.
using Selection = Value(const Tape& tape, Word k);

struct Algorithm {
    std::string name;
    Selection* select = nullptr;
    Model model = Model::random_access;
    /// A bound on its peak bits, as an expression in N and w. It runs under this by default.
    /// Empty: no bound is declared, and by default there is no limit.
    std::string space = {};
    std::string time = {};  ///< For people, such as "O(N)".
    std::string source = {};
    std::string summary = {};
};

}  // namespace wordram
