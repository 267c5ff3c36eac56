#include <algorithm>

#include <wordram/programs/compiler.hpp>

namespace wordram::program {
namespace {

/// CPython refuses more nested loops and `with` blocks than this.
constexpr std::size_t most_nested_blocks = 20;

/// `return f(x)` passes on as many values as f is known to return, which may be none.
std::size_t values_in(const Expr& it, const Scope& scope) {
    if (it.kind == Expr::Kind::tuple) return it.parts.size();
    if (it.kind == Expr::Kind::conditional)
        return std::max(
            {values_in(it.parts[1], scope), values_in(it.parts[2], scope), std::size_t{1}});
    if (it.kind != Expr::Kind::call || !scope.functions.contains(it.text)) return 1;
    const auto& results = scope.functions.at(it.text).results;
    return results.empty() ? 0 : results.rbegin()->first;
}

void find_deleted(const std::vector<Statement>& body, const Knowledge& known,
                  std::vector<bool>& assigned) {
    for (const Statement& it : body) {
        for (const Expr& name : it.parts) {
            if (it.kind == Statement::Kind::remove) assigned[known.slots.at(name.text)] = false;
        }
        for (const auto& inner : it.bodies) find_deleted(inner, known, assigned);
    }
}

}  // namespace

void FunctionCompiler::block(const std::vector<Statement>& statements) {
    for (const Statement& it : statements) {
        const std::int32_t mark = next_slot_;
        line_ = it.place.line;
        if (!it.bodies.empty() && it.kind != Statement::Kind::branch &&
            loops_.size() + phases_ == most_nested_blocks) {
            throw Objection{it.place,
                            "Python allows only 20 nested loops; move some into a function"};
        }
        statement(it);
        next_slot_ = mark;
    }
}

void FunctionCompiler::statement(const Statement& it) {
    using Kind = Statement::Kind;
    switch (it.kind) {
        case Kind::expression:
            if (it.parts[0].kind == Expr::Kind::call || it.parts[0].kind == Expr::Kind::method)
                call(it.parts[0], 0);
            else
                value(it.parts[0]);
            return;
        case Kind::assign:
            return assign(it);
        case Kind::update:
            return update(it);
        case Kind::branch:
            return branch(it);
        case Kind::loop:
        case Kind::count:
            return loop(it);
        case Kind::phase:
            return phase(it);
        case Kind::leave_loop:
        case Kind::next_round:
            return leave_loop(it);
        case Kind::give_back:
            return give_back(it);
        case Kind::insist: {
            const Jumps holds = jump_if(it.parts[0], true);
            emit({.op = Op::fail,
                  .extra = text("an assertion failed" + (it.text.empty() ? "" : ": " + it.text))});
            return land(holds);
        }
        case Kind::remove:
            for (const Expr& name : it.parts) remove(name);
            return;
        case Kind::nothing:
            return;
    }
}

void FunctionCompiler::now_assigned(std::int32_t slot, Type type) {
    scope_.widen(known_.types[slot], type);
    if (known_.doubtful.contains(slot)) emit({Op::mark, slot, 1});
    assigned_[slot] = true;
}

void FunctionCompiler::store(const Expr& target, Operand source) {
    if (target.kind == Expr::Kind::name) {
        const std::int32_t slot = known_.slots.at(target.text);
        moved_to(slot, source);
        return now_assigned(slot, source.type);
    }
    const Operand array = value(target.parts[0], types::array | types::elements);
    const Operand index = value(target.parts[1], types::number);
    if (array.type != 0)
        (void)required(source, array.type == types::elements ? types::element : types::number,
                       target.place);
    emit({Op::store, array.slot, index.slot, source.slot});
}

void FunctionCompiler::assign(const Statement& it) {
    const Expr& first = it.parts[0];
    const std::size_t count = first.kind == Expr::Kind::tuple ? first.parts.size() : 1;
    if (it.parts.size() == 2 && count == 1) {
        return store(first, value(it.parts[1], first.kind == Expr::Kind::name
                                                   ? Wish{known_.slots.at(first.text)}
                                                   : Wish{}));
    }
    const std::vector<Operand> sources = values(it.parts.back(), count);
    for (std::size_t t = 0; t + 1 < it.parts.size(); ++t) {
        const Expr& target = it.parts[t];
        if ((target.kind == Expr::Kind::tuple ? target.parts.size() : 1) != count)
            throw Objection{target.place, "each target needs the same number of values"};
        for (std::size_t i = 0; i < count; ++i)
            store(count == 1 ? target : target.parts[i], sources[i]);
    }
}

void FunctionCompiler::update(const Statement& it) {
    const Expr& target = it.parts[0];
    if (target.kind == Expr::Kind::name) {
        const Operand old = value(target, types::number);
        return store(target, arithmetic(it.text, old, value(it.parts[1], types::number), old.slot));
    }
    const Operand array = value(target.parts[0], types::array);
    const Operand index = value(target.parts[1], types::number);
    const Operand old = load(array, index, temporary());
    arithmetic(it.text, old, value(it.parts[1], types::number), old.slot);
    emit({Op::store, array.slot, index.slot, old.slot});
}

void FunctionCompiler::branch(const Statement& it) {
    const Assigned before = assigned_;
    Assigned after = it.bodies.size() > it.parts.size() ? Assigned(before.size(), true) : before;
    const std::int32_t mark = next_slot_;
    Jumps to_end;
    for (std::size_t i = 0; i < it.bodies.size(); ++i) {
        assigned_ = before;
        Jumps to_next;
        if (i < it.parts.size())
            line_ = it.parts[i].place.line, to_next = jump_if(it.parts[i], false);
        next_slot_ = mark;
        block(it.bodies[i]);
        if (i + 1 < it.bodies.size()) to_end.push_back(emit({Op::jump}));
        land(to_next);
        for (std::size_t slot = 0; slot < after.size(); ++slot)
            after[slot] = after[slot] && assigned_[slot];
    }
    land(to_end);
    assigned_ = after;
}

/// The `for_first` of a loop: its variable, a hidden counter, the end and the stride.
Instruction FunctionCompiler::range_of(const Statement& it) {
    const Expr& range = it.parts[1];
    const std::size_t count = range.parts.size();
    if (!calls(range, "range") || count < 1 || count > 3)
        throw Objection{range.place, "`for` runs over range(...); for an array, range(len(a))"};
    const auto kept = [&](const Expr& part) {
        if (const auto fixed = constant_in(part, scope_, &known_))
            return constant(fixed->first).slot;
        return required(values(part, 1)[0], types::number, part.place).slot;
    };
    const std::int32_t counter =
        count == 1 ? moved_to(temporary(), constant("0")).slot
                   : required(values(range.parts[0], 1)[0], types::number, range.place).slot;
    const std::int32_t end = kept(range.parts[count == 1 ? 0 : 1]);
    return {Op::for_first, known_.slots.at(it.parts[0].text), counter, end,
            count == 3 ? kept(range.parts[2]) : constant("1").slot};
}

/// The test stands at the bottom, so that a round takes one jump.
void FunctionCompiler::loop(const Statement& it) {
    const bool counts = it.kind == Statement::Kind::count;
    Instruction range = counts ? range_of(it) : Instruction{Op::jump};
    const std::size_t entry = emit(range);
    find_deleted(it.bodies[0], known_, assigned_);
    const Assigned before = assigned_;
    if (counts) now_assigned(range.a, types::integer);

    loops_.push_back({{}, {}, phases_});
    block(it.bodies[0]);
    const Loop jumps = std::move(loops_.back());
    loops_.pop_back();

    line_ = it.place.line;
    assigned_ = before;
    land(jumps.continues);
    if (!counts) land({entry});
    range.op = Op::for_next;
    land(counts ? Jumps{emit(range)} : jump_if(it.parts[0], true), entry + 1);
    if (counts) land({entry});
    land(jumps.breaks);
}

void FunctionCompiler::phase(const Statement& it) {
    const Expr& context = it.parts[0];
    if (!calls(context, "phase") || context.parts.size() != 1 ||
        context.parts[0].kind != Expr::Kind::text) {
        throw Objection{context.place, "the only `with` is `with phase(\"name\"):`"};
    }
    emit({.op = Op::enter, .extra = text(context.parts[0].text)});
    ++phases_;
    block(it.bodies[0]);
    --phases_;
    emit({Op::leave});
}

void FunctionCompiler::leave_loop(const Statement& it) {
    if (loops_.empty()) throw Objection{it.place, "this is not inside a loop"};
    Loop& inner = loops_.back();
    for (std::size_t open = inner.phases; open < phases_; ++open) emit({Op::leave});
    (it.kind == Statement::Kind::leave_loop ? inner.breaks : inner.continues)
        .push_back(emit({Op::jump}));
    assigned_.assign(assigned_.size(), true);
}

void FunctionCompiler::give_back(const Statement& it) {
    std::vector<Operand> results;
    if (!it.parts.empty()) {
        const Expr& given = it.parts[0];
        const std::size_t count = values_in(given, scope_);
        if (count == 0)
            call(given, 0);
        else
            results = count == 1 ? std::vector{value(given)} : values(given, count);
        if (count > 0 && known_.results.try_emplace(count, count).second) scope_.changed = true;
        for (std::size_t i = 0; i < count; ++i) {
            if ((results[i].type & types::object) != 0) {
                throw Objection{given.place,
                                "an array ends with the function that made it; make it in the "
                                "caller, and pass it in"};
            }
            scope_.widen(known_.results[count][i], results[i].type);
        }
    }
    for (std::size_t open = 0; open < phases_; ++open) emit({Op::leave});
    emit({Op::back, results.empty() ? 0 : results[0].slot,
          static_cast<std::int32_t>(results.size())});
    assigned_.assign(assigned_.size(), true);
}

void FunctionCompiler::remove(const Expr& name) {
    const Operand old = variable(name);
    if ((old.type & types::object) != 0) emit({Op::free, old.slot});
    if (known_.doubtful.contains(old.slot)) emit({Op::mark, old.slot, 0});
    assigned_[old.slot] = false;
}

}  // namespace wordram::program
