#include <algorithm>
#include <utility>

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/line_reader.hpp>
#include <wordram/machine/digits.hpp>

namespace wordram {

LineReader::LineReader(Source& source, const std::string& encoding)
    : source_(source), encoding_(encoding.empty() ? evident_encoding(source.start()) : encoding) {
    if (!encoding_.empty()) decoder_.emplace(encoding_);
    refill();
    if (buffer_.starts_with("\xef\xbb\xbf")) start_ = 3;
    if (buffer_.find('\0') != std::string::npos) {
        throw FileError(name() +
                        " is not text. Unpack or export it; or if it holds bare binary numbers and "
                        "no header, give their type, such as --raw f64");
    }
}

bool LineReader::refill() {
    if (!mark_) buffer_.erase(0, std::exchange(start_, 0));
    if (!decoder_) return source_.read(buffer_);
    const bool more = source_.read(undecoded_);
    if (!decoder_->convert(undecoded_, buffer_) || (!more && !undecoded_.empty())) {
        fail("this is not valid in the file's encoding; --encoding names another",
             line_ + 1 + std::count(at_hand().begin(), at_hand().end(), '\n'));
    }
    return more;
}

std::optional<std::string_view> LineReader::next() {
    for (std::size_t length = 0;;) {
        const std::string_view rest = at_hand();
        while (length < rest.size() && rest[length] != '\n' && rest[length] != '\r') ++length;
        if (length > longest_line)
            fail("the line is longer than " + counted(longest_line, "byte"), line_ + 1);
        // One byte beyond the line's end shows whether a CR stands alone.
        if (length + 1 >= rest.size() && refill()) continue;
        const std::string_view whole = at_hand();
        if (whole.empty()) return std::nullopt;
        pass(std::min(length + (whole.substr(length).starts_with("\r\n") ? 2 : 1), whole.size()),
             1);
        return whole.substr(0, length);
    }
}

void LineReader::return_to_mark() {
    if (mark_) std::tie(start_, line_) = *mark_;
    mark_.reset();
}

void LineReader::fail(const std::string& complaint, std::optional<std::uint64_t> line) const {
    throw FileError(name() + ", line " + std::to_string(line.value_or(line_)) + ": " + complaint);
}

}  // namespace wordram
