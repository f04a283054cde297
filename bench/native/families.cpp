#include "families.hpp"

#include <algorithm>

#include "graph/score.hpp"
#include "helpers/graphs.hpp"

namespace tightline::bench {
namespace {

using testing::random_connected;

// Wide enough for dense local structure, narrow enough for the exact methods to get somewhere.
constexpr Position widest_planted = 12;

Graph tree(Vertex size, Random& random) {
  const Vertex reach = random.between(1, size);
  std::vector<Edge> edges;
  for (Vertex v = 1; v < size; ++v) edges.emplace_back(v, v - 1 - random.below(std::min(v, reach)));
  return {size, edges};
}

Graph sparse(Vertex size, Random& random) {
  return random_connected(size, random.between(size, 2 * size), random);
}

Graph tangled(Vertex size, Random& random) {
  return random_connected(size, random.between(2 * size, 3 * size), random);
}

Graph dense(Vertex size, Random& random) {
  const int pairs = size * (size - 1) / 2;
  return random_connected(size, random.between(pairs / 2, pairs), random);
}

/// A cycle, with random edges paired off until each degree is 3 or 4 (4 if the size is odd).
Graph regular(Vertex size, Random& random) {
  const Vertex extra = size % 2 == 1 ? 2 : random.between(1, 2);
  if (size < 3 + extra) return testing::complete(size);
  while (true) {
    std::vector<Vertex> ends(size * extra);
    for (std::size_t i = 0; i < ends.size(); ++i) ends[i] = static_cast<Vertex>(i) % size;
    random.shuffle(ends);
    std::vector<Edge> edges = testing::cycle(size).edges();
    for (std::size_t i = 0; i < ends.size(); i += 2) edges.emplace_back(ends[i], ends[i + 1]);
    Graph graph(size, edges);
    if (graph.edge_count() == edges.size()) return graph;
  }
}

/// Each vertex of a smaller graph becomes a clique or an independent set.
Graph twin_rich(Vertex size, Random& random) {
  const Graph base = sparse(random.between(2, std::max(2, 2 * size / 3)), random);
  std::vector<Vertex> origin = identity_order(size);
  for (Vertex v = base.size(); v < size; ++v) origin[v] = random.below(base.size());
  const std::uint64_t cliques = random.next();
  std::vector<Edge> edges;
  for (Vertex v = 0; v < size; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      const bool in_clique = origin[u] == origin[v] && (cliques >> origin[v] % 64 & 1) != 0;
      if (in_clique || base.adjacent(origin[u], origin[v])) edges.emplace_back(u, v);
    }
  }
  return {size, edges};
}

Graph circulant(Vertex size, Random& random) {
  std::vector<Edge> edges;
  for (int jumps = random.between(1, 3); jumps > 0; --jumps) {
    const Vertex jump = random.between(1, size / 2);
    for (Vertex v = 0; v < size; ++v) edges.emplace_back(v, (v + jump) % size);
  }
  return {size, edges};
}

/// Copies of one graph, joined alike to a path of hubs, and perhaps in a ring. The group is large
/// without twins.
Graph rosette(Vertex size, Random& random) {
  const Vertex petal_size = random.between(1, std::max(1, (size - 1) / 2));
  const Graph petal = sparse(petal_size, random);
  const Vertex copies = (size - 1) / petal_size;
  const Vertex hub = copies * petal_size;
  const Vertex on_ring = random.below(2) == 0 ? random.below(petal_size) : no_vertex;
  std::vector<Edge> edges;
  for (Vertex first = 0; first < hub; first += petal_size) {
    for (const auto& [u, v] : petal.edges()) edges.emplace_back(first + u, first + v);
    edges.emplace_back(first, hub);
    if (on_ring != no_vertex) {
      edges.emplace_back(first + on_ring, (first + petal_size + on_ring) % hub);
    }
  }
  for (Vertex v = hub + 1; v < size; ++v) edges.emplace_back(v - 1, v);
  return {size, edges};
}

Graph planted_bandwidth(Vertex size, Random& random) {
  const Position width = random.between(1, std::min(size - 1, widest_planted));
  return testing::planted_bandwidth(size, width, random.fraction(), random);
}

Graph planted_distortion(Vertex size, Random& random) {
  const Position width = random.between(3, std::clamp(size, 3, widest_planted));
  return testing::planted_distortion(size, width, random.fraction() / 2, random);
}

/// A planted graph, cut at a few places.
Graph disconnected(Vertex size, Random& random) {
  std::vector<Edge> edges = planted_bandwidth(size, random).edges();
  for (int cuts = random.between(1, 3); cuts > 0; --cuts) {
    const Vertex cut = random.between(1, size - 1);
    const auto crosses = [cut](const Edge& edge) { return edge.first < cut && cut <= edge.second; };
    edges.erase(std::remove_if(edges.begin(), edges.end(), crosses), edges.end());
  }
  return {size, edges};
}

}  // namespace

const std::vector<Family>& planted_families() {
  static const std::vector<Family> families = {{"planted bandwidth", planted_bandwidth},
                                               {"planted distortion", planted_distortion},
                                               {"disconnected", disconnected}};
  return families;
}

const std::vector<Family>& tangled_families() {
  static const std::vector<Family> families = {
      {"tangled", tangled}, {"regular", regular}, {"twin-rich", twin_rich}};
  return families;
}

const std::vector<Family>& all_families() {
  static const std::vector<Family> families = [] {
    std::vector<Family> all = planted_families();
    all.insert(all.end(), {{"tree", tree},
                           {"sparse", sparse},
                           {"dense", dense},
                           {"regular", regular},
                           {"twin-rich", twin_rich},
                           {"circulant", circulant},
                           {"rosette", rosette}});
    return all;
  }();
  return families;
}

}  // namespace tightline::bench
