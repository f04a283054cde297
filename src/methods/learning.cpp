// The learning search (search/engine.hpp) as a task, and for a worker. It is the main exact search
// of every problem without lengths. For distortion, two more forms of it race that one: both count
// the walks through intervals, one about a pinned vertex and one about the median.

#include <algorithm>
#include <new>

#include "methods/technique.hpp"
#include "search/engine.hpp"
#include "support/tuning.hpp"

namespace tightline {
namespace {

using search::Engine;

// Each width is about five times harder to refute than the one below. So while a narrower one is
// open, the search from above is far from a proof, and works only in the hope of a layout.
constexpr double share_while_hoping = 0.1;
// On fewer vertices, the other searches for distortion are faster than those that count walks.
constexpr Vertex least_size_for_walks = 40;

/// What the engines on one graph have in common.
struct EnginePool {
  EnginePool(const search::Model& whole, Source name, std::size_t from_above,
             std::size_t from_below, std::size_t memory)
      : source(name),
        own_model(name == Source::search ? std::nullopt : std::optional(whole.for_search(name))),
        model(own_model ? *own_model : whole),
        engines(from_above + from_below),
        memory_each((memory - search::Exchange::bytes_among(engines, memory)) / engines),
        exchange(search::Exchange::bytes_among(engines, memory)),
        above(from_above),
        below(from_below) {}

  Source source;
  std::optional<search::Model> own_model;
  const search::Model& model;
  std::size_t engines;
  std::size_t memory_each;
  search::Exchange exchange;
  search::Split above;
  search::Split below;
};

class EngineTask final : public SearchTask {
 public:
  EngineTask(Portfolio& portfolio, Ascent* ascent, std::shared_ptr<EnginePool> pool,
             std::size_t member)
      : SearchTask(pool->source, portfolio.incumbent, ascent),
        portfolio_(portfolio),
        model_(pool->model),
        pool_(std::move(pool)),
        member_(member),
        seeds_(portfolio.seeds.next()) {}

  double share() const override {
    const bool at_top = incumbent_.open_below_top() == 0 && pool_->above.members() > 0;
    if (!from_above()) return !at_top && can_ask(incumbent_.least_open()) ? share_in_race() : 0;
    if (!can_ask(incumbent_.most_open())) return 0;
    return at_top || !portfolio_.has_local_search ? share_in_race() : share_while_hoping;
  }

  std::uint64_t states() const override { return states_; }
  Width width() const override { return engine_ ? engine_->width() : 0; }
  bool shares_tables() const override { return false; }

  std::vector<Piece> divide(std::size_t count, std::size_t bytes) override {
    return engine_.value().divide(count, std::min(bytes, pool_->memory_each / 8));
  }

  void resume(Width width, const Piece& piece) override {
    if (can_ask(width)) engine_for(width).resume(piece);
  }

 private:
  bool can_ask(Width width) const {
    return width < exhausted_from_ && Engine::fits(model_, width, pool_->memory_each);
  }

  Outcome decide(Width width, Effort effort) override {
    if (!can_ask(width)) return {};
    Engine& engine = engine_for(width);
    states_ -= engine.states();
    Outcome outcome = engine.decide(width, effort);
    states_ += engine.states();
    if (outcome.verdict == Verdict::out_of_memory) exhausted_from_ = width;
    if (outcome.verdict == Verdict::no || outcome.verdict == Verdict::out_of_memory)
      engine_.reset();
    return outcome;
  }

  // An engine keeps what it learned while the width falls. But a narrower distortion needs a
  // shorter line, and only searches on equal lines can share, so there it starts anew.
  Engine& engine_for(Width width) {
    if (!engine_ || width > engine_->width() ||
        model_.last_position(width) != model_.last_position(engine_->width())) {
      search::EngineOptions options{pool_->memory_each, seeds_.next()};
      if (pool_->engines > 1) options.exchange = &pool_->exchange;
      options.split = from_above() ? &pool_->above : &pool_->below;
      options.member = member_;
      engine_.emplace(model_, width, portfolio_.job.limits, options);
      aimed_at_ = 0;
    }
    if (aimed_at_ != incumbent_.upper()) {
      const auto [order, best_width] = incumbent_.best();
      engine_->aim_at(order);
      aimed_at_ = best_width;
    }
    return *engine_;
  }

