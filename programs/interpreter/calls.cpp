// Frames, and the calls that are matched to their function while the program runs.
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {

auto Interpreter::next_call() -> Call* {
    const auto depth = static_cast<std::size_t>(call_ - calls_.data());
    if (depth == program_.limits.depth) [[unlikely]]
        fault(FaultKind::depth,
              "the calls are more than " + grouped(depth) + " deep; --max-depth raises the limit");
    if (depth + 3 > calls_.size()) {
        calls_.resize(2 * depth + 3);
        call_ = &calls_[depth];
    }
    return call_ + 1;
}

auto Interpreter::lay_out(const Linked& callee) -> Call* {
    if (callee.code.empty()) link(linked_[&callee - linked_.data()]);
    Call* const call = next_call();
    effort_.spend(callee.image.size() / 2);
    call->linked = &callee;
    call->storage = callee.image;
    call->slots = call->storage.data();
    return call;
}

void Interpreter::open_frame(const Linked& callee, Reply reply) {
    Call* const call = call_[1].linked == &callee ? call_ + 1 : lay_out(callee);
    detail::occupy(callee.frame_bits, nullptr, {});
    call->arrays = arrays_.count();
    call->at = callee.code.data();
    call->reply = reply;
    call->origin = heap_.site;
    call_ = call;
}

void Interpreter::announce_call() {
    const Linked& callee = *call_->linked;
    if (profile_ != nullptr) {
        Site& site = profile_->sites[callee.is_library ? call_->origin : callee.site];
        if (!callee.is_library) ++site.runs;
        if (call_->generator == nullptr) site.hold(callee.frame_bits);
        profile_->caller = call_[-1].at->site;
    }
    if (!detail::meter.observed || callee.is_library) return;
    call_->line = 0;
    detail::emit(EventKind::call, {callee.function->line}, callee.function->name);
    for (std::size_t i = 0; i < callee.parameters; ++i)
        tell_variable(static_cast<std::int32_t>(i * sizeof(Slot)));
}

void Interpreter::announce_return(const Call& ended) {
    const Linked& callee = *ended.linked;
    const bool is_outermost = call_->linked == &host_call_;
    if (profile_ != nullptr) {
        if (ended.generator == nullptr)
            profile_->sites[callee.is_library ? ended.origin : callee.site].live_bits -=
                callee.frame_bits;
        profile_->caller = is_outermost ? 0 : call_[-1].at->site;
    }
    // The entry's variables stay in view at the end of a trace.
    if (!callee.is_library && (!is_outermost || &callee != &linked_[program_.entry]))
        detail::emit(EventKind::back);
}

void Interpreter::close_frame() {
    const Call& ending = *call_;
    if (Object* generator = ending.generator) {
        generator->resume = nullptr;
        suspend();
        return heap_.empty(*generator);
    }
    for (Slot& slot : std::span{ending.slots, ending.linked->words}) heap_.clear(slot);
    effort_.spend(ending.linked->words / 8);
    arrays_.free_from(ending.arrays);
    detail::vacate(ending.linked->frame_bits);
    --call_;
    announce_return(ending);
}

auto Interpreter::leave(const Instruction& back) -> Next {
    detail::step();
    const Reply reply = call_->reply;
    const Slot result = Heap::retained(at(back.a));
    close_frame();
    return reply_with(result, reply);
}

auto Interpreter::reply_with(Slot result, Reply reply) -> Next {
    const Instruction& in = *call_->at;
    if (is_counted(result.tag)) result.object().belongs_to_frame = false;
    if (reply == Reply::result || reply == Reply::again || (reply == Reply::values && in.b > 0)) {
        heap_.give(at(in.a), result);
        if (reply == Reply::result) tell_variable(in.a);
        return reply == Reply::again ? &in : &in + 1;
    }
    const bool tests = reply == Reply::jump_if_true || reply == Reply::jump_if_false;
    const bool jumps = tests && truth_of(result) == (reply == Reply::jump_if_true);
    heap_.release(result);
    return &in + 1 + (jumps ? in.extra : 0);
}

/// A step for the call, and one for each operand that it passes.
auto Interpreter::trap(const Instruction& in, std::int32_t function, Reply reply,
                       std::initializer_list<Slot> operands) -> Next {
    detail::step(1 + operands.size());
    for (const Slot& operand : operands) pending_.push_back(Heap::retained(operand));
    let_go(in, call_->slots);
    return enter(function, reply);
}

auto Interpreter::call_dynamically(const Instruction& in) -> Next {
    detail::step(2);
    Slot* const first = &at(in.a);
    std::span<const std::int32_t> keywords;
    if (in.extra > 0) keywords = program_.keywords[in.extra - 1];
    if (in.op == Op::call_spread) {
        const Object& list = first[1].object();
        detail::step(steps_of_a_move * list.size);
        for (const Slot& item : std::span{list.items, list.size})
            pending_.push_back(Heap::retained(item));
        heap_.clear(first[1]);
    }
    for (Slot& argument :
         std::span{first + (in.op == Op::call_spread ? 2 : 1), static_cast<std::size_t>(in.c)})
        pending_.push_back(std::exchange(argument, unset_slot));
    if (in.op != Op::call_method) return call(std::exchange(*first, unset_slot), keywords);

    const Member& member = member_of(*first, in.d);
    const bool has_field = member.field >= 0 && first->tag == Tag::object &&
                           first->object().items[member.field].tag != Tag::unset;
    if (has_field || member.kind == Member::Kind::global) {
        const Slot callee = Heap::retained(has_field ? first->object().items[member.field]
                                                     : globals_->items[member.index]);
        if (!has_field && binds(*first, callee))
            pending_.insert(pending_.begin(), Heap::retained(*first));
        heap_.clear(*first);
        return call(callee, keywords);
    }
    if (member.kind == Member::Kind::type) {
        heap_.clear(*first);
        return call({member.index, Tag::type}, keywords);
    }
    if (member.kind == Member::Kind::nothing) no_attribute(*first, in.d);
    if (member.kind == Member::Kind::getter)
        fault(FaultKind::bounds, "put the property `" + program_.attributes[in.d] +
                                     "` in a variable before you call it");
    const bool is_class = first->tag == Tag::type;
    if (member.kind == Member::Kind::class_method)
        pending_.insert(pending_.begin(), is_class ? *first : Slot{class_of(*first), Tag::type});
    if (member.kind == Member::Kind::method && !is_class)
        pending_.insert(pending_.begin(), Heap::retained(*first));
    heap_.clear(*first);
    return enter(member.index, Reply::values, keywords);
}

/// It takes over the reference to the callee.
auto Interpreter::call(Slot callee, std::span<const std::int32_t> keywords) -> Next {
    const auto index = static_cast<std::int32_t>(callee.bits);
    if (callee.tag == Tag::function) return enter(index, Reply::values, keywords);
    if (callee.tag == Tag::type) {
        const auto& members = program_.classes[index].members;
        const Member& create = members[static_cast<std::size_t>(Special::create)];
        const Member& initialise = members[static_cast<std::size_t>(Special::initialise)];
        if (create.kind != Member::Kind::nothing)
            return enter(create.index, Reply::values, keywords);
        const Slot made = slot_of(make_instance(index));
        if (initialise.kind == Member::Kind::nothing) {
            if (!pending_.empty())
                fault(FaultKind::bounds,
                      program_.classes[index].name + " has no __init__, so it takes no arguments");
            return reply_with(made, Reply::values);
        }
        pending_.insert(pending_.begin(), made);
        return enter(initialise.index, Reply::values, keywords);
    }
    const Object* closure = object_in(callee, Shape::closure);
    const Object* bound = object_in(callee, Shape::method);
    std::optional<std::int32_t> function = method_of(callee, Special::call);
    if (closure != nullptr || bound != nullptr) function = callee.object().type;
    if (!function) wrong_kind("@ cannot be called", callee);
    if (closure == nullptr || program_.functions[*function].takes_scope)
        pending_.insert(pending_.begin(), Heap::retained(closure == nullptr && bound == nullptr
                                                             ? callee
                                                             : callee.object().items[0]));
    const Next first = enter(*function, Reply::values, keywords, closure);
    heap_.release(callee);
    return first;
}

/// Begins a call with the pending arguments, the last of which have the keywords.
auto Interpreter::enter(std::int32_t function, Reply reply, std::span<const std::int32_t> keywords,
                        const Object* closure) -> Next {
    const Linked& callee = linked_[function];
    if (callee.code.empty()) link(linked_[function]);
    const Function& defined = *callee.function;
    const std::size_t by_position = pending_.size() - keywords.size();
    const std::size_t hidden = defined.takes_scope ? 1 : 0;
    if (by_position > defined.positional && !defined.takes_rest) {
        fault(FaultKind::bounds,
              defined.name + " takes " + counted(defined.positional - hidden, "argument") +
                  ", but is given " + grouped(by_position - hidden) +
                  (defined.name.find('.') != std::string::npos && !defined.is_library
                       ? ", counting its object; a method's first parameter is self"
                       : ""));
    }
    if (by_position != callee.parameters || defined.takes_rest || !keywords.empty()) {
        // The arguments go into the order of the parameters, behind those that were given.
        const std::size_t given = pending_.size();
        pending_.resize(given + callee.parameters, unset_slot);
        bind_by_position(defined, by_position);
        for (std::size_t i = 0; i < keywords.size(); ++i)
            bind_by_name(defined, keywords[i], pending_[by_position + i]);
        pending_.erase(pending_.begin(), pending_.begin() + static_cast<std::ptrdiff_t>(given));
        effort_.spend(callee.parameters * (1 + keywords.size()));
        for (std::size_t i = 0; i < callee.parameters; ++i) {
            if (pending_[i].tag == Tag::unset) pending_[i] = default_of(callee, i, closure);
        }
    }
    open_frame(callee, reply);
    for (std::size_t i = 0; i < callee.parameters; ++i) copy(call_->slots[i], pending_[i]);
    pending_.clear();
    if (profile_ != nullptr || detail::meter.observed) announce_call();
    return call_->at;
}

void Interpreter::bind_by_position(const Function& function, std::size_t count) {
    const std::span<Slot> bound = std::span{pending_}.last(function.parameters.size());
    const std::size_t named = std::min<std::size_t>(count, function.positional);
    std::copy_n(pending_.begin(), named, bound.begin());
    if (!function.takes_rest) return;
    const std::span<const Slot> rest = std::span{pending_}.subspan(named, count - named);
    bound[function.positional] = sequence_of(Shape::tuple, rest, 1);
    for (const Slot& item : rest) heap_.release(item);
}

void Interpreter::bind_by_name(const Function& function, std::int32_t name, Slot value) {
    const auto found = std::ranges::find(function.parameters, name, &Parameter::name);
    const auto index = static_cast<std::size_t>(found - function.parameters.begin());
    if (found == function.parameters.end() || (function.takes_rest && index == function.positional))
        fault(FaultKind::bounds,
              function.name + " has no parameter `" + program_.texts[name] + "`");
    Slot& bound = std::span{pending_}.last(function.parameters.size())[index];
    if (bound.tag != Tag::unset)
        fault(FaultKind::bounds, function.name + " is given `" + program_.texts[name] + "` twice");
    bound = value;
}

Slot Interpreter::default_of(const Linked& callee, std::size_t index, const Object* closure) {
    const Parameter& parameter = callee.function->parameters[index];
    const std::string& name = program_.texts[parameter.name];
    if (parameter.source == Parameter::Default::nowhere)
        fault(FaultKind::bounds, callee.function->name + " needs an argument for `" + name + "`");
    detail::step();
    if (parameter.source != Parameter::Default::constant) {
        const Object* holder = parameter.source == Parameter::Default::global ? globals_ : closure;
        if (holder == nullptr || holder->items[parameter.index].tag == Tag::unset)
            fault(FaultKind::bounds, "the default of `" + name + "` has no value yet");
        return Heap::retained(holder->items[parameter.index]);
    }
    const Slot value = callee.image[callee.words + parameter.index];
    if (value.tag == Tag::unset && value.bits != 0)
        fault(FaultKind::overflow, "the default of `" + name + "` does not fit a signed word of " +
                                       counted(word_bits_, "bit"));
    return Heap::retained(value);
}

void Interpreter::wrong_count(std::int32_t returned, std::int32_t wanted) const {
    const std::string& name = call_->linked->function->name;
    fault(FaultKind::bounds, returned == 0 ? name + " ends without returning " +
                                                 (call_ == &calls_[1] ? "a position" : "a value")
                                           : name + " returns " + counted(returned, "value") +
                                                 " here, but its caller needs " + grouped(wanted));
}

}  // namespace wordram::program
