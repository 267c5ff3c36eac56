#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/report/check_report.hpp>
#include <wordram/lab/report/markup.hpp>
#include <wordram/lab/report/page.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

std::string subject_of(const Judgement& judgement) {
    if (!judgement.claim) return "answers";
    const Claim& claim = *judgement.claim;
    return (claim.guarantee == Guarantee::worst_case ? "" : name_of(claim.guarantee) + " ") +
           name_of(claim.resource);
}

std::vector<Row> verdict_rows(const CheckResult& result) {
    std::vector<Row> rows{{"claim", "verdict", "worst ratio", "grows as", "bound"}};
    for (const Judgement& judgement : result.judgements) {
        rows.push_back(
            {subject_of(judgement), name_of(judgement.verdict) + (judgement.loose ? ", loose" : ""),
             judgement.worst_ratio ? rounded(*judgement.worst_ratio) : "", judgement.growth,
             judgement.claim ? printable(judgement.claim->bound) : ""});
    }
    return rows;
}

std::string extent_of(const CheckResult& result) {
    return counted(result.runs, "run") + ", N up to " + grouped(result.largest_n) +
           (result.least_n > 1 ? ", bounds from " + grouped(result.least_n) : "");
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
                       table(verdict_rows(result), "llrll", "  ");
    for (const Judgement& judgement : result.judgements) {
        if (judgement.remark.empty()) continue;
        text += "  " + subject_of(judgement) + ": " + printable(judgement.remark) + "\n";
        if (judgement.counterexample)
            text +=
                "    " +
                printable(command_for(request_of(*judgement.counterexample, *result.algorithm))) +
                "\n";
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
        page.table(verdict_rows(result), "llrll");
        for (const Judgement& judgement : result.judgements) {
            if (!judgement.remark.empty())
                page.paragraph(subject_of(judgement) + ": " + judgement.remark);
            if (judgement.counterexample)
                page.command(command_for(request_of(*judgement.counterexample, *result.algorithm)));
        }
        if (result.judgements.size() > 1) page.plot(ratios_of(result), result.algorithm->name);
    }
    return page.html();
}

}  // namespace wordram
