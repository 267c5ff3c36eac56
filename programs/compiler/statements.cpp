// Statements that steer the run, other than loops.
#include <algorithm>

#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {
namespace {

/// CPython refuses more nested loops and `with` blocks than this.
constexpr std::size_t most_nested_blocks = 20;

/// In a plain program, `return f(x)` passes on as many values as f is known to return, or none.
std::size_t values_in(const Expr& it, Compilation& whole, const Viewpoint& view) {
    if (it.kind == Expr::Kind::tuple && it.parts.size() > 1) return it.parts.size();
    if (it.kind == Expr::Kind::conditional)
        return std::max({values_in(it.parts[1], whole, view), values_in(it.parts[2], whole, view),
                         std::size_t{1}});
    if (it.kind != Expr::Kind::call) return 1;
    const Meaning callee = whole.meaning_of(it.parts[0], view).value_or(Meaning{});
    if (callee.kind != Meaning::Kind::function || callee.unit->space->is_library) return 1;
    return callee.unit->results.empty() ? 0 : callee.unit->results.rbegin()->first;
}

/// `message = f"..."`, and then `raise ValueError(message)`.
bool is_message_for(const Statement& first, const Statement& second) {
    if (first.kind != Statement::Kind::assign || second.kind != Statement::Kind::raise ||
        second.parts.empty())
        return false;
    const Expr& raised = second.parts[0];
    return raised.kind == Expr::Kind::call && raised.parts.size() == 2 &&
           raised.parts[1].kind == Expr::Kind::name && first.parts.size() == 2 &&
           first.parts[0].kind == Expr::Kind::name && first.parts[0].text == raised.parts[1].text;
}

void intersect(std::vector<bool>& assigned, const std::vector<bool>& other) {
    for (std::size_t slot = 0; slot < assigned.size(); ++slot)
        assigned[slot] = assigned[slot] && other[slot];
}

}  // namespace

void FunctionCompiler::block(const Block& statements) {
    for (auto it = statements.begin(); it != statements.end(); ++it) {
        if (it + 1 == statements.end() || !is_message_for(*it, it[1]) || !is_text(it->parts[1])) {
            one(*it);
            continue;
        }
        Statement joined = it[1];
        joined.parts[0].parts[1] = it++->parts[1];
        one(joined);
    }
}

void FunctionCompiler::one(const Statement& statement) {
    const std::int32_t mark = next_slot_;
    line_ = statement.place.line;
    despite_objections([&] {
        if (!statement.bodies.empty() && statement.kind != Statement::Kind::branch &&
            loops_.size() + phases_ == most_nested_blocks)
            throw Objection{statement.place,
                            "Python allows only 20 nested loops; move some into a function"};
        this->statement(statement);
    });
    next_slot_ = mark;
}

void FunctionCompiler::statement(const Statement& it) {
    using Kind = Statement::Kind;
    // clang-format off
    switch (it.kind) {
        case Kind::expression:
            if (it.parts[0].kind == Expr::Kind::yield) return void(yield(it.parts[0]));
            if (it.parts[0].kind == Expr::Kind::call) call(it.parts[0], 0); else discard(value(it.parts[0]));
            return;
        case Kind::assign: return assign(it);
        case Kind::update: return update(it);
        case Kind::branch: return branch(it);
        case Kind::loop: return while_loop(it);
        case Kind::each: return for_loop(it);
        case Kind::with: return phase(it);
        case Kind::attempt: return attempt(it);
        case Kind::leave_loop: case Kind::next_round: return leave_loop(it);
        case Kind::give_back: return give_back(it);
        case Kind::raise: return raise(it);
        case Kind::insist: return insist(it);
        case Kind::remove: return remove(it.parts[0]);
        case Kind::define: return define(it);
        case Kind::define_type: throw Objection{it.place, "a class cannot stand within a function here; move it to the top level"};
        case Kind::unsupported: throw Objection{it.place, it.text};
        case Kind::import:
            if (unit_.slots.contains(it.text) || unit_.cells.contains(it.text) || it.text == "*")
                throw Objection{it.place, "move this import to the top of the file"};
            return;
        default: return;
    }
    // clang-format on
}

