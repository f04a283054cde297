// Lookahead, for bandwidth. If v stood at or before q - r * k, the whole ball of radius r about it
// would be due by q, that is, stand at or before q. If that ball and the vertices that are due by q
// already are together more than q + 1, then v stands later.
//
// It is sound because no edge is longer than k, and the places 0 to q hold q + 1 vertices. The
// other rules need a conflict for each vertex to find the same, where this one counts bits.
//
// With weights, the same holds for k = 1 and distances that add up the edges' caps.
//
// A small graph has all its counts made at once (ball_tallies.hpp). On any other, each vertex is
// probed, and few values of q need a count. If c vertices are due by q, then no more are due by any
// smaller q, so all is well down to q = c - 1.
//
// It runs after the neighbourhoods and hall_ends.cpp, which find any overflow that holds wherever
// v stands. So it meets no conflict of its own, and the search may skip it at will.

#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "graph/balls.hpp"
#include "search/ball_tallies.hpp"
#include "search/propagator.hpp"

namespace tightline::search {

class Lookahead final : public Propagator {
 public:
  /// Whether a pass is cheap enough. On a long and narrow graph it is not.
  static bool affordable(const Balls& balls, Vertex size, Width width);

  /// There must be balls, and the line must have one place a vertex.
  Lookahead(Trail& trail, const Balls& balls);
  /// For a weighted graph, whose balls it makes anew for each width.
  Lookahead(Trail& trail, const Graph& weighted);

  void set_width(Width width) override;
  bool propagate() override;
  /// An inference's reason holds q and the number of a crowd. This returns, for certificates, the
  /// side that had to stand later and q. The explanations of one conflict overlap almost entirely,
  /// so each leaves out the literals that another has named since the last backtrack. One of an
  /// inference at the root, where all is proven, names none.
  Reason explain(const Question& question, std::vector<Literal>& because) override;
  void after_backtrack() override;

  /// What its tables take from the start, and what it has taken since.
  static std::size_t table_bytes(Vertex size) { return std::size_t{3} * size * (size / 8 + 16); }
  std::size_t bytes() const override {
    return 2 * crowds_.capacity() * sizeof(Word) + capped_balls_.bytes();
  }

 private:
  using Word = Balls::Word;

  /// The values of q from `first` to `last`; none at the start.
  struct Range {
    Position first = PackedLiteral::max_position;
    Position last = -1;

    bool empty() const { return first > last; }
    void add(Range other) { *this = {std::min(first, other.first), std::max(last, other.last)}; }
  };

  /// No place before `lower` is left for the vertex, and `q` is the next to count, or the last
  /// that overflowed.
  struct Probe {
    Vertex vertex;
    Position lower;
    Position q;
  };

  Lookahead(Trail& trail, const Balls* balls, std::size_t words);

  bool in_pass() const { return next_vertex_ < trail_.size(); }
  bool work_remains() const { return in_pass() || !changed_[0].empty() || !changed_[1].empty(); }
  bool goes_on(const Probe& probe) const {
    return probe.q >= std::max(range_.first, probe.lower + width_);
  }
  void start_pass();
  void choose_counted();
  void fill_due();
  bool tally();
  bool probe(Vertex first, Vertex end);
  void advance_all(std::size_t count);
  TIGHTLINE_AVX512 void advance_all_with_avx512(std::size_t count);
  template <typename Count>
  std::size_t advance(std::size_t count, const Count& count_union);
  bool push(Vertex v, Position lower, Position q);
  std::int32_t remember_crowd(Position q);

  const Graph* weighted_ = nullptr;
  Balls capped_balls_;
  const Balls& balls_;
  std::size_t words_;
  Position width_ = 0;
  std::vector<Vertex> radius_;          ///< By q - x[v].
  std::optional<BallTallies> tallies_;  ///< If it is faster than probes.
  /// By direction: where more vertices are due than when its last pass began.
  std::array<Range, 2> changed_;

  /// A pass probes every vertex in one direction, a batch at a time.
  Direction direction_ = 0;
  Range range_;
  Vertex next_vertex_;
  std::vector<Position> next_count_;  ///< By c: the largest counted q by which c do not fit.
  std::vector<Word> due_;             ///< A row for each q in the range.
  std::vector<Probe> probes_;
  std::vector<Probe> overflows_;  ///< By vertex.

  /// A crowd is a row of due_ as it was when an inference on the trail rested on it.
  std::vector<Word> crowds_;
  std::vector<Time> crowd_times_;
  std::vector<std::int32_t> crowd_of_;  ///< By q, in this pass.

  std::vector<Word> named_;  ///< A row for each q and direction.
  std::vector<std::size_t> named_rows_;
};

}  // namespace tightline::search
