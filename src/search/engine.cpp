#include "search/engine.hpp"

#include <algorithm>
#include <utility>

#include "graph/score.hpp"
#include "support/tuning.hpp"

namespace tightline::search {
namespace {

// About a tenth of a millisecond between looks at the clock.
constexpr Effort effort_between_checks = 100'000;
// What the parts that grow with the graph, not with the line, take per vertex at the start.
constexpr std::size_t bytes_per_vertex = 1024;

// Nogoods from other searches count too, since the store is reduced only at a restart.
constexpr std::uint64_t nogoods_before_first_restart = 100;
// The store is halved when it holds this many nogoods. The quota rises without bound, which is
// what makes the search end in spite of its restarts.
constexpr std::size_t first_nogood_quota = 4000;
constexpr std::size_t nogood_quota_step = 200;
// A fork that was chosen early, and poorly, can double the work for as long as it stands. So after
// this many restarts, each one brings new forks. A search that halves intervals does better by
// keeping its forks.
constexpr std::uint64_t restarts_with_first_forks = 3;

// The lookahead's tables are small beside the atoms', so they are charged whether used or not.
std::size_t fixed_bytes(Vertex size, Width last) {
  const std::size_t lookahead_bytes = std::size_t{3} * size * (size / 8 + 16);
  return Atoms::table_bytes(size, last) + lookahead_bytes + bytes_per_vertex * size;
}

template <std::size_t... index>
Propagators make_propagators(const Parts& parts, std::index_sequence<index...> /*all*/) {
  return {make_propagator<static_cast<Rule>(index)>(parts)...};
}

}  // namespace

std::size_t Engine::least_bytes(Vertex size) {
  return fixed_bytes(size, size);
}

bool Engine::fits(const Model& model, Width width, std::size_t memory) {
  const Vertex size = model.graph().size();
  const Width last = model.last_position(width);
  return size <= PackedLiteral::max_vertices && last <= PackedLiteral::max_position &&
         fixed_bytes(size, last) < memory;
}

Engine::Engine(const Model& model, Width width, Limits& limits, const EngineOptions& options)
    : model_(model),
      limits_(limits),
      options_(options),
      width_(width),
      trail_(model.graph().size(), static_cast<Position>(model.last_position(width))),
      atoms_(trail_.size(), trail_.last()),
      propagators_(
          make_propagators({trail_, atoms_, model, width, options.memory, options.observer},
                           std::make_index_sequence<std::tuple_size_v<Propagators>>())),
      nogoods_(static_cast<Nogoods&>(*propagators_[static_cast<std::size_t>(Rule::nogood)])),
      strata_(static_cast<StrataPropagator*>(
          propagators_[static_cast<std::size_t>(Rule::strata)].get())),
      branching_(trail_, atoms_, model, options.seed),
      strong_branching_(trail_),
      analysis_(trail_, propagators_, nogoods_, branching_, options.observer),
      restart_interval_(tuning.restart_interval),
      next_restart_(nogoods_before_first_restart),
      nogood_quota_(first_nogood_quota) {
  if (model.pin() != no_vertex) {
    for (const Direction direction : {0, 1}) {
      trail_.infer({side_of(model.pin(), direction), trail_.last() / 2}, {Rule::symmetry});
    }
  }
  set_width(width_);
  for (const auto& propagator : propagators_) {
    if (propagator && !refuted_ && !propagator->start()) refuted();
  }
}

void Engine::set_width(Width width) {
  backtrack(0);
  width_ = width;
  for (const auto& propagator : propagators_) {
    if (propagator) propagator->set_width(width);
  }
}

void Engine::aim_at(const Order& order) {
  const std::vector<Width> coordinate = coordinates(model_.graph(), model_.problem(), order);
  const Vertex middle = model_.fixes_median() ? order[(order.size() - 1) / 2] : model_.pin();
  const Width shift = middle == no_vertex ? 0 : trail_.last() / 2 - coordinate[middle];
  const bool mirror =
      model_.breaks_mirror() &&
      2 * (coordinate[model_.symmetry().leaders.front().vertex] + shift) > trail_.last();
  std::vector<Position> phase(trail_.size());
  for (Vertex v = 0; v < trail_.size(); ++v) {
    const Width position = std::clamp<Width>(coordinate[v] + shift, 0, trail_.last());
    phase[v] = static_cast<Position>(mirror ? trail_.last() - position : position);
  }
  backtrack(0);
  branching_.aim_at(std::move(phase));
}

Outcome Engine::decide(Width width, Effort effort) {
  assert(width <= width_);
  if (refuted_) return {Verdict::no, {}};
  if (width < width_) set_width(width);

  const Effort end = trail_.spent() + effort;
  for (Effort next_check = 0;;) {
    if (trail_.spent() >= next_check) {
      if (trail_.spent() >= end || limits_.reached()) return {};
      if (bytes() > options_.memory) return {Verdict::out_of_memory, {}};
      next_check = trail_.spent() + effort_between_checks;
    }
    if (Propagator* propagator = next_propagator()) {
      if (propagator->propagate()) continue;
      if (trail_.level() == 0) return refuted();
      if (!learn()) return {Verdict::no, {}};
      continue;
    }
    if (trail_.level() == 0) report_root();
    if (strong_branching_.under_way()) {
      end_tentative_decision();
    } else if (nogoods_seen_ >= next_restart_) {
      restart();
    } else if (trail_.level() == 0 && !cubes_.empty()) {
      if (!follow_cubes()) return refuted();
    } else if (take_offers()) {
      if (refuted_) return {Verdict::no, {}};
    } else if (!enter_own_case() && !take_advice() && !branch()) {
      return {Verdict::yes, layout()};
    }
  }
}

// A costlier rule runs only when all cheaper ones have nothing to add.
Propagator* Engine::next_propagator() const {
  for (const auto& propagator : propagators_) {
    if (propagator && propagator->has_work()) return propagator.get();
  }
  return nullptr;
}

/// Returns false if none of the piece's cubes is left.
bool Engine::follow_cubes() {
  const bool open = cubes_.advance(trail_);
  if (strata_ != nullptr) strata_->keep_off_root(!cubes_.empty());
  return open;
}

/// Decides the first open literal of its own case, if there is one.
bool Engine::enter_own_case() {
  const auto open = std::find_if(own_case_.begin(), own_case_.end(), [&](Literal literal) {
    return !trail_.holds(literal) && !trail_.fails(literal);
  });
  if (open != own_case_.end()) trail_.decide(*open);
  return open != own_case_.end();
}

/// Makes the decision that the search on strata advises, if there is one. Threads do not fork on a
/// decision that is already refuted.
bool Engine::take_advice() {
  if (strata_ == nullptr || !strata_->advice()) return false;
  const auto [decision, refuted] = *strata_->advice();
  trail_.decide(refuted ? decision : fork(decision).value_or(decision));
  return true;
}

/// Makes a decision, or starts strong branching for one. Returns false if every vertex has its
/// place.
bool Engine::branch() {
  std::optional<Literal> decision = fork(std::nullopt);
  if (decision) {
    trail_.decide(*decision);
  } else if (std::vector<Literal> candidates = branching_.candidates(); candidates.size() > 1) {
    strong_branching_.begin(std::move(candidates));
    trail_.decide_tentatively(strong_branching_.next());
  } else {
    decision = branching_.next_decision();
    if (!decision) return false;
    trail_.decide(fork(decision).value_or(*decision));
  }
  return true;
}

void Engine::end_tentative_decision() {
  strong_branching_.measure();
  undo_to(trail_.level() - 1);
  if (strong_branching_.under_way()) return trail_.decide_tentatively(strong_branching_.next());
  trail_.decide(fork(strong_branching_.best()).value_or(strong_branching_.best()));
}

std::optional<Literal> Engine::fork(std::optional<Literal> proposal) {
  const bool advised = strata_ != nullptr && strata_->advice();
  if (tuning.forks == 0 || options_.split == nullptr || !(advised || branching_.refutes()))
    return std::nullopt;
  const std::uint64_t restarts =
      model_.problem() == Problem::bandwidth || model_.counts_walks() ? branching_.restarts() : 0;
  const std::uint64_t round = std::max(restarts, restarts_with_first_forks);
  return options_.split->branch(options_.member, trail_, width_, round, proposal);
}

/// Returns false if the conflict refutes the width.
bool Engine::learn() {
  ++conflicts_;
  ++nogoods_seen_;
  const Learned& learned = analysis_.analyse();
  if (learned.nogood.empty()) {
    report(learned);
    refuted_ = true;
    return false;
  }
  // The last literal is the oldest.
  const auto case_levels = static_cast<Level>(own_case_.size());
  if (case_levels > 0 && trail_[trail_.time_of(learned.nogood.back())].level <= case_levels) {
    ++conflicts_in_case_;
  }
  branching_.after_conflict(learned.nogood.front());
  if (strata_ != nullptr) strata_->after_conflict();
  backtrack(learned.back_to);
  ++last_id_;
  const ProofId proof_id = report(learned);
  if (options_.exchange != nullptr) {
    options_.exchange->offer({this, width_, trail_.last(), learned.glue, learned.nogood, proof_id});
  }
  const Reason reason =
      learned.nogood.size() == 1 ? Reason{} : nogoods_.add(learned.nogood, learned.glue, last_id_);
  trail_.infer(trail_.negation(learned.nogood.front()), reason);
  return true;
}

void Engine::restart() {
  branching_.after_restart();
  backtrack(0);
  const std::size_t room = options_.memory - fixed_bytes(trail_.size(), trail_.last());
  const bool cramped = nogoods_.bytes() > room / 2;
  // If the store cannot grow, the runs between restarts must, or the search might never end.
  if (cramped) restart_interval_ += restart_interval_ / 8;
  next_restart_ = nogoods_seen_ + restart_interval_;
  if (nogoods_.count() > nogood_quota_ || cramped) {
    nogoods_.reduce([&](NogoodId id) {
      if (options_.observer != nullptr) options_.observer->forgot(id);
    });
    nogood_quota_ += nogood_quota_step;
  }
}

void Engine::backtrack(Level level) {
  strong_branching_.cancel();
  undo_to(level);
}

void Engine::undo_to(Level level) {
  branching_.before_backtrack(level);
  trail_.backtrack(level);
  for (const auto& propagator : propagators_) {
    if (propagator) propagator->after_backtrack();
  }
}

Order Engine::layout() const {
  Order order = identity_order(trail_.size());
  std::sort(order.begin(), order.end(), [&](Vertex u, Vertex v) {
    return trail_.upper(side_of(u, 0)) < trail_.upper(side_of(v, 0));
  });
  return order;
}

std::size_t Engine::bytes() const {
  // The trail counts twice: growing it makes a copy, and the analysis keeps notes beside it.
  std::size_t total =
      fixed_bytes(trail_.size(), trail_.last()) + 2 * trail_.bytes() + branching_.bytes();
  for (const auto& propagator : propagators_) total += propagator ? propagator->bytes() : 0;
  return total;
}

/// Takes in the nogoods that other searches offer (exchange.hpp says why they hold). Returns
/// whether there were any.
bool Engine::take_offers() {
  if (options_.exchange == nullptr) return false;
  std::vector<Exchange::Offer> offers =
      options_.exchange->collect(this, width_, trail_.last(), offers_seen_);
  for (Exchange::Offer& offer : offers) take(offer.nogood, offer.glue, offer.proof_id);
  nogoods_seen_ += offers.size();
  return !offers.empty();
}

// Another search's nogood can arrive at any level. If it has something to add that it would have
// added at an earlier level, the search goes back to there.
void Engine::take(std::vector<Literal>& nogood, Level glue, const ProofId& proof_id) {
  trail_.spend(100 + 15 * static_cast<Effort>(nogood.size()));
  const auto disproven = [&](Literal literal) { return trail_.proven(trail_.negation(literal)); };
  if (std::any_of(nogood.begin(), nogood.end(), disproven)) return;
  const auto proven = [&](Literal literal) { return trail_.proven(literal); };
  nogood.erase(std::remove_if(nogood.begin(), nogood.end(), proven), nogood.end());
  ++last_id_;
  report_taken(nogood, proof_id);
  if (nogood.empty()) {
    refuted_ = true;
    return;
  }

  // The best to watch are those that fail, then open ones, then those that came to hold last.
  const auto level_of = [&](Literal literal) {
    if (trail_.holds(literal)) return trail_[trail_.time_of(literal)].level;
    return trail_.level() + (trail_.fails(literal) ? 2 : 1);
  };
  const bool single = nogood.size() == 1;
  std::partial_sort(nogood.begin(), nogood.begin() + (single ? 1 : 2), nogood.end(),
                    [&](Literal a, Literal b) { return level_of(a) > level_of(b); });
  const Reason reason = single ? Reason{} : nogoods_.add(nogood, glue, last_id_);
  if (!single && (trail_.fails(nogood[0]) || !trail_.holds(nogood[1]))) return;

  const Level fires_at = single ? 0 : level_of(nogood[1]);
  if (level_of(nogood[0]) == fires_at) return backtrack(fires_at - 1);
  backtrack(fires_at);
  trail_.infer(trail_.negation(nogood[0]), reason);
}

}  // namespace tightline::search
