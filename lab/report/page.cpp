#include <wordram/lab/report/markup.hpp>
#include <wordram/lab/report/page.hpp>

namespace wordram {

Page::Page(const std::string& title)
    : html_(R"(<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse; margin: 1rem 0; font-variant-numeric: tabular-nums }
th, td { text-align: left; vertical-align: top; padding: .2rem .7rem; border-bottom: 1px solid #ddd }
.r { text-align: right; white-space: nowrap }
figure { margin: 1.5rem 0 }
figcaption { text-align: right; font-size: 13px }
pre { background: #f4f4f4; padding: .6rem; white-space: pre-wrap }
</style>
<title>)" + escaped(title) +
            "</title>\n</head>\n<body>\n<h1>" + escaped(title) + "</h1>\n") {}

void Page::heading(const std::string& text) { html_ += "<h2>" + escaped(text) + "</h2>\n"; }
void Page::paragraph(const std::string& text) { html_ += "<p>" + escaped(text) + "</p>\n"; }
void Page::command(const std::string& text) { html_ += "<pre>" + escaped(text) + "</pre>\n"; }

void Page::table(const std::vector<std::vector<std::string>>& rows, std::string_view alignment) {
    html_ += "<table>\n";
    for (const auto& row : rows) {
        const std::string tag = &row == rows.data() ? "th" : "td";
        html_ += "<tr>";
        for (std::size_t i = 0; i < row.size(); ++i) {
            html_ += "<" + tag + (alignment[i] == 'r' ? " class=r>" : ">") + escaped(row[i]);
        }
        html_ += "</tr>\n";
    }
    html_ += "</table>\n";
}

void Page::plot(const Plot& plot, const std::string& name) {
    const std::string svg = svg_of(plot);
    html_ += "<figure>\n" + svg + "<figcaption><a download='" + escaped(name) +
             ".svg' href='data:image/svg+xml;base64," + base64(svg) +
             "'>Save as SVG</a></figcaption>\n</figure>\n";
}

}  // namespace wordram