void FunctionCompiler::branch(const Statement& it) {
    const Assigned before = assigned_;
    Assigned after = it.bodies.size() > it.parts.size() ? Assigned(before.size(), true) : before;
    const std::int32_t mark = next_slot_;
    Jumps to_end;
    for (std::size_t i = 0; i < it.bodies.size(); ++i) {
        assigned_ = before;
        Jumps to_next;
        if (i < it.parts.size()) {
            line_ = it.parts[i].place.line;
            to_next = jump_if(it.parts[i], false);
        }
        next_slot_ = mark;
        block(it.bodies[i]);
        if (i + 1 < it.bodies.size()) to_end.push_back(emit({Op::jump}));
        land(to_next);
        intersect(after, assigned_);
    }
    land(to_end);
    assigned_ = after;
}

void FunctionCompiler::phase(const Statement& it) {
    const Expr& context = it.parts[0];
    if (it.parts.size() > 1 || !calls(context, "phase", 1, 1) ||
        context.parts[1].kind != Expr::Kind::text)
        throw Objection{context.place, "the only `with` is `with phase(\"name\"):`"};
    const std::size_t begin =
        emit({.op = Op::enter, .extra = whole_.text(context.parts[1].text)}) + 1;
    ++phases_;
    block(it.bodies[0]);
    --phases_;
    function_.phases.emplace_back(begin, emit({Op::leave}));
}

void FunctionCompiler::attempt(const Statement& it) {
    whole_.need_tags();
    Assigned before = assigned_;
    const std::size_t begin = function_.code.size();
    block(it.bodies[0]);
    const std::size_t end = function_.code.size();
    if (it.bodies.size() > it.parts.size() + 1) block(it.bodies.back());
    Assigned after = std::exchange(assigned_, before);
    forget_deleted(it.bodies[0]);
    before = assigned_;
    Jumps to_end;
    for (std::size_t i = 0; i < it.parts.size(); ++i) {
        to_end.push_back(emit({Op::jump}));
        Handler handler{begin, end, function_.code.size(), next_slot_};
        bool takes_all = false;
        for (const Expr& name : it.parts[i].parts) {
            const Meaning error = whole_.meaning_of(name, view_).value_or(Meaning{});
            if (error.kind != Meaning::Kind::error)
                whole_.note({name.place, "this is no error that can be raised here"});
            handler.errors.push_back(error.text.substr(0, error.text.find(' ')));
            takes_all = takes_all || error.text == "Exception" || error.text == "BaseException";
        }
        if (takes_all) handler.errors.clear();
        function_.handlers.push_back(std::move(handler));
        assigned_ = before;
        handle(it.parts[i].text, it.bodies[i + 1]);
        intersect(after, assigned_);
    }
    land(to_end);
    assigned_ = after;
}

/// The error is in the next temporary.
void FunctionCompiler::handle(const std::string& name, const Block& body) {
    const std::int32_t error = pinned(temporary());
    caught_.push_back(error);
    view_.hidden.emplace_back(name, error);
    block(body);
    view_.hidden.pop_back();
    caught_.pop_back();
    emit({Op::clear, error});
    next_slot_ = error;
}

/// The values of an error are not kept, but what a call among them does must be done.
void FunctionCompiler::call_what_is_in(const Expr& message) {
    const bool is_own_call =
        message.kind == Expr::Kind::call && !is_text(message) &&
        whole_.meaning_of(message.parts[0], view_).value_or(Meaning{}).built_in.empty();
    if (is_own_call) return void(call(message, 0));
    if (message.kind == Expr::Kind::comprehension || message.kind == Expr::Kind::conditional ||
        message.kind == Expr::Kind::logic)
        return;
    for (const Expr& part : message.parts) call_what_is_in(part);
}

void FunctionCompiler::insist(const Statement& it) {
    const Jumps holds = jump_if(it.parts[0], true);
    const bool says_all = it.parts.size() > 1 && whole_.program.is_for_host;
    if (says_all) put_together(it.parts[1]);
    if (it.parts.size() > 1 && !says_all) call_what_is_in(it.parts[1]);
    const std::string message = it.parts.size() > 1 && !says_all ? message_in(it.parts[1]) : "";
    emit({.op = Op::raise,
          .c = says_all ? 1 : 0,
          .d = whole_.text("AssertionError"),
          .extra = whole_.text("an assertion failed" + (message.empty() ? "" : ": " + message))});
    land(holds);
}

