// The step of a nogood that asks only on which side of some cuts each vertex stands. The cuts are
// one width apart, and the step lists a tree of cases, each of which must end in a contradiction.
//
// Room.       No more vertices stand before a cut than there are places, and none on both sides.
// Edge.       A vertex that stands before a cut has its neighbours before the next.
// Lookahead.  So if v stands before a cut, all within r edges of v stand before the r-th cut after
//             it. If there is no room for them, v stands after the cut.
//
// Each holds for the line seen from either end.

#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "checker/replay.hpp"
#include "support/bit_set.hpp"

namespace tightline::checker {

class Strata {
 public:
  /// Rejects a question that has no such step.
  explicit Strata(const Question& question);

  /// Starts on a tree, from the replay's bounds. The first cut has `first` places before it.
  void start(std::int64_t first, const Replay& replay);
  /// Opens a case.
  void suppose(Literal literal);
  /// Rejects the line unless there is a contradiction. Then goes on with the opposite of the last
  /// open case, if there is one.
  void close();

 private:
  using Set = BitSet<4>;
  static constexpr int most_cuts = 8;

  /// One cut, seen from one end.
  struct Cut {
    Set before;
    Set handled;  ///< Those whose neighbours are before the next cut.
    bool grown = true;
  };
  /// By end, and then by cut, counted from that end.
  using State = std::array<std::array<Cut, most_cuts>, 2>;
  struct Case {
    State state;
    Literal supposed;
  };

  Position places_before(int end, int cut) const { return first_[end] + cut * width_; }
  void put(int end, int cut, const Set& vertices);
  void assume(Literal literal);
  bool settle();
  bool apply_rules(int end, int cut);

  const Question& question_;
  Vertex size_;
  Position width_;
  Set all_;
  std::vector<std::array<Set, most_cuts>> balls_;  ///< By centre and radius.

  std::array<Position, 2> first_{};
  int cuts_ = 0;
  State state_;
  std::vector<Case> cases_;
};

}  // namespace tightline::checker
