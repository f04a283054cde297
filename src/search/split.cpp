#include "search/split.hpp"

#include <limits>

namespace tightline::search {

// The members that reach one fork at level L have the same last L bits, and part by the next.
std::optional<Literal> Split::branch(std::size_t member, const Trail& trail, Width width,
                                     std::uint64_t round, std::optional<Literal> proposal) {
  if (trail.level() >= std::numeric_limits<Level>::digits) return std::nullopt;
  const std::size_t parting_bit = std::size_t{1} << trail.level();
  const std::size_t index = parting_bit + member % parting_bit;
  if (index >= members()) return std::nullopt;

  const std::lock_guard<std::mutex> lock(mutex_);
  Fork& fork = forks_[index];
  const bool outdated = fork.width != width || fork.round < round;
  if (outdated || trail.holds(fork.literal) || trail.fails(fork.literal)) {
    if (!proposal) return std::nullopt;
    fork = {width, round, *proposal};
  }
  return (member & parting_bit) == 0 ? fork.literal : trail.negation(fork.literal);
}

}  // namespace tightline::search
