// A row of bits that finds the next clear or set bit a word at a time.

#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace tightline {

inline int lowest_bit(std::uint64_t word) {
  return __builtin_ctzll(word);
}
inline int highest_bit(std::uint64_t word) {
  return 63 - __builtin_clzll(word);
}
inline int count_bits(std::uint64_t word) {
  return __builtin_popcountll(word);
}
constexpr std::uint64_t bit(int index) {
  return std::uint64_t{1} << index;
}

#if defined(__x86_64__) && !defined(__POPCNT__)
template <typename Work>
[[gnu::target("popcnt"), gnu::flatten]] void with_popcnt(const Work& work) {
  work();
}
#endif

/// Runs `work` with count_bits() as one instruction where the processor has it. A default build for
/// x86-64 may not assume that, and takes several times as long.
template <typename Work>
void with_fast_counting(const Work& work) {
#if defined(__x86_64__) && !defined(__POPCNT__)
  if (__builtin_cpu_supports("popcnt")) return with_popcnt(work);
#endif
  work();
}

class BitRow {
 public:
  /// There is always a clear bit past the end, so that next_clear() stops.
  explicit BitRow(std::int64_t size) : words_(size / 64 + 1, 0) {}

  void clear() { std::fill(words_.begin(), words_.end(), 0); }
  bool operator[](std::int64_t index) const { return (words_[index >> 6] & bit(index & 63)) != 0; }
  void set(std::int64_t index) { words_[index >> 6] |= bit(index & 63); }
  void reset(std::int64_t index) { words_[index >> 6] &= ~bit(index & 63); }

  std::int64_t next_clear(std::int64_t from) const {
    std::int64_t word = from >> 6;
    std::uint64_t bits = ~words_[word] & all << (from & 63);
    while (bits == 0) bits = ~words_[++word];
    return word * 64 + lowest_bit(bits);
  }

  /// -1 if there is none.
  std::int64_t previous_clear(std::int64_t from) const {
    std::int64_t word = from >> 6;
    std::uint64_t bits = ~words_[word] & all >> (63 - (from & 63));
    while (bits == 0 && word > 0) bits = ~words_[--word];
    return bits == 0 ? -1 : word * 64 + highest_bit(bits);
  }

  /// At least `end` if there is none before it.
  std::int64_t next_set(std::int64_t from, std::int64_t end) const {
    std::int64_t word = from >> 6;
    std::uint64_t bits = words_[word] & all << (from & 63);
    while (bits == 0 && word < end >> 6) bits = words_[++word];
    return bits == 0 ? end : word * 64 + lowest_bit(bits);
  }

  /// Sets `first` to `last`, both included.
  void set_range(std::int64_t first, std::int64_t last) {
    std::uint64_t bits = all << (first & 63);
    for (std::int64_t word = first >> 6; word < last >> 6; ++word, bits = all) words_[word] |= bits;
    words_[last >> 6] |= bits & all >> (63 - (last & 63));
  }

 private:
  static constexpr std::uint64_t all = ~std::uint64_t{0};

  std::vector<std::uint64_t> words_;
};

}  // namespace tightline
