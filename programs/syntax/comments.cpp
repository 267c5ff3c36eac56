// The comments that mean something: lemmas, and the line that names an encoding.
#include <algorithm>
#include <cctype>
#include <sstream>

#include <wordram/machine/spelling.hpp>
#include <wordram/programs/syntax/tree.hpp>

namespace wordram::program {
namespace {

constexpr std::string_view lemma_mark = "# lemma ";

std::string in_lower_case(std::string text) {
    for (char& letter : text)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return text;
}

/// The name after `coding:` or `coding=`, or nothing.
std::string encoding_in(const std::string& comment) {
    const std::size_t mark = std::min(comment.find("coding:"), comment.find("coding="));
    if (mark == std::string::npos) return {};
    const std::size_t start = std::min(comment.find_first_not_of(" \t", mark + 7), comment.size());
    const std::size_t end =
        comment.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_.", start);
    return comment.substr(start, end - start);
}

bool is_usual_encoding(std::string name) {
    std::erase_if(name, [](char letter) { return letter == '-' || letter == '_'; });
    constexpr std::array usual{"",       "utf8",     "utf8sig",   "ascii", "usascii",
                               "latin1", "iso88591", "iso885915", "cp1252"};
    return std::find(usual.begin(), usual.end(), name) != usual.end();
}

bool resembles_lemma(const std::string& line) {
    const std::size_t hash = line.find('#');
    const std::size_t word = line.find_first_not_of("# \t", hash);
    return word != std::string::npos && line.compare(word, 5, "lemma") == 0 &&
           line.find("<=", word) != std::string::npos;
}

}  // namespace

std::vector<Objection> read_comments(Program& program) {
    std::vector<Objection> warnings;
    std::istringstream lines{program.source};
    std::uint32_t number = 0;
    for (std::string line; std::getline(lines, line);) {
        const Place place{++number, 0};
        line.erase(0, line.find_first_not_of(" \t"));
        const std::string lower = in_lower_case(line);
        if (number <= 2 && line.starts_with('#') && !is_usual_encoding(encoding_in(lower))) {
            warnings.emplace_back(
                place, "the file is read as UTF-8 here, and CPython may refuse the encoding " +
                           in_quotes(encoding_in(lower)));
        }
        if (line.starts_with(lemma_mark) && line.find("<=", line.find(':')) != std::string::npos) {
            program.lemmas.push_back(line.substr(lemma_mark.size()));
        } else if (resembles_lemma(lower)) {
            warnings.emplace_back(
                place, "this is no lemma; write `# lemma PHASE: left <= n/2` on a line of its own");
        }
    }
    return warnings;
}

}  // namespace wordram::program
