// Searches in pieces: alone, where nothing can hide a false "no", and in a whole solve.

#include <deque>
#include <memory>

#include "graph/score.hpp"
#include "helpers/answers.hpp"
#include "helpers/automorphisms.hpp"
#include "helpers/catch.hpp"
#include "helpers/graphs.hpp"
#include "helpers/planted.hpp"
#include "helpers/weights.hpp"
#include "helpers/workers.hpp"
#include "methods/technique.hpp"
#include "pieces/divided_question.hpp"
#include "search/engine.hpp"

using namespace tightline;
using namespace tightline::testing;

namespace {

struct Kind {
  Problem problem;
  Source search;
  Vertex size;
};
constexpr Kind kinds[] = {{Problem::bandwidth, Source::search, 30},
                          {Problem::distortion, Source::search, 13},
                          {Problem::distortion, Source::walks, 13},
                          {Problem::distortion, Source::median, 13},
                          {Problem::distortion, Source::sweep, 15}};

struct Slicing {
  Effort first = 0;
  std::size_t least_pieces = 1;
};

struct Divisions {
  int all = 0;
  int above_four = 0;  ///< In the learning search, only a chain gives so many pieces.
  int joins = 0;
};

/// Gives each piece a short slice with new searches, which share it if they can, and divides what
/// is left.
Outcome decide_in_pieces(const Graph& graph, Kind kind, Width width, Divisions& divisions,
                         Slicing slicing = {}) {
  Limits limits;
  const LayoutProblem problem(graph, kind.problem);
  const search::Model model = *search::Model::within(problem, automorphisms, limits);
  const Order order = identity_order(graph.size());
  const Technique technique = technique_for(kind.search, problem);
  std::deque<Piece> pieces(1);
  for (std::uint64_t seed = 1; !pieces.empty(); ++seed, pieces.pop_front()) {
    const Piece& piece = pieces.front();
    const std::size_t sharers = technique.join ? 1 + seed % technique.most_sharers(piece) : 1;
    std::vector<Piece> left;
    for (std::size_t member = 0; member == 0 || (member < sharers && !left.empty()); ++member) {
      const auto method =
          technique.piece_search({problem, &model, order, width, seed, limits.memory() / 2, limits,
                                  sharers, member, seed % 3 > 0});
      if (seed > 1) method->resume(piece);
      Outcome outcome =
          method->decide(width, slicing.first + static_cast<Effort>(20'000 * seed / sharers));
      if (outcome.verdict == Verdict::yes) return outcome;
      if (outcome.verdict == Verdict::no) {
        left.clear();
      } else if (member == 0) {
        left = method->divide(slicing.least_pieces + seed % 3 * 4, seed / 3 % 3 * 20'000);
      } else {
        const Piece learned = method->divide(1, 40'000).front();
        for (Piece& part : left) technique.join(part, learned);
        ++divisions.joins;
      }
    }
    pieces.insert(pieces.end(), left.begin(), left.end());
    divisions.all += left.size() > 1 ? 1 : 0;
    divisions.above_four += left.size() > 4 ? 1 : 0;
  }
  return {Verdict::no, {}};
}

core::Solution distributed(const Graph& graph, Problem problem, Settings settings,
                           const std::shared_ptr<FickleWorkers>& workers) {
  settings.workers = workers;
  return optimise(graph, problem, settings);
}

}  // namespace

TEST_CASE("pieces say yes at the optimum and no below", "[pieces][serial]") {
  Random random(1);
  for (const Kind kind : kinds) {
    Divisions divisions;
    for (int round = 0; round < 16; ++round) {
      const Graph graph = random_connected(kind.size, kind.size * (3 + round % 3) / 2, random);
      const auto optimum =
          static_cast<Width>(optimise(graph, kind.problem, by_method(Method::automatic)).upper);
      const Outcome outcome = decide_in_pieces(graph, kind, optimum, divisions);
      REQUIRE(outcome.verdict == Verdict::yes);
      REQUIRE(score(graph, kind.problem, outcome.order) == optimum);
      REQUIRE(decide_in_pieces(graph, kind, optimum - 1, divisions).verdict == Verdict::no);
    }
    CHECK(divisions.all > 8);
    CHECK((divisions.joins > 8) == (kind.search != Source::sweep));
  }
}

TEST_CASE("pieces of a chain say no below the optimum", "[pieces][serial]") {
  Random random(5);
  Divisions divisions;
  for (int round = 0; round < 16; ++round) {
    const Graph graph = random_connected(52, 135, random);
    const auto optimum =
        static_cast<Width>(optimise(graph, Problem::bandwidth, by_method(Method::automatic)).upper);
    const Outcome outcome =
        decide_in_pieces(graph, kinds[0], optimum - 1, divisions, {1'500'000, 5});
    REQUIRE(outcome.verdict == Verdict::no);
  }
  CHECK(divisions.above_four > 3);
}

TEST_CASE("pieces keep a planted layout", "[pieces][serial]") {
  Random random(2);
  Divisions divisions;
  for (int round = 0; round < 12; ++round) {
    for (const Kind kind : kinds) {
      const Planted known = planted(kind.problem, kind.size + 5, 6, random);
      REQUIRE(decide_in_pieces(known.graph, kind, known.width, divisions).verdict == Verdict::yes);
    }
    const PlantedWeights known = planted_weights(20, random);
    REQUIRE(decide_in_pieces(known.graph, kinds[0], known.width, divisions).verdict ==
            Verdict::yes);
  }
  CHECK(divisions.all > 12);
}

TEST_CASE("a distributed solve finds the optimum, though requests are lost", "[pieces][serial]") {
  Random random(3);
  for (const Kind kind : kinds) {
    const auto workers = std::make_shared<FickleWorkers>();
    workers->fate = [](int request) {
      return request % 4 == 1 ? FickleWorkers::Fate::lost : FickleWorkers::Fate::answered;
    };
    for (int round = 0; round < 4; ++round) {
      const Graph graph = random_connected(kind.size + 3, 2 * kind.size + 3, random);
      const Settings settings =
          by_method(kind.search == Source::search ? Method::search : Method::automatic);
      const core::Solution solution = distributed(graph, kind.problem, settings, workers);
      REQUIRE(fault_in(graph, kind.problem, solution).empty());
      REQUIRE(solution.lower == optimise(graph, kind.problem, by_method(Method::automatic)).upper);
    }
    CHECK(workers->sent > 8);
    if (kind.search == Source::search) CHECK(workers->shared > 4);
  }
}

TEST_CASE("a shared piece does not grow when all its sharers find a layout", "[pieces][serial]") {
  const Graph graph = path(14);
  Order start = identity_order(graph.size());
  std::swap(start.front(), start.back());
  Incumbent incumbent({graph, Problem::bandwidth}, {}, start);
  Settings settings;
  const auto workers = std::make_shared<FickleWorkers>();
  settings.workers = workers;
  Limits limits;
  Job job{settings, automorphisms, limits};
  const search::Model model = *search::Model::within(incumbent.problem(), automorphisms, limits);
  const Width width = incumbent.most_open();
  SavedSearches saved;
  saved.symmetry = model.symmetry();
  search::Engine engine(model, width, limits, {limits.memory() / 2});
  saved.divided = queries_of({Source::search, width, engine.divide(1, most_piece_bytes)});
  answer_divided(incumbent, saved, {}, job, [] {});
  CHECK((incumbent.upper() == 1 && workers->shared > 8));
  CHECK(workers->longest < 1000);
}

TEST_CASE("without any one of its pieces, a width stays open", "[pieces][serial]") {
  Random random(4);
  const Graph graph = random_connected(18, 32, random);
  const core::Solution best = optimise(graph, Problem::distortion, by_method(Method::automatic));
  Settings settings = by_method(Method::search);
  settings.start.assign(best.order.begin(), best.order.end());
  settings.progress_interval = 0;
  int dropped = 0;
  for (;; ++dropped) {
    const auto workers = std::make_shared<FickleWorkers>();
    workers->workers = 9;
    workers->one_fate_a_piece = true;
    workers->fate = [&](int request) {
      return request == dropped ? FickleWorkers::Fate::never_heard_of
                                : FickleWorkers::Fate::answered;
    };
    settings.progress = [&](const Progress& /*now*/) { return workers->asked_in_vain < 3; };
    const core::Solution solution = distributed(graph, Problem::distortion, settings, workers);
    const bool all_answered = workers->sent <= dropped;
    REQUIRE((solution.lower == best.upper) == all_answered);
    if (all_answered) break;
  }
  CHECK(dropped > 4);
}

TEST_CASE("threads take over from workers that fail", "[pieces]") {
  const auto workers = std::make_shared<FickleWorkers>();
  workers->fate = [&](int request) {
    if (request < 2) return FickleWorkers::Fate::answered;
    workers->workers = 0;
    return FickleWorkers::Fate::lost;
  };
  CHECK(distributed(famous("Heawood"), Problem::distortion, by_method(Method::search, 2), workers)
            .lower == 11);
  CHECK(workers->workers == 0);
}

TEST_CASE("a damaged piece is refused", "[pieces][serial]") {
  const Graph graph = famous("Coxeter");
  Limits limits;
  const LayoutProblem problem(graph, Problem::distortion);
  const search::Model model = *search::Model::within(problem, automorphisms, limits);
  const Order order = identity_order(graph.size());
  for (const Source search : {Source::search, Source::sweep}) {
    const auto fresh = [&] {
      return technique_for(search, problem)
          .piece_search({problem, &model, order, 17, 1, limits.memory() / 2, limits});
    };
    const auto first = fresh();
    REQUIRE(first->decide(17, 300'000).verdict == Verdict::unknown);
    Piece piece = first->divide(1, 1 << 20).front();
    piece.pop_back();
    CHECK_THROWS_AS(fresh()->resume(piece), DamagedRecord);
    CHECK_THROWS_AS(fresh()->resume({}), DamagedRecord);
  }
  CHECK_THROWS_WITH(core::serve_request({0}, nullptr),
                    "this worker has another version of tightline than the caller");
}
