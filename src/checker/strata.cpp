#include "checker/strata.hpp"

#include <algorithm>
#include <utility>

#include "support/vector_paths.hpp"

namespace tightline::checker {

Strata::Strata(const Question& question)
    : question_(question),
      size_(question.graph.size()),
      width_(static_cast<Position>(question.width)) {
  if (question.problem != Problem::bandwidth || question.graph.weighted() ||
      size_ > Set::capacity) {
    question.reader.reject("cuts refute bandwidth without weights, on at most 256 vertices");
  }
  all_ = Set::below(size_);
  balls_.resize(size_);
  for (int radius = 0; radius < most_cuts; ++radius) {
    for (Vertex v = 0; v < size_; ++v) {
      balls_[v][radius].set(v);
      if (radius == 0) continue;
      for (const Vertex u : question.graph.neighbours(v))
        balls_[v][radius] |= balls_[u][radius - 1];
    }
  }
}

void Strata::start(std::int64_t first, const Replay& replay) {
  if (first < 1 || first > std::min(width_, size_ - 1) ||
      size_ - first > Width{most_cuts} * width_) {
    question_.reader.reject("the first cut must be within one width, and the cuts at most 8");
  }
  first_[0] = static_cast<Position>(first);
  cuts_ = (size_ - 1 - first_[0]) / width_ + 1;
  first_[1] = size_ - places_before(0, cuts_ - 1);
  state_ = {};
  for (Side side = 0; side < 2 * size_; ++side) assume({side, replay.upper(side)});
}

void Strata::put(int end, int cut, const Set& vertices) {
  Cut& own = state_[end][cut];
  own.grown = own.grown || !vertices.is_subset_of(own.before);
  own.before |= vertices;
}

// A bound between two cuts says no more here than the next cut does.
void Strata::assume(Literal literal) {
  const int end = literal.side % 2;
  for (int cut = cuts_ - 1; cut >= 0 && literal.bound < places_before(end, cut); --cut) {
    put(end, cut, Set::only(literal.side / 2));
  }
}

// Settling first only spares both cases the work.
void Strata::suppose(Literal literal) {
  if (static_cast<int>(cases_.size()) == size_ * cuts_) {
    question_.reader.reject("the tree is deeper than the vertices times the cuts");
  }
  const State unsettled = state_;
  if (!settle()) state_ = unsettled;
  question_.budget.take(3 * sizeof(Case));
  cases_.push_back({state_, literal});
  assume(literal);
}

void Strata::close() {
  if (settle()) question_.reader.reject("the step does not follow: a case has no contradiction");
  if (cases_.empty()) return;
  const Literal supposed = cases_.back().supposed;
  state_ = cases_.back().state;
  cases_.pop_back();
  question_.budget.give_back(3 * sizeof(Case));
  assume({supposed.side ^ 1, size_ - 2 - supposed.bound});
}

/// Returns false at a contradiction.
bool Strata::settle() {
  bool consistent = true;
  with_fast_counting([&] {
    for (bool again = true; again && consistent;) {
      again = false;
      for (int i = 0; i < 2 * cuts_ && consistent; ++i) {
        if (!std::exchange(state_[i / cuts_][i % cuts_].grown, false)) continue;
        consistent = apply_rules(i / cuts_, i % cuts_);
        again = true;
      }
    }
  });
  return consistent;
}

bool Strata::apply_rules(int end, int cut) {
  question_.budget.spend(size_);
  const auto after = [&](int which) { return state_[1 - end][cuts_ - 1 - which].before; };
  const Set crowd = state_[end][cut].before;
  const int spare = places_before(end, cut) - crowd.count();
  if (spare < 0 || crowd.meets(after(cut))) return false;

  Set neighbours;
  for (const Vertex v : crowd - std::exchange(state_[end][cut].handled, crowd)) {
    neighbours |= balls_[v][1];
  }
  if (cut + 1 < cuts_) put(end, cut + 1, neighbours);

  for (int earlier = 0; earlier <= cut; ++earlier) {
    const Set open = all_ - state_[end][earlier].before - after(earlier);
    Set crowded_out;
    for (std::size_t w = 0; w < 4; ++w) {
      for (Set::Word rest = open.word(w); rest != 0; rest &= rest - 1) {
        const Set& ball = balls_[64 * w + lowest_bit(rest)][cut - earlier];
        crowded_out.words()[w] |= (ball - crowd).count() > spare ? bit(lowest_bit(rest)) : 0;
      }
    }
    put(1 - end, cuts_ - 1 - earlier, crowded_out);
  }
  return true;
}

}  // namespace tightline::checker
