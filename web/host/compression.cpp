// In place of traces/compression.cpp, since no zstd library is built for WebAssembly.
//
// A zstd frame may hold its content as it is, in raw blocks (RFC 8878, section 3.1.1.2), so writing
// needs no compressor. A decoder in JavaScript reads the frames of native traces.
#include <cstdint>

#include <wordram/traces/compression.hpp>

/// In imports.js. It says whether the frame holds exactly `size` bytes.
extern "C" bool wordram_decompress(const char* packed, std::size_t packed_size, char* content,
                                   std::size_t size);

namespace wordram::trace {
namespace {

constexpr std::size_t largest_block = 1 << 17;

void append_bytes(std::string& bytes, std::uint64_t number, int count) {
    for (; count > 0; --count, number >>= 8) bytes += static_cast<char>(number);
}

}  // namespace

Compressor::Compressor() = default;

std::string_view Compressor::compress(std::string_view content) {
    // The magic number; then a single segment, whose size follows in four bytes.
    packed_ = "\x28\xb5\x2f\xfd\xa0";
    append_bytes(packed_, content.size(), 4);
    for (std::size_t at = 0; at < content.size(); at += largest_block) {
        const std::string_view block = content.substr(at, largest_block);
        append_bytes(packed_, block.size() << 3 | (at + block.size() == content.size() ? 1 : 0), 3);
        packed_ += block;
    }
    return packed_;
}

bool decompress(std::string_view packed, std::string& content) {
    return wordram_decompress(packed.data(), packed.size(), content.data(), content.size());
}

}  // namespace wordram::trace