void FunctionCompiler::raise(const Statement& it) {
    const Wish caught =
        it.parts.empty() ? (caught_.empty() ? Wish{} : caught_.back()) : slot_of(it.parts[0]);
    if (caught) {
        emit({.op = Op::raise, .a = *caught, .d = -1});
    } else {
        if (it.parts.empty())
            throw Objection{it.place,
                            "outside `except`, say what to raise, such as ValueError(\"why\")"};
        const Expr& raised = it.parts[0];
        const bool is_call = raised.kind == Expr::Kind::call;
        const Meaning error =
            whole_.meaning_of(is_call ? raised.parts[0] : raised, view_).value_or(Meaning{});
        if (error.kind != Meaning::Kind::error)
            throw Objection{raised.place,
                            "only an error can be raised, such as ValueError(\"why\")"};
        const std::string message =
            is_call && raised.parts.size() > 1 ? message_in(raised.parts[1]) : "";
        for (const Expr& argument : is_call ? arguments_of(raised) : Arguments{})
            call_what_is_in(argument);
        const std::string name = error.text.substr(0, error.text.find(' '));
        emit({.op = Op::raise,
              .d = whole_.text(error.text),
              .extra =
                  whole_.text(function_.is_library ? message
                                                   : "the program raises " + name +
                                                         (message.empty() ? "" : ": " + message))});
    }
    assigned_.assign(assigned_.size(), true);
}

std::vector<Operand> FunctionCompiler::returned(const Expr& given) {
    std::vector<Operand> results;
    const std::size_t count = is_tagged_ ? 1 : values_in(given, whole_, view_);
    if (count == 0)
        call(given, 0);
    else
        results = count == 1 ? std::vector{value(given)} : values(given, count);
    if (count > 0 && unit_.results.try_emplace(count, count).second) whole_.changed = true;
    for (std::size_t i = 0; i < count; ++i) {
        if ((results[i].type & types::object) != 0) whole_.need_tags();
        whole_.widen(unit_.results[count][i], results[i].type);
    }
    return results;
}

void FunctionCompiler::give_back(const Statement& it) {
    if (unit_.definition->name.empty())
        throw Objection{it.place, "this `return` is outside any function"};
    std::vector<Operand> results;
    const bool initialises = unit_.owner != nullptr && unit_.definition->name == "__init__";
    if (!it.parts.empty()) {
        const Expr& given = it.parts[0];
        if (initialises && given.kind != Expr::Kind::none)
            throw Objection{given.place, "__init__ cannot return a value"};
        results = returned(given);
    }
    for (std::size_t open = 0; open < phases_; ++open) emit({Op::leave});
    std::int32_t truths = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(results.size(), most_results_shown); ++i)
        truths |= !is_tagged_ && results[i].type == types::truth ? 1 << i : 0;
    if (results.empty() || initialises)
        give_back_nothing();
    else
        emit({Op::back, results[0].slot, static_cast<std::int32_t>(results.size()), truths});
    assigned_.assign(assigned_.size(), true);
}

/// `__init__` gives its object to the call of the class.
void FunctionCompiler::give_back_nothing() {
    if (!is_tagged_) return void(emit({Op::back}));
    const auto& parameters = unit_.definition->parameters;
    const bool initialises =
        unit_.owner != nullptr && unit_.definition->name == "__init__" && !parameters.empty();
    if (initialises && unit_.mentions.bindings.at(parameters[0].name).size() > 1)
        whole_.note(
            {parameters[0].place, "__init__ cannot assign to `" + parameters[0].name + "` here"});
    const Expr result = initialises
                            ? Expr{Expr::Kind::name, parameters[0].place, parameters[0].name}
                            : Expr{Expr::Kind::none, {}};
    emit({Op::back, value(result).slot, 1});
}

void FunctionCompiler::forget_deleted(const Block& body) {
    for (const Statement& it : body) {
        for (const std::string& name : it.kind == Statement::Kind::remove
                                           ? names_in_target(it.parts[0])
                                           : std::vector<std::string>{}) {
            if (unit_.slots.contains(name)) assigned_[unit_.slots.at(name)] = false;
        }
        for (const Block& inner : it.bodies) forget_deleted(inner);
    }
}

}  // namespace wordram::program
