// The problem, its arguments and the answer, as a trace holds them.
#pragma once

#include <wordram/problems/problem.hpp>
#include <wordram/traces/reader.hpp>

namespace wordram::trace {

/// Enough for a reader that does not know the problem to show what was asked.
void record_question(const Problem& problem, const Arguments& arguments, Fields& setup);

/// Format 1 names no problem: a set-up with `k` selects, and one without sorts.
void add_question_to_format_1(Fields& setup);

/// Whether the set-up is one of this problem: by its name, its shape and its arguments' names.
bool asks(const Fields& setup, const Problem& problem);

/// As they are recorded. Throws TraceError if they are not lists of numbers.
Arguments arguments_of(const Fields& setup);
/// Throws TraceError also if the problem cannot have them.
Arguments arguments_of(const Fields& setup, const Problem& problem);

/// The answer of a run that ended without a fault. For output, it reads the whole trace.
Answer answer_of(Reader& reader);

}  // namespace wordram::trace
