// One labelled plot as SVG. Each curve has its own pair of colour and marker, so none relies on
// hue.
#pragma once

#include <string>
#include <vector>

#include <wordram/lab/check/growth.hpp>

namespace wordram {

struct Curve {
    std::string label;
    Series points;
    bool is_reference = false;  ///< A grey dashed line without markers.
};

/// The x axis is logarithmic, with ticks at powers of two.
struct Plot {
    std::string title;
    std::string x_label;
    std::string y_label;
    bool logarithmic_y = true;
    std::vector<Curve> curves = {};
};

/// A whole SVG document. Points that a logarithmic axis cannot show are left out.
std::string svg_of(const Plot& plot);

}  // namespace wordram
