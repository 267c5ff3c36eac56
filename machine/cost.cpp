#include <wordram/machine/cost.hpp>

namespace wordram {

std::string_view name_of(Model model) {
    switch (model) {
        case Model::random_access:
            return "random-access";
        case Model::streaming:
            return "streaming";
        case Model::restore:
            return "restore";
    }
    return {};
}

}  // namespace wordram
