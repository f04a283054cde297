#include "solve/ascent.hpp"

#include <algorithm>
#include <utility>

namespace tightline {

Width Ascent::next_width(Effort effort) {
  const std::lock_guard<std::mutex> lock(mutex_);
  const Width least = standing_.least_open();
  const Width most = std::max(least, standing_.possible_up_to(standing_.most_open() - 1));
  const bool refuted = width_ < least;
  const bool too_hard = width_ > least && spent_here_ > spent_before_ + effort;
  if (refuted && spent_here_ <= std::max(effort, spent_before_ / 4))
    skip_ = std::min(2 * skip_ + 1, most);
  if (too_hard) skip_ = (width_ - least) / 2;
  if (refuted || too_hard || width_ > most) {
    width_ = standing_.possible_up_to(std::min(least + skip_, (least + most + 1) / 2));
    spent_before_ += std::exchange(spent_here_, 0);
  }
  spent_here_ += effort;
  return width_;
}

}  // namespace tightline
