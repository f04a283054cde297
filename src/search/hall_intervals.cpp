#include "search/hall_intervals.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace tightline::search {

HallIntervals::HallIntervals(Trail& trail)
    : Propagator(trail),
      taken_(trail.last() + 1 + trail.size()),
      full_(trail.last() + 1),
      sorted_(trail.size()),
      tally_(trail.last() + 1) {}

bool HallIntervals::propagate() {
  skip_news();
  if (trail_.on_trial()) return true;
  for (const Direction direction : {0, 1}) {
    sort_by_upper(direction);
    find_pushes();
    trail_.spend(12 * trail_.size() + trail_.last());
    for (const auto& [side, first, last] : pushes_) {
      if (!trail_.infer(trail_.at_least(side, last + 1), {Rule::hall, first, last})) return false;
    }
  }
  return true;
}

void HallIntervals::sort_by_upper(Direction direction) {
  std::fill(tally_.begin(), tally_.end(), 0);
  const Side end = 2 * trail_.size();
  for (Side side = direction; side < end; side += 2) ++tally_[trail_.upper(side)];
  Vertex before = 0;
  for (Vertex& count : tally_) before += std::exchange(count, before);
  for (Side side = direction; side < end; side += 2) sorted_[tally_[trail_.upper(side)]++] = side;
}

// A vertex seated past its upper bound is a conflict. The one seated furthest past it is reported,
// since all the bounds in its explanation can be weaker by that much.
void HallIntervals::find_pushes() {
  taken_.clear();
  full_.clear();
  pushes_.clear();
  const auto run_start = [](const BitRow& row, Position inside) {
    return static_cast<Position>(row.previous_clear(inside) + 1);
  };
  Position overflow = 0;
  for (const Side side : sorted_) {
    const Position lower = trail_.lower(side);
    const Position upper = trail_.upper(side);
    const auto seat = static_cast<Position>(taken_.next_clear(lower));
    taken_.set(seat);
    if (seat - upper > overflow) {
      overflow = seat - upper;
      pushes_.assign(1, {side, run_start(taken_, seat), std::min(seat - 1, trail_.last())});
    }
    if (overflow > 0) continue;
    if (full_[lower]) {
      const auto past = static_cast<Position>(full_.next_clear(lower));
      pushes_.push_back({side, run_start(full_, lower), past - 1});
    }
    if (taken_[upper]) full_.set_range(run_start(taken_, upper), upper);
  }
}

Reason HallIntervals::explain(const Question& question, std::vector<Literal>& because) {
  const Push push{opposite(question.literal.side), question.reason.first, question.reason.second};
  find_members(push, question.time);
  const Position first = best_start(push, trail_.lower_before(push.side, question.time));

  because.push_back(trail_.at_least(push.side, first));
  for (const Member& member : members_) {
    if (member.lower < first) continue;
    because.push_back({member.side, push.last});
    if (first > 0) because.push_back(trail_.at_least(member.side, first));
  }
  if (direction_of(push.side) == 0) return {Rule::hall, first, push.last};
  return {Rule::hall, trail_.last() - push.last, trail_.last() - first};
}

/// Just enough vertices to fill the interval, as things stood before `time`.
void HallIntervals::find_members(const Push& push, Time time) {
  members_.clear();
  for (Side side = direction_of(push.side); side < 2 * trail_.size(); side += 2) {
    if (trail_.upper(side) > push.last || trail_.lower(side) < push.first) continue;
    const Member member{side, trail_.lower_before(side, time), trail_.upper_before(side, time)};
    if (side != push.side && push.first <= member.lower && member.upper <= push.last) {
      members_.push_back(member);
    }
  }
  trail_.spend(3 * trail_.size() + 20 * static_cast<Effort>(members_.size()));

  const std::size_t places = push.last - push.first + 1;
  assert(members_.size() >= places);
  if (members_.size() == places) return;
  std::sort(members_.begin(), members_.end(), [](const Member& a, const Member& b) {
    return std::tie(a.upper, a.side) < std::tie(b.upper, b.side);
  });
  members_.resize(places);
}

// The shortest full interval that ends at the same place and starts at or before `reach` needs the
// fewest vertices, but one that starts at 0 needs no lower bounds, and so half the literals each.
Position HallIntervals::best_start(const Push& push, Position reach) {
  std::fill(tally_.begin() + push.first, tally_.begin() + push.last + 1, 0);
  for (const Member& member : members_) ++tally_[member.lower];
  Position start = push.last;
  for (Vertex inside = tally_[start]; start > reach || inside < push.last - start + 1;) {
    inside += tally_[--start];
  }
  return push.first == 0 && 2 * (push.last - start + 1) > push.last ? 0 : start;
}

template <>
std::unique_ptr<Propagator> make_propagator<Rule::hall>(const Parts& parts) {
  return std::make_unique<HallIntervals>(parts.trail);
}

}  // namespace tightline::search
