// Reading keys from a file of any supported kind. docs/input.md states the rules.
#pragma once

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/moment.hpp>
#include <wordram/lab/input/source.hpp>
#include <wordram/lab/input/written_number.hpp>

namespace wordram {

enum class KeyType { integer, decimal, binary_float, text };

/// What to do with rows that may not be values: totals, and those that begin with `#`.
enum class OddRows { keep, skip };

/// What the user says of a file. Whatever is left open is worked out from the file.
struct FileFormat {
    std::optional<std::string> column = std::nullopt;
    std::uint64_t skip = 0;
    std::optional<char> delimiter = std::nullopt;
    std::optional<Mark> mark = std::nullopt;
    std::vector<std::string> missing = {};
    std::string encoding = {};
    std::optional<KeyType> type = std::nullopt;
    std::string raw = {};  ///< Such as "f64" or "i32be".
    std::optional<bool> has_header = std::nullopt;
    bool every_cell = false;
    std::optional<DateOrder> date_order = std::nullopt;
    std::optional<OddRows> odd_rows = std::nullopt;
};

/// Whether the cell is empty, a usual mark of a missing value, or one of the user's.
bool is_missing(std::string_view cell, const FileFormat& format);

// These throw std::invalid_argument.
KeyType parse_key_type(const std::string& text);
char parse_delimiter(const std::string& text);
OddRows parse_odd_rows(const std::string& text);

/// "-" is standard input. Throws FileError, with the place and the flag that would help.
std::unique_ptr<Input> read_keys(const std::string& path, const FileFormat& format = {},
                                 const ReadProgress& progress = nullptr);

/// Keys from what `text_at` gave.
std::unique_ptr<Input> input_of_texts(const std::vector<std::string>& texts,
                                      Input::Spelling spelling = {});

/// One key a line.
void write_keys(const std::string& path, const Input& input);

// The readers behind `read_keys`. Their input may be empty.
std::unique_ptr<Input> read_text(Source& source, const FileFormat& format);
std::unique_ptr<Input> read_npy(Source& source, const FileFormat& format);
std::unique_ptr<Input> read_raw(Source& source, const FileFormat& format);

}  // namespace wordram
