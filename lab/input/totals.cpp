#include <algorithm>
#include <cctype>
#include <cmath>

#include <wordram/lab/input/totals.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/floats.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

/// In lower case, and without what may adorn it.
std::string plain(std::string_view label) {
    std::string text;
    for (const char letter : label) {
        if (std::string_view{" :*-_.\""}.find(letter) == std::string::npos)
            text += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    }
    return text;
}

bool hints_at_a_total(std::string_view label) {
    const std::string text = plain(label);
    return text.empty() ||
           std::ranges::any_of(
               std::array{"total", "sum", "all", "gesamt", "combined", "world", "both", "together",
                          "ensemble", "tous", "todos", "razem", "celkem", "yhteens", "toplam",
                          "sszesen", "balance", "Σ", "="},
               [&](const char* word) { return text.find(word) != std::string::npos; });
}

std::pair<double, double> sum_and_size_of(const Input& input) {
    double sum = 0;
    double size = 0;
    for (std::uint64_t position = 0; position < input.size(); ++position) {
        double value = 0;
        read_double(input.text_at(position), value);
        sum += value;
        size += std::abs(value);
    }
    return {sum, size};
}

/// Without `count` keys from the position `dropped` on.
std::unique_ptr<Input> without(std::uint64_t dropped, std::uint64_t count, const Input& input,
                               KeyType type) {
    KeyBuilder builder{type};
    std::string scratch;
    for (std::uint64_t position = 0; position < input.size(); ++position) {
        const std::string text = input.text_at(position);
        if (position < dropped || position >= dropped + count)
            builder.add(written_number(text, Mark::point, scratch).value_or(Numeral{}));
    }
    std::unique_ptr<Input> rest = builder.finish();
    rest->skipped = input.skipped;
    rest->remarks = input.remarks;
    rest->reading = input.reading;
    rest->line_of = [dropped, count, line_of = input.line_of](std::uint64_t position) {
        return line_of(position < dropped ? position : position + count);
    };
    return rest;
}

}  // namespace

bool names_a_total(std::string_view label) {
    constexpr std::array<std::string_view, 30> names{
        "total",   "totals",    "average",        "mean",         "grandtotal", "subtotal",
        "sum",     "sumtotal",  "overalltotal",   "totalsum",     "gesamt",     "gesamtsumme",
        "summe",   "insgesamt", "gesamtergebnis", "totale",       "totaal",     "totaux",
        "totales", "totalt",    "totalgeneral",   "totalgénéral", "totalgeral", "suma",
        "summa",   "Итого",     "Всего",          "合计",         "合計",       "总计"};
    const bool ends_so = label.ends_with(" Total") || label.ends_with(" Total\"") ||
                         label.ends_with(" subtotal") || label.ends_with(" Subtotal");
    return ends_so || (may_name_a_total(label) && std::ranges::count(names, plain(label)) > 0);
}

bool names_a_statistic(std::string_view label) {
    constexpr std::array<std::string_view, 10> names{"min",    "max", "minimum", "maximum", "count",
                                                     "median", "std", "stddev",  "stdev",   "avg"};
    return may_name_a_total(label) && std::ranges::count(names, plain(label)) > 0;
}

void Totals::ask(const Row& row, const std::string& evidence) const {
    lines_.fail(
        "is " + (row.label.empty() ? "this row" : "the row " + in_quotes(as_utf8(row.label))) +
            " a total or other summary, or one of the values? " + evidence +
            ". Give --odd-rows skip to leave such rows out, or --odd-rows keep to read them",
        row.line);
}

bool Totals::leaves_out(std::string_view label, std::string_view cell, std::uint64_t line,
                        const Column& column) {
    if (wish_ == OddRows::keep || column.is_missing(cell)) return false;
    const bool is_statistic = names_a_statistic(label);
    if (names_a_total(label) || (is_statistic && totals_ > 0 && line == line_of_last_total_ + 1)) {
        line_of_last_total_ = line;
        if (totals_++ == 0) first_total_ = {std::string(label), line, column.value_of(cell)};
        return true;
    }
    const std::uint64_t statistics = is_statistic ? last_statistics_ + 1 : 0;
    note_last(label, line);
    last_statistics_ = statistics;
    if (column.size() == 0) first_ = last_;
    return false;
}

void Totals::settle_labelled(Input& input) const {
    // A printed total may be of figures that were rounded afterwards.
    constexpr double rounding = 2e-3;
    const bool has_numbers = input.spelling() == Input::Spelling::number;
    const auto [sum, size] = has_numbers && !wish_ ? sum_and_size_of(input) : std::pair{0.0, 0.0};
    const bool is_sum = has_numbers && totals_ == 1 && first_total_.value &&
                        std::abs(first_total_.value.value_or(0) - sum) <= rounding * size;
    if (!wish_ && !is_sum)
        ask(first_total_, totals_ > 1 ? "There are " + grouped(totals_) + " such rows"
                                      : "It is not the sum of the others");
    input.remarks.push_back("left out " +
                            (totals_ > 1 ? grouped(totals_) + " totals, the first" : "the total") +
                            " on line " + std::to_string(first_total_.line));
}

/// Whether to leave out a first or last row. If only its value speaks for that, it gets a remark.
bool Totals::is_unlabelled_total(const Row& row, std::uint64_t position, Input& input) const {
    constexpr double noise = 1e-12;
    constexpr std::uint64_t most_summed_on_suspicion = 100'000;
    const bool is_hinted = hints_at_a_total(row.label);
    const bool is_suspect = position > 2 && input.size() <= most_summed_on_suspicion;
    if (row.line != input.line_of(position) || !(is_hinted || is_suspect)) return false;
    const auto [sum, size] = sum_and_size_of(input);
    double value = 0;
    read_double(input.text_at(position), value);
    if (value == 0 || std::abs(2 * value - sum) > noise * size) return false;
    if (!wish_ && is_hinted) ask(row, "It is the sum of the others");
    const std::string line = "line " + std::to_string(row.line);
    input.remarks.push_back(wish_ ? "left out the total on " + line
                                  : line +
                                        " is the sum of the others, and was read as a key; "
                                        "--odd-rows skip leaves it out");
    return wish_.has_value();
}

std::unique_ptr<Input> Totals::settle(std::unique_ptr<Input> keys) const {
    Input& input = *keys;
    const KeyType type = format_.type.value_or(KeyType::decimal);
    if (totals_ > 0) settle_labelled(input);
    if (wish_ == OddRows::keep || input.spelling() != Input::Spelling::number || input.size() < 3)
        return keys;
    // A single Max or Min is as likely a person.
    if (last_statistics_ > (last_.label.size() == 3 ? 1 : 0) &&
        last_statistics_ + 1 < input.size()) {
        if (!wish_) ask(last_, "Its label names a statistic");
        const std::uint64_t first = input.size() - last_statistics_;
        input.remarks.push_back("left out the statistics from line " +
                                std::to_string(input.line_of(first)) + " on");
        return without(first, last_statistics_, input, type);
    }
    for (const auto& [row, position] : {std::pair{&last_, input.size() - 1}, {&first_, 0}}) {
        if (totals_ == 0 && is_unlabelled_total(*row, position, input))
            return without(position, 1, input, type);
    }
    return keys;
}

}  // namespace wordram
