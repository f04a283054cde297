// Layouts of a connected graph that follow the levels of a breadth-first search, in linear time.

#pragma once

#include <vector>

#include "graph/distances.hpp"
#include "graph/graph.hpp"
#include "support/random.hpp"

namespace tightline {

class LevelOrders {
 public:
  explicit LevelOrders(const Graph& graph) : graph_(graph), search_(graph) {}

  /// A vertex about as far from `v` as any, of low degree. Twice gives one end of a long path.
  Vertex far_from(Vertex v, Random& random);

  /// Cuthill and McKee (1969): vertices in the order of their first neighbours, low degree first.
  Order cuthill_mckee(Vertex root) { return number_levels(root, depths_from(root)); }

  /// Gibbs, Poole and Stockmeyer (1976): the same within levels that are merged from those of the
  /// two ends of a long path, to be as narrow as possible.
  Order gibbs_poole_stockmeyer(Vertex from, Vertex to) {
    return number_levels(from, merged_levels(from, to));
  }

  /// The same within levels that start from a whole side of the graph, opposite the last level
  /// `far` of some vertex. Where a mesh has diagonals, levels about one vertex are twice as wide.
  Order side_to_side(const std::vector<Vertex>& far);
  /// The vertices that are farthest from `root`.
  std::vector<Vertex> last_level(Vertex root);

  /// One of the first two, from a random root.
  Order random_order(Random& random);

 private:
  std::vector<Vertex> depths_from(Vertex root) { return depths_from({&root, &root + 1}); }
  std::vector<Vertex> depths_from(Span<const Vertex> roots);
  std::vector<Vertex> merged_levels(Vertex from, Vertex to);
  Order number_levels(Vertex root, const std::vector<Vertex>& level);

  const Graph& graph_;
  BreadthFirst search_;
};

/// The order in which a walk round a spanning tree meets the vertices, small branches first.
/// The walk passes each edge twice, so its distortion is below twice the size.
Order depth_first_order(const Graph& graph, Vertex root);

}  // namespace tightline
