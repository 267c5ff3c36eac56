#include <wordram/traces/state.hpp>

namespace wordram::trace {
namespace {

// These are part of the format, since they decide what a snapshot holds.
constexpr std::uint64_t largest_kept_array = 1 << 13;
constexpr std::uint64_t most_kept_bits = 1 << 17;
constexpr std::uint64_t cells_followed = 1 << 12;

constexpr std::uint64_t most_bits = std::uint64_t{1} << 62;
constexpr std::size_t deepest_nesting = 1 << 20;

constexpr std::array counters{&State::step,      &State::reads,      &State::comparisons,
                              &State::passes,    &State::outputs,    &State::variable_bits,
                              &State::peak_bits, &State::candidates, &State::lower,
                              &State::upper,     &State::last_read};

}  // namespace

void State::add_array(std::uint64_t number, LiveArray array) {
    if (array.width == 0 || array.cells > (most_bits - array_bits) / array.width)
        damaged("an array is too large");
    if (!array.contents.empty() && array.contents.size() != array.cells * array.width)
        damaged("an array has the wrong size");
    array_bits += array.cells * array.width;
    kept_bits += array.contents.size();
    if (!arrays.emplace(number, std::move(array)).second) damaged("an array is allocated twice");
}

void State::write(const std::array<std::uint64_t, 4>& numbers) {
    const auto& [number, offset, width, value] = numbers;
    const auto array = arrays.find(number);
    if (array == arrays.end()) damaged("an array is written that is not there");
    if (array->second.contents.empty()) return void(unkept_array_ = number);
    std::string& contents = array->second.contents;
    if (width > 64 || width > contents.size() || offset > contents.size() - width)
        damaged("a write is outside its array");
    for (std::uint64_t i = 0; i < width; ++i)
        contents[offset + i] = (value >> i & 1) != 0 ? '1' : '0';
}

void State::follow_program(const Record& record) {
    if (record.kind == EventKind::call)
        calls.push_back({std::string(record.name), record.numbers[0], {}});
    if (calls.empty() || calls.size() > deepest_nesting) damaged("a program's calls do not nest");
    if (record.kind == EventKind::line) calls.back().line = record.numbers[0];
    if (record.kind == EventKind::back) calls.pop_back();
    if (record.kind == EventKind::assign) {
        const std::size_t equals = record.name.find('=');
        calls.back().variables[std::string(record.name.substr(0, equals))] =
            record.name.substr(equals + 1);
    }
}

void State::apply_rare(const Record& record) {
    const auto& [first, second, third, fourth] = record.numbers;
    switch (record.kind) {
        case EventKind::read_bits:
            ++reads;
            last_read = first;
            break;
        case EventKind::rewind:
            ++passes;
            break;
        case EventKind::output:
            ++outputs;
            break;
        case EventKind::allocate: {
            const bool small = second <= largest_kept_array && third <= largest_kept_array &&
                               second * third <= largest_kept_array &&
                               kept_bits + second * third <= most_kept_bits;
            add_array(first, {std::string(record.name), second, third,
                              std::string(small ? second * third : 0, '0')});
            break;
        }
        case EventKind::release: {
            const auto array = arrays.extract(first);
            if (!array) damaged("an array is released that is not there");
            array_bits -= array.mapped().cells * array.mapped().width;
            kept_bits -= array.mapped().contents.size();
            break;
        }
        case EventKind::enter:
            if (phases.size() == deepest_nesting) damaged("its phases do not nest");
            phases.emplace_back(record.name);
            break;
        case EventKind::leave:
            if (!phases.empty()) phases.pop_back();
            break;
        case EventKind::candidates:
            candidates = first;
            break;
        case EventKind::filters:
            lower = first;
            upper = second;
            break;
        case EventKind::write_element:
            if (first < cells_followed) moved[first] = second;
            if (first == second) moved.erase(first);
            break;
        case EventKind::call:
        case EventKind::line:
        case EventKind::assign:
        case EventKind::back:
            return follow_program(record);
        default:
            break;
    }
    if (!marks_space(record.kind)) return;
    variable_bits = std::min(record.variable_bits, most_bits);
    peak_bits = std::max(peak_bits, array_bits + variable_bits);
}

std::string State::snapshot() const {
    std::string bytes;
    for (const auto counter : counters) append_number(bytes, this->*counter);
    append_number(bytes, phases.size());
    for (const std::string& phase : phases) append_text(bytes, phase);
    append_number(bytes, arrays.size());
    for (const auto& [number, array] : arrays) {
        append_number(bytes, number);
        append_text(bytes, array.name);
        append_number(bytes, array.cells);
        append_number(bytes, array.width);
        append_text(bytes, array.contents);
    }
    append_number(bytes, moved.size());
    for (const auto& [cell, element] : moved)
        append_number(bytes, cell), append_number(bytes, element);
    append_number(bytes, calls.size());
    for (const Activation& call : calls) {
        append_text(bytes, call.function);
        append_number(bytes, call.line);
        Fields{call.variables}.write(bytes);
    }
    return bytes;
}

State State::from_snapshot(std::string_view bytes) {
    Cursor in{bytes};
    const auto text = [&] { return std::string(in.text()); };
    const auto repeat = [&](const auto& read_one) {
        const std::uint64_t count = in.number();
        if (count > deepest_nesting) damaged("a snapshot is too large");
        for (std::uint64_t i = 0; i < count; ++i) read_one();
    };
    State state;
    for (const auto counter : counters) state.*counter = in.number();
    repeat([&] { state.phases.push_back(text()); });
    repeat([&] {
        const std::uint64_t number = in.number();
        state.add_array(number, {text(), in.number(), in.number(), text()});
    });
    repeat([&] { state.moved.insert({in.number(), in.number()}); });
    repeat([&] { state.calls.push_back({text(), in.number(), Fields::read(in)}); });
    return state;
}

}  // namespace wordram::trace
