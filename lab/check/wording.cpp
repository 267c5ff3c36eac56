#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include <wordram/lab/check/wording.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

std::string origin_of(std::string generator) {
    generator = generator.substr(0, generator.find('@'));
    if (generator.empty()) return "found among all inputs of that size";
    if (generator.starts_with(lookalike_prefix)) {
        return "that compare just as did those " +
               origin_of(generator.substr(lookalike_prefix.size())) +
               ", where the answer was right by luck";
    }
    if (generator.starts_with(Policy::prefix)) return "found by the search";
    return generator == adversary_name ? "chosen by the adversary"
                                       : "from the generator " + generator;
}

std::string name_of(const Site& site) {
    const std::string phase = "the phase " + in_quotes(site.name);
    const std::string place = std::string(site.file) + ":" + std::to_string(site.line);
    switch (site.kind) {
        case Site::Kind::frames:
            return "the frames of " + std::string(site.name);
        case Site::Kind::stretch:
            return site.line == 0 ? "the end of " + phase
                                  : "the work before " + place + " in " + phase;
        case Site::Kind::comparison:
            return place + " in " + phase;
        case Site::Kind::array:
            return in_quotes(site.name);
        case Site::Kind::variables:
            return "the variables";
        default:
            return "line " + std::to_string(site.line);
    }
}

}  // namespace

std::string in_digits(double number) {
    if (number >= 1000 && number < 1e15)
        return grouped(static_cast<std::uint64_t>(std::llround(number)));
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number,
                                       std::chars_format::general, 3)
                             .ptr};
}

std::string label_of(const Case& given, const Problem& problem) {
    const std::string arguments = text_of(problem, given.arguments.value_or(Arguments{}));
    return counted(given.n, "key") + " " + origin_of(given.family.generator) +
           (arguments.empty() ? "" : "; " + arguments);
}

std::string growth_in_words(const Sweep& sweep, const Suspect& suspect, const Question& question,
                            bool has_ratios) {
    const Site& site = sweep.sites()[suspect.column];
    const bool is_total = suspect.column == Reading::total;
    const bool is_space = question.resource == Resource::space;
    const bool counts_runs = !is_total && !is_space && site.kind <= Site::Kind::loop &&
                             question.guarantee == Guarantee::worst_case;
    Series runs;
    Series counts;
    for (const Reading& reading : suspect.track->readings) {
        const auto n = static_cast<double>(reading.n);
        runs.push_back(
            {n, suspect.column < reading.runs.size() ? reading.runs[suspect.column] : 0});
        counts.push_back(
            {n, question.is_about_given_space
                    ? static_cast<double>(reading.variables.space_bits.value_or(0))
                    : reading.value(suspect.column, question.resource, question.guarantee)});
    }
    const std::string subject = is_total ? "the whole run" : name_of(site);
    const std::string unit = is_space ? "bits" : name_of(question.resource);
    const std::string formula = formula_for(counts);
    if (suspect.course.trend == Trend::growing && !formula.empty()) {
        // One instruction can take many steps, as when it makes an array.
        if (counts_runs && runs.back().y * 4 > counts.back().y && !formula_for(runs).empty())
            return subject + " runs " + formula_for(runs) + " times";
        return "for " + subject + " it takes " + formula + " " + unit;
    }
    const Course& course = suspect.course;
    const auto at = [&](const Point& point) {
        const auto has_size = [&](const Point& each) { return each.x == point.x; };
        const double shown =
            has_ratios ? point.y : std::find_if(counts.begin(), counts.end(), has_size)->y;
        return in_digits(shown) + " at N = " + grouped(static_cast<std::uint64_t>(point.x));
    };
    return "for " + subject + ", " + (has_ratios ? unit + " / bound goes" : "the " + unit + " go") +
           " from " + at(course.from) + " to " + at(course.to);
}

}  // namespace wordram
