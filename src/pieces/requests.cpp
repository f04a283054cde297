#include "pieces/requests.hpp"

#include <atomic>
#include <chrono>
#include <future>
#include <map>
#include <stdexcept>
#include <utility>

namespace tightline {
namespace {

// Raise it whenever the meaning of a request, an answer or a piece changes.
constexpr std::int32_t request_version = 4;

class ThreadWorkers final : public Workers {
 public:
  ThreadWorkers(std::size_t count, Server server) : count_(count), server_(server) {}
  ThreadWorkers(const ThreadWorkers&) = delete;
  ThreadWorkers& operator=(const ThreadWorkers&) = delete;
  ~ThreadWorkers() override { recalled_ = true; }

  std::size_t count() override { return count_; }
  double slice() override { return 0.1; }

  // Where the system gives no thread, the request is served here when its answer is asked for.
  void send(int ticket, Record request) override {
    running_[ticket] = std::async([this, sent = std::move(request)] {
      return serve(
          sent, [this](RequestKind /*kind*/) { return server_; },
          [this](const Progress& /*progress*/) { return !recalled_; });
    });
  }

  std::vector<Reply> receive(bool wait) override {
    std::vector<Reply> replies;
    for (auto request = running_.begin(); request != running_.end();) {
      const std::chrono::milliseconds patience(std::exchange(wait, false) ? 1 : 0);
      if (request->second.wait_for(patience) == std::future_status::timeout) {
        ++request;
      } else {
        replies.push_back({request->first, request->second.get()});
        request = running_.erase(request);
      }
    }
    return replies;
  }

  std::vector<Reply> recall() override {
    recalled_ = true;
    for (const auto& [ticket, answer] : running_) answer.wait();
    recalled_ = false;
    return receive(false);
  }

 private:
  std::size_t count_;
  Server server_;
  std::atomic<bool> recalled_{false};
  std::map<int, std::future<Record>> running_;
};

}  // namespace

RecordWriter begin_request(RequestKind kind, const Quota& quota) {
  RecordWriter writer;
  writer.put(request_version);
  writer.put(kind);
  writer.put_wide(quota.effort);
  writer.put(quota.pieces);
  writer.put_real(quota.seconds);
  writer.put_real(quota.memory);
  writer.put(quota.sharers);
  writer.put(quota.member);
  writer.put(quota.may_keep_split);
  return writer;
}

Record serve(const Record& request, const std::function<Server(RequestKind)>& server_for,
             const std::function<bool(const Progress&)>& progress) {
  RecordReader reader(request);
  if (reader.next() != request_version) {
    throw std::runtime_error("this worker has another version of tightline than the caller");
  }
  const Server server = server_for(reader.next_up_to(RequestKind::proof));
  const Quota quota{static_cast<Effort>(reader.next_wide()),
                    static_cast<std::size_t>(reader.next(1)),
                    reader.next_real(),
                    reader.next_real(),
                    static_cast<std::size_t>(reader.next(1)),
                    static_cast<std::size_t>(reader.next(0)),
                    reader.next(0, 1) == 1};
  RecordReader::require(quota.member < quota.sharers);
  Settings settings;
  settings.time_limit = quota.seconds;
  settings.memory_limit = quota.memory;
  settings.progress = progress;
  Limits limits(settings);
  return server(reader, quota, limits);
}

std::unique_ptr<Workers> make_thread_workers(std::size_t count, Server server) {
  return std::make_unique<ThreadWorkers>(count, server);
}

}  // namespace tightline
