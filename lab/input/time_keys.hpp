// Moments as keys: ordered by time, and shown as they were written.
#pragma once

#include <wordram/lab/input/byte_keys.hpp>
#include <wordram/lab/input/moment.hpp>

namespace wordram {

class TimeKeyBuilder {
public:
    /// Without an order, the first date that can be read in only one way settles it.
    explicit TimeKeyBuilder(std::optional<DateOrder> order) : order_(order) {}

    /// Returns what is wrong with it, to follow its text in a message, or nothing.
    std::string add(std::string_view cell);

    [[nodiscard]] std::optional<DateOrder> order() const { return order_; }
    /// Whether some date so far is another one in the other order.
    [[nodiscard]] bool depends_on_order() const { return depends_on_order_; }

    std::unique_ptr<Input> finish();

private:
    std::optional<DateOrder> order_;
    std::optional<Moment::Form> form_;
    bool depends_on_order_ = false;
    ByteKeyBuilder texts_;
};

}  // namespace wordram
