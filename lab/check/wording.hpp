// The phrases of a check's remarks.
#pragma once

#include <wordram/lab/check/study.hpp>

namespace wordram {

/// To three digits.
std::string in_digits(double number);

/// Such as "1,024 keys from `sorted`, k = 1".
std::string label_of(const Case& given, const Problem& problem);

/// Such as "line 41 runs N lg N / 4 times". With `has_ratios`, the suspect's are those to the
/// bound.
std::string growth_in_words(const Sweep& sweep, const Suspect& suspect, const Question& question,
                            bool has_ratios = true);

}  // namespace wordram
