#include <wordram/machine/frame.hpp>
#include <wordram/machine/run.hpp>

namespace wordram {

Frame::Frame(detail::Where where) : return_address_(where) {
    detail::current_run().enter_frame(where);
}

Frame::~Frame() {
    if (detail::Run* run = detail::meter.run) run->leave_frame();
}

}  // namespace wordram
