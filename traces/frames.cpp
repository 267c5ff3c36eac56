#include <cerrno>
#include <system_error>
#include <xxhash.h>

#include <wordram/machine/digits.hpp>
#include <wordram/traces/frames.hpp>

namespace wordram::trace {
namespace {

constexpr std::string_view magic = "\x89wordram";
constexpr std::size_t head_size = 32;
constexpr std::size_t checked_head_size = 28;
constexpr std::uint64_t largest_content = 64 << 20;
/// Content that does not compress grows by less than this share.
constexpr std::uint64_t largest_packed = largest_content + largest_content / 256;

std::string little_endian(std::uint64_t number, std::size_t size) {
    std::string bytes;
    for (; bytes.size() < size; number >>= 8) bytes += static_cast<char>(number);
    return bytes;
}

std::uint64_t number_in(std::string_view bytes, std::size_t at, std::size_t size) {
    std::uint64_t number = 0;
    while (size-- > 0) number = number << 8 | static_cast<std::uint8_t>(bytes[at + size]);
    return number;
}

std::uint64_t checksum(std::string_view bytes) { return XXH3_64bits(bytes.data(), bytes.size()); }

bool is_sound_head(std::string_view head) {
    return number_in(head, checked_head_size, 4) ==
           static_cast<std::uint32_t>(checksum(head.substr(0, checked_head_size)));
}

}  // namespace

FrameWriter::FrameWriter(File file, std::string name)
    : file_(std::move(file)), name_(std::move(name)) {
    put(std::string(magic) + little_endian(format_version, 4));
}

void FrameWriter::put(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size() ||
        std::fflush(file_.get()) != 0) {
        throw TraceError("cannot write " + name_ + ": " + std::generic_category().message(errno) +
                         "; the trace is incomplete");
    }
    size_ += bytes.size();
}

std::uint64_t FrameWriter::write(FrameType type, std::uint64_t mark, std::string_view content) {
    if (content.size() > largest_content)
        throw TraceError("the run's state is too large for a trace");
    const std::string_view packed = content.empty() ? content : compressor_.compress(content);
    const std::string head = little_endian(static_cast<std::uint32_t>(type), 4) +
                             little_endian(packed.size(), 4) + little_endian(content.size(), 4) +
                             little_endian(mark, 8) + little_endian(checksum(packed), 8);
    const std::uint64_t place = size_;
    put(head + little_endian(checksum(head), 4));
    put(packed);
    return place;
}

FrameReader::FrameReader(File file) : file_(std::move(file)), place_(magic.size() + 4) {
    if (fseeko(file_.get(), 0, SEEK_END) != 0)
        throw TraceError("a trace must be a file, not a pipe");
    size_ = static_cast<std::uint64_t>(ftello(file_.get()));
    std::string start;
    if (!get(0, place_, start) || !start.starts_with(magic))
        throw TraceError("it is not a wordram trace");
    version_ = number_in(start, magic.size(), 4);
    if (version_ == 0) damaged("it has no format version");
    if (version_ > format_version) {
        throw TraceError("it has format version " + grouped(version_) +
                         ", and needs a newer wordram; this one reads up to version " +
                         grouped(format_version));
    }
}

bool FrameReader::get(std::uint64_t place, std::uint64_t count, std::string& bytes) {
    if (place > size_ || count > size_ - place) return false;
    bytes.resize(count);
    return fseeko(file_.get(), static_cast<off_t>(place), SEEK_SET) == 0 &&
           std::fread(bytes.data(), 1, count, file_.get()) == count;
}

bool FrameReader::next(Frame& frame, bool with_content) {
    std::string head;
    if (!get(place_, head_size, head)) return false;
    const auto fail = [&](const char* cause) {
        damaged("the frame at byte " + grouped(place_) + cause);
    };
    if (!is_sound_head(head)) fail(" has a head that fails its checksum");
    const std::uint64_t packed_size = number_in(head, 4, 4);
    const std::uint64_t content_size = number_in(head, 8, 4);
    if (content_size > largest_content || packed_size > largest_packed) fail(" is too large");
    if (packed_size > size_ - place_ - head_size) return false;
    frame.type = static_cast<FrameType>(number_in(head, 0, 4));
    frame.mark = number_in(head, 12, 8);
    if (with_content) {
        if (!get(place_ + head_size, packed_size, packed_)) return false;
        if (checksum(packed_) != number_in(head, 20, 8)) fail(" fails its checksum");
        frame.content.resize(content_size);
        if (content_size > 0 && !decompress(packed_, frame.content)) fail(" does not decompress");
    }
    place_ += head_size + packed_size;
    return true;
}

std::optional<std::uint64_t> FrameReader::last_index() {
    std::string head;
    if (!get(size_ - head_size, head_size, head) || !is_sound_head(head)) return std::nullopt;
    if (static_cast<FrameType>(number_in(head, 0, 4)) != FrameType::footer) return std::nullopt;
    return number_in(head, 12, 8);
}

Digest::Digest() : state_(XXH3_createState(), XXH3_freeState) {
    if (!state_) throw std::bad_alloc();
    XXH3_64bits_reset(static_cast<XXH3_state_t*>(state_.get()));
}

// NOLINTNEXTLINE(readability-make-member-function-const): it changes the digest.
void Digest::add(std::string_view text) {
    std::string bytes;
    append_text(bytes, text);
    XXH3_64bits_update(static_cast<XXH3_state_t*>(state_.get()), bytes.data(), bytes.size());
}

std::string Digest::text() const {
    std::string hex;
    const std::uint64_t value = XXH3_64bits_digest(static_cast<XXH3_state_t*>(state_.get()));
    for (int shift = 60; shift >= 0; shift -= 4) hex += "0123456789abcdef"[value >> shift & 15];
    return hex;
}

}  // namespace wordram::trace
