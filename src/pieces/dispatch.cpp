#include "pieces/dispatch.hpp"

#include <algorithm>
#include <new>
#include <set>
#include <stdexcept>
#include <utility>

#include "pieces/checkpoint.hpp"

namespace tightline {
namespace {

// With enough pieces, a slice is this part of a worker's effort so far. That bounds both the wait
// for the last piece and what a kill can lose.
constexpr Effort slices_per_total = 16;
// Otherwise slices grow slowly, since sharers meet only between them. Yet they must grow: a piece
// that is never divided might need a longer one to get anywhere.
constexpr Effort most_slices_per_total = 64;
// Early splits are often poor, so all are undone at first. Later it pays to keep the good ones,
// since separate pieces wait for no one, and carry fewer nogoods.
constexpr Effort slices_before_splits_stand = 12;
constexpr Effort longest_slice_wanted = 20'000'000'000;
// Several times what it takes to read a piece and write it again.
constexpr Effort least_effort_per_word = 250;
// With less memory than this for each, fewer threads do better.
constexpr std::size_t bytes_per_thread = std::size_t{128} << 20;

class Dispatcher {
 public:
  Dispatcher(std::vector<Query>& pieces, PieceWork& work, const Job& job)
      : pieces_(pieces),
        work_(work),
        job_(job),
        threads_(make_thread_workers(
            std::clamp<std::size_t>(job.limits.memory() / bytes_per_thread, 1, job.threads()),
            work.server())),
        workers_(job.settings.workers ? job.settings.workers.get() : threads_.get()),
        requests_(pieces.size()) {}

  void run() {
    try {
      send_and_receive();
    } catch (const std::bad_alloc&) {
      // The solve may go on, and must not take these answers for those of a later question.
      workers_->recall();
      throw;
    }
    if (under_way() > 0) take(workers_->recall());
  }

 private:
  struct Request {
    bool hurries = true;      ///< Not with a piece that a worker did not divide.
    std::size_t pieces = 1;   ///< How many it may send back.
    std::set<int> awaited{};  ///< A ticket for each worker that has the piece.
    int first_ticket = 0;
    std::optional<std::vector<Piece>> left{};  ///< The first worker's answer.
    std::vector<Piece> learned{};              ///< Those of the others.
  };

  void send_and_receive() {
    for (SaveTimer timer(job_.limits);;) {
      drop_needless();
      if (pieces_.empty() || work_.over() || job_.limits.reached()) return;
      if (under_way() == 0 && workers_->count() == 0) workers_ = threads_.get();
      send_idle_pieces();
      take(workers_->receive(!work_.meanwhile(given_)));
      timer.when_due([&] { work_.save(); });
    }
  }

  std::size_t under_way() const {
    std::size_t count = abandoned_.size();
    for (const Request& request : requests_) count += request.awaited.size();
    return count;
  }

  // Their requests run on, since workers can only be recalled all together.
  void drop_needless() {
    std::set<Width> needless;
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      if (work_.needs(pieces_[i])) continue;
      needless.insert(pieces_[i].width);
      abandoned_.merge(requests_[i].awaited);
    }
    for (auto i = static_cast<std::ptrdiff_t>(pieces_.size()) - 1; i >= 0; --i) {
      if (needless.count(pieces_[i].width) > 0) remove(i);
    }
  }

  /// How many pieces are of this width or a narrower one. They come first.
  std::size_t up_to(Width width) const {
    return std::count_if(pieces_.begin(), pieces_.end(),
                         [&](const Query& query) { return query.width <= width; });
  }

  void add(Query query, bool hurries) {
    const auto place = static_cast<std::ptrdiff_t>(up_to(query.width));
    pieces_.insert(pieces_.begin() + place, std::move(query));
    requests_.insert(requests_.begin() + place, Request{hurries});
  }

  void remove(std::ptrdiff_t index) {
    pieces_.erase(pieces_.begin() + index);
    requests_.erase(requests_.begin() + index);
  }

  // Of one width the oldest go first, since they tend to be the largest.
  void send_idle_pieces() {
    const std::size_t workers = workers_->count();
    std::size_t usable = 0;
    for (const Query& query : pieces_) usable += work_.most_sharers(query);
    // Threads do better on a new question by themselves.
    if (usable < workers && workers_ != threads_.get()) {
      if (std::optional<Query> query = work_.further()) add(std::move(*query), false);
    }
    for (std::size_t i = 0, busy = under_way(); i < pieces_.size() && busy < workers; ++i) {
      if (!requests_[i].awaited.empty()) continue;
      Quota quota = quota_for(i, workers);
      quota.sharers = std::min(quota.sharers, workers - busy);
      requests_[i].pieces = quota.pieces;
      requests_[i].first_ticket = last_ticket_ + 1;
      for (; quota.member < quota.sharers; ++quota.member, ++busy) {
        given_ += quota.effort;
        requests_[i].awaited.insert(++last_ticket_);
        workers_->send(last_ticket_, work_.request_for(pieces_[i], quota));
        job_.limits.charge(quota.effort);
      }
    }
  }

