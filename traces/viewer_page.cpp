// The viewer's data. traces/viewer/types.js describes it from the other side.
#include <numeric>
#include <set>

#include <wordram/traces/export.hpp>
#include <wordram/traces/json.hpp>
#include <wordram/traces/question.hpp>

namespace wordram::trace {

/// Made from traces/viewer/ by cmake/viewer.cmake.
extern const std::string_view viewer_template;

namespace {

// Together these hold a page to about 12 MB.
constexpr std::size_t bytes_of_events = 6 << 20;
constexpr std::size_t bytes_of_stops = 3 << 20;
constexpr std::size_t bytes_of_a_step = 1 << 19;
constexpr std::size_t bytes_of_calls = 1 << 17;
constexpr std::size_t bytes_of_print = 1 << 15;
constexpr std::size_t most_phases = 200;
constexpr std::size_t most_arrays = 1000;
constexpr std::size_t longest_name = 48;
constexpr std::uint64_t even_stops = 100;
constexpr std::uint64_t phase_stops = 100;
constexpr std::uint64_t most_bars = 1024;
constexpr std::size_t longest_key = 60;
constexpr std::uint64_t columns = 600;
constexpr std::uint64_t most_rows = 96;
constexpr std::size_t longest_answer_shown = 16;

std::uint64_t scaled(std::uint64_t part, std::uint64_t whole, std::uint64_t scale) {
    return std::min(
        static_cast<std::uint64_t>(__uint128_t{part} * scale / std::max<std::uint64_t>(whole, 1)),
        scale - 1);
}

/// No `<` is left, so nothing in the data can end its script element.
std::string script_text(const Json& json) {
    std::string safe;
    for (const char letter : text_of(json)) {
        if (letter == '<')
            safe += "\\u003c";
        else
            safe += letter;
    }
    return safe;
}

std::string shortened(std::string_view name) {
    if (name.size() <= longest_name) return std::string(name);
    return std::string(name.substr(0, utf8_length(name.substr(0, longest_name)))) + "...";
}

/// An assignment's name is its variable, `=`, and its value.
std::string shortened_name(const Record& record) {
    const std::size_t equals = record.name.find('=');
    if (record.kind != EventKind::assign || equals == std::string_view::npos)
        return shortened(record.name);
    return shortened(record.name.substr(0, equals)) + '=' +
           shortened(record.name.substr(equals + 1));
}

/// What a page has room for: short names, the innermost calls and phases, and the newest arrays.
State abridged(State state) {
    std::vector<Activation> calls;
    for (std::size_t bytes = 0; !state.calls.empty() && bytes < bytes_of_calls;
         state.calls.pop_back()) {
        const Activation& whole = state.calls.back();
        calls.push_back({shortened(whole.function), whole.line, {}});
        for (const auto& [name, value] : whole.variables) {
            const auto kept =
                calls.back().variables.emplace(shortened(name), shortened(value)).first;
            bytes += kept->first.size() + kept->second.size() + 6;
        }
        bytes += 2 * longest_name;
    }
    state.calls.assign(calls.rbegin(), calls.rend());
    if (state.phases.size() > most_phases)
        state.phases.erase(state.phases.begin(), state.phases.end() - most_phases);
    for (std::string& phase : state.phases) phase = shortened(phase);
    while (state.arrays.size() > most_arrays) state.arrays.erase(state.arrays.begin());
    for (auto& [number, array] : state.arrays) array.name = shortened(array.name);
    return state;
}

/// The events of the window, and before and after it whole states to jump to.
class Moments {
public:
    Moments(std::uint64_t first_step, std::uint64_t last_step)
        : first_step_(first_step), stride_(last_step / even_stops + 1) {}

    /// `state` is as it was before the event.
    void add(const Record& record, const State& state) {
        const bool new_step = record.step > state.step;
        if (!opened_ && record.step > first_step_) open(state);
        const bool is_full = event_bytes_ > bytes_of_events + (new_step ? 0 : bytes_of_a_step);
        if (in_window_ && (is_full || needs_what_is_left_out(record, state))) {
            in_window_ = false;
            window_end = state.step;
        }
        if (in_window_) {
            const std::string name = shortened_name(record);
            Record shown = record;
            shown.name = name;
            const std::string event = script_text(json_of(shown));
            event_bytes_ += event.size();
            text += event + ',';
        } else if (new_step && (state.step >= due_ || wanted_ || state.step == peak_step)) {
            stop_at(state);
        }
        if (record.kind == EventKind::enter && !in_window_ && phases_++ < phase_stops)
            wanted_ = true;
        if (record.kind == EventKind::filters && in_window_)
            filters.insert({record.numbers[0], record.numbers[1]});
    }

