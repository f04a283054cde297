#include "solve/driver.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <stdexcept>
#include <string>
#include <tuple>

#include "buckets/buckets.hpp"
#include "graph/closure.hpp"
#include "graph/components.hpp"
#include "graph/metric_score.hpp"
#include "graph/score.hpp"
#include "graph/shortest_paths.hpp"
#include "heuristics/level_orders.hpp"
#include "solve/component.hpp"
#include "solve/legal_order.hpp"
#include "support/random.hpp"
#include "sweep/tiny.hpp"

namespace tightline {
namespace {

// Each pair of consecutive vertices costs a shortest-path search, which a time limit cannot cut
// short while there is no layout yet.
constexpr Vertex max_distortion_size = 100'000;
// The distortion of an arbitrary order takes a search of the whole graph for each vertex. A larger
// graph starts from a walk round a spanning tree, whose steps are short, so that a time limit
// holds. The limit may then end the call before `start` is scored.
constexpr Vertex most_vertices_to_score_blindly = 500;
constexpr Vertex most_points_to_score_blindly = 200;
// Whether groups can be met at all is NP-hard to decide, and the heuristics must end by themselves.
constexpr Effort heuristic_effort_for_legal_order = 200'000'000;

/// A layout to improve on, and what the log calls it.
struct Start {
  Order order;
  const char* name;
};

/// Takes the positions from the order. That is scored afresh, whatever the solver said of it.
Solution with_positions(const LayoutProblem& problem, Solution solution) {
  const std::vector<Width> coordinate =
      coordinates(problem.graph(), problem.kind(), solution.order);
  if (problem.value_of(longest_edge(problem.graph(), coordinate)) != solution.upper) {
    throw std::logic_error("internal error: the layout does not match its bounds");
  }
  solution.position.assign(coordinate.begin(), coordinate.end());
  return solution;
}

/// The bandwidth of a graph is the largest of its components', so a component is left alone once
/// its layout is no wider than some other's lower bound.
class Driver {
 public:
  /// `known` is a lower bound whose source is in the job's settings.
  Driver(const LayoutProblem& problem, Goal goal, double known, const Job& job,
         Checkpoint* checkpoint)
      : problem_(problem),
        goal_(goal),
        job_(job),
        checkpoint_(checkpoint),
        lower_(problem.width_from(known)) {
    if (known > 0) source_ = job.settings.lower_source;
    const std::vector<std::int64_t>& start = job.settings.start;
    if (checkpoint != nullptr && !checkpoint->known().order.empty()) {
      starts_.push_back({checkpoint->known().order, "checkpoint"});
    }
    if (!start.empty()) starts_.push_back({{start.begin(), start.end()}, "start"});
  }

  Solution solve_components() {
    open_components();
    // One hard component must not use up the time while others keep poor layouts.
    if (job_.settings.method == Method::automatic && open_.size() > 1) work(Method::heuristic);
    work(job_.settings.method);
    return with_positions(problem_, so_far());
  }

  /// Under constraints the whole graph is one part. Without them its bandwidth is no more, so the
  /// quick bounds on that hold here too, and its level orders are good ones to make legal.
  Solution solve_constrained() {
    const Constraints& constraints = *problem_.constraints();
    const LayoutProblem free_problem = problem_.under({});
    Driver free(free_problem, {}, 0, job_, nullptr);
    free.shows_bounds_ = false;
    free.open_components();
    if (free.lower_ > lower_) std::tie(lower_, source_) = std::tie(free.lower_, free.source_);
    const Order levels = free.so_far().order;
    starts_.push_back({identity_order(problem_.graph().size()), "given order"});
    starts_.push_back({levels, "level orders"});
    starts_.push_back({{levels.rbegin(), levels.rend()}, "level orders"});

    std::vector<Start> legal;
    for (const auto& [order, from] : starts_) {
      if (std::optional<Order> near = constraints.nearby(order))
        legal.push_back({std::move(*near), from});
    }
    if (legal.empty()) {
      Outcome outcome = find_legal_order(
          constraints,
          is_heuristic(job_.settings.method) ? heuristic_effort_for_legal_order : unlimited_effort,
          job_);
      if (outcome.verdict == Verdict::no) throw NoLegalOrder();
      if (outcome.verdict != Verdict::yes) {
        Solution unordered{problem_.value_of(lower_), std::numeric_limits<double>::infinity()};
        unordered.source = source_;
        return unordered;
      }
      legal.push_back({std::move(outcome.order), "search"});
    }
    order_ = legal.front().order;
    if (problem_.graph().edge_count() == 0) return with_positions(problem_, so_far());

    vertices_ = identity_order(problem_.graph().size());
    Incumbent& incumbent = open_.emplace_back(0, problem_, goal_, legal.front()).incumbent;
    incumbent.raise_lower(free.lower_, free.source_);
    attend_to(incumbent, 0);
    for (const auto& [order, from] : legal) incumbent.offer(order, from);
    take_lower(incumbent);
    work(job_.settings.method);
    return with_positions(problem_, so_far());
  }

