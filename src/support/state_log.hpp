// Writes the steps of a left-to-right search for a certificate; checker/states.hpp says what they
// mean. Each thread has a log, and all write to one text.
//
// A stored state must be written before any step uses it, and used before another takes its place.
// So threads that share a table call covered() and refuted() while they hold its lock.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "support/proof_text.hpp"

namespace tightline {

class StateLog {
 public:
  /// Where the checker keeps a refuted state.
  using Slot = std::int32_t;
  static constexpr Slot no_slot = -1;

  struct Shared {
    ProofText& text;
    Slot slots = 0;
    std::int32_t last_thread = no_thread;
  };

  StateLog(Shared& shared, std::int32_t thread) : shared_(shared), thread_(thread) {}

  /// Starts on a beginning, which is empty for the whole search. Its vertices are then entered.
  void start_piece(const std::vector<std::int32_t>& beginning);
  /// Leaves all states that are still entered, and stores none. Does nothing between pieces.
  void finish_piece();

  void entered(std::int32_t v) {
    pending_ += '+';
    append_number(pending_, v);
    ++open_states_;
  }
  /// Vertex v would lead to a state no better than the one in the slot.
  void covered(std::int32_t v, Slot slot);
  /// Leaves the present state, and does not store it.
  void dropped() {
    pending_ += "!\n";
    --open_states_;
  }
  /// Leaves the present state, and stores it in the slot, or with no_slot in a new one.
  Slot refuted(Slot slot);

  /// The lines that would end the piece here, owing the vertices in `untried`, which is by depth.
  std::string deferral(const std::vector<std::vector<std::int32_t>>& untried) const;

 private:
  static constexpr std::int32_t no_thread = -1;

  ProofText& take_turn();

  Shared& shared_;
  std::int32_t thread_;
  std::string pending_;  ///< Steps that no other thread needs to have seen.
  std::size_t open_states_ = 0;
};

}  // namespace tightline
