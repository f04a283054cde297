#include "graph/distances.hpp"

#include <cassert>

namespace tightline {

const std::vector<Vertex>& BreadthFirst::run(Span<const Vertex> sources) {
  const Vertex only_source = sources.size() == 1 ? *sources.begin() : no_vertex;
  if (only_source != no_vertex && only_source == only_source_) return reached_;
  only_source_ = only_source;
  for (const Vertex v : reached_) depth_[v] = unreached;
  reached_.reserve(depth_.size());
  reached_.assign(sources.begin(), sources.end());
  for (const Vertex v : reached_) depth_[v] = 0;
  for (std::size_t next = 0; next < reached_.size() && reached_.size() < depth_.size(); ++next) {
    const Vertex v = reached_[next];
    const Vertex deeper = depth_[v] + 1;
    for (const Vertex u : graph_.neighbours(v)) {
      if (depth_[u] != unreached) continue;
      depth_[u] = deeper;
      reached_.push_back(u);
    }
  }
  return reached_;
}

bool is_connected(const Graph& graph) {
  return graph.size() == 0 ||
         static_cast<Vertex>(BreadthFirst(graph).run(0).size()) == graph.size();
}

// The two balls grow a whole layer at a time, always the one whose layer has fewer edges, so
// that a hub is expanded only when there is no cheaper way.
Position PairDistance::operator()(Vertex u, Vertex v) {
  if (u == v) return 0;
  if (graph_.adjacent(u, v)) return 1;
  std::size_t layer_start[2] = {0, 0};
  std::size_t layer_edges[2] = {0, 0};
  for (const int side : {0, 1}) {
    for (const Vertex w : reached_[side]) side_[w] = unseen;
  }
  const auto reach = [&](int side, Vertex w) {
    side_[w] = static_cast<std::int8_t>(side);
    reached_[side].push_back(w);
    layer_edges[side] += graph_.degree(w);
  };
  reached_[0].clear();
  reached_[1].clear();
  reach(0, u);
  reach(1, v);

  for (Position distance = 1;; ++distance) {
    const int side = layer_edges[1] < layer_edges[0] ? 1 : 0;
    const std::size_t layer_end = reached_[side].size();
    assert(layer_start[side] < layer_end && "the graph is connected");
    layer_edges[side] = 0;
    for (; layer_start[side] < layer_end; ++layer_start[side]) {
      for (const Vertex w : graph_.neighbours(reached_[side][layer_start[side]])) {
        if (side_[w] == 1 - side) return distance;
        if (side_[w] == unseen) reach(side, w);
      }
    }
  }
}

DistanceMatrix::DistanceMatrix(const Graph& graph) {
  Limits none;
  *this = *within(graph, none);
}

std::optional<DistanceMatrix> DistanceMatrix::within(const Graph& graph, Limits& limits) {
  DistanceMatrix matrix(graph.size());
  matrix.entries_.reserve(matrix.size_ * matrix.size_);
  BreadthFirst search(graph);
  for (Vertex u = 0; u < graph.size(); ++u) {
    if (limits.reached()) return std::nullopt;
    search.run(u);
    for (Vertex v = 0; v < graph.size(); ++v) {
      matrix.entries_.push_back(static_cast<Entry>(search.depth(v)));
    }
  }
  return matrix;
}

}  // namespace tightline
