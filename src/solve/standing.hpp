// What is known so far about one connected graph. The threads that work on it meet here.

#pragma once

#include <atomic>
#include <limits>
#include <mutex>

#include "graph/graph.hpp"
#include "support/limits.hpp"
#include "tightline/tightline.hpp"

namespace tightline {

/// When the work is done: with a layout of width `enough`, or a proof that `most` is too narrow.
/// An optimum needs neither; a yes-or-no question sets both to its width.
struct Goal {
  Width enough = 0;
  Width most = std::numeric_limits<Width>::max();
};

class Standing {
 public:
  /// Starts from a lower bound of 1 and the given layout.
  Standing(const Graph& graph, Problem problem, Goal goal, Order order);

  const Graph& graph() const { return graph_; }
  Problem problem() const { return problem_; }
  Width lower() const { return lower_; }
  Width upper() const { return upper_; }
  /// The best layout, and its width.
  std::pair<Order, Width> best() const;

  /// The widths still worth asking about run from least_open() to most_open().
  Width least_open() const;
  Width most_open() const;
  /// The widest that a layout can have, of those up to `width`.
  Width possible_up_to(Width width) const { return odd_ && width % 2 == 0 ? width - 1 : width; }
  /// How many are open below most_open().
  Width open_below_top() const { return (most_open() - least_open()) / (odd_ ? 2 : 1); }
  bool settled() const { return least_open() > most_open(); }

  /// Scores a layout, and keeps it if it is the best so far. Returns the score, or upper() if
  /// `limits` are given and are reached while scoring.
  Width offer(const Order& order, Limits* limits = nullptr);
  void raise_lower(Width proven);
  /// Not while threads are at work.
  void be_content_with(Width enough);
  /// Likewise. For when every layout is known to have an odd width: then only those are open.
  void keep_to_odd_widths();

 private:
  const Graph& graph_;
  Problem problem_;
  Goal goal_;
  bool odd_ = false;
  mutable std::mutex mutex_;
  std::atomic<Width> lower_{1};
  std::atomic<Width> upper_;
  Order order_;
};

}  // namespace tightline
