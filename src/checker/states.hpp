// The step that serves every left-to-right search: a state has no completion, since each vertex
// that could come next is excluded by a rule, or leads to a state that has none.
//
// A beginning is the first few vertices of an order, and its state is all that matters of it for
// what can follow. A proof walks the tree of beginnings, and strikes off next vertices:
//
//   +v      goes on to the beginning with v next
//   -v=s    strikes off v, which leads to a state no better than the refuted one stored as s
//   ! [s]   the rules exclude all that are not struck off: goes back, and strikes off the last
//           vertex there. The state is refuted, and may be stored as s
//   ?v      strikes off v on credit: the beginning with v next is owed
//   @t      turns to the walk of thread t
//
// "piece v ..." starts a walk that has only that beginning to refute, and finishing it pays what
// is owed for it. At first the empty beginning is owed, and at the end nothing may be. That covers
// every order, and does not go in a circle, since a piece can only owe longer beginnings than its
// own, and no state is stored that rests on credit or on a piece's other walks.
//
// Rules has a type State, and
//   State start()                                    the state of the empty beginning
//   void advance(state, v, next)                     the state after v, which is not placed
//   bool covers(refuted, state)                      no completion of the one, so none of the other
//   Vertex survivor(state, open)                     one that no rule excludes, or no_vertex
//   std::size_t bytes()                              what one state takes

#pragma once

#include <deque>
#include <set>
#include <string>
#include <vector>

#include "checker/denial.hpp"
#include "checker/layout.hpp"
#include "support/bit_set.hpp"

namespace tightline::checker {

template <typename Rules>
class StateChecker {
 public:
  StateChecker(const Denial& denial, Rules& rules)
      : reader_(denial.reader), budget_(denial.budget), graph_(denial.graph), rules_(rules) {}

  /// Reads up to the line "end".
  void check() {
    for (; !reader_.at_word("end"); reader_.next_line()) {
      do {
        step();
      } while (!reader_.at_line_end());
    }
    if (owed_.empty()) return;
    std::string missing = "piece";
    for (const Vertex v : *owed_.begin()) missing += ' ' + std::to_string(v);
    reader_.reject("the refutation is not complete: \"" + missing + "\" is missing or unfinished");
  }

 private:
  using State = typename Rules::State;
  static constexpr std::int64_t max_threads = 1024;

  struct Frame {
    State state;
    BitRow unplaced;
    BitRow open;  ///< The next vertices that are not struck off.
    bool whole;   ///< Whether all that were struck off are refuted outright.
  };

  struct Walk {
    bool under_way = false;
    Order piece;
    Order path;
    std::vector<Frame> frames;  ///< By the length of the path.

    Frame& frame() { return frames[path.size()]; }
  };

  void step() {
    if (reader_.accept("@")) {
      const auto thread = static_cast<std::size_t>(reader_.number("a thread", 0, max_threads - 1));
      if (thread >= walks_.size()) walks_.resize(thread + 1);
      walk_ = &walks_[thread];
    } else if (reader_.accept("piece")) {
      start_piece();
    } else if (!walk_->under_way) {
      reader_.reject_token(R"("piece" or "end")");
    } else if (reader_.accept("+")) {
      enter(strike_off());
    } else if (reader_.accept("-")) {
      check_cover(strike_off());
    } else if (reader_.accept("!")) {
      leave();
    } else if (reader_.accept("?")) {
      owe(strike_off());
    } else {
      reader_.reject_token("a step, as the refutation is not complete");
    }
  }

  void start_piece() {
    walk_->under_way = true;
    walk_->piece = read_distinct_vertices(reader_, graph_);
    walk_->path.clear();
    Frame& frame = prepare_frame();
    frame.state = rules_.start();
    frame.unplaced.set_range(0, graph_.size() - 1);
    open(frame);
  }

  Frame& prepare_frame() {
    if (walk_->frames.size() == walk_->path.size()) {
      budget_.take(2 * (rules_.bytes() + sizeof(Frame)) + graph_.size() / 4);
      walk_->frames.push_back({{}, BitRow(graph_.size()), BitRow(graph_.size()), false});
    }
    return walk_->frame();
  }

  /// On the way to a piece's beginning, only its next vertex is open.
  void open(Frame& frame) {
    frame.open = frame.unplaced;
    frame.whole = walk_->path.size() >= walk_->piece.size();
    if (frame.whole) return;
    frame.open.clear();
    frame.open.set(walk_->piece[walk_->path.size()]);
  }

  Vertex strike_off() {
    const Vertex v = reader_.vertex(graph_);
    BitRow& open = walk_->frame().open;
    if (!open[v]) reader_.reject("vertex " + std::to_string(v) + " is not open to come next");
    open.reset(v);
    return v;
  }

  void enter(Vertex v) {
    walk_->path.push_back(v);
    if (walk_->path.size() == static_cast<std::size_t>(graph_.size())) {
      reader_.reject("the state is not refuted: it has placed every vertex");
    }
    Frame& frame = prepare_frame();
    const Frame& before = walk_->frames[walk_->path.size() - 1];
    rules_.advance(before.state, v, frame.state);
    frame.unplaced = before.unplaced;
    frame.unplaced.reset(v);
    open(frame);
  }

  void check_cover(Vertex v) {
    reader_.expect("=");
    const auto slot = static_cast<std::size_t>(reader_.number("a stored state", 0, stored() - 1));
    rules_.advance(walk_->frame().state, v, next_);
    if (rules_.covers(stored_[slot], next_)) return;
    reader_.reject("stored state " + std::to_string(slot) + " does not cover the one after " +
                   std::to_string(v));
  }

  void owe(Vertex v) {
    if (walk_->path.size() < walk_->piece.size()) reader_.reject("a piece cannot owe itself");
    walk_->frame().whole = false;
    Order beginning = walk_->path;
    beginning.push_back(v);
    const std::size_t bytes = bytes_of(beginning);
    if (owed_.insert(std::move(beginning)).second) budget_.take(bytes);
  }

  void leave() {
    const Frame& frame = walk_->frame();
    const Vertex survivor = rules_.survivor(frame.state, frame.open);
    if (survivor != no_vertex) {
      reader_.reject("the state is not refuted: vertex " + std::to_string(survivor) +
                     " can come next");
    }
    if (reader_.at_number()) store(frame);
    if (walk_->path.empty()) {
      walk_->under_way = false;
      if (owed_.erase(walk_->piece) > 0) budget_.give_back(bytes_of(walk_->piece));
      return;
    }
    walk_->path.pop_back();
    walk_->frame().whole = walk_->frame().whole && frame.whole;
  }

  void store(const Frame& frame) {
    if (!frame.whole) reader_.reject("a state that rests on other pieces cannot be stored");
    const std::int64_t slot = reader_.number("a place to store the state", 0, stored());
    if (slot == stored()) {
      budget_.take(rules_.bytes());
      stored_.emplace_back();
    }
    stored_[static_cast<std::size_t>(slot)] = frame.state;
  }

  std::int64_t stored() const { return static_cast<std::int64_t>(stored_.size()); }
  static std::size_t bytes_of(const Order& beginning) {
    return 96 * std::min<std::size_t>(beginning.size(), 1) + sizeof(Vertex) * beginning.size();
  }

  Reader& reader_;
  Budget& budget_;
  const Graph& graph_;
  Rules& rules_;
  std::vector<Walk> walks_{1};  ///< By thread.
  Walk* walk_ = walks_.data();
  std::deque<State> stored_;
  std::set<Order> owed_{Order()};
  State next_{};
};

}  // namespace tightline::checker
