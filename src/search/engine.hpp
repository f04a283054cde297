// The learning search: decide, propagate, and at each conflict learn a nogood and jump back. This
// is conflict-driven clause learning with lazily explained propagators, after Ohrimenko, Stuckey
// and Codish's lazy clause generation. One core serves both problems; only the rules differ.

#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "graph/exact_method.hpp"
#include "search/analysis.hpp"
#include "search/cubes.hpp"
#include "search/exchange.hpp"
#include "search/model.hpp"
#include "search/split.hpp"
#include "search/strata_propagator.hpp"
#include "search/strong_branching.hpp"

namespace tightline::search {

struct EngineOptions {
  std::size_t memory = 0;  ///< Bytes.
  std::uint64_t seed = 1;
  Exchange* exchange = nullptr;
  Observer* observer = nullptr;
  Split* split = nullptr;
  std::size_t member = 0;       ///< Its number in the split, or among the sharers.
  std::size_t sharers = 1;      ///< How many searches resume the same piece (engine_pieces.cpp).
  bool may_keep_split = false;  ///< Whether a split that does well on trial divides the piece.
};

class Engine final : public DivisibleMethod {
 public:
  /// An engine that has not this much room beyond its tables is not worth a thread of its own.
  static constexpr std::size_t room_to_learn = std::size_t{8} << 20;

  /// What an engine needs before it has learned anything, at the narrowest width.
  static std::size_t least_bytes(Vertex size);
  /// Whether an engine for widths up to `width` can start in `memory` bytes.
  static bool fits(const Model& model, Width width, std::size_t memory);

  /// An engine for widths up to `width`, for which fits() must hold.
  Engine(const Model& model, Width width, Limits& limits, const EngineOptions& options);

  /// The width may only fall from one call to the next; all that was learned is kept.
  Outcome decide(Width width, Effort effort) override;
  std::uint64_t states() const override { return conflicts_; }
  Width width() const { return width_; }

  /// Searches near this layout first.
  void aim_at(const Order& order);

  /// Literals that are assumed together, in the order in which the search was split on them.
  using Case = std::vector<Literal>;
  /// Up to `count` cases, the leaves of a tree in which each split has a literal and its negation.
  std::vector<Case> cases(std::size_t count);
  Piece piece(const Case& part, std::size_t bytes) { return piece(part, cubes_, bytes); }
  /// Gives as few pieces as `count` searches can share, or else the cases of a good split.
  std::vector<Piece> divide(std::size_t count, std::size_t bytes) override;
  /// The piece must be of an engine on the same Model and the same line.
  void resume(const Piece& piece) override;

  /// How many searches can usefully work on this piece at once.
  static std::size_t most_sharers(const Piece& piece);
  /// Adds what another sharer has `learned` to the piece that they shared, or to a part of it.
  static void join(Piece& piece, const Piece& learned);

 private:
  Piece piece(const Case& part, const Cubes& cubes, std::size_t bytes);
  bool propagate_all();
  bool assume(const Case& literals);
  std::optional<Literal> best_split(std::size_t candidates);
  std::vector<Case> cases(std::size_t count, std::size_t candidates);
  void take_own_case(const std::vector<Literal>& active);
  Propagator* next_propagator() const;
  void set_width(Width width);
  bool follow_cubes();
  bool enter_own_case();
  bool split_is_good() const;
  bool branch();
  bool take_advice();
  void end_tentative_decision();
  std::optional<Literal> fork(std::optional<Literal> proposal);
  bool learn();
  void restart();
  bool take_offers();
  void take(std::vector<Literal>& nogood, Level glue, const ProofId& proof_id);
  void backtrack(Level level);
  void undo_to(Level level);
  ProofId report(const Learned& learned) const;
  void report_tree() const;
  void report_taken(const std::vector<Literal>& nogood, const ProofId& proof_id);
  void report_root();
  void report_as_lemma(const Event& event, Time time);
  Outcome refuted();
  Order layout() const;
  std::size_t bytes() const;

  const Model& model_;
  Limits& limits_;
  EngineOptions options_;
  Width width_;

  Trail trail_;
  Atoms atoms_;
  Propagators propagators_;
  Nogoods& nogoods_;
  StrataPropagator* strata_;  ///< Null where the rule does not apply.
  Branching branching_;
  StrongBranching strong_branching_;
  Analysis analysis_;
  Cubes cubes_;
  std::vector<Case> tried_cases_;  ///< The split that is on trial, if any.
  Case own_case_;                  ///< One of those: its first decisions.

  bool refuted_ = false;
  std::uint64_t conflicts_ = 0;
  std::uint64_t conflicts_in_case_ = 0;  ///< Those whose nogoods rest on its own case.
  std::uint64_t nogoods_seen_ = 0;       ///< Nogoods learned or taken from others.
  std::uint64_t restart_interval_;
  std::uint64_t next_restart_;
  std::size_t nogood_quota_;
  std::size_t offers_seen_ = 0;
  NogoodId last_id_ = 0;
  std::optional<NogoodId> last_known_;  ///< Set if another sharer sends back the nogoods up to it.
  Time reported_ = 0;
};

}  // namespace tightline::search