  /// With lengths there is one part, in which vertices at distance 0 are one point.
  Solution solve_points() {
    const metric::Points& points = points_.emplace(problem_.graph());
    const Graph& graph = points.graph();
    check_size(graph.size(), problem_, job_.settings.method);
    const bool merged = graph.size() < problem_.graph().size();
    Incumbent& incumbent =
        open_
            .emplace_back(0, merged ? LayoutProblem(graph, problem_.kind()) : problem_, goal_,
                          Start{metric::Paths(graph).tree_walk(), "tree walk"})
            .incumbent;
    attend_to(incumbent, 0);
    for (const auto& [order, from] : starts_) {
      incumbent.offer(points.points_in(order), from,
                      graph.size() > most_points_to_score_blindly ? &job_.limits : nullptr);
    }
    std::optional<metric::Space> space;
    if (metric::Space::bytes(graph.size()) <= job_.limits.memory()) {
      job_.timed("shortest paths", [&] { space = metric::closure(graph, job_.limits); });
    }
    const std::int64_t shortened =
        space ? metric::count_shortened(problem_.graph(), points, *space) : 0;
    if (space) {
      incumbent.refine(incumbent.problem().with_space(std::move(*space)));
      if (takes_bounds_on_trust(job_.settings.method)) presolve(incumbent, job_);
      work(job_.settings.method);
    }
    take_lower(incumbent);

    Solution solution = so_far();
    Order order = incumbent.best().first;
    const std::vector<double> position =
        metric::pushing_positions(graph, order, incumbent.problem().gaps(order).value());
    solution.order = points.vertices_in(order);
    for (Vertex v = 0; v < problem_.graph().size(); ++v) {
      solution.position.push_back(position[points.point_of(v)]);
    }
    solution.shortened = shortened;
    return solution;
  }

 private:
  struct Part {
    Part(Position place, LayoutProblem problem, Goal goal, Start start)
        : first(place), incumbent(std::move(problem), goal, std::move(start.order), start.name) {}

    Position first;  ///< Where its vertices start in vertices_, and in the layout.
    Incumbent incumbent;
  };

  void open_components() {
    Components components(problem_.graph());
    for (Vertex c = 0; c < components.count(); ++c) {
      check_size(components.starts[c + 1] - components.starts[c], problem_, job_.settings.method);
    }
    const bool given = !starts_.empty();
    if (!given) starts_.push_back({identity_order(problem_.graph().size()), "given order"});
    for (Start& start : starts_) start.order = components.split(start.order);
    vertices_ = order_ = std::move(components.order);
    Graph renumbered = problem_.graph().induced(vertices_);
    // Until all components are seen, this is the only bound on their widths.
    Width unseen = 0;
    if (components.count() > 1) {
      unseen =
          problem_.graph().weighted() ? problem_.score(vertices_).value() : renumbered.size() - 1;
    }
    for (Vertex c = 0; c < components.count(); ++c) {
      const Position first = components.starts[c];
      const Position last = components.starts[c + 1];
      if (last - first == 1) continue;
      // NOLINTNEXTLINE(bugprone-use-after-move): one component has one turn.
      Graph part = components.count() == 1 ? std::move(renumbered) : renumbered.slice(first, last);
      Incumbent& incumbent = open_part(first, std::move(part), unseen, given);
      if (takes_bounds_on_trust(job_.settings.method)) presolve(incumbent, job_);
      take_lower(incumbent);
      if (!incumbent.settled()) continue;
      enter_layout(open_.back(), order_, closed_upper_);
      open_.pop_back();
    }
  }

