// The vertices within each distance of each vertex, as sets.

#pragma once

#include <algorithm>
#include <vector>

#include "graph/distances.hpp"
#include "sweep/vertex_set.hpp"

namespace tightline::sweep {

class Surroundings {
 public:
  Surroundings(Vertex size, const DistanceMatrix& distance) {
    for (Vertex v = 0; v < size; ++v) {
      diameter_ =
          std::max<Position>(diameter_, *std::max_element(distance.row(v), distance.row(v) + size));
    }
    sets_.resize(size * (diameter_ + 1));
    for (Vertex v = 0; v < size; ++v) {
      VertexSet* row = &sets_[v * (diameter_ + 1)];
      for (Vertex u = 0; u < size; ++u) {
        if (u != v) row[distance(v, u)] |= VertexSet(u);
      }
      for (Position steps = 1; steps <= diameter_; ++steps) row[steps] |= row[steps - 1];
    }
  }

  /// Without v itself. Any number of steps will do, also a negative one.
  VertexSet within(Vertex v, Position steps) const {
    return sets_[v * (diameter_ + 1) + std::clamp(steps, 0, diameter_)];
  }
  VertexSet neighbours(Vertex v) const { return sets_[v * (diameter_ + 1) + 1]; }

 private:
  Position diameter_ = 0;
  std::vector<VertexSet> sets_;
};

}  // namespace tightline::sweep
