// Comparisons, tests and operators on values of any kind.
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {
namespace {

Special special_after(Special first, int steps) {
    return static_cast<Special>(static_cast<int>(first) + steps);
}

/// `a < b` is `b > a`.
Relation mirrored(Relation relation) {
    return relation >= Relation::equal ? relation
                                       : static_cast<Relation>(static_cast<int>(relation) ^ 1);
}

Special method_for(Relation relation) {
    return special_after(Special::below, static_cast<int>(std::min(relation, Relation::equal)));
}

}  // namespace

int Interpreter::order_of_keys(Key left, Key right) {
    const detail::Ordering order = tape_.compare(left, right, {});
    count_comparison();
    return static_cast<int>(order > 0) - static_cast<int>(order < 0);
}

std::optional<int> Interpreter::order_of(Slot left, Slot right) {
    if (left.tag == Tag::element && right.tag == Tag::element)
        return order_of_keys(key_of(left, true), key_of(right, true));
    if (is_number(left) && is_number(right)) return order_of_numbers(left, right);
    if (left.tag != Tag::text || right.tag != Tag::text) return std::nullopt;
    effort_.spend(program_.texts[left.bits].size() / 16);
    return std::clamp(program_.texts[left.bits].compare(program_.texts[right.bits]), -1, 1);
}

bool Interpreter::are_same(Slot left, Slot right) {
    if (left.tag != right.tag) return false;
    if (left.tag == Tag::wide) return order_of(left, right) == 0;
    return left.bits == right.bits || left.tag == Tag::unset || left.tag == Tag::none;
}

auto Interpreter::compare(const Instruction& in) -> Next {
    const bool is_if = in.op == Op::if_below || in.op == Op::if_equal;
    const auto relation = static_cast<Relation>(in.d);
    const bool is_equality = relation >= Relation::equal;
    if (const std::optional<int> order = order_of(at(in.a), at(in.b)))
        return branch(in, detail::tested((is_equality ? *order == 0 : *order < 0) == is_if));

    // Back to what was written.
    const bool is_swapped = relation == Relation::above || relation == Relation::at_most;
    const bool is_negated = relation == Relation::at_most || relation == Relation::at_least;
    const Slot left = at(is_swapped ? in.b : in.a);
    const Slot right = at(is_swapped ? in.a : in.b);
    const Reply reply = is_if != is_negated ? Reply::jump_if_true : Reply::jump_if_false;
    if (const auto method = method_of(left, method_for(relation)))
        return trap(in, *method, reply, {left, right});
    if (const auto method = method_of(right, method_for(mirrored(relation))))
        return trap(in, *method, reply, {right, left});
    if (!is_equality) wrong_kind(kind_of(left) + " and @ have no order", right);
    return branch(in, detail::tested(are_same(left, right) == is_if));
}

/// Of a value whose class is not asked.
bool Interpreter::truth_of(Slot value) {
    if (is_number(value)) return order_of_numbers(value, Slot{}) != 0;
    if (const Object* sequence = sequence_in(value)) return sequence->size > 0;
    if (const Object* table = object_in(value, Shape::table)) return keys_in(*table) > 0;
    if (value.tag == Tag::text) return !program_.texts[value.bits].empty();
    if (value.tag == Tag::machine) return size_of(Arrays::tool_of(value.object())) > 0;
    if (method_of(value, Special::truth) || method_of(value, Special::length))
        wrong_kind("a comparison or a test must return True or False, not @", value);
    return value.tag != Tag::none;
}

auto Interpreter::test(const Instruction& in) -> Next {
    const bool is_if = in.op == Op::if_true || in.op == Op::if_same || in.op == Op::if_in;
    const Reply reply = is_if ? Reply::jump_if_true : Reply::jump_if_false;
    const Slot value = at(in.a);
    if (in.op == Op::if_same || in.op == Op::unless_same)
        return branch(in, detail::tested(are_same(value, at(in.b)) == is_if));
    if (in.op == Op::if_true || in.op == Op::unless_true) {
        for (const Special name : {Special::truth, Special::length}) {
            if (object_in(value, Shape::instance) == nullptr) break;
            if (const auto method = method_of(value, name))
                return trap(in, *method, reply, {value});
        }
        return branch(in, detail::tested(truth_of(value) == is_if));
    }
    const Slot whole = at(in.b);
    if (const auto method = method_of(whole, Special::contains))
        return trap(in, *method, reply, {whole, value});
    if (Object* table = object_in(whole, Shape::table))
        return branch(in, detail::tested(find(*table, value).has_value() == is_if));
    return trap(in, Helper::search, reply, {whole, value});
}

auto Interpreter::choose(const Instruction& in) -> Next {
    const Slot first = at(in.b);
    const Slot second = at(in.c);
    const bool is_minimum = in.op == Op::minimum;
    const std::optional<int> order = order_of(second, first);
    if (!order)
        return trap(in, is_minimum ? Helper::smaller : Helper::larger, Reply::result,
                    {first, second});
    return finish(in, 2, Heap::retained(*order == (is_minimum ? -1 : 1) ? second : first));
}

/// An operator with an operand that is no number.
auto Interpreter::operate(const Instruction& in) -> Next {
    const Slot left = at(in.b);
    if (in.op > Op::quotient)
        wrong_kind("`" + std::string(text_of(in.op).name) + "` needs a number, not @", left);
    const Slot right = at(in.c);
    const int place = static_cast<int>(in.op) - static_cast<int>(Op::add);
    for (const Special first : {in.d == 1 ? Special::add_to : Special::add, Special::add}) {
        if (in.op > Op::bit_xor) break;
        if (const auto method = method_of(left, special_after(first, place)))
            return trap(in, *method, Reply::result, {left, right});
    }
    const Object* first = sequence_in(left);
    const Object* second = sequence_in(right);
    if (in.op == Op::add && first != nullptr && second != nullptr && left.tag == right.tag)
        return finish(in, 1, joined(*first, *second));
    if (in.op == Op::multiply && (first != nullptr || second != nullptr))
        return finish(in, 1,
                      repeated(first != nullptr ? *first : *second,
                               integer_of(first != nullptr ? right : left, "a number of copies")));
    constexpr std::array symbols{"+", "-", "*", "//", "%", "&", "|", "^", "<<", ">>", "**", "/"};
    wrong_kind(
        "there is no `" + std::string(symbols.at(place)) + "` for " + kind_of(left) + " and @",
        right);
}

}  // namespace wordram::program
