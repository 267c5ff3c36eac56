#include <algorithm>
#include <array>

#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/input/cells.hpp>
#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/key_builder.hpp>
#include <wordram/lab/input/time_keys.hpp>
#include <wordram/lab/input/written_number.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

void refuse_packed(const Source& source) {
    for (const auto& [magic, advice] :
         {std::pair{"\x28\xb5\x2f\xfd", "a zstd file; pipe it through zstdcat"},
          {"\xfd"
           "7zXZ",
           "an xz file; pipe it through xzcat"},
          {"BZh91AY&SY", "a bzip2 file; pipe it through bzcat"},
          {"SQLite format 3", "an SQLite database; export the column as CSV"},
          {"PAR1\x15", "a Parquet file; export the column as CSV or .npy"},
          {"\xd0\xcf\x11\xe0", "an Office file, such as .xls; save the table as CSV"},
          {"PK\x03\x04",
           "a zip file, such as .xlsx or .npz; save the table as CSV or the array as .npy"}}) {
        if (source.start().starts_with(magic)) throw FileError(source.name() + " is " + advice);
    }
}

void refuse_flags_for_text(const Source& source, const FileFormat& format, bool is_npy) {
    if (format.skip > 0 || format.delimiter || format.mark || !format.encoding.empty() ||
        format.type || (format.column && !is_npy) || format.has_header || format.date_order ||
        format.odd_rows) {
        throw FileError(source.name() + " is binary, so of the flags for reading it takes only " +
                        (is_npy ? "--column" : "--raw") + " and --missing");
    }
}

}  // namespace

KeyType parse_key_type(const std::string& text) {
    const std::vector<std::string> names{"integer", "decimal", "float", "text"};
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i] == text) return static_cast<KeyType>(i);
    }
    throw std::invalid_argument(unknown_name("type", text, names));
}

char parse_delimiter(const std::string& text) {
    if (text == "tab" || text == "\\t") return '\t';
    if (text == "space") return ' ';
    if (text == "none") return no_delimiter;
    if (text.size() != 1 || text == "\"")
        throw std::invalid_argument("give one character, or tab, space or none");
    return text[0];
}

OddRows parse_odd_rows(const std::string& text) {
    if (text != "keep" && text != "skip") throw std::invalid_argument("give keep or skip");
    return text == "keep" ? OddRows::keep : OddRows::skip;
}

bool is_missing(std::string_view cell, const FileFormat& format) {
    // Among words, only the first three are more likely a gap than a word.
    constexpr std::array<std::string_view, 19> marks{
        "",       "nan",  "-nan", "na",  "n/a",     "#n/a",    "#na",   "n.a.",  "<na>",  "null",
        "(null)", "none", "nat",  "\\N", "#div/0!", "#value!", "#num!", "#ref!", "#null!"};
    const std::size_t count = format.type == KeyType::text ? 3 : marks.size();
    const bool is_digit = !cell.empty() && cell[0] >= '0' && cell[0] <= '9';
    for (std::size_t i = 0; i < count && !is_digit; ++i) {
        if (same_letters(cell, marks[i])) return true;
    }
    return cell == "NA" || std::ranges::count(format.missing, cell) > 0;
}

std::vector<std::string> notes_on(const Input& input) {
    std::vector<std::string> notes = input.remarks;
    if (input.skipped > 0)
        notes.insert(notes.begin(), "skipped " + counted(input.skipped, "missing value"));
    return notes;
}

std::unique_ptr<Input> read_keys(const std::string& path, const FileFormat& format,
                                 const ReadProgress& progress) {
    if (format.every_cell && format.column)
        throw std::invalid_argument("give --column or --every-cell, not both");
    Source source{path, progress};
    const bool is_packed = format.raw.empty() && source.start().starts_with("\x1f\x8b");
    if (is_packed) source.unpack();
    const bool is_npy = source.start().starts_with("\x93NUMPY");
    if (is_npy && !format.raw.empty())
        throw FileError(source.name() + " is a .npy file, which states its own type; drop --raw");
    std::unique_ptr<Input> input;
    if (is_npy || !format.raw.empty()) {
        refuse_flags_for_text(source, format, is_npy);
        input = is_npy ? read_npy(source, format) : read_raw(source, format);
    } else {
        refuse_packed(source);
        input = read_text(source, format);
    }
    if (is_packed) input->reading.insert(input->reading.begin(), {"packing", "gzip"});
    if (input->size() == 0) {
        std::string message = source.name() + " holds no values";
        if (input->skipped > 0) message += ", only " + counted(input->skipped, "missing one");
        for (const std::string& remark : input->remarks) message += "; it " + remark;
        if (!input->remarks.empty() && input->skipped == 0 && format.type != KeyType::text)
            message += ". To order words, give --type text";
        throw FileError(message);
    }
    return input;
}

std::unique_ptr<Input> input_of_texts(const std::vector<std::string>& texts,
                                      Input::Spelling spelling) {
    using Spelling = Input::Spelling;
    if (spelling == Spelling::time || spelling == Spelling::month_first_time) {
        TimeKeyBuilder times{spelling == Spelling::time ? DateOrder::day_first
                                                        : DateOrder::month_first};
        for (const std::string& each : texts) {
            if (!times.add(each).empty())
                throw FileError("the key " + in_quotes(each) + " is not a time");
        }
        return times.finish();
    }
    const bool is_text = spelling == Input::Spelling::text;
    KeyBuilder keys{is_text ? KeyType::text : KeyType::decimal};
    std::string scratch;
    for (const std::string& text : texts) {
        const auto numeral = written_number(text, Mark::point, scratch);
        if (is_text)
            keys.add_text(text);
        else if (!numeral || !keys.add(*numeral).empty())
            throw FileError("the key " + in_quotes(text) + " is not a number");
    }
    return keys.finish();
}

void write_keys(const std::string& path, const Input& input) {
    NewFile file{path};
    for (std::uint64_t position = 0; position < input.size(); ++position)
        file.write(input.text_at(position) + '\n');
    file.commit();
}

}  // namespace wordram
