// The content of a frame as a zstd frame. web/host/ has another source for this header.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace wordram::trace {

class Compressor {
public:
    Compressor();

    /// The result lasts until the next call.
    std::string_view compress(std::string_view content);

private:
    std::shared_ptr<void> state_;
    std::string packed_;
};

/// Says whether `packed` holds exactly as many bytes as `content` has, and fills that.
bool decompress(std::string_view packed, std::string& content);

}  // namespace wordram::trace
