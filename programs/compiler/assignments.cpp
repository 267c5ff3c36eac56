// Assigning and deleting.
#include <algorithm>

#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {
namespace {

bool is_slice(const Expr& target) {
    return target.kind == Expr::Kind::subscript && target.parts[1].kind == Expr::Kind::slice;
}

/// The sequence, and the three parts of the slice.
std::vector<const Expr*> parts_of_slice(const Expr& target) {
    const std::vector<Expr>& bounds = target.parts[1].parts;
    return {target.parts.data(), bounds.data(), &bounds[1], &bounds[2]};
}

/// How many values can go to it without becoming a tuple first.
std::size_t values_for(const Expr& target) {
    return is_sequence(target) && target.parts.size() > 1 && are_plain(target.parts)
               ? target.parts.size()
               : 1;
}

}  // namespace

auto FunctionCompiler::slot_of(const Expr& target) -> Wish {
    if (target.kind != Expr::Kind::name) return std::nullopt;
    const Meaning meaning = whole_.meaning_of(target.text, view_);
    return meaning.kind == Meaning::Kind::variable ? Wish{meaning.index} : std::nullopt;
}

void FunctionCompiler::now_assigned(std::int32_t slot, Type type) {
    if (is_temporary(slot)) return;
    whole_.widen(unit_.types[slot], type);
    if (unit_.doubtful.contains(slot)) emit({Op::mark, slot, 1});
    assigned_[slot] = true;
}

void FunctionCompiler::store_name(const Expr& name, Operand source) {
    const Meaning meaning = whole_.meaning_of(name.text, view_);
    label(source.maker, name.text);
    if (meaning.kind == Meaning::Kind::variable) {
        moved_to(meaning.index, source);
        now_assigned(meaning.index, source.type);
    } else if (meaning.kind == Meaning::Kind::shared) {
        const auto [scope, links] = way_to_scope(*meaning.unit);
        emit({Op::store_shared, scope, source.slot, meaning.index, links, whole_.text(name.text)});
    } else if (meaning.kind == Meaning::Kind::global) {
        emit({Op::store_global, whole_.global(meaning.text), source.slot, 0, 0,
              whole_.text(name.text)});
    } else if (meaning.kind == Meaning::Kind::refused) {
        throw Objection{name.place, meaning.text};
    } else {
        discard(source);  // At the top level: a constant, or a name that a later `def` takes.
    }
}

std::vector<Operand> FunctionCompiler::unpacked(const Expr& target, Operand source) {
    whole_.need_tags();
    const bool is_on_top = source.slot + 1 == next_slot_ && is_temporary(source.slot) &&
                           !pinned_.contains(source.slot);
    const std::int32_t first = is_on_top ? source.slot : moved_to(temporary(), source).slot;
    const auto count = static_cast<std::int32_t>(target.parts.size());
    const auto star = std::ranges::find(target.parts, Expr::Kind::starred, &Expr::kind);
    if (star != target.parts.end()) {
        if (!are_plain({star + 1, target.parts.end()}))
            throw Objection{target.place, "only one of these can have a star"};
        moved_to(temporary(), constant(static_cast<int>(star - target.parts.begin())));
        moved_to(temporary(), constant(static_cast<int>(target.parts.end() - star - 1)));
        call_helper("_split", {}, 3);
    }
    std::vector<Operand> items;
    for (next_slot_ = first; next_slot_ < first + count;)
        items.push_back({temporary(), types::anything});
    emit({Op::unpack, first, count});
    return items;
}

