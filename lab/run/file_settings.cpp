#include <wordram/lab/run/file_settings.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/machine.hpp>

namespace wordram {

std::vector<std::pair<std::string, std::string>> settings_of(const FileFormat& format) {
    std::vector<std::pair<std::string, std::string>> settings;
    const auto add = [&](const std::string& name, const std::string& value) {
        settings.emplace_back(name, value);
    };
    if (format.column) add("column", *format.column);
    if (format.skip > 0) add("skip", std::to_string(format.skip));
    if (format.delimiter)
        add("delimiter",
            format.delimiter == parse_delimiter("none") ? "none" : std::string{*format.delimiter});
    if (format.mark) add(format.mark == Mark::comma ? "decimal-comma" : "decimal-point", "");
    for (const std::string& token : format.missing) add("missing", token);
    if (!format.encoding.empty()) add("encoding", format.encoding);
    for (const char* type : {"integer", "decimal", "float", "text"}) {
        if (format.type == parse_key_type(type)) add("type", type);
    }
    if (!format.raw.empty()) add("raw", format.raw);
    if (format.has_header) add(*format.has_header ? "header" : "no-header", "");
    if (format.every_cell) add("every-cell", "");
    if (format.date_order)
        add(format.date_order == DateOrder::day_first ? "day-first" : "month-first", "");
    if (format.odd_rows) add("odd-rows", format.odd_rows == OddRows::keep ? "keep" : "skip");
    return settings;
}

void apply_setting(const std::string& name, const std::string& value, FileFormat& format) {
    if (name == "column") format.column = value;
    if (name == "skip") format.skip = parse_count(value, 0, max_budget);
    if (name == "delimiter") format.delimiter = parse_delimiter(value);
    if (name == "decimal-comma") format.mark = Mark::comma;
    if (name == "decimal-point") format.mark = Mark::point;
    if (name == "missing") format.missing.push_back(value);
    if (name == "encoding") format.encoding = value;
    if (name == "type") format.type = parse_key_type(value);
    if (name == "raw") format.raw = value;
    if (name == "header" || name == "no-header") format.has_header = name == "header";
    if (name == "every-cell") format.every_cell = true;
    if (name == "day-first") format.date_order = DateOrder::day_first;
    if (name == "month-first") format.date_order = DateOrder::month_first;
    if (name == "odd-rows") format.odd_rows = parse_odd_rows(value);
}

}  // namespace wordram