    void finish(const State& state) {
        if (!opened_) open(state);
        stop_bytes_ = 0;
        if (!in_window_) stop_at(state);
    }

    std::string text;
    std::set<std::uint64_t> filters;
    std::uint64_t peak_step = nowhere;
    std::uint64_t window_end = nowhere;

private:
    [[nodiscard]] bool needs_what_is_left_out(const Record& record, const State& state) const {
        if (record.kind == EventKind::back)
            return calls_left_out_ > 0 && state.calls.size() <= calls_left_out_ + 1;
        if (record.kind == EventKind::leave)
            return phases_left_out_ > 0 && state.phases.size() <= phases_left_out_ + 1;
        return (record.kind == EventKind::write || record.kind == EventKind::release) &&
               record.numbers[0] < first_array_;
    }
    void open(State state) {
        opened_ = in_window_ = true;
        state.step = std::max(state.step, first_step_);
        const State shown = abridged(state);
        calls_left_out_ = state.calls.size() - shown.calls.size();
        phases_left_out_ = state.phases.size() - shown.phases.size();
        first_array_ = shown.arrays.empty() ? 0 : shown.arrays.begin()->first;
        if (shown.arrays.size() == state.arrays.size()) first_array_ = 0;
        write(state);
    }
    void stop_at(const State& state) {
        if (stop_bytes_ < bytes_of_stops || state.step == peak_step) write(state);
        wanted_ = false;
        due_ = state.step + stride_;
    }
    void write(const State& state) {
        const std::string stop = script_text(
            {{"step", state.step}, {"kind", "jump"}, {"state", json_of(abridged(state))}});
        stop_bytes_ += stop.size();
        text += stop + ',';
        filters.insert({state.lower, state.upper});
    }

    std::uint64_t first_step_;
    std::uint64_t stride_;
    std::uint64_t due_ = 0;
    std::uint64_t phases_ = 0;
    std::uint64_t first_array_ = 0;
    std::size_t calls_left_out_ = 0;
    std::size_t phases_left_out_ = 0;
    std::size_t event_bytes_ = 0;
    std::size_t stop_bytes_ = 0;
    bool opened_ = false;
    bool in_window_ = false;
    bool wanted_ = false;
};

/// Evenly spaced keys, and for them and the filters a height: the share of those keys below. Equal
/// keys are equally high, unless there are filters, which part them by position.
void add_bars(Json& data, const ShownKeys& shown, std::uint64_t n, bool has_filters,
              std::set<std::uint64_t> positions) {
    data["bars"] = Json::array();
    data["keys"] = Json::object();
    if (shown.keys == nullptr) return;
    std::vector<std::uint64_t> bars(std::min(n, most_bars));
    for (std::uint64_t i = 0; i < bars.size(); ++i) bars[i] = scaled(i, bars.size(), n);
    data["bars"] = bars;
    positions.insert(bars.begin(), bars.end());
    const Arguments no_arguments;
    const Instance instance{*shown.keys, no_arguments};
    const auto before = [&](std::uint64_t a, std::uint64_t b) {
        return has_filters ? instance.precedes(a, b) : std::is_lt(instance.compare(a, b));
    };
    std::sort(bars.begin(), bars.end(), before);
    for (const std::uint64_t position : positions) {
        if (position >= n) continue;
        const auto [low, high] = std::equal_range(bars.begin(), bars.end(), position, before);
        const auto twice = static_cast<double>((low - bars.begin()) + (high - bars.begin()) + 1);
        data["keys"].get_ref<Json::object_t&>().emplace_back(
            std::to_string(position),
            Json{{"height", twice / 2 / static_cast<double>(bars.size())},
                 {"text", shown.text_at(position).substr(0, longest_key)}});
    }
}

Json positions_shown(const Answer& answer, std::uint64_t n) {
    Json shown = Json::array();
    if (answer.size() > longest_answer_shown) return shown;
    for (const std::uint64_t position : answer)
        shown.push_back(position < n ? Json(position) : Json(nullptr));
    return shown;
}

/// The positions of a short answer, with null for none. Otherwise it is empty.
Json answer_shown(Reader& reader, std::uint64_t n) {
    const Fields& outcome = reader.outcome();
    if (outcome.empty() || outcome.text("status") == "fault" || outcome.contains("number") ||
        outcome.contains("answer"))
        return Json::array();
    return positions_shown(answer_of(reader), n);
}

/// What the whole run tells about any part of it.
struct Overview {
    void add(const Record& record) {
        has_filters = has_filters || record.kind == EventKind::filters;
        if (record.kind == EventKind::allocate && record.numbers[3] != 0 &&
            holds.size() < most_arrays)
            holds[shortened(record.name)] = json_of(record)["holds"];
        if (record.kind != EventKind::print || printed_bytes > bytes_of_print) return;
        printed_bytes += record.name.size();
        // The pieces of one line may part a character, and share a step.
        if (printed.empty() || printed.back().first != record.step)
            printed.emplace_back(record.step, "");
        printed.back().second += record.name;
    }

