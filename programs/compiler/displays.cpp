// Lists, tuples, sets and dicts as they are written out, and comprehensions.
#include <algorithm>

#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {
namespace {

/// A longer list grows item by item, since each item that waits takes a word of the frame.
constexpr std::size_t most_items_at_once = 8;

}  // namespace

bool are_plain(std::span<const Expr> arguments) {
    return std::ranges::none_of(arguments, [](const Expr& each) {
        return each.kind == Expr::Kind::starred || each.kind == Expr::Kind::keyword;
    });
}

/// It stays pinned for the caller to fill.
Operand FunctionCompiler::empty_collection(std::string_view kind) {
    whole_.need_tags();
    const auto type =
        static_cast<std::int32_t>(kind == "dict" ? BuiltInClass::dict : BuiltInClass::set);
    const Operand made =
        yielding(kind == "list" ? Instruction{Op::make_list} : Instruction{Op::make_table, 0, type},
                 next_slot_, {});
    pinned(made.slot);
    return made;
}

void FunctionCompiler::collect(Operand collection, const Expr& item, bool is_pair) {
    const std::int32_t mark = next_slot_;
    if (is_pair) {
        const Operand key = value(item);
        emit({Op::store, collection.slot, key.slot, value((&item)[1]).slot});
    } else if (item.kind == Expr::Kind::starred) {
        const Source head = source_of(item.parts[0]);
        each(head, nullptr, [&](Operand inner) {
            emit({Op::append, collection.slot, inner.slot, 0, 1});
        });
        end_loop(head);
    } else {
        emit({Op::append, collection.slot, value(item).slot, 0, 1});
    }
    next_slot_ = mark;
}

Operand FunctionCompiler::list_of_all(Arguments items) {
    const Operand list = empty_collection("list");
    for (const Expr& item : items) collect(list, item, false);
    pinned_.erase(list.slot);
    return list;
}

Operand FunctionCompiler::display(const Expr& it, Wish wish) {
    whole_.need_tags();
    const std::int32_t mark = next_slot_;
    const bool is_tuple = it.kind == Expr::Kind::tuple;
    if (is_sequence(it) && are_plain(it.parts) && it.parts.size() <= most_items_at_once) {
        for (const Expr& item : it.parts) pushed(item);
        return yielding({is_tuple ? Op::make_tuple : Op::make_list, 0, it.parts.empty() ? 0 : mark,
                         static_cast<std::int32_t>(it.parts.size())},
                        mark, wish);
    }
    if (is_tuple) return yielding({.op = Op::freeze, .b = list_of_all(it.parts).slot}, mark, wish);
    if (it.kind == Expr::Kind::list) return list_of_all(it.parts);
    const bool is_dict = it.kind == Expr::Kind::dict;
    const Operand table = empty_collection(is_dict ? "dict" : "set");
    for (std::size_t i = 0; i < it.parts.size(); i += is_dict ? 2 : 1)
        collect(table, it.parts[i], is_dict);
    pinned_.erase(table.slot);
    return table;
}

Operand FunctionCompiler::comprehension(const Expr& it) {
    const Operand collection = empty_collection(it.text);
    if (it.parts.size() == 1) {
        // The parser has made it a generator, since inner functions may share its variables.
        const Source head = source_of(it.parts[0]);
        each(head, nullptr, [&](Operand item) {
            if (it.text != "dict")
                return void(emit({Op::append, collection.slot, item.slot, 0, 1}));
            emit({Op::unpack, item.slot, 2});
            emit({Op::store, collection.slot, item.slot, temporary()});
        });
        end_loop(head);
    } else {
        clauses(it, 1, collection);
    }
    next_slot_ = collection.slot + 1;
    pinned_.erase(collection.slot);
    return collection;
}

void FunctionCompiler::clauses(const Expr& it, std::size_t from, Operand collection) {
    const bool is_dict = it.text == "dict";
    if (from == it.parts.size()) {
        if (it.parts[0].kind == Expr::Kind::starred)
            throw Objection{it.place, "a comprehension takes no star; add a second `for`"};
        return collect(collection, is_dict ? it.parts[0].parts[0] : it.parts[0], is_dict);
    }
    const Expr& clause = it.parts[from];
    if (clause.text == "if") {
        const Jumps is_left_out = jump_if(clause.parts[0], false);
        clauses(it, from + 1, collection);
        return land(is_left_out);
    }
    const Source head = source_of(clause.parts[1], clause.parts.data());
    const std::size_t outer = view_.hidden.size();
    for (const std::string& name : names_in_target(clause.parts[0]))
        view_.hidden.emplace_back(name, pinned(temporary()));
    each(head, clause.parts.data(), [&](Operand /*item*/) { clauses(it, from + 1, collection); });
    end_loop(head);
    for (; view_.hidden.size() > outer; view_.hidden.pop_back())
        emit({Op::clear, view_.hidden.back().second});
}

}  // namespace wordram::program
