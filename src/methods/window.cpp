// A lower bound for a long and narrow graph, from the learning search on a window of its best
// layout (graph/windows.hpp). Where one stretch of the graph decides the bandwidth, a search of the
// whole must refute that stretch again for every way in which the rest shifts it along the line.
//
// It is sound because a layout of the graph, kept to any subgraph, has no longer edges than before.

#include <algorithm>
#include <optional>
#include <tuple>

#include "graph/windows.hpp"
#include "methods/technique.hpp"
#include "search/engine.hpp"
#include "support/tuning.hpp"

namespace tightline {
namespace {

// A graph counts as long if its layout spans this many widths.
constexpr Width least_widths = 20;
constexpr double window_share = 0.25;
// Most windows have a narrower layout, which is found at once. The others get this much in turn,
// and four times more each round.
constexpr Effort first_turn = 100'000'000;
constexpr Effort effort_per_millisecond = 1'000'000;

class WindowTask final : public Task {
 public:
  WindowTask(Incumbent& incumbent, const Job& job, std::size_t memory)
      : Task(name(Source::window)),
        incumbent_(incumbent),
        job_(job),
        memory_(memory),
        start_(job.limits.spent() + tuning.windows * effort_per_millisecond) {}

  // Far from a proof the layout is a poor guide, and easy graphs are over before the start.
  double share() const override {
    const bool near = incumbent_.open_below_top() <= 1 && job_.limits.spent() >= start_;
    const bool is_long = incumbent_.graph().size() >= least_widths * incumbent_.upper();
    const bool has_windows = !open_.empty() || incumbent_.upper() != layout_width_;
    return near && is_long && has_windows ? window_share : 0;
  }
  bool essential() const override { return false; }

  void run(Effort effort) override {
    if (incumbent_.upper() != layout_width_) take_layout();
    const Width width = incumbent_.least_open();
    if (!engine_ || engine_->width() != width) begin_search(width);
    const Verdict verdict = engine_ ? engine_->decide(width, effort).verdict : Verdict::yes;
    if (verdict == Verdict::no) {
      incumbent_.raise_lower(width + 1, Source::window);
    } else if (verdict != Verdict::unknown) {
      // A window that has a layout has one at every later width too.
      open_.erase(open_.begin() + at_);
      turn_to(at_);
    } else if ((spent_ += effort) >= turn_) {
      turn_to(at_ + 1);
    }
  }

 private:
  void take_layout() {
    std::tie(layout_, layout_width_) = incumbent_.best();
    open_ = windows_of(incumbent_.graph().size());
    turn_ = first_turn;
    turn_to(0);
  }

  // A window that contains an open one is harder, whichever the answer.
  void turn_to(std::size_t next) {
    const auto contains_open = [&](std::size_t i) {
      return std::any_of(open_.data(), open_.data() + i,
                         [&](const Window& shorter) { return open_[i].contains(shorter); });
    };
    for (at_ = next; at_ < open_.size() && contains_open(at_);) ++at_;
    if (at_ == open_.size()) {
      at_ = 0;
      turn_ = 4 * std::min(turn_, unlimited_effort / 4);
    }
    spent_ = 0;
    engine_.reset();
  }

  /// Leaves no engine if the window is too small to need one, or too large to have one.
  void begin_search(Width width) {
    engine_.reset();
    const Graph part = incumbent_.graph().induced(open_[at_].vertices(incumbent_.graph(), layout_));
    if (part.size() <= width + 1) return;
    model_ = search::Model::within({part, Problem::bandwidth}, AutomorphismFinder(), job_.limits);
    if (!model_ || !search::Engine::fits(*model_, width, memory_)) return;
    engine_.emplace(*model_, width, job_.limits,
                    search::EngineOptions{memory_, job_.settings.seed});
    engine_->aim_at(identity_order(part.size()));
  }

  Incumbent& incumbent_;
  const Job& job_;
  std::size_t memory_;
  Effort start_;
  Order layout_;
  Width layout_width_ = 0;
  std::vector<Window> open_;  ///< Those for which no layout has been found.
  std::size_t at_ = 0;
  Effort turn_ = first_turn;
  Effort spent_ = 0;  ///< In this turn.
  std::optional<search::Model> model_;
  std::optional<search::Engine> engine_;
};

void add_window_task(Portfolio& portfolio) {
  const LayoutProblem& problem = portfolio.incumbent.problem();
  if (tuning.windows == 0 || !portfolio.exact || !problem.is_bandwidth() ||
      problem.graph().weighted() || problem.constraints() != nullptr ||
      problem.graph().size() < least_widths * portfolio.incumbent.lower()) {
    return;
  }
  const std::size_t memory = portfolio.spare() / 4;
  const std::size_t tables = search::Model::bytes(problem, portfolio.job.limits.memory());
  if (tables + 4 * search::Engine::least_bytes(problem.graph().size()) > memory) return;
  portfolio.memory -= memory;
  portfolio.groups.emplace_back().push_back(
      std::make_unique<WindowTask>(portfolio.incumbent, portfolio.job, memory - tables));
}

}  // namespace

template <>
Technique technique<Source::window>() {
  Technique window{"the learning search found that a part of the graph has no narrower layout"};
  window.add_tasks = add_window_task;
  return window;
}

}  // namespace tightline
