// Lists and tuples, and the instructions that treat any value as a sequence.
#include <cstring>

#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {
namespace {

constexpr std::size_t least_capacity = 4;

std::span<Slot> items_of(const Object& sequence) { return {sequence.items, sequence.size}; }

Slot slot_of_sequence(Object& sequence) {
    return slot_of(sequence, sequence.shape == Shape::list ? Tag::list : Tag::object);
}

[[noreturn]] void tape_is_read_only() {
    fault(FaultKind::model, "the tape is read-only; copy it with list(tape), which takes N words");
}

}  // namespace

void Interpreter::cannot_be(Slot number, const char* what) {
    fault(FaultKind::bounds, digits_of(number) + " cannot be " + what);
}

long long Interpreter::integer_of(Slot value, const char* what) {
    if (value.tag == Tag::real)
        wrong_kind(std::string(what) + " must be an integer, not @; divide with // to get one",
                   value);
    if (value.tag > Tag::element && value.tag != Tag::wide)
        wrong_kind(std::string(what) + " must be an integer, not @", value);
    return whole_value(value).value_or(0);
}

Slot Interpreter::fitted(std::uint64_t number) const {
    if (std::cmp_greater_equal(std::bit_width(number), arithmetic_.bits()))
        fault(FaultKind::overflow,
              grouped(number) + " does not fit a signed word of " + counted(word_bits_, "bit"));
    return {static_cast<long long>(number)};
}

/// A negative index counts from the end.
std::size_t Interpreter::place_in(Slot index, std::size_t size, const char* what) {
    const long long number = integer_of(index, "an index");
    const std::size_t place = static_cast<std::size_t>(number) + (number < 0 ? size : 0);
    if (place >= size)
        raise_index_error("index " + std::to_string(number) + " is outside " + what + " of " +
                          counted(size, "item"));
    return place;
}

Object& Interpreter::make_sequence(Shape shape, std::uint64_t capacity) {
    Object& sequence = heap_.make(shape, 0, capacity);
    (void)fitted(capacity);
    return sequence;
}

Slot Interpreter::sequence_of(Shape shape, std::span<const Slot> items,
                              std::uint64_t steps_for_each) {
    Object& sequence = make_sequence(shape, items.size());
    detail::step(steps_for_each * items.size());
    for (const Slot& item : items) heap_.push(sequence, item);
    return slot_of_sequence(sequence);
}

Slot Interpreter::joined(const Object& left, const Object& right) {
    Object& whole = make_sequence(left.shape, left.size + right.size);
    detail::step(steps_of_a_move * whole.capacity);
    for (const Slot& item : items_of(left)) heap_.push(whole, item);
    for (const Slot& item : items_of(right)) heap_.push(whole, item);
    return slot_of_sequence(whole);
}

Slot Interpreter::repeated(const Object& sequence, long long times) {
    const auto size = std::min<detail::DoubleWord>(
        detail::DoubleWord{sequence.size} * std::max(times, 0LL), max_budget);
    Object& whole = make_sequence(sequence.shape, static_cast<std::uint64_t>(size));
    detail::step(steps_of_a_move * whole.capacity);
    while (whole.size < whole.capacity) {
        for (const Slot& item : items_of(sequence)) heap_.push(whole, item);
    }
    return slot_of_sequence(whole);
}

void Interpreter::make_room(Object& list, std::size_t size) {
    if (size <= list.capacity) return;
    (void)fitted(size);
    heap_.resize(list, std::max({size, least_capacity,
                                 std::min<std::size_t>(2 * list.capacity, arithmetic_.most())}));
    detail::step(steps_of_a_move * list.size);
}

void Interpreter::splice(Object& list, std::size_t begin, std::size_t end,
                         std::span<const Slot> items) {
    const std::size_t after = list.size - end;
    const bool shifts = items.size() != end - begin;
    make_room(list, begin + items.size() + after);
    detail::step(1 +
                 steps_of_a_move * (std::max(items.size(), end - begin) + (shifts ? after : 0)));
    for (Slot& old : items_of(list).subspan(begin, end - begin)) heap_.clear(old);
    if (shifts && after > 0)
        std::memmove(static_cast<void*>(list.items + begin + items.size()), list.items + end,
                     after * sizeof(Slot));
    for (list.size = begin; const Slot& item : items) heap_.push(list, item);
    list.size += after;
    if (shifts) heap_.show(list, list.size - after, list.size);
}