  Incumbent& open_part(Position first, Graph graph, Width others, bool starts_given) {
    const Vertex size = graph.size();
    const auto part_of = [&](const Start& start) {
      return Order(start.order.begin() + first, start.order.begin() + first + size);
    };
    const bool blindly = problem_.is_bandwidth() || size <= most_vertices_to_score_blindly;
    Start start = blindly ? Start{part_of(starts_.front()), starts_.front().name}
                          : Start{depth_first_order(graph, 0), "tree walk"};
    Incumbent& incumbent =
        open_
            .emplace_back(first, LayoutProblem(std::move(graph), problem_.kind()), goal_,
                          std::move(start))
            .incumbent;
    attend_to(incumbent, others);
    for (std::size_t i = blindly ? 1 : 0; starts_given && i < starts_.size(); ++i) {
      incumbent.offer(part_of(starts_[i]), starts_[i].name, blindly ? nullptr : &job_.limits);
    }
    return incumbent;
  }

  void work(Method method) {
    std::vector<Part*> widest_first;
    for (Part& part : open_) widest_first.push_back(&part);
    std::stable_sort(widest_first.begin(), widest_first.end(), [](const Part* a, const Part* b) {
      return a->incumbent.upper() > b->incumbent.upper();
    });
    Width others = closed_upper_;
    for (std::size_t i = 0; i < widest_first.size() && lower_ <= goal_.most; ++i) {
      Incumbent& incumbent = widest_first[i]->incumbent;
      const Width next = i + 1 < widest_first.size() ? widest_first[i + 1]->incumbent.upper() : 0;
      attend_to(incumbent, std::max(others, next));
      if (checkpoint_ != nullptr) {
        checkpoint_->open(widest_first[i]->first, incumbent, [&] {
          take_lower(incumbent);
          Solution now = so_far();
          return Checkpoint::Known{now.lower, now.source, now.upper, std::move(now.order)};
        });
      }
      work_on(incumbent, method, job_, checkpoint_);
      if (checkpoint_ != nullptr) checkpoint_->close(incumbent);
      take_lower(incumbent);
      others = std::max(others, incumbent.upper());
    }
  }

  /// Tells a part how wide it may stay, and has its bounds shown as those of the whole graph, whose
  /// other parts are no wider than `others`.
  void attend_to(Incumbent& incumbent, Width others) {
    incumbent.be_content_with(lower_);
    if (!shows_bounds_) return;
    incumbent.observe([this, &incumbent, others] {
      const double lower = problem_.value_of(std::max(lower_, incumbent.lower()));
      const double upper = problem_.value_of(std::max(others, incumbent.upper()));
      job_.limits.show_bounds(lower, upper);
      if (job_.log == nullptr) return;
      job_.log->add_bounds({lower, upper, job_.limits.elapsed()},
                           name(incumbent.lower() < lower_ ? source_ : incumbent.source()),
                           incumbent.upper() < others ? "other components" : incumbent.finder());
    });
  }

  /// A proof of the very bound that was taken on trust ends the need for trust.
  void take_lower(const Incumbent& incumbent) {
    if (incumbent.lower() < lower_ || (incumbent.lower() == lower_ && source_ != Source::given))
      return;
    lower_ = incumbent.lower();
    source_ = incumbent.source();
  }

  void enter_layout(const Part& part, Order& order, Width& upper) const {
    const auto [best, width] = part.incumbent.best();
    upper = std::max(upper, width);
    if (points_) {
      order = points_->vertices_in(best);
      return;
    }
    Position place = part.first;
    for (const Vertex v : best) order[place++] = vertices_[part.first + v];
  }

