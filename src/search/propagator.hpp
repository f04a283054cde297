// What a pruning rule must do: tighten bounds, and say why when asked.

#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "search/trail.hpp"

namespace tightline::search {

/// A request to explain an inference. Explanations are built only when learning needs them, and
/// only for as much of the inference as it needs, which lets them be weaker and so more general.
struct Question {
  Literal literal;  ///< What was inferred, or something weaker.
  Reason reason;    ///< As given with the inference.
  Time time;        ///< The explanation may use only what held before this.
};

class Propagator {
 public:
  explicit Propagator(Trail& trail) : trail_(trail) {}
  virtual ~Propagator() = default;

  /// Reacts to one or more of the events that it has not read. Returns false at a conflict.
  virtual bool propagate() = 0;

  /// Appends literals that together imply the one in question. Returns the instance of the rule
  /// that they fit, for certificates.
  virtual Reason explain(const Question& question, std::vector<Literal>& because) = 0;

  bool has_news() const { return read_ < trail_.now(); }
  bool has_work() const { return unfinished_ || has_news(); }
  virtual void after_backtrack() { read_ = std::min(read_, trail_.now()); }

 protected:
  /// The oldest event not yet read. It is a copy, since inferring may move the trail's storage.
  Event read() { return trail_[read_++]; }
  void skip_news() { read_ = trail_.now(); }
  /// Whether a later event on the same side makes this one obsolete.
  bool outdated(const Event& event) const {
    return trail_.upper(event.literal.side) < event.literal.bound;
  }

  Trail& trail_;
  /// Set by a rule that stops halfway, so that the search can look at its limits.
  bool unfinished_ = false;

 private:
  Time read_ = 0;
};

/// The propagators by Rule; null where a problem has none.
using Propagators = std::array<Propagator*, static_cast<std::size_t>(Rule::decision)>;

}  // namespace tightline::search