auto Interpreter::load(const Instruction& in) -> Next {
    const Slot whole = at(in.b);
    const Slot index = at(in.c);
    if (const Object* sequence = sequence_in(whole))
        return finish(in, 1,
                      Heap::retained(sequence->items[place_in(
                          index, sequence->size, whole.tag == Tag::list ? "a list" : "a tuple")]));
    if (whole.tag == Tag::tape)
        return finish(in, read(place_in(index, detail::Raw::bits(tape_.size()), "the tape")));
    if (whole.tag == Tag::given)
        return finish(in,
                      given_item(whole, place_in(index, arguments_[whole.bits].size(), "a list")));
    if (!uses_tags_ || whole.tag == Tag::machine) {
        const Cells& cells = *tool_of(whole, true).cells;
        return finish(in, load_cell(cells, natural(index, "an index")));
    }
    if (const auto method = method_of(whole, Special::get_item))
        return trap(in, *method, Reply::result, {whole, index});
    if (!is_a(class_of(whole), static_cast<std::int32_t>(BuiltInClass::dict)))
        wrong_kind("@ has no items to take with [ ]", whole);
    if (const auto cell = find(whole.object(), index))
        return finish(in, 1, Heap::retained(whole.object().items[*cell + 1]));
    if (const auto method = method_of(whole, Special::missing))
        return trap(in, *method, Reply::result, {whole, index});
    raise_key_error(index);
}

auto Interpreter::store(const Instruction& in) -> Next {
    const Slot whole = at(in.a);
    const Slot index = at(in.b);
    if (whole.tag == Tag::tape) tape_is_read_only();
    if (whole.tag == Tag::list) {
        detail::step();
        heap_.put(whole.object(), place_in(index, whole.object().size, "a list"), at(in.c));
    } else if (!uses_tags_ || whole.tag == Tag::machine) {
        const Cells& cells = *tool_of(whole, true).cells;
        store_cell(cells, natural(index, "an index"), at(in.c));
    } else if (const auto method = method_of(whole, Special::set_item)) {
        return trap(in, *method, Reply::nothing, {whole, index, at(in.c)});
    } else {
        if (!is_a(class_of(whole), static_cast<std::int32_t>(BuiltInClass::dict)))
            wrong_kind("no item of @ can be assigned", whole);
        insert(whole.object(), index, at(in.c));
    }
    return done(in);
}

auto Interpreter::erase(const Instruction& in) -> Next {
    const Slot whole = at(in.a);
    if (whole.tag == Tag::tape) tape_is_read_only();
    if (const auto method = method_of(whole, Special::erase_item); method && in.d == 0)
        return trap(in, *method, Reply::nothing, {whole, at(in.b)});
    if (whole.tag == Tag::list) {
        const std::size_t place = place_in(at(in.b), whole.object().size, "a list");
        splice(whole.object(), place, place + 1, {});
        return done(in);
    }
    const bool may_be_set = in.d == 1 && object_in(whole, Shape::table) != nullptr;
    if (!may_be_set && !is_a(class_of(whole), static_cast<std::int32_t>(BuiltInClass::dict)))
        wrong_kind("no item of @ can be deleted", whole);
    if (!remove(whole.object(), at(in.b))) raise_key_error(at(in.b));
    return done(in);
}

auto Interpreter::length(const Instruction& in) -> Next {
    const Slot whole = at(in.b);
    if (!uses_tags_ || whole.tag == Tag::machine) {
        const Tool& tool =
            uses_tags_ ? Arrays::tool_of(whole.object()) : arrays_.tool_of(whole.bits);
        detail::step();
        return finish(in, fitted(size_of(tool)));
    }
    if (const Object* sequence = sequence_in(whole)) return finish(in, 1, fitted(sequence->size));
    if (whole.tag == Tag::tape) return finish(in, 1, fitted(detail::Raw::bits(tape_.size())));
    if (whole.tag == Tag::given) return finish(in, 1, fitted(arguments_[whole.bits].size()));
    if (const auto method = method_of(whole, Special::length))
        return trap(in, *method, Reply::result, {whole});
    if (object_in(whole, Shape::table) == nullptr) wrong_kind("@ has no length", whole);
    return finish(in, 1, fitted(keys_in(whole.object())));
}

