// What a trace establishes by itself, with no algorithm at hand.
#pragma once

#include <wordram/machine/keys.hpp>
#include <wordram/traces/reader.hpp>

namespace wordram::trace {

struct Finding {
    enum class Status { established, failed, skipped };

    Status status = Status::skipped;
    std::string detail;
};

std::string name_of(Finding::Status status);

struct Replay {
    Finding recount;
    Finding certificate;
    State last;  ///< After the last event that could be read.
    std::uint64_t events = 0;
};

/// Without `keys`, the comparisons cannot be checked and there is no certificate.
Replay replay(Reader& reader, const Keys* keys);

/// As an observer of a new run, it finds the first event that differs from the trace's.
class Matcher final : public Observer {
public:
    explicit Matcher(Reader& reader) : reader_(reader) { reader.rewind(); }

    void on_event(const Event& event) noexcept override;

    /// After the run. Empty if there was none.
    std::string first_difference();

private:
    bool next_recorded(Record& record);

    Reader& reader_;
    std::string difference_;
};

}  // namespace wordram::trace
