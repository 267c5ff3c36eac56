#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/report/catalogue_report.hpp>
#include <wordram/lab/report/check_report.hpp>
#include <wordram/lab/report/markup.hpp>
#include <wordram/lab/report/page.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

std::string subject_of(const Judgement& judgement) {
    if (!judgement.lemma.empty())
        return "the lemma " + in_quotes(judgement.lemma.substr(0, judgement.lemma.find(" <=")));
    if (!judgement.claim) return "answers";
    const Claim& claim = *judgement.claim;
    return (claim.guarantee == Guarantee::worst_case ? "" : name_of(claim.guarantee) + " ") +
           name_of(claim.resource);
}

/// A longer bound stands below the table.
constexpr std::size_t longest_bound_in_a_cell = 18;
constexpr std::size_t longest_lemma_in_a_cell = 48;

bool has_long_bound(const Judgement& judgement) {
    return judgement.claim && judgement.claim->bound.size() > longest_bound_in_a_cell;
}

std::vector<Row> verdict_rows(const CheckResult& result) {
    std::vector<Row> rows{{"claim", "verdict", "worst ratio", "grows as", "bound"}};
    for (const Judgement& judgement : result.judgements) {
        if (!judgement.lemma.empty()) continue;
        const std::string bound = judgement.claim ? printable(judgement.claim->bound) : "";
        rows.push_back({subject_of(judgement),
                        name_of(judgement.verdict) + (judgement.loose ? ", loose" : ""),
                        judgement.worst_ratio ? rounded(*judgement.worst_ratio) : "",
                        judgement.growth, has_long_bound(judgement) ? "below" : bound});
    }
    for (const auto& [resource, growth] : result.growth)
        rows.push_back(
            {name_of(resource), "no claim", "", growth.empty() ? "unclear" : growth, ""});
    return rows;
}

/// Empty if there are none.
std::vector<Row> lemma_rows(const CheckResult& result) {
    std::vector<Row> rows;
    for (const Judgement& judgement : result.judgements) {
        if (judgement.lemma.empty()) continue;
        if (rows.empty()) rows.push_back({"verdict", "worst ratio", "lemma"});
        rows.push_back(
            {name_of(judgement.verdict) + (judgement.loose ? ", loose" : ""),
             judgement.worst_ratio ? rounded(*judgement.worst_ratio) : "",
             printable(judgement.lemma.size() > longest_lemma_in_a_cell
                           ? judgement.lemma.substr(0, judgement.lemma.find(" <=")) + " <= below"
                           : judgement.lemma)});
    }
    return rows;
}

std::string extent_of(const CheckResult& result) {
    return counted(result.runs, "run") +
           (result.largest_n > 0 ? ", N up to " + grouped(result.largest_n) : "") +
           (result.least_n > 1 ? ", bounds tested from N = " + grouped(result.least_n) : "");
}

/// The sentences below the table.
std::vector<std::string> notes_on(const Judgement& judgement, const CheckResult& result) {
    std::vector<std::string> notes;
    const std::string subject = subject_of(judgement);
    if (subject == "answers" && judgement.verdict == Verdict::upheld && result.proved_n > 0)
        notes.push_back("answers: proved right on every input of up to " +
                        counted(result.proved_n, "key"));
    if (has_long_bound(judgement))
        notes.push_back("the bound on " + subject + ": " + judgement.claim->bound);
    if (judgement.lemma.size() > longest_lemma_in_a_cell) notes.push_back(judgement.lemma);
    if (!judgement.remark.empty()) notes.push_back(subject + ": " + judgement.remark);
    return notes;
}

Plot ratios_of(const CheckResult& result) {
    Plot plot{result.algorithm->name + ": cost / bound", "N", "worst cost / bound"};
    bool has_constant = false;
    for (const Judgement& judgement : result.judgements) {
        if (!judgement.claim) continue;
        plot.curves.push_back({subject_of(judgement), judgement.ratios});
        has_constant = has_constant || Bound::has_constant(judgement.claim->bound);
    }
    if (has_constant) {
        plot.curves.push_back(
            {"the bound",
             {{static_cast<double>(result.least_n), 1}, {static_cast<double>(result.largest_n), 1}},
             true});
    }
    return plot;
}

}  // namespace

bool has_verdict(const std::vector<CheckResult>& results, Verdict verdict) {
    for (const CheckResult& result : results) {
        for (const Judgement& judgement : result.judgements) {
            if (judgement.verdict == verdict) return true;
        }
    }
    return false;
}

std::string check_text(const CheckResult& result, const CommandFor& command_for) {
    std::string text = printable(result.algorithm->name) + ": " + extent_of(result) + "\n" +
                       table(verdict_rows(result), "llrll", "  ") + "\n";
    if (const std::vector<Row> rows = lemma_rows(result); !rows.empty())
        text += table(rows, "lrl", "  ") + "\n";
    for (const Judgement& judgement : result.judgements) {
        for (const std::string& note : notes_on(judgement, result))
            text += wrapped(printable(note), "  ", "    ");
        if (!judgement.counterexample) continue;
        text += wrapped(printable(judgement.counterexample->label) + ":", "    ", "    ") +
                "      " + printable(command_for(judgement.counterexample->request)) + "\n";
    }
    return text;
}

std::string check_page(const std::vector<CheckResult>& results, const CommandFor& command_for) {
    Page page{"wordram check"};
    page.paragraph(check_caveat);
    page.paragraph(
        "Costly inputs stop at smaller sizes than cheap ones, so a curve may drop at its end.");
    for (const CheckResult& result : results) {
        page.heading(result.algorithm->name);
        page.paragraph(extent_of(result));
        if (!result.algorithm->audited)
            page.paragraph("Warning: " + not_audited(result.algorithm->name) + ".");
        page.table(verdict_rows(result), "llrll");
        if (const std::vector<Row> rows = lemma_rows(result); !rows.empty())
            page.table(rows, "lrl");
        for (const Judgement& judgement : result.judgements) {
            for (const std::string& note : notes_on(judgement, result)) page.paragraph(note);
            if (!judgement.counterexample) continue;
            page.paragraph(judgement.counterexample->label + ":");
            page.command(command_for(judgement.counterexample->request));
        }
        if (const Plot plot = ratios_of(result); !plot.curves.empty())
            page.plot(plot, result.algorithm->name);
    }
    return page.html();
}

}  // namespace wordram
