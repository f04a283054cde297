#include "bounds/lower_bounds.hpp"
#include "bounds/weighted_bounds.hpp"
#include "heuristics/heavy_edges.hpp"
#include "heuristics/level_orders.hpp"
#include "methods/technique.hpp"
#include "solve/component.hpp"
#include "sweep/tiny.hpp"

namespace tightline {
namespace {

constexpr const char* level_orders = "level orders";

/// `graph` is the incumbent's, or a connected part of it with all the vertices.
void offer_level_orders(const Graph& graph, Incumbent& incumbent, const Job& job) {
  const auto over = [&] { return incumbent.settled() || job.limits.reached(); };
  const bool bandwidth = incumbent.problem().is_bandwidth();
  // However short the limit, a bandwidth gets its first level order.
  if (bandwidth ? incumbent.settled() : over()) return;
  Random random(job.settings.seed);
  LevelOrders orders(graph);
  const Vertex from = orders.far_from(orders.far_from(0, random), random);
  const auto offer = [&](const Order& order) {
    incumbent.offer(order, level_orders, bandwidth ? nullptr : &job.limits);
  };
  if (!bandwidth) {
    incumbent.offer(depth_first_order(graph, from), "tree walk");
    if (over()) return;
  }
  offer(orders.cuthill_mckee(from));
  if (over()) return;
  const std::vector<Vertex> far = orders.last_level(from);
  const Vertex to = orders.far_from(from, random);
  offer(orders.gibbs_poole_stockmeyer(from, to));
  if (!over()) offer(orders.cuthill_mckee(to));
  if (!over()) offer(orders.side_to_side(far));
}

void start_weighted(Incumbent& incumbent, const Job& job) {
  const Graph& graph = incumbent.graph();
  if (incumbent.settled()) return;
  incumbent.raise_lower(star_bound(graph), Source::counting);
  for (const double edges_per_vertex : {1.0, 2.5, 6.0}) {
    if (incumbent.settled()) return;
    const Graph shape = skeleton(graph, edges_per_vertex);
    offer_level_orders(shape, incumbent, job);
    if (shape.edge_count() == graph.edge_count() || job.limits.reached()) return;
  }
}

void start_plain(Incumbent& incumbent, const Job& job) {
  const Graph& graph = incumbent.graph();
  if (!incumbent.problem().is_bandwidth() && has_odd_distortion(graph)) {
    incumbent.refine(incumbent.problem().with_odd_widths());
  }
  incumbent.raise_lower(degree_bound(graph).value, Source::counting);
  if (job.settings.method == Method::automatic && sweep::is_tiny(graph) && !incumbent.settled()) {
    const sweep::TinyOptimum optimum = sweep::solve_tiny(graph, incumbent.problem().kind());
    incumbent.offer(optimum.order, name(Source::tiny));
    incumbent.raise_lower(optimum.width, Source::tiny);
  }
  offer_level_orders(graph, incumbent, job);
}

}  // namespace

void presolve(Incumbent& incumbent, const Job& job) {
  if (!incumbent.problem().has_lengths()) {
    job.timed(level_orders, [&] {
      (incumbent.graph().weighted() ? start_weighted : start_plain)(incumbent, job);
    });
  }
  if (job.settings.method == Method::levels) return;
  for (const Source source : all_sources) {
    if (incumbent.settled()) return;
    const auto quick_bound = technique_for(source, incumbent.problem()).quick_bound;
    if (quick_bound == nullptr || job.limits.reached()) continue;
    const double before = job.limits.elapsed();
    const std::optional<Width> bound = quick_bound(incumbent, job.limits);
    if (!bound) continue;
    incumbent.raise_lower(*bound, source);
    if (job.log != nullptr) job.log->add_time(name(source), job.limits.elapsed() - before);
  }
}

}  // namespace tightline
