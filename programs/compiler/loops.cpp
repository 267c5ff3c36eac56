// Loops, and `yield`. A loop's test stands at its bottom, so that a round takes one jump.
#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {

void FunctionCompiler::while_loop(const Statement& it) {
    const std::size_t entry = emit({Op::jump});
    for (const Block& body : it.bodies) forget_deleted(body);
    const Assigned before = assigned_;
    loops_.push_back({{}, {}, phases_});
    block(it.bodies[0]);
    const Loop jumps = std::move(loops_.back());
    loops_.pop_back();

    line_ = it.place.line;
    assigned_ = before;
    land(jumps.continues);
    land({entry});
    land(jump_if(it.parts[0], true), entry + 1);
    if (it.bodies.size() > 1) block(it.bodies[1]);
    assigned_ = before;
    land(jumps.breaks);
}

void FunctionCompiler::for_loop(const Statement& it) {
    const Source head = source_of(it.parts[1], it.parts.data());
    for (const Block& body : it.bodies) forget_deleted(body);
    const Assigned before = assigned_;
    const Jumps breaks =
        each(head, it.parts.data(), [&](Operand /*item*/) { block(it.bodies[0]); });
    if (it.bodies.size() > 1) {
        end_loop(head);
        block(it.bodies[1]);
    }
    assigned_ = before;
    land(breaks);
    end_loop(head);
}

/// A hidden counter, the end and the stride.
Instruction FunctionCompiler::range_of(const Expr& range) {
    const Arguments bounds = arguments_of(range);
    const auto fresh = [&](const Expr& part) {
        return pinned(required(pushed(part), types::number, part.place).slot);
    };
    const auto kept = [&](const Expr& part) {
        const std::optional<Constant> fixed = whole_.constant_in(part, view_);
        return fixed && fixed->tag <= Tag::truth ? constant(*fixed).slot : fresh(part);
    };
    const std::int32_t counter =
        bounds.size() == 1 ? pinned(moved_to(temporary(), constant(0)).slot) : fresh(bounds[0]);
    const std::int32_t end = kept(bounds[bounds.size() == 1 ? 0 : 1]);
    return {Op::for_next, 0, counter, end, bounds.size() == 3 ? kept(bounds[2]) : constant(1).slot};
}

auto FunctionCompiler::source_of(const Expr& source, const Expr* target) -> Source {
    if (calls(source, "range", 1, 3)) return {range_of(source), types::integer};
    whole_.need_tags();
    if (target != nullptr && is_sequence(*target) && target->parts.size() == 2 &&
        are_plain(target->parts) && calls(source, "enumerate", 1, 1)) {
        Source items = source_of(source.parts[1]);
        items.counter = pinned(moved_to(temporary(), constant(0)).slot);
        return items;
    }
    const std::int32_t mark = next_slot_;
    const Operand items = value(source);
    const std::int32_t kept = pinned(yielding({.op = Op::iterate, .b = items.slot}, mark, {}).slot);
    pinned(temporary());
    const bool is_tape = whole_.constant_in(source, view_).value_or(Constant{}).tag == Tag::tape;
    return {{Op::next_item, 0, kept}, is_tape ? types::element : types::anything};
}

auto FunctionCompiler::each(const Source& source, const Expr* target,
                            const std::function<void(Operand)>& body) -> Jumps {
    const std::uint32_t line = line_;
    const std::int32_t mark = next_slot_;
    const Expr* index = source.counter && target != nullptr ? target->parts.data() : nullptr;
    if (index != nullptr) target = index + 1;
    const Wish direct = target != nullptr ? slot_of(*target) : std::nullopt;
    const Operand item{direct ? *direct : temporary(), source.of_items};
    Instruction head = source.step;
    head.a = item.slot;
    const bool counts = head.op == Op::for_next;
    const std::size_t entry =
        emit_keeping(counts ? Instruction{Op::for_first, head.a, head.b, head.c, head.d}
                            : Instruction{Op::jump});
    const Assigned before = assigned_;
    if (index != nullptr) {
        store(*index, {*source.counter, types::integer});
        emit({Op::add, *source.counter, *source.counter, constant(1).slot});
    }
    if (target != nullptr) {
        store(*target, item);
        next_slot_ = mark;
    }
    loops_.push_back({{}, {}, phases_});
    body(item);
    const Loop jumps = std::move(loops_.back());
    loops_.pop_back();

    line_ = line;
    assigned_ = before;
    next_slot_ = mark;
    land(jumps.continues);
    if (!counts) land({entry});
    land({emit_keeping(head)}, entry + 1);
    if (counts) land({entry});
    return jumps.breaks;
}

void FunctionCompiler::end_loop(const Source& source) {
    if (source.step.op == Op::next_item) emit({Op::clear, source.step.b});
}

void FunctionCompiler::leave_loop(const Statement& it) {
    if (loops_.empty()) throw Objection{it.place, "this is not inside a loop"};
    Loop& inner = loops_.back();
    for (std::size_t open = inner.phases; open < phases_; ++open) emit({Op::leave});
    (it.kind == Statement::Kind::leave_loop ? inner.breaks : inner.continues)
        .push_back(emit({Op::jump}));
    assigned_.assign(assigned_.size(), true);
}

/// Nothing can be sent to a generator, so its value is None.
Operand FunctionCompiler::yield(const Expr& it) {
    if (!unit_.mentions.yields) throw Objection{it.place, "this `yield` is outside any function"};
    if (phases_ > 0) throw Objection{it.place, "a generator cannot yield within a phase"};
    const std::int32_t mark = next_slot_;
    if (it.text == "from") {
        const Source head = source_of(it.parts[0]);
        each(head, nullptr, [&](Operand item) { emit({Op::yield, item.slot}); });
        end_loop(head);
    } else {
        emit({Op::yield, value(it.parts[0]).slot});
    }
    next_slot_ = mark;
    return constant(Constant{});
}

}  // namespace wordram::program
