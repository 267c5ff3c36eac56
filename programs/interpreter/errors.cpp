// `raise` and `except`.
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {
namespace {

bool is_among(const std::string& name, const Raised& error) {
    return (" " + error.classes + " ").find(" " + name + " ") != std::string::npos;
}

const Handler* handler_for(const Raised& error, const Function& function, std::size_t at) {
    for (const Handler& handler : function.handlers) {
        const auto is_named = [&](const std::string& name) { return is_among(name, error); };
        if (handler.begin <= at && at < handler.end &&
            (handler.errors.empty() || std::ranges::any_of(handler.errors, is_named)))
            return &handler;
    }
    return nullptr;
}

}  // namespace

void raise_index_error(const std::string& message) {
    throw Raised{"IndexError LookupError", message};
}

void raise_value_error(const std::string& message) { throw Raised{"ValueError", message}; }

void raise_division_by_zero() {
    throw Raised{"ZeroDivisionError ArithmeticError", "a number is divided by zero",
                 FaultKind::division};
}

void Interpreter::raise(const Instruction& in) {
    if (in.d < 0) {
        const Object* caught = object_in(at(in.a), Shape::error);
        if (caught == nullptr) wrong_kind("@ cannot be raised", at(in.a));
        throw Raised{static_cast<const Raised&>(*caught->payload)};
    }
    throw Raised{program_.texts[in.d],
                 program_.texts[in.extra] +
                     (in.c == 1 && !message_.empty() ? ": " + std::exchange(message_, {}) : "")};
}

auto Interpreter::catch_error(const Raised& error) -> Next {
    const Handler* handler = nullptr;
    const Call* catching = call_;
    for (; catching->linked != &host_call_; --catching) {
        const Linked& linked = *catching->linked;
        handler = handler_for(error, *linked.function, catching->at - linked.code.data());
        effort_.spend(linked.function->handlers.size());
        // Python lets no StopIteration out of a generator.
        if (handler != nullptr ||
            (catching->generator != nullptr && is_among("StopIteration", error)))
            break;
    }
    if (handler == nullptr) fault(error.kind, error.message);
    effort_.spend(Effort::caught_error);
    for (detail::step(); call_ != catching; detail::step()) {
        leave_phases(*call_, std::nullopt);
        close_frame();
    }
    leave_phases(*call_, handler->target);
    for (Slot& temporary :
         std::span{call_->slots, call_->linked->words}.subspan(handler->first_temporary))
        heap_.clear(temporary);
    // Its text is the program's own, so it takes only the word that refers to it.
    Object& caught = heap_.make(Shape::error);
    caught.payload = std::make_unique<Raised>(error);
    call_->slots[handler->first_temporary] = slot_of(caught);
    return &call_->linked->code[handler->target];
}

/// Those that the call is in, and the target is not.
void Interpreter::leave_phases(const Call& call, std::optional<std::size_t> target) {
    const auto at = static_cast<std::size_t>(call.at - call.linked->code.data());
    for (const auto& [begin, end] : call.linked->function->phases) {
        const bool has_target = target && begin <= *target && *target < end;
        if (begin <= at && at < end && !has_target) free_instruction({Op::leave});
    }
}

}  // namespace wordram::program
