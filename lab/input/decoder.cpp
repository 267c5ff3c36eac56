#include <array>
#include <cerrno>
#include <iconv.h>
#include <stdexcept>

#include <wordram/lab/input/decoder.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

Decoder::Decoder(const std::string& encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding == "latin-1" ? "LATIN1" : encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw std::invalid_argument("there is no encoding " + in_quotes(encoding) +
                                    "; `iconv -l` lists them");
    }
    converter_.reset(converter, iconv_close);
}

// NOLINTNEXTLINE(readability-make-member-function-const): an encoding may have a state.
bool Decoder::convert(std::string& bytes, std::string& text) {
    constexpr std::size_t most_growth = 8;
    char* from = bytes.data();
    std::size_t left = bytes.size();
    const std::size_t old_size = text.size();
    std::size_t room = most_growth * left;
    text.resize(old_size + room);
    char* to = text.data() + old_size;
    const bool valid =
        iconv(converter_.get(), &from, &left, &to, &room) != std::size_t(-1) || errno != EILSEQ;
    text.resize(text.size() - room);
    bytes.erase(0, bytes.size() - left);
    return valid;
}

std::string evident_encoding(std::string_view start) {
    using namespace std::string_view_literals;
    if (start.starts_with("\xff\xfe\0\0"sv) || start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32";
    if (start.starts_with("\xff\xfe") || start.starts_with("\xfe\xff")) return "UTF-16";
    // Without a mark, ASCII in UTF-16 has a zero in every second byte and in no other.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i) zeros.at(i % 2) += start[i] == '\0' ? 1 : 0;
    if (zeros[0] == 0 && 3 * zeros[1] > start.size()) return "UTF-16LE";
    return zeros[1] == 0 && 3 * zeros[0] > start.size() ? "UTF-16BE" : "";
}

std::string as_utf8(std::string_view text) {
    std::string bytes{text};
    if (utf8_length(text) == text.size()) return bytes;
    static thread_local Decoder windows{"WINDOWS-1252"};
    std::string converted;
    while (!windows.convert(bytes, converted)) {
        converted += "\xef\xbf\xbd";  // One of its five unused bytes.
        bytes.erase(0, 1);
    }
    return converted;
}

}  // namespace wordram