    bool has_filters = false;
    std::map<std::string, std::string> holds;
    std::vector<std::pair<std::uint64_t, std::string>> printed;
    std::size_t printed_bytes = 0;
};

std::uint64_t step_of_peak(Reader& reader, std::uint64_t peak_bits) {
    State state;
    reader.rewind();
    for (Record record; state.peak_bits < peak_bits && reader.next(record);) state.apply(record);
    return state.step;
}

}  // namespace

std::string viewer_data(Reader& reader, const ShownKeys& keys, std::uint64_t first_step) {
    const std::uint64_t n = reader.setup().number("n");
    const std::uint64_t rows = std::min(n, most_rows);
    const State last = reader.state_at(nowhere);
    first_step = std::min(first_step, last.step);
    Moments moments{first_step, last.step};
    moments.peak_step = step_of_peak(reader, last.peak_bits);

    std::vector<std::uint64_t> live(columns, nowhere);
    std::vector<std::uint64_t> live_after(columns);
    std::vector<std::uint64_t> reads(columns * rows);
    Overview overview;
    State state;
    reader.rewind();
    for (Record record; reader.next(record);) {
        overview.add(record);
        moments.add(record, state);
        state.apply(record);
        const bool is_read = record.kind == EventKind::read || record.kind == EventKind::read_bits;
        if (!is_read && !marks_space(record.kind)) continue;
        const std::uint64_t column = scaled(record.step, last.step, columns);
        if (is_read) ++reads[column * rows + scaled(record.numbers[0], n, rows)];
        live_after[column] = state.array_bits + state.variable_bits;
        live[column] = live[column] == nowhere ? live_after[column]
                                               : std::max(live[column], live_after[column]);
    }
    moments.finish(state);
    for (std::uint64_t column = 0, carried = 0; column < columns; ++column) {
        if (live[column] == nowhere)
            live[column] = carried;
        else
            carried = live_after[column];
    }

    Json data{{"setup", reader.setup()},
              {"outcome", reader.outcome()},
              {"last_step", last.step},
              {"peak_step", moments.peak_step},
              {"window", {first_step, std::min(moments.window_end, last.step)}},
              {"live", live},
              {"rows", rows},
              {"reads", reads},
              {"has_filters", overview.has_filters},
              {"holds", overview.holds},
              {"printed", overview.printed},
              {"answer", answer_shown(reader, n)},
              {"right_answer", positions_shown(keys.right_answer, n)}};
    for (const char* answer : {"answer", "right_answer"}) {
        for (const Json& position : data[answer]) {
            if (!position.is_null()) moments.filters.insert(position.get<std::uint64_t>());
        }
    }
    moments.filters.insert(reader.outcome().optional_number("index").value_or(nowhere));
    add_bars(data, keys, n, overview.has_filters, moments.filters);
    moments.text.pop_back();

    return "{\"moments\":[" + moments.text + "]," + script_text(data).substr(1);
}

std::string viewer_page(Reader& reader, const ShownKeys& keys, std::uint64_t first_step) {
    constexpr std::string_view slot = R"({"trace":"goes here"})";
    std::string page{viewer_template};
    return page.replace(page.find(slot), slot.size(), viewer_data(reader, keys, first_step));
}

}  // namespace wordram::trace
