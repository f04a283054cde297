#include "solve/dispatch.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "solve/checkpoint.hpp"
#include "solve/thread_workers.hpp"

namespace tightline {
namespace {

// With enough pieces, a slice is this part of a worker's effort so far. That bounds both the wait
// for the last piece and what a kill can lose.
constexpr Effort slices_per_total = 16;
constexpr Effort longest_slice_wanted = 20'000'000'000;
// With less memory than this for each, fewer threads do better.
constexpr std::size_t bytes_per_thread = std::size_t{128} << 20;
constexpr int idle = 0;

class Dispatcher {
 public:
  Dispatcher(std::vector<Piece>& pieces, PieceWork& work, Job& job)
      : pieces_(pieces),
        work_(work),
        job_(job),
        threads_(std::clamp<std::size_t>(job.limits.memory() / bytes_per_thread, 1, job.threads())),
        workers_(job.settings.workers ? job.settings.workers.get() : &threads_),
        tickets_(pieces.size(), idle) {}

  void run() {
    for (SaveTimer timer(job_.limits); !pieces_.empty() && !work_.over(); job_.report()) {
      if (job_.limits.reached()) break;
      if (under_way() == 0 && workers_->count() == 0) workers_ = &threads_;
      send_idle_pieces();
      take(workers_->receive(!work_.meanwhile(given_)));
      timer.when_due([&] { work_.save(); });
    }
    if (under_way() > 0) take(workers_->recall());
  }

 private:
  std::size_t under_way() const {
    return tickets_.size() - std::count(tickets_.begin(), tickets_.end(), idle);
  }

  // The oldest first, since they tend to be the largest.
  void send_idle_pieces() {
    const std::size_t workers = workers_->count();
    for (std::size_t i = 0, busy = under_way(); i < pieces_.size() && busy < workers; ++i) {
      if (tickets_[i] != idle) continue;
      const Portion portion = next_portion(workers);
      given_ += portion.effort;
      workers_->send(tickets_[i] = ++last_ticket_, work_.errand_for(pieces_[i], portion));
      ++busy;
    }
  }

  // A poor split can double the work under it, so one piece to spare is enough.
  Portion next_portion(std::size_t workers) const {
    Portion portion;
    portion.effort = effort_in(workers_->slice());
    if (pieces_.size() < workers) portion.effort /= hurried_slices_per_slice;
    if (pieces_.size() <= workers) {
      portion.pieces = std::max<std::size_t>(2, workers / pieces_.size());
    } else {
      const Effort each = given_ / static_cast<Effort>(workers) / slices_per_total;
      portion.effort = std::max(portion.effort, std::min(each, longest_slice_wanted));
    }
    portion.seconds = std::max(0.0, job_.settings.time_limit - job_.limits.elapsed());
    portion.memory = job_.settings.memory_limit;
    if (workers_ == &threads_) portion.memory /= static_cast<double>(2 * workers);
    return portion;
  }

  void take(const std::vector<Workers::Reply>& replies) {
    for (const Workers::Reply& reply : replies) {
      const auto ticket = std::find(tickets_.begin(), tickets_.end(), reply.ticket);
      if (reply.ticket == idle || ticket == tickets_.end()) {
        throw std::logic_error("internal error: a worker answered an errand that it never had");
      }
      *ticket = idle;
      if (!reply.answer) continue;
      std::vector<Piece> left = work_.take(*reply.answer);
      pieces_.erase(pieces_.begin() + (ticket - tickets_.begin()));
      tickets_.erase(ticket);
      for (Piece& piece : left) pieces_.push_back(std::move(piece));
      tickets_.resize(pieces_.size(), idle);
    }
  }

  std::vector<Piece>& pieces_;
  PieceWork& work_;
  Job& job_;
  ThreadWorkers threads_;
  Workers* workers_;
  std::vector<int> tickets_;  ///< By piece.
  int last_ticket_ = idle;
  Effort given_ = 0;
};

}  // namespace

void dispatch(std::vector<Piece>& pieces, PieceWork& work, Job& job) {
  Dispatcher(pieces, work, job).run();
}

}  // namespace tightline
