#include <wordram/machine/digits.hpp>
#include <wordram/traces/recorder.hpp>

namespace wordram::trace {
namespace {

/// About 100,000 events: what a seek decodes, and what a killed run loses.
constexpr std::size_t bytes_in_a_chunk = 1 << 18;
constexpr std::size_t bytes_in_a_large_chunk = 1 << 24;
constexpr std::size_t most_live_arrays = 1 << 19;
/// The index is written in parts, so that memory does not grow with the trace.
constexpr std::size_t bytes_in_an_index = 1 << 10;

}  // namespace

Recorder::Recorder(File file, const std::string& name, const Fields& setup,
                   const std::vector<std::string>& keys)
    : frames_(std::move(file), name),
      snapshot_(state_.snapshot()),
      records_(bytes_in_a_chunk + Codec::longest_record),
      end_(records_.data()),
      full_(end_ + bytes_in_a_chunk) {
    std::string content;
    setup.write(content);
    append_number(content, keys.size());
    for (const std::string& key : keys) append_text(content, key);
    frames_.write(FrameType::setup, 0, content);
}

void Recorder::on_event(const Event& event) noexcept {
    if (error_) return;
    try {
        if (char* end = codec_.encode_short(event, end_)) {
            end_ = end;
            state_.apply_common(event);
        } else {
            record_rare(event);
        }
        if (end_ >= full_) write_chunk();
    } catch (...) {
        error_ = std::current_exception();
    }
}

[[gnu::noinline]] void Recorder::record_rare(const Event& event) {
    Record record{event.kind, event.step, 0, event.numbers,
                  event.name.substr(0, Codec::longest_name)};
    if (marks_space(event.kind)) {
        std::uint64_t arrays = state_.array_bits;
        if (event.kind == EventKind::allocate) arrays += event.numbers[1] * event.numbers[2];
        if (event.kind == EventKind::release) {
            const LiveArray& array = state_.arrays.at(event.numbers[0]);
            arrays -= array.cells * array.width;
        }
        record.variable_bits = event.live_bits - arrays;
    }
    end_ = codec_.encode_general(record, end_);
    state_.apply(record);
}

void Recorder::write_chunk() {
    std::string content;
    append_text(content, snapshot_);
    content.append(records_.data(), std::exchange(end_, records_.data()));
    append_number(index_, chunk_step_);
    append_number(index_, frames_.write(FrameType::chunk, chunk_step_, content));
    if (index_.size() >= bytes_in_an_index) write_index();
    snapshot_ = state_.snapshot();
    // A program may have a great many objects, and snapshots must not outweigh the events.
    if (state_.arrays.size() > most_live_arrays)
        throw TraceError("a trace cannot follow more than " + grouped(most_live_arrays) +
                         " objects at a time; record a smaller run");
    const std::size_t bytes =
        std::clamp(2 * snapshot_.size(), bytes_in_a_chunk, bytes_in_a_large_chunk);
    records_.resize(bytes + Codec::longest_record);
    end_ = records_.data();
    full_ = end_ + bytes;
    chunk_step_ = state_.step;
    codec_ = Codec{chunk_step_};
}

void Recorder::write_index() {
    last_index_ = frames_.write(FrameType::index, last_index_, std::exchange(index_, {}));
}

void Recorder::check() const {
    if (error_) std::rethrow_exception(error_);
}

void Recorder::finish(const Fields& outcome) {
    check();
    write_chunk();
    write_index();
    std::string content;
    outcome.write(content);
    frames_.write(FrameType::outcome, 0, content);
    frames_.write(FrameType::footer, last_index_, {});
}

}  // namespace wordram::trace
