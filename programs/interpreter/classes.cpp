// Classes and their instances, and the variables that live outside a frame.
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {
namespace {

BuiltInClass class_of_shape(Shape shape) {
    if (shape == Shape::tuple) return BuiltInClass::tuple;
    return shape == Shape::generator ? BuiltInClass::generator : BuiltInClass::function;
}

}  // namespace

std::int32_t Interpreter::class_of(Slot value) {
    using enum BuiltInClass;
    // In the order of Tag.
    constexpr std::array classes{integer, truth, integer, none,    real, text,  function, type,
                                 tape,    given, none,    integer, real, array, function, list};
    BuiltInClass found = classes.at(static_cast<std::size_t>(value.tag));
    if (value.tag == Tag::machine && Arrays::tool_of(value.object()).cells == nullptr)
        found = structure;
    if (value.tag == Tag::object) {
        const Object& object = value.object();
        if (object.shape == Shape::instance || object.shape == Shape::table) return object.type;
        found = class_of_shape(object.shape);
    }
    return static_cast<std::int32_t>(found);
}

bool Interpreter::is_a(std::int32_t type, std::int32_t base) const {
    while (type >= 0 && type != base) type = program_.classes[type].base;
    return type >= 0;
}

const Member& Interpreter::member_of(Slot value, std::int32_t attribute) const {
    return program_.classes[value.tag == Tag::type ? value.bits : class_of(value)]
        .members[attribute];
}

std::optional<std::int32_t> Interpreter::method_of(Slot value, Special name) const {
    const Member& member =
        program_.classes[class_of(value)].members[static_cast<std::size_t>(name)];
    return member.kind == Member::Kind::method ? std::optional{member.index} : std::nullopt;
}

bool Interpreter::binds(Slot owner, Slot value) const {
    const Object* closure = object_in(value, Shape::closure);
    if (owner.tag == Tag::type || (value.tag != Tag::function && closure == nullptr)) return false;
    return !program_.functions[closure != nullptr ? closure->type : value.bits].is_library;
}

Object& Interpreter::make_instance(std::int32_t type) {
    if (is_a(type, static_cast<std::int32_t>(BuiltInClass::dict)) ||
        is_a(type, static_cast<std::int32_t>(BuiltInClass::set)))
        return make_table(type);
    if (std::cmp_less(type, built_in_class_names.size()))
        fault(FaultKind::bounds, program_.classes[type].name + "(...) cannot be made here");
    Object& instance = heap_.make(Shape::instance, type, program_.classes[type].fields);
    while (instance.size < instance.capacity) heap_.push(instance, unset_slot);
    return instance;
}

void Interpreter::no_attribute(Slot value, std::int32_t attribute) const {
    const std::string& name = program_.attributes[attribute];
    if (value.tag == Tag::tape) {
        fault(FaultKind::model,
              "the tape has no `" + name +
                  "`, and is read-only; copy it with list(tape), which takes N words");
    }
    const std::string owner =
        value.tag == Tag::type ? "the class " + program_.classes[value.bits].name : kind_of(value);
    fault(FaultKind::bounds, owner + " has no `" + name + "`");
}

auto Interpreter::load_field(const Instruction& in) -> Next {
    using enum Member::Kind;
    const Slot owner = at(in.b);
    const Member& member = member_of(owner, in.extra);
    const bool is_class = owner.tag == Tag::type;
    Slot value = member.field >= 0 && !is_class ? owner.object().items[member.field] : unset_slot;
    if (value.tag == Tag::unset && member.kind == global) {
        value = globals_->items[member.index];
        if (binds(owner, value))
            fault(FaultKind::bounds,
                  "define the method `" + program_.attributes[in.extra] + "` with def");
    }
    if (value.tag == Tag::unset && member.kind == type) value = {member.index, Tag::type};
    if (value.tag != Tag::unset) return finish(in, 1, Heap::retained(value));
    if (member.kind == nothing || member.kind == global || (member.kind == getter && is_class))
        no_attribute(owner, in.extra);
    if (member.kind == getter) return trap(in, member.index, Reply::result, {owner});
    if (member.kind == static_method || (member.kind == method && is_class))
        return finish(in, 1, {member.index, Tag::function});
    Object& bound = heap_.make(Shape::method, member.index, 1);
    heap_.push(bound, member.kind == method || is_class ? owner : Slot{class_of(owner), Tag::type});
    return finish(in, 2, slot_of(bound));
}

auto Interpreter::store_field(const Instruction& in) -> Next {
    const Slot owner = at(in.a);
    const Member& member = member_of(owner, in.extra);
    const bool is_class = owner.tag == Tag::type;
    if (is_class ? member.kind != Member::Kind::global
                 : member.field < 0 || member.kind == Member::Kind::getter) {
        wrong_kind("`" + program_.attributes[in.extra] +
                       "` cannot be assigned in @; a field gets its first value in " +
                       (is_class ? "the class's body" : "__init__"),
                   owner);
    }
    if (is_class && program_.classes[owner.bits].base >= 0 &&
        program_.classes[program_.classes[owner.bits].base].members[in.extra].index ==
            member.index &&
        program_.classes[program_.classes[owner.bits].base].members[in.extra].kind == member.kind)
        fault(FaultKind::bounds,
              "assign `" + program_.attributes[in.extra] + "` through the class that defines it");
    detail::step();
    heap_.put(is_class ? *globals_ : owner.object(), is_class ? member.index : member.field,
              at(in.b));
    return done(in);
}

auto Interpreter::use_variable(const Instruction& in) -> Next {
    if (in.op == Op::make_scope) {
        Object& scope = heap_.make(Shape::scope, 0, in.b);
        while (scope.size < scope.capacity) heap_.push(scope, unset_slot);
        return finish(in, slot_of(scope));
    }
    if (in.op == Op::make_closure) {
        Object& closure = heap_.make(Shape::closure, in.extra, in.c);
        for (Slot& item : std::span{&at(in.b), closure.capacity}) {
            heap_.push(closure, item);
            heap_.clear(item);
        }
        return finish(in, in.c, slot_of(closure));
    }
    const bool loads = in.op == Op::load_shared || in.op == Op::load_global;
    const bool is_shared = in.op == Op::load_shared || in.op == Op::store_shared;
    Object* scope = is_shared ? &at(loads ? in.b : in.a).object() : globals_;
    for (std::int32_t link = 0; link < in.d; ++link) scope = &scope->items[0].object();
    const std::int32_t global = loads ? in.b : in.a;
    const std::int32_t cell = is_shared ? in.c : global;
    detail::step(1 + in.d);
    if (!loads) {
        heap_.put(*scope, cell, at(in.b));
        return done(in);
    }
    if (scope->items[cell].tag == Tag::unset)
        fault(FaultKind::bounds, "`" + program_.texts[in.extra] + "` has no value here");
    return finish(in, Heap::retained(scope->items[cell]));
}

}  // namespace wordram::program
