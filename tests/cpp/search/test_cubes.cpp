// Cubes: alone, with a stand-in for the search, and in the pieces of an engine. Shared pieces too.

#include "search/cubes.hpp"

#include <algorithm>

#include "helpers/answers.hpp"
#include "helpers/automorphisms.hpp"
#include "helpers/catch.hpp"
#include "helpers/graphs.hpp"
#include "search/engine.hpp"

namespace tightline::search {
namespace {

using namespace tightline::testing;

constexpr Vertex few_vertices = 5;
constexpr Position last_place = 7;
constexpr EngineOptions lone{std::size_t{64} << 20};
constexpr std::size_t whole_piece = std::size_t{4} << 20;

using Positions = std::vector<Position>;

bool obeys(const Positions& layout, const Trail& trail) {
  for (Vertex v = 0; v < few_vertices; ++v) {
    const Side side = side_of(v, 0);
    if (layout[v] < trail.lower(side) || layout[v] > trail.upper(side)) return false;
  }
  return true;
}

/// Refutes each cube that lacks the layout, and at times deals out what is left. Returns how many
/// of the pieces come to the layout.
int finders(const Positions& layout, Cubes cubes, Trail trail, Random& random) {
  while (!cubes.empty()) {
    if (random.below(3) == 0) {
      int found = 0;
      for (const Cubes& share : cubes.deal(random.between(1, 5))) {
        found += finders(layout, share, trail, random);
      }
      return found;
    }
    if (!cubes.advance(trail)) return 0;
    if (trail.level() == 0) continue;
    if (obeys(layout, trail)) return 1;
    const Literal refuted = trail.decision();
    trail.backtrack(0);
    trail.infer(trail.negation(refuted), {});
  }
  return obeys(layout, trail) ? 1 : 0;
}

/// Whether the piece still holds this layout or its mirror image.
bool keeps(const Model& model, Width width, const Piece& piece, const Order& order) {
  Limits limits;
  Engine engine(model, width, limits, lone);
  engine.resume(piece);
  const auto last = static_cast<Position>(order.size()) - 1;
  for (const Direction direction : {0, 1}) {
    Engine::Case places;
    for (Position p = 0; p <= last; ++p) {
      if (p < last) places.push_back({side_of(order[p], direction), p});
      if (p > 0) places.push_back({side_of(order[p], 1 - direction), last - p});
    }
    Engine confined(model, width, limits, lone);
    confined.resume(engine.piece(places, whole_piece));
    if (confined.decide(width, unlimited_effort).verdict == Verdict::yes) return true;
  }
  return false;
}

TEST_CASE("every layout is in just one piece of a chain", "[search][serial]") {
  Random random(1);
  const Trail trail(few_vertices, last_place);
  for (int round = 0; round < 3000; ++round) {
    Positions layout(few_vertices);
    for (Position& position : layout) position = random.between(0, last_place);
    // Tight bounds seldom hold, so the layout lies anywhere along the chain.
    std::vector<Literal> chain(random.between(1, 12));
    for (Literal& literal : chain)
      literal = {random.below(2 * few_vertices), random.below(1 + round % last_place)};
    REQUIRE(finders(layout, Cubes::of_chain(chain, trail), trail, random) == 1);
  }
}

TEST_CASE("a chain is dealt evenly, and no share is empty", "[search][serial]") {
  const Trail trail(few_vertices, last_place);
  const Cubes whole = Cubes::of_chain({{0, 1}, {2, 1}, {4, 1}, {6, 1}}, trail);
  std::vector<std::ptrdiff_t> owned;
  for (const Cubes& share : whole.deal(3)) {
    owned.push_back(std::count_if(share.steps().begin(), share.steps().end(),
                                  [](const Cubes::Step& step) { return step.own; }));
  }
  CHECK(owned == std::vector<std::ptrdiff_t>{2, 2, 1});
  CHECK(whole.deal(9).size() == 5);
}

TEST_CASE("chains keep the narrowest layout, also when the width falls", "[search][serial]") {
  Random random(5);
  Limits limits;
  int chains = 0;
  for (int round = 0; round < 6; ++round) {
    const Graph graph = random_connected(60, 200, random);
    const Model model = *Model::within({graph, Problem::bandwidth}, automorphisms, limits);
    if (!model.symmetry().automorphisms.empty()) continue;
    const core::Solution best = optimise(graph, Problem::bandwidth, by_method(Method::automatic));
    const Order order(best.order.begin(), best.order.end());
    const auto optimum = static_cast<Width>(best.upper);
    Piece piece;
    for (int step = 0; step < 6; ++step) {
      const Width width = step == 0 ? optimum + round % 2 : optimum;
      Engine engine(model, width, limits, lone);
      if (step > 0) engine.resume(piece);
      const Verdict verdict = engine.decide(width, 2'000'000).verdict;
      REQUIRE(verdict != Verdict::no);
      if (verdict == Verdict::yes) break;
      const std::vector<Piece> left = engine.divide(5, whole_piece);
      // Only a chain gives so many.
      chains += left.size() == 5 ? 1 : 0;
      const auto holder = std::find_if(left.begin(), left.end(), [&](const Piece& part) {
        return keeps(model, optimum, part, order);
      });
      REQUIRE(holder != left.end());
      piece = *holder;
    }
  }
  CHECK(chains > 5);
}

TEST_CASE("what the sharers of a piece learn keeps a layout, whichever case has it",
          "[search][serial]") {
  Random random(6);
  Limits limits;
  int joins = 0;
  for (int round = 0; round < 12; ++round) {
    const Graph graph = random_connected(44, 90, random);
    const Model model = *Model::within({graph, Problem::bandwidth}, automorphisms, limits);
    if (!model.symmetry().automorphisms.empty()) continue;
    const core::Solution best = optimise(graph, Problem::bandwidth, by_method(Method::automatic));
    const auto width = static_cast<Width>(best.upper);
    Engine first(model, width, limits, lone);
    first.decide(width, 300'000);
    Piece piece = first.divide(1, whole_piece).front();
    for (int slice = 0; slice < 3; ++slice) {
      const Piece shared = piece;
      EngineOptions options = lone;
      options.sharers = Engine::most_sharers(shared);
      for (; options.member < options.sharers; ++options.member) {
        Engine sharer(model, width, limits, options);
        sharer.resume(shared);
        REQUIRE(sharer.decide(width, 300'000).verdict != Verdict::no);
        const Piece left = sharer.divide(1, whole_piece).front();
        if (options.member == 0) piece = left;
        if (options.member > 0) Engine::join(piece, left);
        joins += options.member > 0 && sharer.states() > 0 ? 1 : 0;
      }
      REQUIRE(keeps(model, width, piece, Order(best.order.begin(), best.order.end())));
    }
  }
  CHECK(joins > 20);
}

TEST_CASE("a split on trial is kept only if it may be, and has not been decided",
          "[search][serial]") {
  Random random(7);
  Limits limits;
  int kept = 0;
  int undone = 0;
  for (int round = 0; round < 24; ++round) {
    const Graph graph = random_connected(16, 26, random);
    const Model model = *Model::within({graph, Problem::distortion}, automorphisms, limits);
    const Width width = static_cast<Width>(optimise(graph, Problem::distortion).upper) - 1;
    Engine first(model, width, limits, lone);
    first.decide(width, 100'000);
    EngineOptions options = lone;
    options.sharers = 2;
    for (const bool may_keep : {false, true}) {
      options.may_keep_split = may_keep;
      Engine sharer(model, width, limits, options);
      sharer.resume(first.divide(1, whole_piece).front());
      if (sharer.decide(width, 400'000).verdict != Verdict::unknown) continue;
      const std::size_t pieces = sharer.divide(2, whole_piece).size();
      REQUIRE(pieces <= (may_keep ? 2U : 1U));
      if (may_keep) ++(pieces == 2 ? kept : undone);
    }
  }
  CHECK((kept > 1 && undone > 1));
}

TEST_CASE("a piece must own its last cube, and cubes are for a lone search", "[search][serial]") {
  Random random(5);
  Limits limits;
  const Graph graph = random_connected(70, 180, random);
  const Model model = *Model::within({graph, Problem::bandwidth}, automorphisms, limits);
  const Width width = 21;
  Engine whole(model, width, limits, lone);
  REQUIRE(whole.decide(width, 5'000'000).verdict == Verdict::unknown);
  // With no room for nogoods, a piece ends with its cubes.
  const std::vector<Piece> pieces = whole.divide(6, 0);
  REQUIRE(pieces.size() == 6);
  Piece disowned = pieces.front();
  disowned.back() = 0;
  CHECK_NOTHROW(Engine(model, width, limits, lone).resume(pieces.front()));
  CHECK_THROWS_AS(Engine(model, width, limits, lone).resume(disowned), DamagedRecord);
  CHECK(Engine::most_sharers(pieces.front()) == 1);
  CHECK_THROWS_AS(Engine::join(disowned, pieces.front()), DamagedRecord);
  Exchange exchange(0);
  CHECK_THROWS_AS(Engine(model, width, limits, {lone.memory, 1, &exchange}).resume(pieces.front()),
                  DamagedRecord);
}

}  // namespace
}  // namespace tightline::search
