// Runs on one input, side by side.
#pragma once

#include <wordram/lab/run/outcome.hpp>

namespace wordram {

std::string comparison_text(const std::vector<Outcome>& outcomes);
std::string comparison_csv(const std::vector<Outcome>& outcomes);
/// Time against space.
std::string comparison_svg(const std::vector<Outcome>& outcomes);
/// That plot, and passes against space if any run streams.
std::vector<std::string> comparison_svgs(const std::vector<Outcome>& outcomes);
/// The plots and the table. `input` says where the keys came from.
std::string comparison_page(const std::vector<Outcome>& outcomes, const std::string& input);

}  // namespace wordram
