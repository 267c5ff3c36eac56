#include <wordram/lab/input/time_keys.hpp>

namespace wordram {
namespace {

class TimeKeys final : public Input {
public:
    TimeKeys(std::unique_ptr<Input> texts, DateOrder order)
        : texts_(std::move(texts)), order_(order) {
        Spool times;
        for (std::uint64_t position = 0; position < texts_->size(); ++position)
            times.add(written_moment(texts_->text_at(position), order).value_or(Moment{}).time);
        mapped_ = times.finish();
        times_ = mapped_->as<Moment::Time>();
    }

    [[nodiscard]] std::uint64_t size() const override { return times_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override {
        return times_[left] <=> times_[right];
    }
    [[nodiscard]] std::string text_at(std::uint64_t position) const override {
        return texts_->text_at(position);
    }
    [[nodiscard]] Spelling spelling() const override {
        return order_ == DateOrder::day_first ? Spelling::time : Spelling::month_first_time;
    }

private:
    std::unique_ptr<Input> texts_;
    DateOrder order_;
    std::shared_ptr<const Mapping> mapped_;
    std::span<const Moment::Time> times_;
};

}  // namespace

std::string TimeKeyBuilder::add(std::string_view cell) {
    const auto day_first = written_moment(cell, DateOrder::day_first);
    const auto month_first = written_moment(cell, DateOrder::month_first);
    if (!day_first && !month_first)
        return " is not a date or time like those above; give --missing to skip it";
    if (!order_ && !(day_first && month_first))
        order_ = day_first ? DateOrder::day_first : DateOrder::month_first;
    const auto moment = order_ == DateOrder::month_first ? month_first : day_first;
    if (!moment) {
        return order_ == DateOrder::month_first
                   ? " is no date with the month first, as the others are read"
                   : " is no date with the day first, as the others are read";
    }
    depends_on_order_ =
        depends_on_order_ || !day_first || !month_first || day_first->time != month_first->time;
    if (form_.value_or(moment->form) != moment->form)
        return " has another form than the times above; write all with the same parts, and all or "
               "none with a zone";
    form_ = moment->form;
    texts_.add_text(cell);
    return {};
}

std::unique_ptr<Input> TimeKeyBuilder::finish() {
    return std::make_unique<TimeKeys>(texts_.finish(true), order_.value_or(DateOrder::day_first));
}

}  // namespace wordram