  // A poor split can double the work under it, so there is one piece to spare for every two workers
  // at most, counting those that the requests under way may bring.
  Quota quota_for(std::size_t index, std::size_t workers) const {
    const std::size_t present = up_to(pieces_[index].width);
    std::size_t expected = 0;
    for (std::size_t i = 0; i < present; ++i) expected += requests_[i].pieces;
    const Effort slice = effort_in(workers_->slice());
    const Effort each = given_ / static_cast<Effort>(workers);
    const bool early = each < slices_before_splits_stand * slice;
    const bool divides = present < workers || expected < workers + (workers + 1) / 2;
    const std::size_t share = workers / present + (index < workers % present ? 1 : 0);
    Quota quota;
    if (divides) quota.pieces = std::max<std::size_t>(2, workers / present);
    quota.may_keep_split = divides && !early;
    quota.sharers = std::clamp<std::size_t>(share, 1, work_.most_sharers(pieces_[index]));

    quota.effort = slice;
    if (early && quota.sharers > 1 && quota.sharers == share) {
      // No worker waits for a piece, but all wait between slices.
      quota.effort *= 2;
    } else if (present < workers && requests_[index].hurries) {
      quota.effort /= hurried_slices_per_slice;
    }
    const Effort slices = !divides && present > workers ? slices_per_total : most_slices_per_total;
    const auto least = least_effort_per_word * static_cast<Effort>(pieces_[index].piece.size());
    quota.effort = std::max({quota.effort, least, std::min(each / slices, longest_slice_wanted)});
    quota.seconds = std::max(0.0, job_.settings.time_limit - job_.limits.elapsed());
    quota.memory = job_.settings.memory_limit;
    if (workers_ == threads_.get()) quota.memory /= static_cast<double>(2 * workers);
    return quota;
  }

  void take(const std::vector<Workers::Reply>& replies) {
    for (const Workers::Reply& reply : replies) {
      if (abandoned_.erase(reply.ticket) > 0) continue;
      const auto request =
          std::find_if(requests_.begin(), requests_.end(),
                       [&](const Request& other) { return other.awaited.count(reply.ticket) > 0; });
      if (request == requests_.end()) {
        throw std::logic_error("internal error: a worker answered a request that it never had");
      }
      request->awaited.erase(reply.ticket);
      if (reply.answer) note(*request, reply.ticket, work_.take(*reply.answer));
      if (request->awaited.empty()) replace(request - requests_.begin());
    }
  }

  // Each sharer has all of the piece, so any one of them can refute it.
  void note(Request& request, int ticket, std::vector<Piece> left) {
    if (left.empty()) abandoned_.merge(request.awaited);
    if (left.empty() || ticket == request.first_ticket) {
      request.left = std::move(left);
    } else if (!left.front().empty()) {
      request.learned.push_back(std::move(left.front()));
    }
  }

  // The new pieces come in before the old one leaves, in case there is no memory for them.
  void replace(std::ptrdiff_t index) {
    const Source search = pieces_[index].search;
    const Width width = pieces_[index].width;
    Request request = std::move(requests_[index]);
    const bool hurries =
        request.left ? request.left->size() > 1 || request.pieces == 1 : request.hurries;
    if (!request.left) request.left.emplace(1, pieces_[index].piece);
    for (Query& query : queries_of({search, width, std::move(*request.left)})) {
      for (const Piece& learned : request.learned) work_.join(query, learned);
      add(std::move(query), hurries);
    }
    remove(index);
    const auto same_width = [&](const Query& query) { return query.width == width; };
    if (std::none_of(pieces_.begin(), pieces_.end(), same_width)) work_.refuted(search, width);
  }

  std::vector<Query>& pieces_;
  PieceWork& work_;
  const Job& job_;
  std::unique_ptr<Workers> threads_;
  Workers* workers_;
  std::vector<Request> requests_;  ///< By piece.
  std::set<int> abandoned_;        ///< The tickets of pieces that were dropped while under way.
  int last_ticket_ = 0;
  Effort given_ = 0;
};

}  // namespace

void dispatch(std::vector<Query>& pieces, PieceWork& work, const Job& job) {
  Dispatcher(pieces, work, job).run();
}

}  // namespace tightline
