// Reads a trace, one chunk at a time. Everything here throws TraceError on damage.
#pragma once

#include <vector>

#include <wordram/traces/frames.hpp>
#include <wordram/traces/state.hpp>

namespace wordram::trace {

class Reader {
public:
    explicit Reader(File file);
    static Reader open(const std::string& path);

    [[nodiscard]] std::uint64_t format() const { return frames_.version(); }
    [[nodiscard]] const Fields& setup() const { return setup_; }
    [[nodiscard]] const std::vector<std::string>& stored_keys() const { return keys_; }
    /// Empty if the recording was cut off.
    [[nodiscard]] const Fields& outcome() const { return outcome_; }

    void rewind();
    /// The record's name lasts until the next call.
    bool next(Record& record) {
        while (records_.empty()) {
            if (!next_chunk()) return false;
        }
        codec_.decode(records_, record);
        return true;
    }

    /// For a reader that checks the snapshots: `next` stays within a chunk until this is false.
    [[nodiscard]] bool in_chunk() const { return !records_.empty(); }
    bool next_chunk();
    [[nodiscard]] std::string_view snapshot() const { return snapshot_; }

    /// The state after every event up to and including `step`. It reads one chunk.
    State state_at(std::uint64_t step);

private:
    std::uint64_t chunk_by_index(std::uint64_t step, std::uint64_t index);
    std::uint64_t chunk_by_walking(std::uint64_t step);

    FrameReader frames_;
    Fields setup_;
    std::vector<std::string> keys_;
    Fields outcome_;
    std::uint64_t first_chunk_ = 0;
    std::optional<std::uint64_t> last_index_;
    Frame frame_;
    std::string_view snapshot_;
    Cursor records_;
    Codec codec_;
};

}  // namespace wordram::trace
