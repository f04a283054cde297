// The search of windows, alone, on graphs with a tangle in the middle of a long path.

#include "graph/windows.hpp"
#include "helpers/answers.hpp"
#include "helpers/automorphisms.hpp"
#include "helpers/catch.hpp"
#include "helpers/graphs.hpp"
#include "helpers/scratch.hpp"
#include "methods/technique.hpp"
#include "support/tuning.hpp"

using namespace tightline;
using namespace tightline::testing;

namespace {

constexpr Vertex tangle_size = 20;
constexpr Vertex tail_size = 80;

/// Numbered in a best order: the paths hang from the two ends of the tangle's.
Graph tangle_with_tails(Random& random) {
  const Graph tangle = random_connected(tangle_size, 2 * tangle_size, random);
  const Order best = optimise(tangle, Problem::bandwidth, by_method(Method::automatic)).order;
  std::vector<Edge> edges;
  for (const auto& [u, v] : tangle.induced(best).edges()) {
    edges.emplace_back(tail_size + u, tail_size + v);
  }
  for (Vertex v = 0; v < tail_size; ++v) {
    edges.emplace_back(v, v + 1);
    edges.emplace_back(tail_size + tangle_size + v - 1, tail_size + tangle_size + v);
  }
  return {tangle_size + 2 * tail_size, edges};
}

/// Runs for a tenth of a second at most, from a bound of two below the layout.
Width bound_from_windows(const Graph& graph, const Order& layout) {
  const Settings settings;
  Limits limits;
  const Job job{settings, automorphisms, limits};
  Incumbent incumbent({graph, Problem::bandwidth}, {}, layout);
  incumbent.raise_lower(incumbent.upper() - 2, Source::given);
  Portfolio portfolio{incumbent, job, 1, limits.memory(), true};
  technique<Source::window>().add_tasks(portfolio);
  REQUIRE(portfolio.groups.size() == 1);
  Task& task = *portfolio.groups.front().front();
  CHECK(task.share() == 0);
  limits.charge(Effort{1'000'000} * tuning.windows);
  for (int slice = 0; slice < 100 && task.share() > 0 && !incumbent.settled(); ++slice) {
    task.run(1'000'000);
  }
  return incumbent.lower();
}

}  // namespace

TEST_CASE("a window is the largest connected part of its run, in order", "[bounds][serial]") {
  const Order layout{0, 5, 1, 4, 3, 2, 6};
  CHECK(Window{0, 5}.vertices(path(7), layout) == std::vector<Vertex>{5, 4, 3});
  CHECK(Window{2, 3}.vertices(path(7), layout) == std::vector<Vertex>{1});
}

TEST_CASE("windows bound a local tangle exactly, though the layout is too wide",
          "[bounds][serial]") {
  Random random(1);
  for (int round = 0; round < 8; ++round) {
    const Graph graph = tangle_with_tails(random);
    Order layout = identity_order(graph.size());
    const Width optimum = score(graph, Problem::bandwidth, layout);
    while (score(graph, Problem::bandwidth, layout) < optimum + round % 2) {
      const int place = tail_size + random.below(tangle_size);
      std::swap(layout[place - 1], layout[place]);
    }
    REQUIRE(bound_from_windows(graph, layout) == optimum);
  }
}

TEST_CASE("a bound from a window is certified, and a false one is not", "[bounds][serial]") {
  Random random(2);
  const Graph ordered = tangle_with_tails(random);
  const auto optimum =
      static_cast<double>(score(ordered, Problem::bandwidth, identity_order(ordered.size())));
  const core::Input input = as_input(shuffled(ordered, random));
  const Scratch scratch;
  const Settings settings = by_method(Method::automatic);
  core::Assertion result{Problem::bandwidth, optimum, {}, Source::window};
  result.has_layout = false;
  core::certify(input, result, scratch.file, settings, automorphisms);
  CHECK(core::check_certificate(input, scratch.file, settings).valid);
  const std::string text = scratch.text();
  const std::size_t start = text.find("refute bandwidth on");
  REQUIRE(start != std::string::npos);
  const std::string line = text.substr(start, text.find('\n', start) - start);
  CHECK(std::count(line.begin(), line.end(), ' ') < ordered.size() / 2);

  ++result.lower;
  CHECK_THROWS_AS(core::certify(input, result, scratch.file, settings, automorphisms),
                  std::invalid_argument);
}
