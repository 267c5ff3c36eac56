// Names, operators and subscripts.
#include <algorithm>
#include <bit>

#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {
namespace {

Type type_after(Op op, Type left, Type right) {
    if (op != Op::bit_and && op != Op::bit_or && op != Op::bit_xor) return types::integer;
    return ((left | right) & types::integer) | (left & right & types::truth);
}

}  // namespace

Operand FunctionCompiler::value(const Expr& it, Wish wish) {
    if (!is_tagged_) return computed(it, wish);
    Operand result{-1, types::anything};
    const std::int32_t mark = next_slot_;
    despite_objections([&] { result = computed(it, wish); });
    if (result.slot == -1) next_slot_ = mark;
    return result;
}

Operand FunctionCompiler::computed(const Expr& it, Wish wish) {
    using Kind = Expr::Kind;
    if (it.kind == Kind::name && unit_.fixed.contains(it.text) &&
        it.place < unit_.fixed.at(it.text)->place && !slot_of(it))
        throw Objection{it.place, "`" + it.text + "` is used before the line that defines it"};
    if (const auto fixed = whole_.constant_in(it, view_)) return constant(*fixed);
    if (const auto meaning = whole_.meaning_of(it, view_)) return named(it, *meaning, wish);
    const std::int32_t mark = next_slot_;
    switch (it.kind) {
        case Kind::unary:
            return unary(it, wish);
        case Kind::binary: {
            if (it.text == "@") throw Objection{it.place, "there is no `@` here"};
            if (is_text(it)) break;
            const Operand left = value(it.parts[0], types::number);
            const Operand right = value(it.parts[1], types::number);
            return arithmetic(it.text, left, right, result_slot(mark, wish));
        }
        case Kind::subscript:
            return subscript(it, wish);
        case Kind::attribute:
            return yielding({.op = Op::load_field,
                             .b = value(it.parts[0]).slot,
                             .extra = whole_.attribute(it.text, it.place)},
                            mark, wish);
        case Kind::logic:
        case Kind::conditional:
            return choice(it);
        case Kind::comparison:
            return truth_of(it);
        case Kind::call:
            return call(it, 1, wish)[0];
        case Kind::tuple:
        case Kind::list:
        case Kind::set:
        case Kind::dict:
            return display(it, wish);
        case Kind::comprehension:
            return comprehension(it);
        case Kind::lambda:
            return closure(whole_.unit_of(*it.definition, *unit_.space, &unit_), wish);
        case Kind::walrus: {
            whole_.need_tags();
            const Operand result = pushed(it.parts[1]);
            // It may be skipped, so it leaves its variable in doubt.
            const Assigned before = assigned_;
            store(it.parts[0], {pinned(result.slot), result.type, result.maker});
            pinned_.erase(result.slot);
            assigned_ = before;
            return result;
        }
        case Kind::yield:
            if (it.text == "from") throw Objection{it.place, "`yield from` gives no value here"};
            return yield(it);
        case Kind::unsupported:
            throw Objection{it.place, it.text};
        case Kind::slice:
            throw Objection{it.place, "a list takes one slice at a time; write a[i][j:k]"};
        case Kind::starred:
            throw Objection{it.place, "a star can only stand in a list, a tuple or a call"};
        default:
            break;
    }
    return string_elsewhere();
}

/// It is a fault and not a refusal, since most such strings tell of errors that never happen.
Operand FunctionCompiler::string_elsewhere() {
    whole_.need_tags();
    const std::int32_t nothing = temporary();
    emit({Op::clear, nothing});
    emit({.op = Op::check,
          .a = nothing,
          .extra = whole_.text("a string can be put together only within print or raise")});
    return {nothing, types::anything};
}

std::vector<Operand> FunctionCompiler::values(const Expr& it, std::size_t count) {
    if (count > 1 && it.kind == Expr::Kind::call) return call(it, count);
    if (count > 1 && it.kind == Expr::Kind::conditional) return choice_of_tuples(it, count);
    if (count > 1 && (it.kind != Expr::Kind::tuple || it.parts.size() != count)) whole_.need_tags();
    std::vector<Operand> results;
    for (std::size_t i = 0; i < count; ++i) {
        const std::int32_t mark = next_slot_;
        const Operand part = value(count == 1 ? it : it.parts[i]);
        results.push_back(moved_to(result_slot(mark, {}), part));
    }
    return results;
}

