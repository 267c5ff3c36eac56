#include <algorithm>
#include <iostream>

#include <wordram/cli/progress_bar.hpp>
#include <wordram/cli/terminal.hpp>

namespace wordram::cli {
namespace {

constexpr std::size_t bar_width = 20;
constexpr std::size_t longest_label = 56;  // With the bar, within 80 columns.
constexpr const char* erase_line = "\r\033[K";

}  // namespace

ProgressBar::ProgressBar(std::ostream* terminal, Clock::time_point start)
    : terminal_(terminal), next_draw_(start + std::chrono::seconds{1}) {}

void ProgressBar::update(std::optional<double> share, const std::string& label,
                         Clock::time_point now) {
    if (terminal_ == nullptr || now < next_draw_) return;
    next_draw_ = now + std::chrono::milliseconds{100};
    std::string bar(bar_width, '.');
    if (share) {
        std::fill_n(bar.begin(), static_cast<std::size_t>(std::clamp(*share, 0.0, 1.0) * bar_width),
                    '#');
    } else {
        bar[draws_ % bar_width] = '#';
    }
    ++draws_;
    *terminal_ << erase_line + ("[" + bar + "] ") + label.substr(0, longest_label) << std::flush;
}

void ProgressBar::clear() {
    if (draws_ > 0) *terminal_ << erase_line << std::flush;
    draws_ = 0;
}

ProgressBar progress_bar_for(const Flags& flags) {
    return ProgressBar{stderr_is_terminal() && !flags.has("--quiet") ? &std::cerr : nullptr};
}

}  // namespace wordram::cli
