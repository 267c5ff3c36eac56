#include <wordram/problems/built_in.hpp>

namespace wordram::problems {

const std::vector<Problem>& built_in() {
#define WORDRAM_MAKE_PROBLEM(name, ...) name(),
    static const std::vector<Problem> all{WORDRAM_BUILT_IN_PROBLEMS(WORDRAM_MAKE_PROBLEM)};
#undef WORDRAM_MAKE_PROBLEM
    return all;
}

}  // namespace wordram::problems
