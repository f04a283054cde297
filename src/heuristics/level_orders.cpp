#include "heuristics/level_orders.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "graph/score.hpp"

namespace tightline {
namespace {

constexpr Vertex undecided = -1;

/// The connected pieces of the vertices whose level is undecided, largest first.
std::vector<std::vector<Vertex>> undecided_pieces(const Graph& graph, std::vector<Vertex> level) {
  std::vector<std::vector<Vertex>> pieces;
  for (Vertex start = 0; start < graph.size(); ++start) {
    if (level[start] != undecided) continue;
    std::vector<Vertex>& piece = pieces.emplace_back(1, start);
    level[start] = 0;
    for (std::size_t next = 0; next < piece.size(); ++next) {
      for (const Vertex u : graph.neighbours(piece[next])) {
        if (level[u] != undecided) continue;
        level[u] = 0;
        piece.push_back(u);
      }
    }
  }
  std::stable_sort(pieces.begin(), pieces.end(),
                   [](const auto& a, const auto& b) { return a.size() > b.size(); });
  return pieces;
}

}  // namespace

Vertex LevelOrders::far_from(Vertex v, Random& random) {
  const std::vector<Vertex>& reached = search_.run(v);
  Vertex chosen = reached.back();
  int ties = 0;
  for (auto u = reached.rbegin(); u != reached.rend() && search_.depth(*u) == search_.height();
       ++u) {
    if (graph_.degree(*u) < graph_.degree(chosen)) ties = 0;
    if (graph_.degree(*u) <= graph_.degree(chosen) && random.below(++ties) == 0) chosen = *u;
  }
  return chosen;
}

// A corner has two far sides, but a vertex of high degree lies along a side and has only one.
Order LevelOrders::side_to_side(const std::vector<Vertex>& far) {
  const auto lighter = [&](Vertex u, Vertex v) { return graph_.degree(u) < graph_.degree(v); };
  const std::vector<Vertex> side = last_level(*std::max_element(far.begin(), far.end(), lighter));
  return number_levels(*std::min_element(side.begin(), side.end(), lighter),
                       depths_from({side.data(), side.data() + side.size()}));
}

Order LevelOrders::random_order(Random& random) {
  Vertex root = random.below(graph_.size());
  if (random.below(2) == 0) root = far_from(root, random);
  if (random.below(2) == 0) return cuthill_mckee(root);
  return gibbs_poole_stockmeyer(root, far_from(root, random));
}

std::vector<Vertex> LevelOrders::last_level(Vertex root) {
  const std::vector<Vertex>& reached = search_.run(root);
  const auto nearer = [&](Vertex v) { return search_.depth(v) < search_.height(); };
  return {std::partition_point(reached.begin(), reached.end(), nearer), reached.end()};
}

std::vector<Vertex> LevelOrders::depths_from(Span<const Vertex> roots) {
  std::vector<Vertex> depth(graph_.size());
  for (const Vertex v : search_.run(roots)) depth[v] = search_.depth(v);
  return depth;
}

// Where the two ends agree on a vertex's level, it stays. Each remaining piece follows the end
// that keeps the levels it touches narrower.
std::vector<Vertex> LevelOrders::merged_levels(Vertex from, Vertex to) {
  const std::vector<Vertex> forward = depths_from(from);
  std::vector<Vertex> backward = depths_from(to);
  const Vertex length = forward[to];
  std::vector<Vertex> level(graph_.size(), undecided);
  std::vector<Vertex> width(graph_.size(), 0);
  for (Vertex v = 0; v < graph_.size(); ++v) {
    backward[v] = std::max(0, length - backward[v]);
    if (forward[v] == backward[v]) ++width[level[v] = forward[v]];
  }
  for (const std::vector<Vertex>& piece : undecided_pieces(graph_, level)) {
    const auto widest_with = [&](const std::vector<Vertex>& choice) {
      Vertex widest = 0;
      for (const Vertex v : piece) widest = std::max(widest, ++width[choice[v]]);
      for (const Vertex v : piece) --width[choice[v]];
      return widest;
    };
    const std::vector<Vertex>& choice =
        widest_with(forward) <= widest_with(backward) ? forward : backward;
    for (const Vertex v : piece) ++width[level[v] = choice[v]];
  }
  return level;
}

// Numbers level by level. First come the neighbours of the level before, in its order, then the
// neighbours of those numbered in this level. When there are none, a vertex of low degree is next.
Order LevelOrders::number_levels(Vertex root, const std::vector<Vertex>& level) {
  const auto rank = [&](Vertex v) { return v == root ? -1 : Width{graph_.degree(v)} << 32 | v; };
  const auto lighter = [&](Vertex u, Vertex v) { return rank(u) < rank(v); };
  std::vector<Position> start(*std::max_element(level.begin(), level.end()) + 2, 0);
  for (const Vertex own : level) ++start[own];
  std::partial_sum(start.begin(), start.end(), start.begin());
  Order by_level(graph_.size());
  for (Vertex v = 0; v < graph_.size(); ++v) by_level[--start[level[v]]] = v;

  Order order;
  order.reserve(graph_.size());
  std::vector<Vertex> waiting = level;  // By vertex: its level, until it is numbered.
  const auto number = [&](Vertex v) {
    waiting[v] = undecided;
    order.push_back(v);
  };
  for (std::size_t current = 0; current + 1 < start.size(); ++current) {
    const std::size_t full = start[current + 1];
    const auto first = by_level.begin() + start[current];
    auto spare = first;
    for (std::size_t scanned = start[current > 0 ? current - 1 : 0]; order.size() < full;) {
      const std::size_t before = order.size();
      if (scanned == before) {
        if (spare == first) std::sort(first, by_level.begin() + start[current + 1], lighter);
        while (waiting[*spare] == undecided) ++spare;
        number(*spare++);
        continue;
      }
      for (const Vertex u : graph_.neighbours(order[scanned++])) {
        if (waiting[u] == static_cast<Vertex>(current)) number(u);
      }
      if (order.size() > before + 1) std::sort(order.begin() + before, order.end(), lighter);
    }
  }
  return order;
}

Order depth_first_order(const Graph& graph, Vertex root) {
  BreadthFirst search(graph);
  const std::vector<Vertex>& reached = search.run(root);
  std::vector<Vertex> parent(graph.size(), no_vertex);
  std::vector<Vertex> weight(graph.size(), 1);
  for (auto v = reached.rbegin(); *v != root; ++v) {
    const Span<const Vertex> neighbours = graph.neighbours(*v);
    parent[*v] = *std::find_if(neighbours.begin(), neighbours.end(),
                               [&](Vertex u) { return search.depth(u) < search.depth(*v); });
    weight[parent[*v]] += weight[*v];
  }

  Order order;
  for (std::vector<Vertex> stack = {root}; !stack.empty();) {
    const Vertex v = order.emplace_back(stack.back());
    stack.pop_back();
    const std::size_t before = stack.size();
    for (const Vertex u : graph.neighbours(v)) {
      if (parent[u] == v) stack.push_back(u);
    }
    std::stable_sort(stack.begin() + before, stack.end(),
                     [&](Vertex a, Vertex b) { return weight[a] > weight[b]; });
  }
  return order;
}

}  // namespace tightline
