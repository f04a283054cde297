// The rules by which the checker narrows down where each vertex can stand.
//
// Vertex v stands at x[v], from 0 to `last`. It has two sides: x[v], and last - x[v], which is its
// position seen from the other end. A lower bound on one side is an upper bound on the other, so
// there are only upper bounds, and each rule is written once.
//
// Every bound changes in assume(). The checker is sound if no caller of it, or of contradict(),
// cuts off a layout that was within the bounds before; each says why it does not. The queues only
// decide when a rule runs, so a slip in them could reject a true certificate, but never accept a
// false one.

#pragma once

#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

#include "checker/denial.hpp"
#include "checker/reach.hpp"

namespace tightline::checker {

using Side = std::int32_t;

constexpr Side from_left(Vertex v) {
  return 2 * v;
}
constexpr Side from_right(Vertex v) {
  return 2 * v + 1;
}

/// "This side is at most `bound`."
struct Literal {
  Side side;
  Position bound;
};

/// Literals that cannot all hold.
using Nogood = std::vector<Literal>;

/// A denial on a line: that the vertices can stand on 0, ..., last with no edge too long, and each
/// pair at least its gap apart.
struct Question : Denial {
  explicit Question(const Denial& denial) : Denial(denial), last(denial.graph.size() - 1) {}

  Position gap(Vertex u, Vertex v) const {
    return problem == Problem::bandwidth ? 1 : distances[u][v];
  }

  Position last;
  Vertex pin = no_vertex;                            ///< For distortion: it stands at last / 2.
  std::vector<std::vector<std::int16_t>> distances;  ///< For distortion.
};

class Replay {
 public:
  /// The bounds that start_over() goes back to.
  struct Root {
    std::vector<Position> upper;
    bool contradiction = false;
  };

  explicit Replay(const Question& question);

  /// Adds the local rule earlier + gap <= later. Call it before anything is settled.
  void add_arc(Side earlier, Position gap, Side later);

  void assume(Literal literal) {
    if (literal.bound < upper_[literal.side]) tighten(literal);
  }
  Position upper(Side side) const { return upper_[side]; }
  /// For a step that has shown there to be no layout within the bounds.
  void contradict() { contradiction_ = true; }
  void apply_nogood(const Nogood& nogood);
  void apply_interval(Position first, Position last);
  void apply_lookahead(Side side, Position end);

  /// Runs the local rules until they add nothing. Returns false if a vertex has no place left.
  bool settle();

  /// Settles, and makes the present bounds the root.
  void keep();
  void start_over();
  const Root& root() const { return root_; }
  void return_to(const Root& earlier);

 private:
  /// Sides that wait for a rule, first in first out, each at most once.
  class Queue {
   public:
    explicit Queue(Side sides) : waiting_(sides, false) {}
    bool empty() const { return sides_.empty(); }
    void push(Side side) {
      if (!waiting_[side]) sides_.push_back(side);
      waiting_[side] = true;
    }
    Side pop() {
      const Side side = sides_.front();
      sides_.pop_front();
      waiting_[side] = false;
      return side;
    }

   private:
    std::deque<Side> sides_;
    std::vector<bool> waiting_;
  };

  struct Arc {
    Side earlier;
    Position gap;
  };

  struct Near {
    Vertex vertex;
    Position reach;
  };

  const std::vector<Near>& near_first(Vertex v);
  void add_caps();
  Position lower(Side side) const { return last_ - upper_[side ^ 1]; }
  Position span(Vertex v, Vertex count) const;
  void tighten(Literal literal);
  void apply_neighbourhood(Side side);
  void apply_arcs(Side later);
  void apply_separation(Side side);

  const Question& question_;
  const Graph& graph_;
  Budget& budget_;
  Position last_;
  Position width_;
  Reach reach_;
  std::vector<std::vector<Near>> near_first_;  ///< By vertex; each is filled when first needed.
  std::size_t near_count_ = 0;
  std::vector<Vertex> links_;
  /// By vertex: the least that the neighbourhood rule adds to the bound of a neighbour.
  std::vector<Position> least_step_;
  std::vector<std::vector<Arc>> arcs_;  ///< By the later side.

  std::vector<Position> upper_;
  bool contradiction_ = false;
  Root root_;

  Queue moved_;
  Queue beside_moved_;
  std::vector<Position> near_;
};

}  // namespace tightline::checker
