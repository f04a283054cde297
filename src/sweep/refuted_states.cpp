#include "sweep/refuted_states.hpp"

#include <algorithm>
#include <utility>

namespace tightline::sweep {
namespace {

constexpr std::size_t bucket_size = 4;
// A larger table gains little.
constexpr std::size_t most_bytes = std::size_t{260} << 20;

bool no_looser(const State& state, const State& than) {
  if (state.placed != than.placed || state.last != than.last) return false;
  int looser = state.width > than.width ? 1 : 0;
  for (Position i = 0; i < max_width; ++i) looser |= state.slack[i] > than.slack[i] ? 1 : 0;
  return looser == 0;
}

}  // namespace

// A shard that grows holds its old slots as well for a moment, which is room for one more.
RefutedStates::RefutedStates(std::size_t memory)
    : most_slots_(std::min(memory, most_bytes) / sizeof(State) / ((1 << shard_bits) + 1)) {}

RefutedStates::Shard& RefutedStates::shard_of(const State& state) {
  return shards_[state.placed.hash() >> (64 - shard_bits)];
}

bool RefutedStates::covers(const State& state) {
  Shard& shard = shard_of(state);
  const std::lock_guard<std::mutex> lock(shard.mutex);
  if (shard.slots.empty()) return false;
  const Span<State> bucket = shard.bucket(state);
  return std::any_of(bucket.begin(), bucket.end(),
                     [&](const State& refuted) { return no_looser(state, refuted); });
}

void RefutedStates::add(const State& state) {
  Shard& shard = shard_of(state);
  const std::lock_guard<std::mutex> lock(shard.mutex);
  const std::size_t size = shard.slots.size();
  if (++shard.added > size / 2 && (size == 0 || 2 * size <= most_slots_)) {
    std::vector<State> larger(std::max(bucket_size, 2 * size));
    for (const State& old : std::exchange(shard.slots, std::move(larger))) {
      if (!old.placed.empty()) shard.insert(old);
    }
  }
  shard.insert(state);
}

Span<State> RefutedStates::Shard::bucket(const State& state) {
  State* first =
      &slots[(state.placed.hash() + bucket_size * state.last) & (slots.size() - bucket_size)];
  return {first, first + bucket_size};
}

// A state of a smaller width is the first to go, since widths mostly rise.
void RefutedStates::Shard::insert(const State& state) {
  const auto worth = [&](const State& slot) { return slot.width < state.width ? 0 : slot.worth; };
  const Span<State> candidates = bucket(state);
  State* victim = candidates.begin();
  for (State& slot : candidates) {
    if (no_looser(slot, state)) {
      victim = &slot;
      break;
    }
    if (worth(slot) < worth(*victim)) victim = &slot;
  }
  *victim = state;
}

}  // namespace tightline::sweep
