// Hands pieces out to workers until none is left. A piece leaves the list only when its worker has
// answered, and then what is left of it takes its place. So the list always covers all the work
// that is not done, whichever workers are lost, and whenever it is saved.
//
// Where there are more workers than pieces, several may share one. The first of them sends back
// what is left of it, and the others what they have learned. That is joined once all have answered.
//
// The list may hold the questions of several widths. The narrowest is served first, and the others
// get the workers that it cannot keep busy.

#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "graph/exact_method.hpp"
#include "methods/records.hpp"
#include "pieces/requests.hpp"
#include "schedule/job.hpp"

namespace tightline {

inline Effort effort_in(double seconds) {
  return static_cast<Effort>(seconds * 1e9);
}

/// While workers wait for a piece, a search that is known to be hard is divided sooner.
constexpr Effort hurried_slices_per_slice = 4;

/// What the pieces are for.
class PieceWork {
 public:
  virtual ~PieceWork() = default;

  /// What to send to a worker, and what the worker does with it.
  virtual Record request_for(const Query& query, const Quota& quota) = 0;
  virtual Server server() const = 0;
  /// Takes in a worker's answer, and returns what is left of its piece.
  virtual std::vector<Piece> take(const Record& answer) = 0;

  /// How many workers can share the piece.
  virtual std::size_t most_sharers(const Query& /*query*/) const { return 1; }
  /// Adds what a sharer has learned to the piece, or to a part of it.
  virtual void join(Query& /*query*/, const Piece& /*learned*/) const {}

  /// Called when the last piece of a width has left the list.
  virtual void refuted(Source /*search*/, Width /*width*/) {}
  /// A whole question, wider than all in the list, for a worker that would have nothing to do.
  virtual std::optional<Query> further() const { return std::nullopt; }
  /// Whether the question of a piece in the list still matters. If not, all its pieces are dropped.
  virtual bool needs(const Query& /*query*/) const { return true; }
  /// Whether the pieces that are left are no longer needed.
  virtual bool over() const { return false; }
  /// A moment's work for the calling thread, once the workers have been given `effort` in all.
  /// Returns whether there was any.
  virtual bool meanwhile(Effort /*effort*/) { return false; }
  /// Called now and then, to keep the list as it stands.
  virtual void save() {}
};

/// Runs on the job's workers; or on its threads, if it has no workers or they fail. Ends when
/// `pieces` is empty, the work is over, or the limits are reached. They stay in order of width.
void dispatch(std::vector<Query>& pieces, PieceWork& work, const Job& job);

}  // namespace tightline
