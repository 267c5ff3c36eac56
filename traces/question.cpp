#include <algorithm>
#include <charconv>

#include <wordram/problems/questions.hpp>
#include <wordram/problems/written_answer.hpp>
#include <wordram/traces/question.hpp>

namespace wordram::trace {

void record_question(const Problem& problem, const Arguments& arguments, Fields& setup) {
    setup["problem"] = problem.name;
    setup["shape"] = name_of(problem.shape);
    for (const auto& [name, values] : arguments) {
        std::string& list = setup["argument." + name];
        for (const std::uint64_t value : values)
            list += (list.empty() ? "" : ",") + std::to_string(value);
    }
}

void add_question_to_format_1(Fields& setup) {
    const bool selects = setup.contains("k");
    setup["problem"] = selects ? "select" : "sort";
    setup["shape"] = name_of(selects ? Problem::Shape::position : Problem::Shape::list);
    if (selects) setup["argument.k"] = setup.text("k");
}

bool asks(const Fields& setup, const Problem& problem) {
    const Fields recorded = setup.within("argument.");
    return setup.text("problem") == problem.name && setup.text("shape") == name_of(problem.shape) &&
           recorded.size() == problem.arguments.size() &&
           std::all_of(
               problem.arguments.begin(), problem.arguments.end(),
               [&](const Problem::Argument& argument) { return recorded.contains(argument.name); });
}

Arguments arguments_of(const Fields& setup) {
    Arguments arguments;
    for (const auto& [name, list] : setup.within("argument.")) {
        const char* const end = list.data() + list.size();
        for (const char* next = list.data();;) {
            const auto [after, error] = std::from_chars(next, end, arguments[name].emplace_back());
            if (error != std::errc{} || (after != end && *after != ','))
                damaged("an argument is not a number");
            if (after == end) break;
            next = after + 1;
        }
    }
    return arguments;
}

Arguments arguments_of(const Fields& setup, const Problem& problem) {
    try {
        return settle_arguments(problem, arguments_of(setup), setup.number("n"));
    } catch (const std::invalid_argument& error) {
        damaged(error.what());
    }
}

Answer answer_of(Reader& reader) {
    const std::uint64_t n = reader.setup().number("n");
    const Fields& outcome = reader.outcome();
    const std::string shape = reader.setup().text("shape");
    if (shape == name_of(Problem::Shape::number)) return {outcome.number("number")};
    if (shape == name_of(Problem::Shape::value)) return written_answer(outcome.text("answer"));
    if (shape == name_of(Problem::Shape::position))
        return {outcome.contains("none") ? n : outcome.number("index")};

    // More than this is wrong for any problem, and a small file can hold a great many events.
    const std::uint64_t most = longest_answer(n);
    Answer answer;
    reader.rewind();
    for (Record record; answer.size() <= most && reader.next(record);) {
        if (record.kind == EventKind::output)
            answer.push_back(record.numbers[0] == nowhere ? n : record.numbers[0]);
    }
    return answer;
}

}  // namespace wordram::trace
