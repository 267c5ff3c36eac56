// `print`, and the messages of errors. A string is only ever a constant, so whatever puts one
// together is taken apart here into values and the texts between them.
#include <algorithm>

#include <wordram/programs/compiler/function_compiler.hpp>
#include <wordram/programs/format.hpp>

namespace wordram::program {
namespace {

constexpr int most_repeats = 1000;

bool may_change_objects(const Expr& it) {
    return it.kind == Expr::Kind::call || std::ranges::any_of(it.parts, may_change_objects);
}

void add_text(std::vector<Piece>& pieces, const std::string& text) {
    if (pieces.empty()) pieces.emplace_back();
    pieces.back().text += text;
}

void add_value(std::vector<Piece>& pieces, const Expr& value, Shown shown,
               const std::string& format) {
    if (!Format::of(format))
        throw Objection{value.place,
                        "the formats here are like {x:5}, {x:>8,}, {x:03d} and {x:.2f}"};
    pieces.push_back({&value, shown, format});
}

/// For `"%d of %s" % (a, b)`.
void add_percent_pieces(const Expr& it, std::vector<Piece>& pieces) {
    const std::string& text = it.parts[0].text;
    std::span<const Expr> values =
        it.parts[1].kind == Expr::Kind::tuple ? it.parts[1].parts : std::span{it.parts}.last(1);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '%' || text[at + 1] == '%') {
            add_text(pieces, text.substr(at, 1));
            at += text[at] == '%' ? 1 : 0;
            continue;
        }
        const std::size_t end = text.find_first_not_of("0123456789.", at + 1);
        if (end == std::string::npos || values.empty() ||
            std::string_view{"dsrf"}.find(text[end]) == std::string_view::npos)
            throw Objection{it.place, "this does not fit its values; write an f-string"};
        const bool is_any = text[end] == 's' || text[end] == 'r';
        const std::string width = text.substr(at + 1, end - at - 1);
        add_value(pieces, values[0], text[end] == 'r' ? as_repr : as_str,
                  is_any ? (width.empty() ? "" : ">" + width) : width + text[end]);
        values = values.subspan(1);
        at = end;
    }
    if (!values.empty())
        throw Objection{it.place, "this does not fit its values; write an f-string"};
}

/// For `"{} of {:5}".format(a, b)`.
void add_brace_pieces(const std::string& text, std::span<const Expr> values, Place place,
                      std::vector<Piece>& pieces) {
    for (std::size_t at = 0, next = 0; at < text.size(); ++at) {
        const bool is_brace = text[at] == '{' || text[at] == '}';
        if (!is_brace || text[at + 1] == text[at]) {
            add_text(pieces, text.substr(at, 1));
            at += is_brace ? 1 : 0;
            continue;
        }
        const std::size_t end = text.find('}', at + 1);
        const std::string field = text.substr(at + 1, end - at - 1);
        const std::size_t colon = std::min(field.find(':'), field.size());
        const std::size_t index = colon == 0 ? next++ : static_cast<std::size_t>(field[0] - '0');
        if (end == std::string::npos || colon > 1 || index >= values.size() || !are_plain(values))
            throw Objection{place, "this does not fit its values; write an f-string"};
        add_value(pieces, values[index], as_str, field.substr(std::min(colon + 1, field.size())));
        at = end;
    }
}

}  // namespace

bool FunctionCompiler::is_text(const Expr& it) {
    using Kind = Expr::Kind;
    if (it.kind == Kind::text || it.kind == Kind::format) return true;
    if (it.kind == Kind::binary) return is_text(it.parts[1]) || is_text(it.parts[0]);
    if (it.kind != Kind::call) return false;
    const Expr& callee = it.parts[0];
    return calls(it, "str", 1, 1) || calls(it, "repr", 1, 1) ||
           (callee.kind == Kind::attribute && callee.parts[0].kind == Kind::text);
}

void FunctionCompiler::add_pieces(const Expr& it, std::vector<Piece>& pieces) {
    using Kind = Expr::Kind;
    if (!is_text(it) && it.kind != Kind::field) return add_value(pieces, it, as_str, "");
    if (it.kind == Kind::text) return add_text(pieces, it.text);
    if (it.kind == Kind::call) return add_call_pieces(it, pieces);
    if (it.kind == Kind::field) {
        if (it.text.empty() && it.operators.empty()) return add_pieces(it.parts[0], pieces);
        return add_value(pieces, it.parts[0], it.operators.empty() ? as_str : as_repr, it.text);
    }
    if (it.text == "%" && it.parts[0].kind == Kind::text) return add_percent_pieces(it, pieces);
    if (it.text == "*" && it.parts[0].kind == Kind::text && it.parts[1].kind == Kind::number &&
        it.parts[1].text.size() < 5) {
        for (int i = 0; i < std::min(std::stoi(it.parts[1].text), most_repeats); ++i)
            add_text(pieces, it.parts[0].text);
        return;
    }
    if (it.kind == Kind::binary &&
        (it.text != "+" || !is_text(it.parts[0]) || !is_text(it.parts[1])))
        throw Objection{it.place,
                        "`+` joins strings only to strings and str(...); write an f-string"};
    for (const Expr& part : it.parts) add_pieces(part, pieces);
}

