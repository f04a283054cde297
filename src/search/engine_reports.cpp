// What an engine tells its observer beside the nogoods that it learns from conflicts.

#include "search/engine.hpp"

namespace tightline::search {

// An observer applies some rules only where it is told to, so what they infer at the root becomes
// a nogood of one literal.
void Engine::report_root() {
  for (; options_.observer != nullptr && reported_ < trail_.now(); ++reported_) {
    report_as_lemma(trail_[reported_], reported_);
  }
}

void Engine::report_as_lemma(const Event& event, Time time) {
  if (!needs_step(event.reason.rule)) return;
  std::vector<Literal> because;
  Propagator& rule = *propagators_[static_cast<std::size_t>(event.reason.rule)];
  const Reason step = rule.explain({event.literal, event.reason, time}, because);
  ++last_id_;
  if (time == trail_.now()) {
    options_.observer->learned({}, {step});
  } else {
    options_.observer->learned({trail_.negation(event.literal)}, {step});
  }
}

Outcome Engine::refuted() {
  refuted_ = true;
  if (options_.observer != nullptr) {
    report_root();
    if (needs_step(trail_.conflict().reason.rule)) {
      report_as_lemma(trail_.conflict(), trail_.now());
    } else {
      options_.observer->learned({}, {});
    }
  }
  return {Verdict::no, {}};
}

}  // namespace tightline::search
