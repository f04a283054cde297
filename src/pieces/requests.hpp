// A request asks a worker to work on one piece for a while. This is what all requests begin with;
// the rest is the business of whoever sends and serves them.

#pragma once

#include <cstddef>
#include <functional>
#include <memory>

#include "support/limits.hpp"
#include "support/workers.hpp"

namespace tightline {

enum class RequestKind { search, proof };

/// How much a worker may do with one piece.
struct Quota {
  Effort effort = 0;
  std::size_t pieces = 1;       ///< Into how many it divides what is left.
  double seconds = 0;           ///< What is left of the call's time limit.
  double memory = 0;            ///< MiB.
  std::size_t sharers = 1;      ///< How many workers have the piece at once.
  std::size_t member = 0;       ///< Its number among them.
  bool may_keep_split = false;  ///< Whether a split that it has tried may divide the piece.
};

/// Reads the rest of a request of one kind, does the work, and returns the answer.
using Server = Record (*)(RecordReader& request, const Quota& quota, Limits& limits);

RecordWriter begin_request(RequestKind kind, const Quota& quota);

/// The worker's side. If `progress` returns false, the answer comes at once and holds what is left
/// to do.
Record serve(const Record& request, const std::function<Server(RequestKind)>& server_for,
             const std::function<bool(const Progress&)>& progress);

/// Workers that are threads of this process, and get requests of one kind. What a worker throws is
/// thrown from receive() or recall(). No thread outlives them.
std::unique_ptr<Workers> make_thread_workers(std::size_t count, Server server);

}  // namespace tightline
