// How a lower bound or an exact search plugs into the solver. Each line of TIGHTLINE_SOURCES, in
// types.hpp, has a file in this folder that defines technique() for it.

#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "methods/prover.hpp"
#include "schedule/search_task.hpp"
#include "search/model.hpp"
#include "support/random.hpp"
#include "support/settings.hpp"

namespace tightline {

/// The tasks that are to work on one connected graph, and what they are made from.
struct Portfolio {
  Incumbent& incumbent;
  const Job& job;
  std::size_t threads;
  std::size_t memory;  ///< The bytes that no task has taken yet.
  bool exact = false;  ///< Whether exact searches run.
  bool has_local_search = false;
  const search::Model* model = nullptr;      ///< If `exact`, unless the problem has lengths.
  const DistanceMatrix* distance = nullptr;  ///< For distortion without weights.
  Ascent ascent{incumbent};
  Random seeds{scramble(job.settings.seed)};
  TaskGroups groups{};

  /// What one technique may take. The main exact search is added last, and needs the most.
  std::size_t spare() const { return exact ? memory / 2 : memory; }

  /// Adds a group of `count` tasks, each made by make(its number).
  template <typename Make>
  void add_group(std::size_t count, const Make& make) {
    TaskGroup group;
    while (group.size() < count && !job.limits.reached()) group.push_back(make(group.size()));
    if (!group.empty()) groups.push_back(std::move(group));
  }
};

/// What a worker's search of one piece is made from. All of it must outlive the search.
struct PieceInput {
  const LayoutProblem& problem;  ///< With lengths, it has its space.
  const search::Model* model;    ///< Null with lengths.
  const Order& best;             ///< A good layout.
  Width width;                   ///< The widest that it will be asked about.
  std::uint64_t seed;
  std::size_t memory;  ///< Bytes. If they are too few, std::bad_alloc is thrown.
  Limits& limits;
  std::size_t sharers = 1;  ///< How many workers have this piece at once.
  std::size_t member = 0;   ///< Its number among them. All but 0 send back only what they learn.
  bool may_keep_split = false;  ///< If not, the piece is divided only for more than can share it.
};

/// The member `search` of a struct that also holds the tables which it needs.
template <typename Tables>
std::shared_ptr<DivisibleMethod> search_with_tables(const PieceInput& input) {
  const auto tables = std::make_shared<Tables>(input);
  return {tables, &tables->search};
}

/// Any of its functions may be null. Each gives nothing, or does nothing, where it does not apply.
struct Technique {
  /// Why a lower bound that comes from it holds, for a summary.
  const char* reason;
  /// A lower bound in about linear time, taken before any task runs. It may offer a layout too.
  std::optional<Width> (*quick_bound)(Incumbent&, Limits&) = nullptr;
  /// Adds its tasks, and takes their bytes from the portfolio's memory.
  void (*add_tasks)(Portfolio&) = nullptr;
  /// Needed if those are SearchTasks, whose pieces may go to a worker.
  std::shared_ptr<DivisibleMethod> (*piece_search)(const PieceInput&) = nullptr;
  /// If several workers can share a piece: how many, and how to add to it what one has learned.
  std::size_t (*most_sharers)(const Piece&) = nullptr;
  void (*join)(Piece&, const Piece& learned) = nullptr;
  /// For a certificate: the lines of an argument that needs no search, or else a search for one.
  std::optional<DirectProof> (*direct_proof)(const Subproblem&, Limits&) = nullptr;
  std::unique_ptr<Prover> (*prover)(const ProverInput&) = nullptr;
};

template <Source source>
Technique technique();
#define TIGHTLINE_DECLARE(source) \
  template <>                     \
  Technique technique<Source::source>();
TIGHTLINE_SOURCES(TIGHTLINE_DECLARE)
#undef TIGHTLINE_DECLARE

/// With lengths, Source::sweep stands for this one.
Technique metric_sweep_technique();

/// A source that is not in the table counts as Source::unknown.
Technique technique_for(Source source, const LayoutProblem& problem);

/// How long a local search goes on.
enum class Until {
  stalled,     ///< It gives up after an effort that is near-linear in the size of the graph.
  others_end,  ///< Its share falls while it finds nothing, and it keeps no one waiting.
  stopped,     ///< The same share, but only a limit or a proof ends the work.
};

/// Adds the local search for the portfolio's problem: as many as there are threads, and as fit.
void add_local_searches(Portfolio& portfolio, Until until);

/// For a bandwidth with many twins: adds the solve of the graph of twins, whose layouts are lifted.
void add_twins_solve(Portfolio& portfolio, Until until);

}  // namespace tightline
