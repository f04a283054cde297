#include "graph/balls.hpp"

#include <algorithm>

#include "graph/distances.hpp"
#include "support/bit_row.hpp"

namespace tightline {
namespace {

// About a tenth of a second.
constexpr std::size_t most_steps = 200'000'000;

}  // namespace

Balls::Balls(const Graph& graph, std::size_t memory, Limits& limits)
    : words_((graph.size() + 63) / 64) {
  // Two searches give the diameter or nearly, and larger balls would add little or nothing.
  BreadthFirst search(graph);
  const Vertex far = search.run(0).back();
  search.run(far);
  const std::size_t words_per_radius = words_ * graph.size();
  const std::size_t steps_per_radius = words_per_radius + 2 * words_ * graph.edge_count();
  rows_each_ = std::min({static_cast<std::size_t>(search.height()),
                         memory / sizeof(Word) / words_per_radius, most_steps / steps_per_radius});
  bits_.resize(rows_each_ * words_per_radius);
  while (static_cast<std::size_t>(max_radius_) < rows_each_ && !limits.reached()) grow(graph);
}

// A ball is the union of the next smaller balls about the centre's neighbours, and the centre.
void Balls::grow(const Graph& graph) {
  for (Vertex v = 0; v < graph.size(); ++v) {
    Word* ball = &bits_[start(v, max_radius_ + 1)];
    ball[v / 64] |= bit(v % 64);
    for (const Vertex u : graph.neighbours(v)) {
      ball[u / 64] |= bit(u % 64);
      if (max_radius_ == 0) continue;
      const Word* smaller = row(u, max_radius_);
      std::transform(ball, ball + words_, smaller, ball, [](Word a, Word b) { return a | b; });
    }
  }
  ++max_radius_;
}

}  // namespace tightline
