// In place of lab/input/gzip.cpp, since no zlib is built for WebAssembly. JavaScript unpacks the
// whole file.
#include <wordram/lab/input/gzip.hpp>
#include <wordram/lab/input/input.hpp>

// In imports.js. The first says whether the bytes are whole, and the second gives what they hold in
// parts.
extern "C" bool wordram_gunzip(const char* packed, std::size_t size);
extern "C" int wordram_take_unpacked(char* bytes, int most);

namespace wordram {

// NOLINTNEXTLINE(performance-unnecessary-value-param): the other source keeps it.
ByteSupply gunzipped(ByteSupply packed, const std::string& name) {
    std::string whole;
    while (packed(whole)) {
    }
    if (!wordram_gunzip(whole.data(), whole.size()))
        throw FileError(name + " is a gzip file that is damaged, cut short or too large");
    return [](std::string& bytes) {
        constexpr int at_once = 1 << 16;
        const std::size_t old_size = bytes.size();
        bytes.resize(old_size + at_once);
        bytes.resize(old_size + wordram_take_unpacked(bytes.data() + old_size, at_once));
        return bytes.size() > old_size;
    };
}

}  // namespace wordram
