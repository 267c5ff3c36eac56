// Which delimiter parts a text's cells.
//
// Each candidate gives a reading of the first rows. A reading is better if more of its rows have
// one width and no stray quote, and then if it has a column of numbers or times. Among equals the
// order is tab, `;`, `|` and `,`, since a file with the earlier one often has the later within its
// cells. Spaces count only if no other does.
#pragma once

#include <wordram/lab/input/first_rows.hpp>

namespace wordram {

struct Dialect {
    char delimiter = no_delimiter;
    std::vector<SampledRow> rows = {};
    std::string remark = {};  ///< If another one parts the rows too.
};

/// Leaves `lines` where they were.
Dialect dialect_of(LineReader& lines, const FileFormat& format);

/// For a message.
std::string name_of_delimiter(char delimiter);

}  // namespace wordram
