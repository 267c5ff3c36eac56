// Classes: their bases, their fields, and what each attribute means for each of them.
#include <algorithm>

#include <wordram/machine/spelling.hpp>
#include <wordram/programs/compiler/names.hpp>

namespace wordram::program {
namespace {

/// Those that `self.name = ...` assigns in its methods, whatever they call `self`.
std::vector<std::string> fields_assigned_in(const Definition& type) {
    std::vector<std::string> names;
    for (const Statement& method : type.body) {
        if (method.kind != Statement::Kind::define || method.definition->parameters.empty())
            continue;
        for (const auto& [variable, name] : mentions_in(*method.definition).fields) {
            if (variable == method.definition->parameters[0].name && variable != "cls")
                names.push_back(name);
        }
    }
    return names;
}

void add_members(const Definition& type, std::set<std::string>& names) {
    for (const Statement& member : type.body) {
        if (member.definition) names.insert(member.text);
        if (member.kind == Statement::Kind::define_type) add_members(*member.definition, names);
        const bool has_targets =
            member.kind == Statement::Kind::assign || member.kind == Statement::Kind::declare;
        for (std::size_t i = 0;
             has_targets && i < std::max<std::size_t>(member.parts.size() - 1, 1); ++i)
            std::ranges::copy(names_in_target(member.parts[i]), std::inserter(names, names.end()));
    }
}

}  // namespace

Meaning Compilation::class_defined(const Statement& statement, Space& space) {
    const auto refused = [&](const std::string& why) {
        return Meaning{Meaning::Kind::refused, "the class `" + statement.text + "` " + why};
    };
    const auto [found, is_new] = classes_.try_emplace(&statement, ClassUnit{&statement, &space});
    ClassUnit& type = found->second;
    if (is_new) type.mentions.add(statement.definition->body);
    std::size_t bases = 0;
    if (!statement.definition->decorators.empty())
        return refused("has a decorator, and the only one here is @dataclass without a base");
    for (const std::string name :
         {"__new__", "__del__", "__setattr__", "__getattribute__", "__init_subclass__"}) {
        if (!space.is_library && type.mentions.bindings.contains(name))
            return refused("cannot have " + name + " here");
    }
    for (const auto& [variable, name] : space.mentions.fields) {
        const auto binding = type.mentions.bindings.find(name);
        const bool is_method =
            binding == type.mentions.bindings.end()
                ? name.ends_with("__")
                : binding->second.back() != nullptr && binding->second.back()->definition;
        if (variable == statement.text && is_method)
            return refused("gets " + name + " by assignment; define that in its body");
    }
    for (const Expr& named : statement.parts) {
        if (is_for_annotations(named)) continue;
        const Meaning base = meaning_of(named, {.space = &space, .at_top_level = statement.place})
                                 .value_or(Meaning{});
        if (base.kind == Meaning::Kind::error)
            return {Meaning::Kind::error, statement.text + " " + base.text};
        const bool is_closed = !space.is_library && !base.built_in.empty() &&
                               base.built_in != "dict" && base.built_in != "set";
        if (base.kind != Meaning::Kind::type || bases++ > 0 || is_closed)
            return refused(
                "can have one base, which is a class of the program, dict or set; keep a list in a "
                "field");
        type.base = base.type;
    }
    return {.kind = Meaning::Kind::type, .type = &type};
}

void Compilation::reach_built_in_classes() {
    for (const std::string_view name : special_names) {
        attributes_.emplace(name, attributes_.size());
        program.attributes.emplace_back(name);
    }
    for (const std::string_view name : built_in_class_names)
        reach(*meaning_in(*library("builtins"), std::string(name)).type);
    for (std::size_t i = 0; i < helper_names.size(); ++i)
        program.helpers.at(i) = reach(helper(std::string(helper_names.at(i))));
}

std::int32_t Compilation::reach(ClassUnit& type) {
    if (type.index >= 0) return type.index;
    if (type.base != nullptr) reach(*type.base);
    find_fields(type);
    changed = true;
    reached_classes_.push_back(&type);
    return type.index = static_cast<std::int32_t>(reached_classes_.size() - 1);
}

/// A field that the program assigns only from outside any class could be any class's.
void Compilation::find_fields(ClassUnit& type) {
    if (type.base != nullptr) type.fields = type.base->fields;
    std::vector<std::string> names = fields_assigned_in(*type.statement->definition);
    std::set<std::string> taken;
    for (const Statement* statement : top.statements) {
        if (statement->kind != Statement::Kind::define_type || type.space->is_library) continue;
        for (const std::string& name : fields_assigned_in(*statement->definition))
            taken.insert(name);
    }
    for (const auto& [variable, name] : top.mentions.fields) {
        const bool is_of_a_class = variable == "cls" || variable == type.statement->text;
        if (!type.space->is_library && !taken.contains(name) && !is_of_a_class)
            names.push_back(name);
    }
    for (const std::string& name : names) {
        if (std::ranges::count(type.fields, name) == 0) type.fields.push_back(name);
    }
}

std::set<std::string> Compilation::known_attributes() {
    std::set<std::string> names;
    std::vector<const Space*> spaces{&top, library("collections")};
    for (const auto& [name, space] : libraries_) spaces.push_back(&space);
    for (const Space* space : spaces) {
        for (const auto& [variable, name] : space->mentions.fields) names.insert(name);
        for (const Statement* statement : space->statements) {
            if (statement->kind == Statement::Kind::define_type)
                add_members(*statement->definition, names);
        }
    }
    return names;
}

std::int32_t Compilation::attribute(const std::string& name, Place place) {
    need_tags();
    if (attributes_.contains(name)) return attributes_.at(name);
    if (const std::set<std::string> known = known_attributes();
        !known.contains(name) && place.line != 0) {
        static const std::map<std::string, const char*> advice{
            {"length", "write len(a)"},
            {"size", "write len(a)"},
            {"len", "write len(a)"},
            {"push_back", "a list has append"},
            {"split", "strings are only constants here"},
            {"join", "only print takes \" \".join(map(str, a))"},
            {"format", "only print takes a format"}};
        const std::optional<std::string> near = nearest_name(name, {known.begin(), known.end()});
        std::string hint = near ? "; did you mean `" + *near + "`?" : "";
        if (advice.contains(name)) hint = std::string("; ") + advice.at(name);
        throw Objection{place, module.passed_over.contains(name)
                                   ? ""
                                   : "nothing here has a method or field `" + name + "`" + hint};
    }
    changed = true;
    program.attributes.push_back(name);
    return attributes_[name] = static_cast<std::int32_t>(program.attributes.size() - 1);
}

Member Compilation::method_defined(ClassUnit& type, const Statement& statement) {
    static const std::map<std::string, Member::Kind> kinds{
        {"staticmethod", Member::Kind::static_method},
        {"classmethod", Member::Kind::class_method},
        {"property", Member::Kind::getter}};
    Member member{.kind = statement.text == "__new__" ? Member::Kind::static_method
                                                      : Member::Kind::method};
    for (const Expr& decorator : statement.definition->decorators) {
        if (decorator.kind == Expr::Kind::name && kinds.contains(decorator.text))
            member.kind = kinds.at(decorator.text);
        else if (decorator.text != "abstractmethod")
            note({decorator.place,
                  "the only decorators here are staticmethod, classmethod and property"});
    }
    member.index = reach(unit_of(*statement.definition, *type.space, nullptr, &type));
    return member;
}

Member Compilation::member_of(ClassUnit& type, const std::string& name) {
    if (!type.mentions.bindings.contains(name))
        return type.base != nullptr ? member_of(*type.base, name) : Member{};
    const Statement* binding = type.mentions.bindings.at(name).back();
    if (binding != nullptr && binding->kind == Statement::Kind::assign &&
        binding->parts.back().kind == Expr::Kind::name) {
        // Another name for a method.
        const auto same = type.mentions.bindings.find(binding->parts.back().text);
        if (same != type.mentions.bindings.end() && same->second.back() != nullptr &&
            same->second.back()->kind == Statement::Kind::define)
            binding = same->second.back();
    }
    if (binding != nullptr && binding->kind == Statement::Kind::define)
        return method_defined(type, *binding);
    if (binding != nullptr && binding->kind == Statement::Kind::define_type) {
        const Meaning inner = class_defined(*binding, *type.space);
        if (inner.kind == Meaning::Kind::type)
            return {.kind = Member::Kind::type, .index = reach(*inner.type)};
        note({binding->place, "move this class to the top level"});
    } else if (name.starts_with("__") && name.ends_with("__") && name != "__hash__") {
        note({type.statement->place, "define `" + name + "` with def"});
    }
    return {.kind = Member::Kind::global, .index = global(type.statement->text + "." + name)};
}

void Compilation::lay_out_classes() {
    program.classes.clear();
    // NOLINTNEXTLINE(modernize-loop-convert): a default value in a method may reach another class.
    for (std::size_t i = 0; i < reached_classes_.size(); ++i) {
        ClassUnit& type = *reached_classes_[i];
        Class laid_out{type.statement->text, type.base != nullptr ? type.base->index : -1,
                       static_cast<std::uint32_t>(type.fields.size())};
        for (const std::string& name : program.attributes) {
            Member& member = laid_out.members.emplace_back(member_of(type, name));
            const auto field = std::ranges::find(type.fields, name);
            if (field != type.fields.end())
                member.field = static_cast<std::int32_t>(field - type.fields.begin());
        }
        program.classes.push_back(std::move(laid_out));
    }
}

}  // namespace wordram::program
