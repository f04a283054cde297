// A set of vertices of a graph small enough for the left-to-right search.

#pragma once

#include <cstdint>

#include "graph/graph.hpp"
#include "support/bit_row.hpp"
#include "support/random.hpp"

namespace tightline::sweep {

constexpr Vertex max_size = 128;

class VertexSet {
 public:
  VertexSet() = default;
  explicit VertexSet(Vertex v) : low_(v < 64 ? bit(v) : 0), high_(v < 64 ? 0 : bit(v - 64)) {}
  /// Each vertex with a chance of one in four.
  static VertexSet random(Random& random) {
    return {random.next() & random.next(), random.next() & random.next()};
  }

  bool empty() const { return (low_ | high_) == 0; }
  bool meets(VertexSet other) const { return !(*this & other).empty(); }
  bool operator==(VertexSet other) const { return low_ == other.low_ && high_ == other.high_; }
  VertexSet operator&(VertexSet other) const { return {low_ & other.low_, high_ & other.high_}; }
  VertexSet operator|(VertexSet other) const { return {low_ | other.low_, high_ | other.high_}; }
  VertexSet operator-(VertexSet other) const { return {low_ & ~other.low_, high_ & ~other.high_}; }
  VertexSet& operator|=(VertexSet other) { return *this = *this | other; }
  std::uint64_t hash() const { return scramble(low_ + scramble(high_)); }

  /// A set is its own iterator: it yields its least vertex, and drops it.
  VertexSet begin() const { return *this; }
  static VertexSet end() { return {}; }
  bool operator!=(VertexSet other) const { return !(*this == other); }
  Vertex operator*() const { return low_ != 0 ? lowest_bit(low_) : 64 + lowest_bit(high_); }
  void operator++() {
    high_ &= high_ - (low_ == 0 ? 1 : 0);
    low_ &= low_ - 1;
  }

 private:
  VertexSet(std::uint64_t low, std::uint64_t high) : low_(low), high_(high) {}

  std::uint64_t low_ = 0;
  std::uint64_t high_ = 0;
};

}  // namespace tightline::sweep
