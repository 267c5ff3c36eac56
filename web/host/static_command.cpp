// In place of cli/static_command.cpp.
#include <stdexcept>

#include <wordram/cli/static_command.hpp>

std::string wordram::cli::static_command() {
    throw std::invalid_argument(
        "a bundle holds wordram for Linux, which the npm package does not have; make it with the "
        "wordram of the tarball or the .deb");
}
