// Workers that do their requests on the spot, and hand the answers back late and in any order.

#pragma once

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

#include "core/core.hpp"
#include "pieces/requests.hpp"
#include "support/random.hpp"
#include "support/workers.hpp"

namespace tightline::testing {

class FickleWorkers final : public Workers {
 public:
  enum class Fate { answered, lost, never_heard_of };

  /// The fate of a request, by its number from 0.
  std::function<Fate(int)> fate = [](int /*request*/) { return Fate::answered; };
  std::size_t workers = 3;
  int sent = 0;
  std::size_t longest = 0;  ///< The size of the longest request.
  int shared = 0;           ///< How many requests went to a further sharer of a piece.
  /// Whether those have the fate of the first sharer's, and are not counted as sent.
  bool one_fate_a_piece = false;
  /// How often in a row the caller has asked, and there was nothing.
  int asked_in_vain = 0;

  std::size_t count() override { return workers; }
  double slice() override { return 1e-4; }

  void send(int ticket, Record request) override {
    const bool further = member_of(request) > 0;
    longest = std::max(longest, request.size());
    shared += further ? 1 : 0;
    const Fate end = fate(further && one_fate_a_piece ? sent - 1 : sent++);
    if (end == Fate::lost) replies_.push_back({ticket, std::nullopt});
    if (end == Fate::answered) replies_.push_back({ticket, core::serve_request(request, nullptr)});
  }

  std::vector<Reply> receive(bool /*wait*/) override {
    asked_in_vain = replies_.empty() ? asked_in_vain + 1 : 0;
    if (replies_.empty()) return {};
    std::swap(replies_[random_.between(0, static_cast<int>(replies_.size()) - 1)], replies_.back());
    std::vector<Reply> one{std::move(replies_.back())};
    replies_.pop_back();
    return one;
  }

  std::vector<Reply> recall() override { return std::exchange(replies_, {}); }

 private:
  static int member_of(const Record& request) {
    const Server tell = [](RecordReader& /*rest*/, const Quota& quota, Limits& /*limits*/) {
      return Record{static_cast<int>(quota.member)};
    };
    const auto for_any = [&](RequestKind /*kind*/) { return tell; };
    return serve(request, for_any, nullptr).front();
  }

  Random random_{1};
  std::vector<Reply> replies_;
};

}  // namespace tightline::testing
