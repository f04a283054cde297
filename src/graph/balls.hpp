// The ball of radius r about v is the set of vertices within r steps of it. These are all the
// balls of a connected graph up to some radius, each as a row of bits.

#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "graph/graph.hpp"
#include "support/limits.hpp"

namespace tightline {

class Balls {
 public:
  using Word = std::uint64_t;

  /// None at all.
  Balls() = default;
  /// Up to the largest radius that `memory` bytes, a fraction of a second and the limits allow.
  Balls(const Graph& graph, std::size_t memory, Limits& limits);

  /// 0 if there are no balls.
  Vertex max_radius() const { return max_radius_; }
  /// The length of a row. Vertex u is bit u % 64 of word u / 64.
  std::size_t words() const { return words_; }
  /// For a radius from 1 to max_radius().
  const Word* row(Vertex centre, Vertex radius) const { return &bits_[start(centre, radius)]; }

  std::size_t bytes() const { return bits_.size() * sizeof(Word); }

 private:
  std::size_t start(Vertex centre, Vertex radius) const {
    return (centre * rows_each_ + radius - 1) * words_;
  }
  void grow(const Graph& graph);

  std::size_t words_ = 0;
  std::size_t rows_each_ = 0;
  Vertex max_radius_ = 0;
  std::vector<Word> bits_;
};

}  // namespace tightline
