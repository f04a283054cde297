// The lines "crowd" and "first" of a certificate, from the bounds that only count.

#include "bounds/centre_search.hpp"
#include "bounds/lower_bounds.hpp"
#include "bounds/weighted_bounds.hpp"
#include "graph/distances.hpp"
#include "solve/prover.hpp"

namespace tightline {
namespace {

class CentresProver final : public Prover {
 public:
  explicit CentresProver(const Assignment& assignment)
      : width_(assignment.suspect.width),
        text_(assignment.text),
        search_(assignment.suspect.graph) {}

  Verdict work(std::size_t /*member*/, Effort effort) override {
    while (effort > 0 && !search_.done()) effort -= search_.step();
    const LowerBound best = search_.best();
    if (best.value <= width_) return search_.done() ? Verdict::yes : Verdict::unknown;
    (best.centre == no_vertex ? text_ << "first 0" : text_ << "crowd " << best.centre).end_line();
    return Verdict::no;
  }

 private:
  Width width_;
  ProofText& text_;
  CentreSearch search_;
};

/// As overfull_ball(), for a graph without weights.
std::optional<std::vector<Vertex>> overfull_plain_ball(const Suspect& suspect, Limits& limits) {
  LowerBound bound = degree_bound(suspect.graph);
  if (bound.value <= suspect.width) bound = counting_bound(suspect.graph, limits);
  if (bound.value <= suspect.width) return std::nullopt;
  if (bound.centre == no_vertex) return std::vector<Vertex>();
  BreadthFirst search(suspect.graph);
  std::vector<Vertex> ball = search.run(bound.centre);
  while (search.depth(ball.back()) > bound.radius) ball.pop_back();
  return ball;
}

}  // namespace

std::unique_ptr<Prover> make_centres_prover(const Assignment& assignment) {
  const Graph& graph = assignment.suspect.graph;
  // Distortion comes here as a question of bandwidth.
  if (graph.weighted() || assignment.suspect.problem != Problem::bandwidth ||
      !CentreSearch::is_needed(graph)) {
    return nullptr;
  }
  return std::make_unique<CentresProver>(assignment);
}

std::optional<Glance> glance_at_counts(const Suspect& suspect, Limits& limits) {
  const bool weighted = suspect.graph.weighted();
  if (weighted && suspect.problem == Problem::distortion) return std::nullopt;
  std::optional<std::vector<Vertex>> ball =
      weighted ? overfull_ball(suspect.graph, suspect.width, limits)
               : overfull_plain_ball(suspect, limits);
  if (!ball) return std::nullopt;
  if (ball->empty()) return Glance{"first " + std::to_string(suspect.vertices.front()) + '\n', {}};
  for (Vertex& v : *ball) v = suspect.vertices[v];
  return Glance{"crowd " + std::to_string(ball->front()) + '\n', *ball};
}

}  // namespace tightline
