#include <algorithm>
#include <array>
#include <cmath>

#include <wordram/lab/report/markup.hpp>
#include <wordram/lab/report/plot.hpp>

namespace wordram {
namespace {

constexpr double plot_left = 72;
constexpr double plot_right = 690;
constexpr double plot_top = 48;
constexpr double legend_line = 19;

/// Okabe and Ito's palette, without its yellow, and shapes of a number coprime to that of the
/// colours.
constexpr std::array colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                             "#e69f00", "#56b4e9", "#222222"};
constexpr std::array markers{"m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "m-3.6-3.6h7.2v7.2h-7.2z",
                             "m0-5l5 8.5h-10z", "m0-5.2l5.2 5.2l-5.2 5.2l-5.2-5.2z",
                             "m0 5l5-8.5h-10z"};

std::string pixels(double value) { return std::to_string(std::lround(value)); }

std::string text_at(double x, double y, const std::string& attributes, const std::string& markup) {
    return "<text x='" + pixels(x) + "' y='" + pixels(y) + "' " + attributes + ">" + markup +
           "</text>\n";
}

std::string grid_line(const std::string& path) {
    return "<path d='" + path + "' stroke='#e2e2e2'/>\n";
}

/// Whole ticks from `first` to `last`, of lg x, log10 y or y itself.
struct Axis {
    void include(double value) {
        first = std::min(first, std::floor(value));
        last = std::max({last, std::ceil(value), first + 1});
    }
    [[nodiscard]] int stride() const { return static_cast<int>(std::ceil((last - first) / 12)); }
    [[nodiscard]] double share(double value) const { return (value - first) / (last - first); }

    double first = 1e9;
    double last = -1e9;
};

class Canvas {
public:
    explicit Canvas(const Plot& plot)
        : plot_(plot),
          bottom_(plot_top +
                  std::max(300.0, legend_line * static_cast<double>(plot.curves.size()))) {
        if (!plot.logarithmic_y) y_.include(0);
        for (const Curve& curve : plot.curves) {
            for (const Point& point : curve.points) {
                if (is_shown(point)) x_.include(std::log2(point.x)), y_.include(scaled(point.y));
            }
        }
        if (x_.last < x_.first) x_.include(0), y_.include(0);
    }

    [[nodiscard]] double height() const { return bottom_ + 56; }
    [[nodiscard]] std::string axes() const;
    [[nodiscard]] std::string curve(std::size_t index) const;

private:
    [[nodiscard]] bool is_shown(const Point& point) const {
        return point.x > 0 && (point.y > 0 || !plot_.logarithmic_y);
    }
    [[nodiscard]] double scaled(double y) const { return plot_.logarithmic_y ? std::log10(y) : y; }
    [[nodiscard]] double x_pixel(double tick) const {
        return plot_left + x_.share(tick) * (plot_right - plot_left);
    }
    [[nodiscard]] double y_pixel(double tick) const {
        return bottom_ - y_.share(tick) * (bottom_ - plot_top);
    }

    const Plot& plot_;
    double bottom_;
    Axis x_;
    Axis y_;
};

std::string Canvas::axes() const {
    std::string svg;
    for (auto tick = static_cast<int>(x_.first); tick <= x_.last; tick += x_.stride()) {
        svg +=
            grid_line("M" + pixels(x_pixel(tick)) + " " + pixels(plot_top) + "V" + pixels(bottom_));
        svg += text_at(x_pixel(tick), bottom_ + 20, "text-anchor='middle'",
                       "2<tspan dy='-5' font-size='10'>" + std::to_string(tick) + "</tspan>");
    }
    for (auto tick = static_cast<int>(y_.first); tick <= y_.last; tick += y_.stride()) {
        svg += grid_line("M" + pixels(plot_left) + " " + pixels(y_pixel(tick)) + "H" +
                         pixels(plot_right));
        svg += text_at(plot_left - 7, y_pixel(tick) + 4, "text-anchor='end'",
                       rounded(plot_.logarithmic_y ? std::pow(10, tick) : tick));
    }
    svg += text_at((plot_left + plot_right) / 2, bottom_ + 44, "text-anchor='middle'",
                   escaped(plot_.x_label));
    return svg + text_at(-(plot_top + bottom_) / 2, 16,
                         "text-anchor='middle' transform='rotate(-90)'", escaped(plot_.y_label));
}

std::string Canvas::curve(std::size_t index) const {
    const Curve& curve = plot_.curves[index];
    const std::string colour = curve.is_reference ? "#666666" : colours.at(index % colours.size());
    const auto marker = [&](const std::string& place, const std::string& title) {
        if (curve.is_reference) return std::string{};
        return "<path d='M" + place + markers.at(index % markers.size()) + "' fill='" + colour +
               "'><title>" + escaped(title) + "</title></path>\n";
    };
    std::string line;
    std::string dots;
    for (const Point& point : curve.points) {
        if (!is_shown(point)) continue;
        const std::string place =
            pixels(x_pixel(std::log2(point.x))) + " " + pixels(y_pixel(scaled(point.y)));
        line += (line.empty() ? "M" : "L") + place;
        dots += marker(place, curve.label + ": " + rounded(point.y) + " at " + rounded(point.x));
    }
    const double row = plot_top + 6 + legend_line * static_cast<double>(index);
    if (curve.points.size() > 1) line += "M" + pixels(plot_right + 16) + " " + pixels(row) + "h28";
    return "<path d='" + line + "' fill='none' stroke-width='1.6' stroke='" + colour +
           (curve.is_reference ? "' stroke-dasharray='6 4" : "") + "'/>\n" + dots +
           marker(pixels(plot_right + 30) + " " + pixels(row), curve.label) +
           text_at(plot_right + 52, row + 4, "", escaped(curve.label));
}

}  // namespace

std::string svg_of(const Plot& plot) {
    const Canvas canvas{plot};
    std::string svg =
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 960 " + pixels(canvas.height()) +
        "' font-family='sans-serif' font-size='13' role='img'>\n<title>" + escaped(plot.title) +
        "</title>\n<rect width='100%' height='100%' fill='white'/>\n" +
        text_at(plot_left, 26, "font-size='16' font-weight='bold'", escaped(plot.title)) +
        canvas.axes();
    for (std::size_t i = 0; i < plot.curves.size(); ++i) svg += canvas.curve(i);
    return svg + "</svg>\n";
}

}  // namespace wordram
