// Values as text, for the answers that a problem of a teacher's own takes, and for its judge.
// problems/written_answer.hpp has the form.
#include <charconv>

#include <wordram/machine/floats.hpp>
#include <wordram/problems/written_answer.hpp>
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {
namespace {

constexpr int deepest_written = 20;

bool take(std::string_view& text, std::string_view start) {
    if (!text.starts_with(start)) return false;
    text.remove_prefix(start.size());
    return true;
}

[[noreturn]] void unreadable() {
    throw std::invalid_argument("the answer is not written as one is");
}

}  // namespace

/// A step for each value, as for output.
void Interpreter::write_answer(std::string& text, Slot value, int depth) {
    detail::step();
    if (++written_ > most_written_)
        fault(FaultKind::bounds,
              "an answer can have " + counted(most_written_, "item") + " at the most");
    if (value.tag == Tag::element)
        return void(text += "@" + std::to_string(detail::held_position(key_of(value, true), {})));
    if (is_number(value) || value.tag == Tag::none) return write(text, value, true);
    const bool is_table = object_in(value, Shape::table) != nullptr;
    if (!is_table && sequence_in(value) == nullptr)
        wrong_kind("an answer is made of numbers, keys and lists, and cannot have @", value);
    if (depth == deepest_written)
        fault(FaultKind::bounds, "the lists in this answer are nested too deep");
    const Object& object = value.object();
    const bool is_dict = is_a(class_of(value), static_cast<std::int32_t>(BuiltInClass::dict));
    if (is_table && !is_dict && keys_in(object) == 0) return void(text += "set()");
    std::string_view brackets = value.tag == Tag::list ? "[]" : "()";
    if (is_table) brackets = "{}";
    text += brackets[0];
    std::size_t count = 0;
    for (const Slot& item :
         is_table ? entries_of(object) : std::span<const Slot>{object.items, object.size}) {
        if (item.tag == Tag::unset) continue;
        if (count++ > 0) text += is_dict && count % 2 == 0 ? ": " : ", ";
        write_answer(text, item, depth + 1);
    }
    text += object.shape == Shape::tuple && count == 1 ? ",)" : brackets.substr(1);
}

/// A judge gets the value of a key, if keys have values.
Slot Interpreter::key_for_host(std::uint64_t position) {
    if (position >= detail::current_run().size()) unreadable();
    const Slot element{static_cast<long long>(position) + 1, Tag::element};
    return detail::current_run().integers() != nullptr ? value_of(element) : element;
}

Slot Interpreter::read_written(std::string_view& text, int depth) {
    if (take(text, "None")) return none_slot;
    if (take(text, "True")) return truth_slot(true);
    if (take(text, "False")) return truth_slot(false);
    if (take(text, "set()"))
        return slot_of(make_table(static_cast<std::int32_t>(BuiltInClass::set)));
    if (take(text, all_keys)) {
        Object& keys = make_sequence(Shape::list, detail::current_run().size());
        while (keys.size < keys.capacity)
            copy(keys.items[keys.size], key_for_host(keys.size)), ++keys.size;
        return slot_of(keys, Tag::list);
    }
    if (!text.empty() && std::string_view{"[({"}.find(text[0]) != std::string_view::npos)
        return read_collection(text, depth);
    const std::string word{text.substr(0, text.find_first_of(",:])}"))};
    text.remove_prefix(word.size());
    if (const std::optional<std::uint64_t> position = key_written_in(word))
        return key_for_host(*position);
    const std::size_t sign = word.starts_with('-') ? 1 : 0;
    if (word.size() > sign && word.size() < widest_word &&
        word.find_first_not_of("0123456789", sign) == std::string::npos) {
        if (word[sign] == '0' && word.size() > sign + 1) unreadable();
        const std::optional<Slot> integer = constant({Tag::integer, word});
        if (!integer)
            fault(FaultKind::bounds,
                  "an assertion failed: a number in the answer is far too large");
        return *integer;
    }
    double real = 0;
    if (read_double(word, real).ec != std::errc{}) unreadable();
    return real_slot(real);
}

Slot Interpreter::read_collection(std::string_view& text, int depth) {
    const char opening = std::exchange(text, text.substr(1))[0];
    const std::string_view closing =
        std::string_view{"])}"}.substr(std::string_view{"[({"}.find(opening), 1);
    if (depth > deepest_written) unreadable();
    std::vector<Slot> items;
    bool is_dict = text.starts_with('}');
    while (!take(text, closing)) {
        items.push_back(read_written(text, depth + 1));
        is_dict = take(text, ": ") || is_dict;
        if (!take(text, ", ")) take(text, ",");
    }
    Slot whole;
    if (opening == '{') {
        whole = slot_of(make_table(
            static_cast<std::int32_t>(is_dict ? BuiltInClass::dict : BuiltInClass::set)));
        if (is_dict && items.size() % 2 != 0) unreadable();
        for (std::size_t i = 0; i < items.size(); i += is_dict ? 2 : 1)
            insert(whole.object(), items[i], items[is_dict ? i + 1 : i]);
    } else {
        whole = sequence_of(opening == '[' ? Shape::list : Shape::tuple, items, 1);
    }
    for (const Slot& item : items) heap_.release(item);
    return whole;
}

}  // namespace wordram::program
