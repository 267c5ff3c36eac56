#include <sstream>

#include <wordram/cli/progress_bar.hpp>

#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("the progress bar waits a second and leaves nothing behind") {
    using std::chrono::milliseconds;
    const cli::ProgressBar::Clock::time_point start{};
    std::ostringstream terminal;
    {
        cli::ProgressBar bar{&terminal, start};
        bar.update(0.1, "early", start + milliseconds{999});
        CHECK(terminal.str() == "");
        bar.update(0.5, "prune", start + milliseconds{1000});
        bar.update(0.6, "too soon", start + milliseconds{1050});
    }
    CHECK(terminal.str() == "\r\033[K[##########..........] prune\r\033[K");
}

}  // namespace
}  // namespace wordram::test
