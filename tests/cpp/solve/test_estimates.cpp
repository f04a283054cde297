// The lower bounds and the heuristics, each alone.

#include <algorithm>
#include <cstdlib>

#include "bounds/lower_bounds.hpp"
#include "graph/score.hpp"
#include "graph/twins.hpp"
#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/exhaustive.hpp"
#include "helpers/graphs.hpp"
#include "helpers/planted.hpp"
#include "heuristics/improver.hpp"
#include "heuristics/level_orders.hpp"
#include "sweep/tiny.hpp"

using namespace tightline;
using namespace tightline::testing;

namespace {

Width best_found(Improver& improver, const Graph& graph, Problem problem, Width goal) {
  Width best = score(graph, problem, identity_order(graph.size()));
  improver.adopt(identity_order(graph.size()), best);
  for (int slice = 0; slice < 500 && best > goal; ++slice) {
    if (const auto order = improver.improve(best, 1'000'000)) {
      REQUIRE(is_permutation(*order, graph.size()));
      REQUIRE(score(graph, problem, *order) < best);
      best = score(graph, problem, *order);
    }
  }
  return best;
}

}  // namespace

TEST_CASE("each counting bound is reached where it is tight", "[bounds][serial]") {
  Limits limits;
  CHECK(degree_bound(star(9)).value == 5);
  CHECK(degree_bound(complete(7)).value == 6);
  // A root with four children of three leaves each: 16 vertices within two steps.
  std::vector<Edge> edges;
  for (Vertex v = 1; v < 17; ++v) edges.emplace_back(v < 5 ? 0 : 1 + v % 4, v);
  const LowerBound density = counting_bound(Graph(17, edges), limits);
  CHECK(density.value == 4);
  CHECK(density.centre == 0);
  CHECK(density.radius == 2);
  // Whichever vertex is first has the other nine within two steps.
  CHECK(counting_bound(famous("Petersen"), limits).value == 5);
}

TEST_CASE("no counting bound exceeds a layout that exists", "[bounds][serial]") {
  Limits limits;
  Random random(1);
  for (const Graph& graph : connected_graphs(6)) {
    REQUIRE(counting_bound(graph, limits).value <= exhaustive_optimum(graph, Problem::bandwidth));
  }
  for (int round = 0; round < 60; ++round) {
    const Planted known = planted(Problem::bandwidth, random.between(20, 200), 30, random);
    REQUIRE(counting_bound(known.graph, limits).value <= known.width);
  }
}

TEST_CASE("every layout of a bipartite graph has an odd distortion", "[bounds][serial]") {
  int bipartite = 0;
  int even = 0;
  for (const Graph& graph : connected_graphs(6)) {
    if (!has_odd_distortion(graph)) continue;
    ++bipartite;
    Order order = identity_order(6);
    do {
      even += static_cast<int>(score(graph, Problem::distortion, order) % 2 == 0);
    } while (std::next_permutation(order.begin(), order.end()));
  }
  CHECK(bipartite == 17);
  CHECK(even == 0);
}

TEST_CASE("a question about an even distortion of a bipartite graph is answered", "[bounds]") {
  const Graph graph = famous("Heawood");
  for (int asked = 8; asked <= 13; ++asked) {
    CAPTURE(asked);
    CHECK(ask(graph, Problem::distortion, asked).yes == std::optional<bool>(asked >= 11));
  }
}

TEST_CASE("the search for tiny graphs is right at its largest size", "[sweep][serial]") {
  Random random(2);
  for (int round = 0; round < 12; ++round) {
    const Graph graph = random_connected(sweep::max_tiny_size, 9 + round, random);
    for (const Problem problem : both_problems) {
      const sweep::TinyOptimum optimum = sweep::solve_tiny(graph, problem);
      REQUIRE(optimum.width == exhaustive_optimum(graph, problem));
      REQUIRE(optimum.width == score(graph, problem, optimum.order));
    }
  }
}

TEST_CASE("twins of both kinds are found", "[graph][serial]") {
  const Graph graph(6, {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}, {3, 5}});
  CHECK(twin_classes(graph) == std::vector<std::vector<Vertex>>{{0, 1}, {2}, {3}, {4, 5}});
}

TEST_CASE("level orders lay a shuffled grid out along its diagonals", "[heuristics][serial]") {
  Random random(3);
  const Graph graph = shuffled(grid(12, 12), random);
  LevelOrders orders(graph);
  const Vertex corner = orders.far_from(0, random);
  const Vertex opposite = orders.far_from(corner, random);
  CHECK(score(graph, Problem::bandwidth, orders.cuthill_mckee(corner)) == 12);
  CHECK(score(graph, Problem::bandwidth, orders.gibbs_poole_stockmeyer(corner, opposite)) == 12);
  for (int round = 0; round < 50; ++round) {
    const Graph other = random_connected(40, 39 + round, random);
    REQUIRE(is_permutation(LevelOrders(other).random_order(random), 40));
    LevelOrders others(other);
    REQUIRE(is_permutation(others.side_to_side(others.last_level(round % 40)), 40));
    REQUIRE(score(other, Problem::distortion, depth_first_order(other, 0)) < 80);
  }
}

TEST_CASE("a shuffled grid with diagonals is laid out row by row", "[heuristics][serial]") {
  constexpr Vertex columns = 15;
  Random random(4);
  for (const Vertex rows : {15, 16, 40}) {
    std::vector<Edge> edges;
    for (Vertex v = 0; v < rows * columns; ++v) {
      for (const Vertex u : {v + 1, v + columns - 1, v + columns, v + columns + 1}) {
        if (u < rows * columns && std::abs(u % columns - v % columns) <= 1)
          edges.emplace_back(v, u);
      }
    }
    const Graph graph = shuffled(Graph(rows * columns, edges), random);
    LevelOrders orders(graph);
    const Order order = orders.side_to_side(orders.last_level(orders.far_from(0, random)));
    CHECK(score(graph, Problem::bandwidth, order) == columns + 1);
  }
}

TEST_CASE("the local searches reach planted widths", "[heuristics][serial]") {
  Random random(4);
  for (int round = 0; round < 6; ++round) {
    const Planted wide = planted(Problem::bandwidth, 100, 15, random);
    const auto improver = make_bandwidth_improver(wide.graph, round);
    CHECK(best_found(*improver, wide.graph, Problem::bandwidth, wide.width) <= wide.width);

    const Planted pushing = planted(Problem::distortion, 25, 8, random);
    const DistanceMatrix distance(pushing.graph);
    const auto annealer = make_distortion_annealer(pushing.graph, distance, round);
    CHECK(best_found(*annealer, pushing.graph, Problem::distortion, pushing.width) <=
          pushing.width);
  }
}
