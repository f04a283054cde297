#include "search/agenda.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace tightline::search {

Agenda::Agenda(std::deque<Step> steps) : steps_(std::move(steps)) {
  assert(steps_.empty() || steps_.back().own);
}

Agenda Agenda::of_chain(const std::vector<Literal>& literals, const Trail& trail) {
  std::deque<Step> steps;
  for (const Literal literal : literals) steps.push_back({literal, true});
  if (!steps.empty()) steps.push_back({trail.negation(literals.back()), true});
  return Agenda(std::move(steps));
}

// Neighbours in a chain are about equally hard, so dealing in turn makes even hands.
std::vector<Agenda> Agenda::deal(std::size_t count) const {
  const std::size_t own_cases =
      std::count_if(steps_.begin(), steps_.end(), [](const Step& step) { return step.own; });
  std::vector<Agenda> hands(std::min(count, own_cases), *this);
  for (std::size_t hand = 0; hand < hands.size(); ++hand) {
    std::deque<Step>& steps = hands[hand].steps_;
    std::size_t dealt = 0;
    for (Step& step : steps) step.own = step.own && dealt++ % hands.size() == hand;
    while (!steps.back().own) steps.pop_back();
  }
  return hands;
}

bool Agenda::advance(Trail& trail) {
  assert(trail.level() == 0);
  const Time before = trail.now();
  for (; steps_.size() > 1; steps_.pop_front()) {
    const auto [literal, own] = steps_.front();
    if (!own && !trail.infer(trail.negation(literal), {})) return false;
    if (trail.fails(literal)) continue;
    if (trail.holds(literal)) break;
    if (trail.now() == before) trail.decide(literal);
    return true;
  }
  // One case is left, or the literal holds and so the later ones are empty.
  const Literal last = steps_.front().literal;
  steps_.clear();
  return trail.infer(last, {});
}

}  // namespace tightline::search
