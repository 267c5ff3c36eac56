// From a file's encoding to UTF-8, by iconv.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace wordram {

class Decoder {
public:
    /// Throws std::invalid_argument if there is no such encoding.
    explicit Decoder(const std::string& encoding);

    /// Moves the whole characters of `bytes` to the end of `text`. Returns false at one that the
    /// encoding does not have.
    bool convert(std::string& bytes, std::string& text);

private:
    std::shared_ptr<void> converter_;
};

/// What a byte-order mark or the places of zero bytes show, or nothing.
std::string evident_encoding(std::string_view start);

/// The text itself if it is UTF-8, and otherwise read as Windows-1252.
std::string as_utf8(std::string_view text);

}  // namespace wordram
