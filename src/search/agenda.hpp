// The part of a search that is one piece's own, when a long chain of cases is dealt out.
//
// A *chain* is a row of literals. Its i-th case is that the i-th literal holds and all before it
// fail. The last literal is the negation of the one before, so every layout is in exactly one case.
// A piece takes its own cases in order. It passes another's case by assuming that the literal
// fails, and only when its own earlier cases are refuted. That is sound because the literal fails
// in every case that is left.

#pragma once

#include <cstddef>
#include <deque>
#include <vector>

#include "search/trail.hpp"

namespace tightline::search {

class Agenda {
 public:
  struct Step {
    Literal literal;
    bool own;
  };

  /// No chain: the whole search is its own.
  Agenda() = default;
  /// The last step must be its own.
  explicit Agenda(std::deque<Step> steps);
  /// All cases of the chain that starts with these literals.
  static Agenda of_chain(const std::vector<Literal>& literals, const Trail& trail);

  bool empty() const { return steps_.empty(); }
  const std::deque<Step>& steps() const { return steps_; }

  /// At most `count` agendas, which have this one's own cases in turn. It must not be empty.
  std::vector<Agenda> deal(std::size_t count) const;

  /// At the root, when no rule has anything to add: assumes the literals that lead to the next of
  /// its own cases, or else decides on that case. Returns false if no layout is left. It must not
  /// be empty.
  bool advance(Trail& trail);

 private:
  std::deque<Step> steps_;
};

}  // namespace tightline::search
