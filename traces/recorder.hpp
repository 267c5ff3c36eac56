// Writes a run's events to a trace as they happen.
#pragma once

#include <exception>
#include <vector>

#include <wordram/traces/frames.hpp>
#include <wordram/traces/state.hpp>

namespace wordram::trace {

class Recorder final : public Observer {
public:
    /// Writes the set-up at once. `keys` has the text of every key, or of none.
    Recorder(File file, const std::string& name, const Fields& setup,
             const std::vector<std::string>& keys);

    void on_event(const Event& event) noexcept override;

    /// Throws the error that stopped the recording, if one did.
    void check() const;
    /// Without this the trace is incomplete.
    void finish(const Fields& outcome);

private:
    void record_rare(const Event& event);
    void write_chunk();
    void write_index();

    FrameWriter frames_;
    State state_;
    Codec codec_;
    std::uint64_t chunk_step_ = 0;
    std::string snapshot_;
    std::vector<char> records_;
    char* end_;
    char* full_;  ///< Where the chunk ends.
    std::string index_;
    std::uint64_t last_index_ = 0;
    std::exception_ptr error_;
};

}  // namespace wordram::trace
