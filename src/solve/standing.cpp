#include "solve/standing.hpp"

#include <algorithm>
#include <stdexcept>

#include "graph/score.hpp"

namespace tightline {
namespace {

// A bug must surface as an error, never as a wrong answer, so these checks are in every build.
void require(bool condition) {
  if (!condition) throw std::logic_error("internal error: the solver contradicted itself");
}

}  // namespace

Standing::Standing(const Graph& graph, Problem problem, Goal goal, Order order)
    : graph_(graph),
      problem_(problem),
      goal_(goal),
      upper_(score(graph, problem, order)),
      order_(std::move(order)) {}

std::pair<Order, Width> Standing::best() const {
  const std::lock_guard<std::mutex> lock(mutex_);
  return {order_, upper_};
}

Width Standing::least_open() const {
  return std::max(lower(), possible_up_to(goal_.enough));
}

Width Standing::most_open() const {
  return possible_up_to(std::min(upper() - 1, goal_.most));
}

Width Standing::offer(const Order& order, Limits* limits) {
  require(is_permutation(order, graph_.size()));
  const auto coordinate = coordinates_within(graph_, problem_, order, limits);
  if (!coordinate) return upper();
  const Width width = longest_edge(graph_, *coordinate);
  const std::lock_guard<std::mutex> lock(mutex_);
  require(width >= lower_ && width == possible_up_to(width));
  if (width < upper_) {
    order_ = order;
    upper_ = width;
  }
  return width;
}

void Standing::raise_lower(Width proven) {
  const std::lock_guard<std::mutex> lock(mutex_);
  require(proven <= upper_);
  lower_ = std::max(lower(), possible_up_to(proven) < proven ? proven + 1 : proven);
}

void Standing::be_content_with(Width enough) {
  goal_.enough = std::max(goal_.enough, enough);
}

void Standing::keep_to_odd_widths() {
  odd_ = true;
  raise_lower(lower());
}

}  // namespace tightline
