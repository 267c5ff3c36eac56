// A one-line progress bar on stderr.
#pragma once

#include <chrono>
#include <optional>
#include <ostream>
#include <string>

#include <wordram/cli/command.hpp>

namespace wordram::cli {

/// It stays hidden for the first second, redraws ten times a second, and leaves nothing behind.
class ProgressBar {
public:
    using Clock = std::chrono::steady_clock;

    /// With a null `terminal` it draws nothing.
    explicit ProgressBar(std::ostream* terminal, Clock::time_point start = Clock::now());
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar() { clear(); }

    /// `share` is 0 to 1. Without one, a marker moves to show that work goes on.
    void update(std::optional<double> share, const std::string& label,
                Clock::time_point now = Clock::now());
    void clear();

private:
    std::ostream* terminal_;
    Clock::time_point next_draw_;
    std::size_t draws_ = 0;
};

/// On stderr, if that is a terminal and the user has not asked for quiet.
ProgressBar progress_bar_for(const Flags& flags);

}  // namespace wordram::cli
