// Showing values, for `print` and for an observer. None of it is metered, and none of it faults.
#include <cstdlib>

#include <wordram/machine/spelling.hpp>
#include <wordram/programs/format.hpp>
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {
namespace {

constexpr std::size_t most_printed = 1 << 16;
constexpr int deepest_shown = 40;
constexpr std::size_t longest_in_a_message = 500;
constexpr std::size_t longest_in_an_event = 1000;
constexpr std::string_view rest_is_dropped = "\n[the rest of what it prints is dropped]\n";

/// A field of an f-string, made before a later one could change its value.
struct ShownText final : Payload {
    std::string text;
};

std::string in_python_quotes(const std::string& text) {
    const char quote =
        text.find('\'') != std::string::npos && text.find('"') == std::string::npos ? '"' : '\'';
    std::string result{quote};
    for (const char letter : text) {
        const std::size_t special = std::string_view{"\n\t\r"}.find(letter);
        if (letter == quote || letter == '\\' || special != std::string_view::npos) result += '\\';
        result += special != std::string_view::npos ? "ntr"[special] : letter;
    }
    return result + quote;
}

/// What the program itself said of an error that it raised.
std::string own_words_of(const std::string& message) {
    const bool is_own =
        message.starts_with("the program raises") || message.starts_with("an assertion failed");
    return is_own ? message.substr(std::min(message.find(": "), message.size() - 2) + 2) : message;
}

}  // namespace

auto Interpreter::print(const Instruction& in) -> Next {
    const bool is_wanted = ((host_.print || detail::meter.observed) && printed_ <= most_printed) ||
                           program_.is_for_host;
    if (in.op == Op::format) {
        auto shown = std::make_unique<ShownText>();
        if (is_wanted) shown->text = text_of_value(at(in.b), static_cast<Shown>(in.c), in.d);
        // It counts for the limit now, since it may never be printed.
        printed_ += shown->text.size() / 8;
        effort_.spend(Effort::allocation / 2);
        Object& object = heap_.make(Shape::boxed);
        object.payload = std::move(shown);
        return finish(in, slot_of(object));
    }
    if (!is_wanted || (program_.is_for_host && in.d == 0)) return done(in);
    const std::string text =
        text_of_value(at(in.a), static_cast<Shown>(in.b), in.c) + program_.texts[in.extra];
    if (in.d == 1) {
        message_ += abridged(text, longest_in_a_message);
        return done(in);
    }
    printed_ += text.size();
    const std::string_view told =
        printed_ > most_printed ? rest_is_dropped : std::string_view{text};
    if (host_.print && !text.empty()) host_.print(told);
    for (std::size_t at = 0; at < told.size() && !text.empty(); at += longest_in_an_event)
        detail::emit(EventKind::print, {}, told.substr(at, longest_in_an_event));
    return done(in);
}

/// Text 0 is empty, and stands for no format.
std::string Interpreter::text_of_value(Slot value, Shown shown, std::int32_t format) const {
    std::string text;
    if (shown == as_nothing) return text;
    if (shown == as_items) {
        for (std::size_t i = 0; i < value.object().size && text.size() <= most_printed; ++i)
            write(text += i == 0 ? "" : program_.texts[format], value.object().items[i], false);
        return text;
    }
    if (shown == as_truth) value.tag = Tag::truth;
    if (value.tag == Tag::truth && (shown == as_number || (format != 0 && shown != as_repr)))
        value.tag = Tag::integer;
    write(text, value, shown == as_repr);
    if (format == 0) return text;
    const bool counts = is_number(value) && shown != as_repr;
    return Format::of(program_.texts[format])
        .value_or(Format{})
        .apply(text, counts ? std::optional{std::strtod(text.c_str(), nullptr)} : std::nullopt);
}

void Interpreter::write(std::string& text, Slot value, bool quotes, int depth) const {
    const detail::Run& run = detail::current_run();
    if (value.tag == Tag::truth) {
        text += value.bits != 0 ? "True" : "False";
    } else if (value.tag == Tag::element) {
        text += value.bits == 0 ? "nothing" : run.keys().shown_at(value.bits - 1);
    } else if (is_number(value)) {
        text += digits_of(value);
    } else if (value.tag == Tag::text) {
        text += quotes ? in_python_quotes(program_.texts[value.bits]) : program_.texts[value.bits];
    } else if (value.tag == Tag::given) {
        for (const std::uint64_t& number : arguments_[value.bits])
            text +=
                (&number == arguments_[value.bits].data() ? "[" : ", ") + std::to_string(number);
        text += "]";
    } else if (const Object* shown = object_in(value, Shape::boxed)) {
        text += static_cast<const ShownText&>(*shown->payload).text;
    } else if (const Object* error = object_in(value, Shape::error)) {
        text += own_words_of(static_cast<const Raised&>(*error->payload).message);
    } else if (sequence_in(value) != nullptr || object_in(value, Shape::table) != nullptr) {
        write_object(text, value, depth);
    } else if (value.tag == Tag::machine) {
        text += "<an array or structure>";
    } else {
        text += value.tag == Tag::none ? "None" : "<" + kind_of(value) + ">";
    }
}

void Interpreter::write_object(std::string& text, Slot value, int depth) const {
    Object& object = value.object();
    const bool is_table = object.shape == Shape::table;
    const bool is_dict =
        is_table && is_a(object.type, static_cast<std::int32_t>(BuiltInClass::dict));
    if (is_table && !is_dict && keys_in(object) == 0) return void(text += "set()");
    std::string_view brackets = value.tag == Tag::list ? "[]" : "()";
    if (is_table) brackets = "{}";
    const std::span<const Slot> items =
        is_table ? entries_of(object) : std::span<const Slot>{object.items, object.size};
    text += brackets[0];
    // One that holds itself is being written already.
    if (depth == deepest_shown || object.is_running) return void((text += "...") += brackets[1]);
    object.is_running = true;
    const std::size_t start = text.size();
    for (std::size_t i = 0; i < items.size() && text.size() <= most_printed; ++i) {
        if (items[i].tag == Tag::unset) continue;
        if (text.size() > start) text += is_dict && i % 2 == 1 ? ": " : ", ";
        write(text, items[i], true, depth + 1);
    }
    if (object.shape == Shape::tuple && object.size == 1) text += ',';
    text += brackets[1];
    object.is_running = false;
}

void Interpreter::tell_step(const Instruction* done, const Instruction& next) {
    if (!detail::meter.observed || call_->linked->is_library) return;
    if (done != nullptr && text_of(done->op).operands[0] == 'w') tell_variable(done->a);
    if (std::exchange(call_->line, next.line) != next.line)
        detail::emit(EventKind::line, {next.line});
    if (next.op == Op::back) tell_results(next);
}

void Interpreter::tell_results(const Instruction& back) {
    std::string text = back.b == 0 ? "None" : "";
    for (std::int32_t i = 0; i < std::min(back.b, most_results_shown); ++i) {
        const Shown shown = (back.c >> i & 1) != 0 ? as_truth : as_number;
        text += (i == 0 ? "" : ", ") +
                traced_text((&at(back.a))[i], program_.is_tagged ? as_repr : shown);
    }
    detail::emit(EventKind::result, {}, text);
}

/// A trace need not hold the keys, so an element is shown by its place.
std::string Interpreter::traced_text(Slot value, Shown shown) const {
    constexpr std::size_t longest_text = 40;
    if (value.tag == Tag::element)
        return value.bits == 0 ? "nothing" : "cell " + std::to_string(value.bits - 1);
    if (value.tag == Tag::unset) return "nothing";
    if (value.tag == Tag::machine) return "an array or structure";
    if (value.tag == Tag::text) return text_of_value(value, shown, 0).substr(0, longest_text);
    return is_number(value) || value.tag == Tag::none ? text_of_value(value, shown, 0)
                                                      : kind_of(value);
}

void Interpreter::tell_variable(std::int32_t offset) {
    if (!detail::meter.observed || call_->linked->is_library) return;
    const Function& function = *call_->linked->function;
    const std::size_t slot = offset / sizeof(Slot);
    if (slot >= function.variables.size() || function.shown_as[slot] == as_nothing) return;
    detail::emit(EventKind::assign, {},
                 function.variables[slot] + "=" + traced_text(at(offset), function.shown_as[slot]));
}

}  // namespace wordram::program