auto Interpreter::slice(const Instruction& in) -> Next {
    const Object* sequence = sequence_in(at(in.b));
    if (sequence == nullptr)
        return trap(in, Helper::slice, Reply::result, {at(in.b), at(in.c), at(in.d), none_slot});
    const auto size = static_cast<long long>(sequence->size);
    const auto bound = [&](Slot given, long long fallback) {
        const long long number =
            given.tag == Tag::none ? fallback : integer_of(given, "a slice's bound");
        return static_cast<std::size_t>(std::clamp(number < 0 ? number + size : number, 0LL, size));
    };
    const std::size_t begin = bound(at(in.c), 0);
    const std::size_t end = std::max(begin, bound(at(in.d), size));
    return finish(in, 4,
                  sequence_of(sequence->shape, items_of(*sequence).subspan(begin, end - begin),
                              steps_of_a_move));
}

auto Interpreter::append(const Instruction& in) -> Next {
    const Slot whole = at(in.a);
    if (whole.tag == Tag::list) {
        detail::step(3);
        make_room(whole.object(), whole.object().size + 1);
        heap_.push(whole.object(), at(in.b));
    } else if (in.d == 1) {
        if (object_in(whole, Shape::table) == nullptr) wrong_kind("this needs a set, not @", whole);
        insert(whole.object(), at(in.b), none_slot);
    } else {
        const auto method = method_of(whole, Special::append);
        if (!method) no_attribute(whole, static_cast<std::int32_t>(Special::append));
        return trap(in, *method, Reply::nothing, {whole, at(in.b)});
    }
    return done(in);
}

auto Interpreter::pop(const Instruction& in) -> Next {
    const Slot whole = at(in.b);
    if (whole.tag != Tag::list) {
        const auto method = method_of(whole, Special::pop);
        if (!method) no_attribute(whole, static_cast<std::int32_t>(Special::pop));
        return trap(in, *method, Reply::result, {whole});
    }
    Object& list = whole.object();
    detail::step(3);
    if (list.size == 0) raise_index_error("an empty list has nothing to pop");
    const Slot last = std::exchange(list.items[--list.size], unset_slot);
    heap_.show(list, list.size, list.size + 1);
    return finish(in, last);
}

auto Interpreter::unpack(const Instruction& in) -> Next {
    const Slot whole = at(in.a);
    const Object* sequence = sequence_in(whole);
    if (sequence == nullptr) {
        if (is_number(whole) || whole.tag == Tag::none)
            wrong_kind("@ cannot be unpacked into " + counted(in.b, "variable"), whole);
        return trap(in, Helper::unpack, Reply::again, {whole, Slot{in.b}});
    }
    if (std::cmp_not_equal(sequence->size, in.b))
        raise_value_error(counted(sequence->size, "value") + " cannot be unpacked into " +
                          counted(in.b, "variable"));
    detail::step(sequence->size);
    at(in.a) = unset_slot;
    for (std::size_t i = 0; i < sequence->size; ++i)
        heap_.give((&at(in.a))[i], Heap::retained(sequence->items[i]));
    heap_.release(whole);
    return &in + 1;
}

auto Interpreter::use_list(const Instruction& in) -> Next {
    if (in.op == Op::reserve)
        return finish(in,
                      slot_of_sequence(make_sequence(Shape::list, natural(at(in.b), "a length"))));
    if (in.op == Op::freeze)
        return finish(in, sequence_of(Shape::tuple, items_of(at(in.b).object()), steps_of_a_move));
    if (in.op == Op::splice) {
        // Only the library asks for this, but a program can hand a method anything as `self`.
        if (at(in.a).tag != Tag::list) wrong_kind("this needs a list, not @", at(in.a));
        Object& list = at(in.a).object();
        const std::size_t end = std::min<std::size_t>(natural(at(in.c), "an index"), list.size);
        const Object* items = sequence_in(at(in.d));
        splice(list, std::min<std::size_t>(natural(at(in.b), "an index"), end), end,
               items != nullptr ? items_of(*items) : std::span<Slot>{});
        return done(in);
    }
    const std::span<Slot> items{&at(in.b), static_cast<std::size_t>(in.c)};
    const Slot made = sequence_of(in.op == Op::make_list ? Shape::list : Shape::tuple, items, 1);
    for (Slot& item : items) heap_.clear(item);
    return finish(in, made);
}

}  // namespace wordram::program
