#include <iostream>
#include <memory>

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

#include <wordram/cli/log.hpp>
#include <wordram/cli/terminal.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::cli {
namespace {

spdlog::logger& logger() {
    static spdlog::logger instance{"wordram", std::make_shared<spdlog::sinks::stderr_sink_mt>()};
    return instance;
}

}  // namespace

void set_verbosity(int verbosity) {
    logger().set_pattern("[%H:%M:%S.%e] %v");
    if (verbosity == 0) logger().set_level(spdlog::level::warn);
    if (verbosity == 1) logger().set_level(spdlog::level::info);
    if (verbosity >= 2) logger().set_level(spdlog::level::debug);
}

void warn(const std::string& text) { std::cerr << message("warning:", printable(text)); }

void log_stage(const std::string& message) { logger().info(message); }
void log_detail(const std::string& message) { logger().debug(message); }

}  // namespace wordram::cli
