// A local search as a task.

#pragma once

#include <memory>
#include <utility>

#include "heuristics/improver.hpp"
#include "solve/scheduler.hpp"

namespace tightline {

class Polish final : public Task {
 public:
  enum class Until {
    stalled,     ///< It gives up after an effort that is near-linear in the size of the graph.
    others_end,  ///< Its share falls while it finds nothing, and it keeps no one waiting.
    stopped,     ///< The same share, but only a limit or a proof ends the work.
  };

  Polish(Standing& standing, std::unique_ptr<Improver> improver, Until until);

  double share() const override;
  void run(Effort effort) override;
  bool essential() const override { return until_ != Until::others_end; }

 private:
  double share_for_open_widths() const;

  Standing& standing_;
  std::unique_ptr<Improver> improver_;
  Until until_;
  Effort patience_;
  Width seen_ = 0;  ///< The width of the best layout that the improver knows of.
  Effort spent_ = 0;
  Effort spent_at_success_ = 0;
};

}  // namespace tightline