  const Portfolio& portfolio_;
  const search::Model& model_;
  std::shared_ptr<EnginePool> pool_;
  std::size_t member_;  ///< Its number in its group.
  Random seeds_;
  std::optional<Engine> engine_;
  Width aimed_at_ = 0;
  Width exhausted_from_ = Goal().most;
  std::uint64_t states_ = 0;
};

void add_groups(const std::shared_ptr<EnginePool>& pool, Portfolio& portfolio) {
  portfolio.add_group(pool->above.members(), [&](std::size_t member) {
    return std::make_unique<EngineTask>(portfolio, nullptr, pool, member);
  });
  portfolio.add_group(pool->below.members(), [&](std::size_t member) {
    return std::make_unique<EngineTask>(portfolio, &portfolio.ascent, pool, member);
  });
}

/// One engine from above and one from below for each thread, as far as all the memory allows.
void add_engines(Portfolio& portfolio) {
  if (portfolio.model == nullptr) return;
  const std::size_t least = Engine::least_bytes(portfolio.incumbent.graph().size());
  const std::size_t engines = std::clamp<std::size_t>(
      portfolio.memory / (2 * least + Engine::room_to_learn), 1, 2 * portfolio.threads);
  add_groups(std::make_shared<EnginePool>(*portfolio.model, Source::search, (engines + 1) / 2,
                                          engines / 2, std::exchange(portfolio.memory, 0)),
             portfolio);
}

/// One engine for each thread, which climbs from below all the way.
template <Source source>
void add_walk_engines(Portfolio& portfolio) {
  const LayoutProblem& problem = portfolio.incumbent.problem();
  const std::size_t memory = portfolio.spare() / 2;
  const std::size_t engines = std::min(portfolio.threads, memory / Engine::room_to_learn);
  if ((source == Source::walks ? tuning.walks : tuning.median) == 0 || !portfolio.exact ||
      !search::Model::serves(source, problem) || problem.graph().size() < least_size_for_walks ||
      engines == 0) {
    return;
  }
  portfolio.memory -= memory;
  add_groups(std::make_shared<EnginePool>(*portfolio.model, source, 0, engines, memory), portfolio);
}

template <Source source>
struct EngineTables {
  explicit EngineTables(const PieceInput& input)
      : model(model_for(input)), search(model, input.width, input.limits, options_for(input)) {
    search.aim_at(input.best);
  }

  static search::Model model_for(const PieceInput& input) {
    RecordReader::require(input.model != nullptr && search::Model::serves(source, input.problem));
    return input.model->for_search(source);
  }

  search::EngineOptions options_for(const PieceInput& input) const {
    if (!Engine::fits(model, input.width, input.memory)) throw std::bad_alloc();
    search::EngineOptions options{input.memory, input.seed};
    options.member = input.member;
    options.sharers = input.sharers;
    options.may_keep_split = input.may_keep_split;
    return options;
  }

  search::Model model;
  Engine search;
};

template <Source source>
Technique learning(const char* reason, void (*add_tasks)(Portfolio&)) {
  Technique technique{reason};
  technique.add_tasks = add_tasks;
  technique.piece_search = search_with_tables<EngineTables<source>>;
  technique.most_sharers = Engine::most_sharers;
  technique.join = Engine::join;
  technique.prover = [](const ProverInput& input) { return make_learning_prover(source, input); };
  return technique;
}

}  // namespace

template <>
Technique technique<Source::search>() {
  return learning<Source::search>("the learning search found that no layout is narrower",
                                  add_engines);
}

template <>
Technique technique<Source::walks>() {
  return learning<Source::walks>("a search that counts walks found that no layout is narrower",
                                 add_walk_engines<Source::walks>);
}

template <>
Technique technique<Source::median>() {
  return learning<Source::median>("a search from the median found that no layout is narrower",
                                  add_walk_engines<Source::median>);
}

}  // namespace tightline
