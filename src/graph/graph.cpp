#include "graph/graph.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace tightline {

Graph::Graph(Vertex vertex_count, const std::vector<Edge>& edges) : first_(vertex_count + 1, 0) {
  for (const auto& [u, v] : edges) {
    if (u == v) continue;
    ++first_[u];
    ++first_[v];
  }
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  neighbours_.resize(first_.back());
  // Each list fills from its end, so edges that come in order give lists that need no sorting.
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
    const auto [u, v] = *edge;
    if (u == v) continue;
    neighbours_[--first_[u]] = v;
    neighbours_[--first_[v]] = u;
  }

  std::uint32_t kept = 0;
  for (Vertex v = 0; v < vertex_count; ++v) {
    Vertex* const begin = neighbours_.data() + first_[v];
    Vertex* end = neighbours_.data() + first_[v + 1];
    if (!std::is_sorted(begin, end)) std::sort(begin, end);
    end = std::unique(begin, end);
    first_[v] = kept;
    for (const Vertex u : Span<Vertex>(begin, end)) neighbours_[kept++] = u;
  }
  first_.back() = kept;
  neighbours_.resize(kept);
}

Graph::Graph(Vertex vertex_count, const std::vector<Edge>& edges,
             const std::vector<double>& weights, Keep keep)
    : Graph(vertex_count, edges) {
  weighted_ = true;
  const bool heaviest = keep == Keep::heaviest;
  weights_.assign(neighbours_.size(), heaviest ? 0 : std::numeric_limits<double>::infinity());
  for (std::size_t e = 0; e < edges.size(); ++e) {
    const auto [u, v] = edges[e];
    if (u == v) continue;
    double& kept = weights_[arc(u, v)];
    kept = heaviest ? std::max(kept, weights[e]) : std::min(kept, weights[e]);
    weights_[arc(v, u)] = kept;
  }
}

std::size_t Graph::arc(Vertex u, Vertex v) const {
  if (degree(u) == size() - 1) return first_[u] + v - (v > u ? 1 : 0);
  return std::lower_bound(neighbours(u).begin(), neighbours(u).end(), v) - neighbours_.data();
}

/// Vertex v of this subgraph is original(v) of `whole`.
template <typename Original>
void Graph::copy_weights(const Graph& whole, const Original& original) {
  weighted_ = whole.weighted_;
  if (!weighted_) return;
  weights_.reserve(neighbours_.size());
  for (Vertex v = 0; v < size(); ++v) {
    for (const Vertex u : neighbours(v)) weights_.push_back(whole.weight(original(v), original(u)));
  }
}

Vertex Graph::max_degree() const {
  Vertex most = 0;
  for (Vertex v = 0; v < size(); ++v) most = std::max(most, degree(v));
  return most;
}

double Graph::max_weight() const {
  return weights_.empty() ? 1 : *std::max_element(weights_.begin(), weights_.end());
}

bool Graph::adjacent(Vertex u, Vertex v) const {
  return std::binary_search(neighbours(u).begin(), neighbours(u).end(), v);
}

std::vector<Edge> Graph::edges() const {
  std::vector<Edge> all;
  all.reserve(edge_count());
  for (Vertex u = 0; u < size(); ++u) {
    for (const Vertex v : neighbours(u)) {
      if (u < v) all.emplace_back(u, v);
    }
  }
  return all;
}

Graph Graph::induced(const std::vector<Vertex>& vertices) const {
  std::vector<Vertex> renamed(size(), no_vertex);
  const auto count = static_cast<Vertex>(vertices.size());
  for (Vertex v = 0; v < count; ++v) renamed[vertices[v]] = v;
  const auto kept = [&](Vertex u) { return renamed[u] != no_vertex; };
  Graph part;
  part.first_.assign(count + 1, 0);
  for (Vertex v = 0; v < count; ++v) {
    const Span<const Vertex> all = neighbours(vertices[v]);
    part.first_[v] =
        count == size() ? degree(vertices[v]) : std::count_if(all.begin(), all.end(), kept);
  }
  std::partial_sum(part.first_.begin(), part.first_.end(), part.first_.begin());
  part.neighbours_.resize(part.first_.back());
  // Each list fills from its end as v falls, and so comes out sorted.
  for (Vertex v = count - 1; v >= 0; --v) {
    for (const Vertex u : neighbours(vertices[v])) {
      if (kept(u)) part.neighbours_[--part.first_[renamed[u]]] = v;
    }
  }
  part.copy_weights(*this, [&](Vertex v) { return vertices[v]; });
  return part;
}

Graph Graph::slice(Vertex first, Vertex last) const {
  Graph part;
  part.first_.reserve(last - first + 1);
  part.neighbours_.reserve(first_[last] - first_[first]);
  for (Vertex v = first; v < last; ++v) {
    for (const Vertex u : neighbours(v)) {
      if (first <= u && u < last) part.neighbours_.push_back(u - first);
    }
    part.first_.push_back(static_cast<std::uint32_t>(part.neighbours_.size()));
  }
  part.copy_weights(*this, [&](Vertex v) { return first + v; });
  return part;
}

}  // namespace tightline
