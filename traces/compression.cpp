#include <zstd.h>

#include <wordram/traces/compression.hpp>

namespace wordram::trace {

Compressor::Compressor() : state_(ZSTD_createCCtx(), ZSTD_freeCCtx) {
    if (!state_) throw std::bad_alloc();
}

std::string_view Compressor::compress(std::string_view content) {
    // It skips the entropy coder, which costs more time than the bytes are worth.
    constexpr int level = -1;
    packed_.resize(ZSTD_compressBound(content.size()));
    const std::size_t size =
        ZSTD_compressCCtx(static_cast<ZSTD_CCtx*>(state_.get()), packed_.data(), packed_.size(),
                          content.data(), content.size(), level);
    if (ZSTD_isError(size) != 0) throw std::bad_alloc();
    return {packed_.data(), size};
}

bool decompress(std::string_view packed, std::string& content) {
    return ZSTD_decompress(content.data(), content.size(), packed.data(), packed.size()) ==
           content.size();
}

}  // namespace wordram::trace
