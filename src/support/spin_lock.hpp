// A lock for sections that nearly always take nanoseconds, where a mutex would cost as much as the
// work. Whoever meets a longer one gives up the processor while it waits.

#pragma once

#include <atomic>
#include <thread>

namespace tightline {

class SpinLock {
 public:
  void lock() {
    while (held_.exchange(true, std::memory_order_acquire)) {
      for (int tries = 0; held_.load(std::memory_order_relaxed); ++tries) {
        if (tries < tries_before_yielding) continue;
        tries = 0;
        std::this_thread::yield();
      }
    }
  }
  void unlock() { held_.store(false, std::memory_order_release); }

 private:
  static constexpr int tries_before_yielding = 1000;

  std::atomic<bool> held_{false};
};

}  // namespace tightline