  Solution so_far() const {
    Solution solution;
    solution.order = order_;
    Width upper = closed_upper_;
    for (const Part& part : open_) enter_layout(part, solution.order, upper);
    solution.lower = problem_.value_of(lower_);
    solution.upper = problem_.value_of(upper);
    solution.states = job_.states;
    solution.source = source_;
    return solution;
  }

  const LayoutProblem& problem_;
  Goal goal_;
  Job job_;
  Checkpoint* checkpoint_;
  bool shows_bounds_ = true;
  std::vector<Start> starts_;
  std::optional<metric::Points> points_;
  Order vertices_;  ///< Of the whole graph, part by part.
  std::deque<Part> open_;
  Width lower_;
  Source source_ = Source::counting;
  Order order_;  ///< Of the whole graph. It holds the layouts of the parts that are no longer open.
  Width closed_upper_ = 0;
};

Solution find_bounds(const LayoutProblem& problem, Goal goal, double known, const Job& job,
                     Checkpoint* checkpoint) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const Graph& graph = problem.graph();
  if (problem.is_infinite()) return {infinity, infinity};
  if (!problem.is_bandwidth() && graph.size() < 2) {
    return {1, 1, Status::optimal, Order(graph.size(), 0), std::vector<double>(graph.size(), 0)};
  }
  if (problem.constraints() != nullptr)
    return Driver(problem, goal, known, job, checkpoint).solve_constrained();
  if (job.settings.method == Method::automatic && sweep::is_tiny(graph)) {
    sweep::TinyOptimum optimum = sweep::solve_tiny(graph, problem.kind());
    const double value = problem.value_of(optimum.width);
    Solution solution{value, value, Status::optimal, std::move(optimum.order)};
    solution.source = Source::tiny;
    return with_positions(problem, std::move(solution));
  }
  Driver driver(problem, goal, known, job, checkpoint);
  return problem.has_lengths() ? driver.solve_points() : driver.solve_components();
}

}  // namespace

void check_size(Vertex size, const LayoutProblem& problem, Method method) {
  const auto at_most = [&](Vertex limit, const std::string& who, const std::string& what,
                           const char* advice = "") {
    if (size <= limit) return;
    throw std::length_error(who + " takes at most " + std::to_string(limit) + what +
                            ", and this graph has " + std::to_string(size) + advice);
  };
  if (problem.has_lengths()) at_most(metric::max_size, "weighted distortion", " distinct points");
  if (problem.is_plain_distortion()) at_most(max_distortion_size, "distortion", " vertices");
  if (method != Method::buckets && method != Method::buckets_polyspace) return;
  at_most(buckets::size_limit(problem.kind(), method),
          std::string("method \"") + name(method) + '"',
          std::string(" connected vertices for ") + name(problem.kind()), "; use method \"auto\"");
}

Solution drive(const LayoutProblem& problem, const std::optional<Goal>& goal, const Job& job) {
  const double known = takes_bounds_on_trust(job.settings.method) ? job.settings.lower : 0;
  if (goal || (job.settings.checkpoint.empty() && job.settings.workers == nullptr)) {
    return find_bounds(problem, goal.value_or(Goal()), known, job, nullptr);
  }
  Checkpoint checkpoint(problem, job.settings);
  const Checkpoint::Known saved = checkpoint.known();
  checkpoint.write(saved);
  Settings settings = job.settings;
  // A local search must not retrace the steps of the run before.
  settings.seed += checkpoint.runs() * scramble(settings.seed + 1);
  if (saved.lower >= known) settings.lower_source = saved.source;

  Solution solution = find_bounds(problem, {}, std::max(known, saved.lower),
                                  {settings, job.automorphisms, job.limits, job.log}, &checkpoint);
  checkpoint.write({solution.lower, solution.source, solution.upper, solution.order});
  solution.unsaved = checkpoint.failure();
  return solution;
}

}  // namespace tightline