void FunctionCompiler::add_call_pieces(const Expr& it, std::vector<Piece>& pieces) {
    const Expr& callee = it.parts[0];
    if (calls(it, "str", 1, 1)) return add_pieces(it.parts[1], pieces);
    if (calls(it, "repr", 1, 1)) return add_value(pieces, it.parts[1], as_repr, "");
    if (callee.text == "format")
        return add_brace_pieces(callee.parts[0].text, arguments_of(it), it.place, pieces);
    if (callee.text != "join" || it.parts.size() != 2 || !calls(it.parts[1], "map", 2, 2) ||
        it.parts[1].parts[1].text != "str")
        throw Objection{it.place,
                        "a string has only format and join here, as in \" \".join(map(str, a))"};
    pieces.push_back({&it.parts[1].parts[2], as_items, callee.parts[0].text});
}

std::string FunctionCompiler::message_in(const Expr& it) {
    std::vector<Piece> pieces;
    try {
        add_pieces(it, pieces);
    } catch (const Objection&) {
        return {};
    }
    std::string message;
    for (const Piece& piece : pieces) message += (piece.value != nullptr ? "..." : "") + piece.text;
    return message == "..." ? "" : message;
}

void FunctionCompiler::print(const Expr& it) {
    std::map<std::string, std::string> texts{{"sep", " "}, {"end", "\n"}};
    Arguments items = arguments_of(it);
    for (; !items.empty() && items.back().kind == Expr::Kind::keyword;
         items = items.first(items.size() - 1)) {
        const Expr& keyword = items.back();
        if (keyword.text == "file" || keyword.text == "flush") continue;
        if (!texts.contains(keyword.text) || keyword.parts[0].kind != Expr::Kind::text)
            throw Objection{keyword.place, "print takes sep and end, each with a string in quotes"};
        texts[keyword.text] = keyword.parts[0].text;
    }
    std::vector<Piece> pieces;
    for (const Expr& item : items) {
        if (item.kind == Expr::Kind::starred)
            pieces.push_back({item.parts.data(), as_items, texts["sep"]});
        else
            add_pieces(item, pieces);
        if (&item != &items.back()) add_text(pieces, texts["sep"]);
    }
    add_text(pieces, texts["end"]);
    const bool puts_together = std::ranges::any_of(
        items, [&](const Expr& item) { return item.kind != Expr::Kind::text && is_text(item); });
    show(pieces, puts_together);
}

void FunctionCompiler::put_together(const Expr& message) {
    std::vector<Piece> pieces;
    add_pieces(message, pieces);
    show(pieces, true, true);
}

/// Python prints once it has all the values, but makes a string of a field as soon as it has that.
void FunctionCompiler::show(const std::vector<Piece>& pieces, bool has_fields, bool is_message) {
    std::vector<Instruction> prints;
    for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
        const std::int32_t mark = next_slot_;
        Instruction print{
            Op::print, constant(0).slot,        piece->shown, whole_.text(piece->format),
            0,         whole_.text(piece->text)};
        if (piece->shown == as_items) {
            const Expr starred{Expr::Kind::starred, piece->value->place, "", {*piece->value}};
            print.a = list_of_all({&starred, 1}).slot;
        } else if (piece->value != nullptr) {
            const Operand shown =
                is_tagged_ ? value(*piece->value) : value(*piece->value, types::number);
            if (whole_.strict && shown.type == types::number) whole_.need_tags();
            if (!is_tagged_) print.b = shown.type == types::truth ? as_truth : as_number;
            print.a = shown.slot;
        }
        const auto changes = [](const Piece& later) {
            return later.value != nullptr && may_change_objects(*later.value);
        };
        if (is_tagged_ && has_fields && piece->value != nullptr &&
            std::any_of(piece + 1, pieces.end(), changes))
            print = {Op::print, yielding({Op::format, 0, print.a, print.b, print.c}, mark, {}).slot,
                     as_str,    0,
                     0,         print.extra};
        print.d = is_message ? 1 : 0;
        prints.push_back(print);
    }
    for (const Instruction& print : prints) emit(print);
}

}  // namespace wordram::program
