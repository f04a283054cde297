#include "sweep/sweep.hpp"

#include <cassert>

namespace tightline::sweep {
namespace {

// A fraction of a millisecond between looks at the clock.
constexpr std::uint64_t states_between_checks = 2048;
// Searches part ways within this many places. After that, one order for all meets more of the
// table.
constexpr Vertex shuffled_depth = 6;
// A hub has this many times the mean degree.
constexpr double hub_degree_ratio = 1.5;

}  // namespace

Sweep::Sweep(const Graph& graph, const DistanceMatrix& distance, const Symmetry& symmetry,
             RefutedStates& refuted, std::uint64_t seed, Limits& limits)
    : size_(graph.size()),
      distance_(distance),
      limits_(limits),
      walk_(size_, distance),
      hubless_walk_(walk_),
      refuted_(refuted),
      random_(seed),
      leaders_of_(size_),
      frames_(size_ + 1),
      deadline_(size_) {
  const double mean_degree = 2.0 * static_cast<double>(graph.edge_count()) / size_;
  for (Vertex v = 0; v < size_; ++v) {
    all_ |= VertexSet(v);
    if (graph.degree(v) > hub_degree_ratio * mean_degree) hubs_ |= VertexSet(v);
  }
  for (const Symmetry::Leader& leader : symmetry.leaders) {
    for (const Vertex w : leader.followers) leaders_of_[w] |= VertexSet(leader.vertex);
  }
}

void Sweep::begin(Position width) {
  assert(width <= max_width);
  width_ = width;
  depth_ = 0;
  for (Frame& frame : frames_) frame.state.width = static_cast<std::uint8_t>(width);
  frames_[0].untried = {};
  frames_[0].favoured = VertexSet::random(random_);
  for (const Vertex v : all_) {
    if (leaders_of_[v].empty()) frames_[0].untried |= VertexSet(v);
  }
}

Outcome Sweep::decide(Width width, Effort effort) {
  if (width != width_) begin(static_cast<Position>(width));
  for (const Effort end = spent_ + effort; depth_ < size_;) {
    if (frames_[depth_].untried.empty()) {
      if (depth_ == 0) return {Verdict::no, {}};
      leave();
      continue;
    }
    if (enter(take_next(frames_[depth_]))) ++depth_;
    if (spent_ >= end || (states_ % states_between_checks == 0 && limits_.reached())) return {};
  }
  Order order;
  for (Vertex place = 1; place <= size_; ++place) order.push_back(frames_[place].state.last);
  return {Verdict::yes, order};
}

// Near vertices first: they leave the most slack, so their refutations cover the later ones.
Vertex Sweep::take_next(Frame& frame) {
  const VertexSet adjacent = frame.untried & walk_.neighbours(frame.state.last);
  const VertexSet nearest = adjacent.empty() ? frame.untried : adjacent;
  const Vertex v = *(nearest.meets(frame.favoured) ? nearest & frame.favoured : nearest);
  frame.untried = frame.untried - VertexSet(v);
  return v;
}

/// Fills the next frame with v. Returns false if nothing can follow.
bool Sweep::enter(Vertex v) {
  ++states_;
  spent_ += 40;
  const Frame& before = frames_[depth_];
  Frame& frame = frames_[depth_ + 1];
  frame.state.placed = before.state.placed | VertexSet(v);
  frame.state.last = static_cast<std::uint8_t>(v);
  frame.position = depth_ == 0 ? 0 : before.position + distance_(before.state.last, v);
  frame.called = before.called | walk_.neighbours(v);
  frame.states_before = states_;
  for (const Vertex u : frame.called - before.called) deadline_[u] = frame.position + width_;

  VertexSet choices = all_ - frame.state.placed;
  if (!deadlines_hold(frame, choices)) return false;

  frame.state.slack = {};
  std::size_t index = 0;
  for (const Vertex u : frame.called - frame.state.placed) {
    frame.state.slack[index++] = static_cast<std::uint8_t>(deadline_[u] - frame.position);
  }
  spent_ += 150;
  if (refuted_.covers(frame.state)) return false;
  frame.untried = without_dominated(frame, choices);
  frame.favoured = depth_ < shuffled_depth ? VertexSet::random(random_) : VertexSet();
  return true;
}

/// Fills groups_ with the waiting vertices, most urgent first, and returns how many groups it made.
std::size_t Sweep::group_waiting(const Frame& frame) {
  std::size_t groups = 0;
  VertexSet seen = frame.state.placed;
  Vertex place = 1;
  while (frames_[place].position + width_ < frame.position) ++place;
  for (; place <= depth_ + 1; ++place) {
    const VertexSet fresh = frames_[place].called - seen;
    if (!fresh.empty()) groups_[groups++] = {fresh, deadline_[*fresh] - frame.position};
    seen |= fresh;
  }
  return groups;
}

/// Also drops from `choices` the vertices that would leave no time for the most urgent ones.
bool Sweep::deadlines_hold(const Frame& frame, VertexSet& choices) {
  const Vertex last = frame.state.last;
  walk_.start(last);
  hubless_walk_.start(last);
  VertexSet grouped = frame.state.placed | frame.called;
  VertexSet due;
  Position due_count = 0;
  for (std::size_t next = 0, groups = group_waiting(frame); next < groups; ++next) {
    const auto [group, slack] = groups_[next];
    VertexSet beyond;
    for (const Vertex u : group) {
      spent_ += 35;
      ++due_count;
      if (walk_.add(u) > slack || distance_(last, u) > slack) return false;
      if (!hubs_.empty() && !hubs_.meets(VertexSet(u)) && hubless_walk_.add(u) > slack)
        return false;
      beyond |= walk_.neighbours(u) - grouped;
    }
    // The neighbours of a group are due one width later. That pays only where hubs make them many.
    if (!beyond.empty() && !hubs_.empty() && slack < 2 * width_) {
      groups_[groups++] = {beyond, slack + width_};
      grouped |= beyond;
    }
    due |= group;
    if (slack > width_) continue;
    // After a step to a vertex that is not due, each due one takes at least one more.
    for (const Vertex u : choices - due) {
      if (distance_(last, u) > slack - due_count) choices = choices - VertexSet(u);
    }
  }
  return true;
}

VertexSet Sweep::without_dominated(const Frame& frame, VertexSet choices) const {
  const VertexSet placed = frame.state.placed;
  const DistanceMatrix::Entry* from_last = distance_.row(frame.state.last);
  for (const Vertex v : choices) {
    if (!(leaders_of_[v] - placed).empty()) choices = choices - VertexSet(v);
  }
  for (const Vertex free : choices) {
    if (!(walk_.neighbours(free) - placed - frame.called).empty()) continue;
    for (const Vertex v : choices - VertexSet(free)) {
      if (from_last[free] + distance_(free, v) == from_last[v]) choices = choices - VertexSet(v);
    }
  }
  return choices;
}

void Sweep::leave() {
  Frame& frame = frames_[depth_--];
  const std::uint64_t work = states_ - frame.states_before;
  frame.state.worth = static_cast<std::uint8_t>(1 + highest_bit(work + 1));
  refuted_.add(frame.state);
}

}  // namespace tightline::sweep
