// A report as one HTML page that needs nothing else. All text given to it stays text.
#pragma once

#include <string>
#include <vector>

#include <wordram/lab/report/plot.hpp>

namespace wordram {

class Page {
public:
    explicit Page(const std::string& title);

    void heading(const std::string& text);
    void paragraph(const std::string& text);
    void command(const std::string& text);
    /// The first row is the header. `alignment` has an 'l' or an 'r' for each column.
    void table(const std::vector<std::vector<std::string>>& rows, std::string_view alignment);
    /// With a link that saves it as `name`.svg.
    void plot(const Plot& plot, const std::string& name);

    [[nodiscard]] std::string html() const { return html_ + "</body>\n</html>\n"; }

private:
    std::string html_;
};

}  // namespace wordram
