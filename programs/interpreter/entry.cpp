// A run from the host's side: its arguments, its answer, and where it faulted.
#include <wordram/problems/questions.hpp>
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {

std::uint64_t execute(const Program& program, const Tape& tape, GivenArguments arguments,
                      const Host& host) {
    // The interpreter's own tables are the machine's business. What the program keeps is charged.
    const detail::HostWork host_work;
    return Interpreter{program, tape, arguments, host}.solve();
}

std::string evaluate(const Program& program, const Tape& tape,
                     std::span<const std::string> arguments) {
    const detail::HostWork host_work;
    const Host host;
    return Interpreter{program, tape, {}, host}.evaluate(arguments);
}

void Interpreter::within_run(const std::function<void()>& work) {
    try {
        try {
            if (program_.globals > 0) {
                static const std::string name = "global variables";
                heap_.accounts[heap_.site].name = &name;
                globals_ = &heap_.make(Shape::scope, 0, program_.globals);
                while (globals_->size < program_.globals) heap_.push(*globals_, unset_slot);
            }
            if (program_.startup) call_from_host(*program_.startup, 0);
            work();
            if (profile_ != nullptr) close_site();
        } catch (const NoResult& failure) {
            fault(failure.kind, failure.message);
        } catch (const Raised& error) {
            fault(error.kind, error.message);
        }
    } catch (const Fault&) {
        if (profile_ != nullptr) close_site();
        locate_fault();
        throw;
    }
}

std::uint64_t Interpreter::solve() {
    std::uint64_t result = 0;
    within_run([&] {
        call_->slots[0] = fitted(detail::Raw::bits(tape_.size()));
        for (std::size_t i = 0; i < arguments_.size(); ++i) {
            const bool is_list =
                program_.problem.arguments[i].kind == Problem::Argument::Kind::ranks;
            call_->slots[i + 1] =
                is_list ? Slot{static_cast<long long>(i), Tag::given} : fitted(arguments_[i][0]);
        }
        call_from_host(program_.entry, program_.results);
        result = answer();
    });
    return result;
}

std::string Interpreter::evaluate(std::span<const std::string> arguments) {
    std::string result;
    within_run([&] {
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            std::string_view text = arguments[i];
            call_->slots[i] = read_written(text);
        }
        call_from_host(program_.entry, 1);
        most_written_ = max_budget;
        write_answer(result, call_->slots[0]);
    });
    return result;
}

void Interpreter::hand_over(Slot item) {
    if (program_.problem.shape != Problem::Shape::value)
        return output({detail::value(answered(item, "output")), {}});
    if (!outputs_.empty()) outputs_ += ", ";
    write_answer(outputs_, program_.is_tagged || item.tag != Tag::truth ? item : Slot{item.bits},
                 1);
}

std::uint64_t Interpreter::answer() {
    const Problem& problem = program_.problem;
    const std::string& name = program_.functions[program_.entry].name;
    const Slot first = call_->slots[0];
    if (problem.shape == Problem::Shape::value) {
        std::string& text = detail::current_run().written_answer();
        if (program_.outputs && (program_.results == 0 || first.tag == Tag::none))
            text = "[" + outputs_ + "]";
        else
            write_answer(text,
                         program_.is_tagged || first.tag != Tag::truth ? first : Slot{first.bits});
        return 0;
    }
    if (problem.shape == Problem::Shape::number)
        return natural(first, ("the number that " + name + " returns").c_str());
    if (returns_answer(problem)) return answered(first, "the position that " + name + " returns");

    std::span<const Slot> positions{call_->slots, static_cast<std::size_t>(program_.results)};
    if (program_.is_tagged && program_.results > 0) {
        const Object* sequence = sequence_in(first);
        if (sequence == nullptr && first.tag != Tag::none)
            wrong_kind(name + " must return a list or a tuple, but returns @", first);
        positions =
            sequence != nullptr ? std::span{sequence->items, sequence->size} : std::span<Slot>{};
        if (first.tag == Tag::none && problem.allows_none &&
            problem.shape == Problem::Shape::pair && !program_.outputs)
            positions = std::span{call_->slots, 2}, call_->slots[1] = none_slot;
    }
    for (const Slot& position : positions)
        output({detail::value(answered(position, "a position of the answer")), {}});
    return 0;
}

/// A position of the answer as the machine has it: none is -1 or None in a program, and N there.
std::uint64_t Interpreter::answered(Slot position, const std::string& role) {
    const std::uint64_t n = detail::Raw::bits(tape_.size());
    if (position.tag == Tag::element) {
        detail::current_run().answer_by_key();
        return detail::held_position(key_of(position, true), {});
    }
    const bool is_none = position.tag == Tag::none || (position.is_small() && position.bits == -1);
    if (!program_.problem.allows_none && is_none) {
        fault(FaultKind::bounds, (position.tag == Tag::none ? "None" : "-1") +
                                     (" cannot be " + role) + ", since " + program_.problem.name +
                                     " has no answer none");
    }
    if (is_none) return n;
    if (!program_.problem.allows_none || !position.is_small())
        return natural(position, role.c_str());
    if (position.bits < 0 || static_cast<std::uint64_t>(position.bits) >= n) {
        fault(FaultKind::bounds, digits_of(position) + " cannot be " + role +
                                     ": positions are 0 to " + grouped(n - 1) + ", and none is -1");
    }
    return static_cast<std::uint64_t>(position.bits);
}

void Interpreter::locate_fault() {
    FaultReport& report = detail::current_run().fault_to_amend();
    for (const Call* call = calls_.data() + 1; call <= call_; ++call) {
        if (!call->linked->is_library)
            report.calls.push_back({call->linked->function->name, call->at->line});
    }
    const auto line = static_cast<std::uint32_t>(
        report.calls.empty() ? program_.functions[program_.entry].line : report.calls.back().line);
    report.location = program_.file + ":" + std::to_string(line);
    report.source_line = line_of(program_.source, line);
    if (report.kind != FaultKind::space) return;
    heap_.explain(report);
    // A program's variables come a frame or an object at a time.
    constexpr std::string_view variable = "a variable";
    if (!report.message.starts_with(variable)) return;
    if (heap_.unfinished() != nullptr)
        report.message.replace(0, variable.size(), '"' + *heap_.unfinished() + '"');
    else if (call_->at->op < Op::array && call_[1].linked != nullptr)
        report.message.replace(0, variable.size(),
                               "the frame of " + call_[1].linked->function->name);
}

}  // namespace wordram::program
