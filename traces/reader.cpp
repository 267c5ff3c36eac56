#include <cerrno>
#include <system_error>

#include <wordram/traces/question.hpp>
#include <wordram/traces/reader.hpp>

namespace wordram::trace {
namespace {

constexpr std::uint64_t most_keys_read = 1 << 20;

}  // namespace

Reader Reader::open(const std::string& path) {
    File file{std::fopen(path.c_str(), "rb")};
    if (!file) throw TraceError(std::generic_category().message(errno));
    return Reader{std::move(file)};
}

Reader::Reader(File file) : frames_(std::move(file)) {
    Frame frame;
    if (!frames_.next(frame))
        throw TraceError("the trace is incomplete: it ends within its set-up");
    if (frame.type != FrameType::setup) damaged("it does not begin with its set-up");
    Cursor in{frame.content};
    setup_ = Fields::read(in);
    if (frames_.version() == 1) add_question_to_format_1(setup_);
    if (!setup_.contains("problem")) damaged("it names no problem");
    const std::uint64_t n = setup_.number("n");
    const std::uint64_t stored = in.number();
    if (n == 0 || stored > most_keys_read || (stored != 0 && stored != n))
        damaged("it holds the wrong number of keys");
    while (keys_.size() < stored) keys_.emplace_back(in.text());
    first_chunk_ = frames_.place();

    last_index_ = frames_.last_index();
    if (last_index_) {
        frames_.move_to(*last_index_);
        if (!frames_.next(frame, false) || !frames_.next(frame) || frame.type != FrameType::outcome)
            damaged("its outcome is missing");
        Cursor outcome{frame.content};
        outcome_ = Fields::read(outcome);
    }
    rewind();
}

void Reader::rewind() {
    frames_.move_to(first_chunk_);
    records_ = Cursor{};
}

bool Reader::next_chunk() {
    records_ = Cursor{};
    while (frames_.next(frame_)) {
        if (frame_.type == FrameType::footer && !frames_.at_end()) damaged("more follows its end");
        if (frame_.type != FrameType::chunk) continue;
        records_ = Cursor{frame_.content};
        snapshot_ = records_.text();
        codec_ = Codec{frame_.mark};
        return true;
    }
    if (last_index_ && !frames_.at_end()) damaged("its last frames overlap");
    return false;
}

std::uint64_t Reader::chunk_by_index(std::uint64_t step, std::uint64_t index) {
    for (Frame frame; index != 0; index = frame.mark) {
        frames_.move_to(index);
        if (!frames_.next(frame) || frame.type != FrameType::index || frame.mark >= index)
            damaged("its index is broken");
        std::uint64_t found = 0;
        for (Cursor entries{frame.content}; !entries.empty() && entries.number() <= step;)
            found = entries.number();
        if (found != 0) return found;
    }
    return first_chunk_;
}

std::uint64_t Reader::chunk_by_walking(std::uint64_t step) {
    rewind();
    std::uint64_t found = first_chunk_;
    Frame frame;
    for (std::uint64_t place = found; frames_.next(frame, false); place = frames_.place()) {
        if (frame.type != FrameType::chunk) continue;
        if (frame.mark > step) break;
        found = place;
    }
    return found;
}

State Reader::state_at(std::uint64_t step) {
    frames_.move_to(last_index_ ? chunk_by_index(step, *last_index_) : chunk_by_walking(step));
    State state = next_chunk() ? State::from_snapshot(snapshot_) : State{};
    Record record;
    while (next(record) && record.step <= step) state.apply(record);
    state.step = std::min(
        step, outcome_.optional_number("steps").value_or(std::max(record.step, state.step)));
    return state;
}

}  // namespace wordram::trace