Operand FunctionCompiler::named(const Expr& it, const Meaning& meaning, Wish wish) {
    using Kind = Meaning::Kind;
    const std::int32_t mark = next_slot_;
    if (meaning.kind == Kind::variable) return variable(it, meaning.index);
    whole_.need_tags();
    if (meaning.kind == Kind::function) return closure(*meaning.unit, wish);
    if (meaning.kind == Kind::global)
        return {
            yielding({Op::load_global, 0, whole_.global(meaning.text), 0, 0, whole_.text(it.text)},
                     mark, wish)
                .slot,
            types::anything};
    if (meaning.kind == Kind::shared) {
        const auto [scope, links] = way_to_scope(*meaning.unit);
        return {yielding({Op::load_shared, 0, scope, meaning.index, links, whole_.text(it.text)},
                         mark, wish)
                    .slot,
                types::anything};
    }
    if (meaning.built_in == "NotImplemented") {
        emit({.op = Op::raise,
              .d = whole_.text("TypeError"),
              .extra = whole_.text("there is no NotImplemented here; return True or False")});
        return constant(Constant{});
    }
    if (meaning.kind == Kind::error)
        throw Objection{it.place, "an error can only be made by `raise` here"};
    if (meaning.kind == Kind::refused) throw Objection{it.place, meaning.text};
    throw Objection{it.place,
                    "`" + it.text +
                        (meaning.kind == Kind::module ? "` is a module; name something in it"
                                                      : "` can only be called")};
}

Operand FunctionCompiler::variable(const Expr& it, std::int32_t slot) {
    if (is_temporary(slot)) return {slot, types::anything};
    const Operand operand{slot, unit_.types[slot]};
    if (whole_.strict && (operand.type & ~types::number) != 0 && !std::has_single_bit(operand.type))
        whole_.need_tags();
    if (!assigned_[slot]) {
        // A tag says by itself whether there is a value.
        if (!is_tagged_) whole_.changed = unit_.doubtful.insert(slot).second || whole_.changed;
        const bool is_global_too = unit_.space->mentions.bindings.contains(it.text);
        emit({.op = Op::check,
              .a = slot,
              .extra = whole_.text(
                  "`" + it.text + "` has no value here" +
                  (is_global_too
                       ? "; to change the global, begin the function with `global " + it.text + "`"
                       : ""))});
    }
    // A `:=` further on in the expression must not change this operand.
    return unit_.mentions.walrus_targets.contains(it.text) ? moved_to(temporary(), operand)
                                                           : operand;
}

Operand FunctionCompiler::arithmetic(const std::string& symbol, Operand left, Operand right,
                                     std::int32_t result, bool in_place) {
    const Op op = binary_op(symbol);
    if (op == Op::quotient) whole_.need_tags();
    const std::size_t maker = emit({op, result, left.slot, right.slot, in_place ? 1 : 0});
    return {result, is_tagged_ ? types::anything : type_after(op, left.type, right.type), maker};
}

Operand FunctionCompiler::unary(const Expr& it, Wish wish) {
    if (it.text == "not") return truth_of(it);
    const std::int32_t mark = next_slot_;
    const Operand operand = value(it.parts[0], types::number);
    if (it.text == "+" && !is_tagged_) return {operand.slot, types::integer};
    if (it.text == "~")
        return yielding({.op = Op::invert, .b = operand.slot}, mark, wish, types::integer);
    // 0 - 0.0 would lose the sign.
    if (is_tagged_)
        return arithmetic("*", constant(it.text == "-" ? -1 : 1), operand, result_slot(mark, wish));
    return arithmetic("-", constant(0), operand, result_slot(mark, wish));
}

bool FunctionCompiler::is_given_list(Operand operand) const {
    if (is_tagged_ || (operand.type & types::list) == 0) return false;
    if (whole_.strict && operand.type != types::list) whole_.need_tags();
    return true;
}

Type FunctionCompiler::type_of_item(Operand array) const {
    if (is_tagged_) return types::anything;
    return ((array.type & types::array) != 0 ? types::integer : 0) |
           ((array.type & types::elements) != 0 ? types::element : 0);
}

Operand FunctionCompiler::subscript(const Expr& it, Wish wish) {
    const std::int32_t mark = next_slot_;
    const Expr& index = it.parts[1];
    if (index.kind == Expr::Kind::slice) {
        whole_.need_tags();
        if (index.parts[2].kind != Expr::Kind::none) {
            const Operand result = call_helper(
                "_slice", {it.parts.data(), index.parts.data(), &index.parts[1], &index.parts[2]});
            label(result.maker, "a slice");
            return result;
        }
        const Operand whole = value(it.parts[0]);
        const Operand begin = value(index.parts[0]);
        return yielding({Op::slice, 0, whole.slot, begin.slot, value(index.parts[1]).slot}, mark,
                        wish);
    }
    const Operand array = value(it.parts[0]);
    const bool is_list = is_given_list(array);
    if (!is_list) required(array, types::array | types::elements, it.place);
    const Operand place = is_tagged_ ? value(index) : value(index, types::number);
    Type type = is_list ? types::integer : type_of_item(array);
    if (whole_.constant_in(it.parts[0], view_).value_or(Constant{}).tag == Tag::tape)
        type = types::element;
    return yielding({is_list ? Op::item : Op::load, 0, array.slot, place.slot}, mark, wish, type);
}

}  // namespace wordram::program