void FunctionCompiler::store(const Expr& target, Operand source) {
    using Kind = Expr::Kind;
    if (target.kind == Kind::name) return store_name(target, source);
    if (target.kind == Kind::starred)
        throw Objection{target.place, "a starred name needs a comma, as in `first, *rest = a`"};
    if (is_sequence(target)) {
        const std::vector<Operand> items = unpacked(target, source);
        for (std::size_t i = 0; i < items.size(); ++i)
            store(
                target.parts[i].kind == Kind::starred ? target.parts[i].parts[0] : target.parts[i],
                items[i]);
    } else if (target.kind == Kind::attribute) {
        label(source.maker, target.text);
        emit({.op = Op::store_field,
              .a = value(target.parts[0]).slot,
              .b = source.slot,
              .extra = whole_.attribute(target.text, target.place)});
    } else if (is_slice(target)) {
        moved_to(temporary(), source);
        discard(call_helper("_assign_slice", parts_of_slice(target), 1));
    } else {
        const Operand array = value(target.parts[0], types::array | types::elements);
        const Operand index =
            is_tagged_ ? value(target.parts[1]) : value(target.parts[1], types::number);
        if (array.type != 0 && !is_tagged_)
            required(source, array.type == types::elements ? types::element : types::number,
                     target.place);
        if (target.parts[0].kind == Kind::name) label(source.maker, target.parts[0].text + "[...]");
        const std::size_t storing = emit({Op::store, array.slot, index.slot, source.slot});
        if (target.parts[0].kind == Kind::name) label(storing, target.parts[0].text);
    }
}

void FunctionCompiler::assign(const Statement& it) {
    const Expr& given = it.parts.back();
    const std::span<const Expr> targets = std::span{it.parts}.first(it.parts.size() - 1);
    std::size_t count = values_for(targets[0]);
    if (std::ranges::any_of(targets,
                            [&](const Expr& target) { return values_for(target) != count; }))
        count = 1;
    if (is_tagged_ && (given.kind != Expr::Kind::tuple || values_for(given) != count)) count = 1;
    if (targets.size() == 1 && count == 1)
        return store(targets[0], value(given, slot_of(targets[0])));

    const std::vector<Operand> sources = values(given, count);
    for (const Expr& target : targets) {
        for (const Operand& source : sources) {
            if (&target == &targets.back())
                pinned_.erase(source.slot);
            else
                pinned(source.slot);
        }
        for (std::size_t i = 0; i < count; ++i)
            store(count == 1 ? target : target.parts[i], sources[i]);
    }
}

void FunctionCompiler::update(const Statement& it) {
    const Expr& target = it.parts[0];
    if (it.text == "@") throw Objection{it.place, "there is no `@` here"};
    if (target.kind == Expr::Kind::name) {
        const std::int32_t mark = next_slot_;
        const Operand old = value(target, types::number);
        const Operand change = value(it.parts[1], types::number);
        return store(target,
                     arithmetic(it.text, old, change, result_slot(mark, slot_of(target)), true));
    }
    if (is_slice(target))
        throw Objection{target.place, "a slice takes `=`, but not `" + it.text + "=` here"};
    const Operand whole = value(target.parts[0], types::array);
    const bool is_field = target.kind == Expr::Kind::attribute;
    const std::int32_t attribute = is_field ? whole_.attribute(target.text, target.place) : 0;
    Operand index;
    if (!is_field)
        index = is_tagged_ ? value(target.parts[1]) : value(target.parts[1], types::number);
    const Operand old{temporary(), type_of_item(whole)};
    emit_keeping(
        {is_field ? Op::load_field : Op::load, old.slot, whole.slot, index.slot, 0, attribute});
    arithmetic(it.text, old, value(it.parts[1], types::number), old.slot, true);
    emit(is_field ? Instruction{Op::store_field, whole.slot, old.slot, 0, 0, attribute}
                  : Instruction{Op::store, whole.slot, index.slot, old.slot});
}

void FunctionCompiler::remove(const Expr& target) {
    if (is_sequence(target)) {
        for (const Expr& part : target.parts) remove(part);
    } else if (is_slice(target)) {
        discard(call_helper("_erase_slice", parts_of_slice(target)));
    } else if (target.kind == Expr::Kind::subscript) {
        whole_.need_tags();
        const Operand whole = value(target.parts[0]);
        emit({Op::erase, whole.slot, value(target.parts[1]).slot});
    } else if (const Wish slot = slot_of(target)) {
        const Operand old = variable(target, *slot);
        discard(old);
        if (is_tagged_ || (old.type & types::object) != 0) emit({Op::free, *slot});
        if (unit_.doubtful.contains(*slot)) emit({Op::mark, *slot, 0});
        assigned_[*slot] = false;
    } else {
        discard(value(target));
        store(target, constant({Tag::unset}));
    }
}

}  // namespace wordram::program
