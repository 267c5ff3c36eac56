#include <memory>
#include <zlib.h>

#include <wordram/lab/input/gzip.hpp>
#include <wordram/lab/input/input.hpp>

namespace wordram {
namespace {

class Inflater {
public:
    Inflater(ByteSupply packed, std::string name)
        : packed_(std::move(packed)), name_(std::move(name)) {
        constexpr int gzip_only = 16 + MAX_WBITS;
        if (inflateInit2(&stream_, gzip_only) != Z_OK) throw std::bad_alloc();
    }
    Inflater(const Inflater&) = delete;
    Inflater& operator=(const Inflater&) = delete;
    ~Inflater() { inflateEnd(&stream_); }

    bool read(std::string& bytes) {
        constexpr unsigned at_once = 1 << 16;
        const std::size_t old_size = bytes.size();
        bytes.resize(old_size + at_once);
        stream_.next_out = reinterpret_cast<Bytef*>(bytes.data() + old_size);
        stream_.avail_out = at_once;
        while (stream_.avail_out > 0 && has_input()) {
            const int status = inflate(&stream_, Z_NO_FLUSH);
            if (status != Z_OK && status != Z_STREAM_END)
                throw FileError(name_ + " is a damaged gzip file");
            // Files that were joined are one.
            is_whole_ = status == Z_STREAM_END && inflateReset(&stream_) == Z_OK;
        }
        bytes.erase(old_size + at_once - stream_.avail_out);
        return bytes.size() > old_size;
    }

private:
    bool has_input() {
        if (stream_.avail_in > 0) return true;
        input_.clear();
        if (!packed_(input_) && !is_whole_)
            throw FileError(name_ + " is a gzip file that is cut short");
        stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
        stream_.avail_in = static_cast<unsigned>(input_.size());
        return !input_.empty();
    }

    ByteSupply packed_;
    std::string name_;
    std::string input_;
    z_stream stream_{};
    bool is_whole_ = false;
};

}  // namespace

ByteSupply gunzipped(ByteSupply packed, const std::string& name) {
    return [inflater = std::make_shared<Inflater>(std::move(packed), name)](std::string& bytes) {
        return inflater->read(bytes);
    };
}

}  // namespace wordram
