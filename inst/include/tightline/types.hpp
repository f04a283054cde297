// The part of the C++ interface that needs no igraph. Include tightline.hpp, which includes this.

#ifndef TIGHTLINE_TYPES_HPP
#define TIGHTLINE_TYPES_HPP

#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "export.h"

namespace tightline {

enum class Problem { bandwidth, distortion };

enum class Method {
  automatic,          ///< Bounds, heuristics and exact search together.
  search,             ///< The learning search alone.
  buckets,            ///< Cygan and Pilipczuk's O(4.383^n) algorithm alone.
  buckets_polyspace,  ///< Their O(9.363^n) algorithm in polynomial space, alone.
  heuristic,          ///< Bounds and heuristics only; ends by itself.
  levels,             ///< The best of a few orders by breadth-first levels, at once.
};

/// What to lower among the orders of one bandwidth. Without weights, each edge weighs 1.
enum class SecondMeasure {
  automatic,  ///< See Options::then.
  none,
  length,     ///< The sum over edges of weight times length.
  squares,    ///< The sum over edges of weight times length squared.
  profile,    ///< The sum over vertices of how far the earliest neighbour stands before it.
  cutwidth,   ///< The largest total weight of the edges that cross a gap between two places.
  crossings,  ///< The pairs of edges that cross as arcs on one side of the line.
};

/// All measures of one order. SecondMeasure defines five of them.
struct OrderMeasures {
  double bandwidth = 0;
  /// How far the entries of the adjacency matrix reach below its diagonal, and above: LAPACK's kl
  /// and ku. An edge runs from its row to its column, and in an undirected graph also back.
  double lower_band = 0;
  double upper_band = 0;
  double length = 0;
  double squares = 0;
  double profile = 0;
  double wavefront = 0;  ///< The most rows that are active at one step of a frontal elimination.
  double cutwidth = 0;
  double crossings = 0;
};

/// Why a call ended.
enum class Status {
  optimal,       ///< The question is settled.
  time_limit,    ///< Options::time_limit passed.
  memory_limit,  ///< The exact method does not fit in Options::memory_limit.
  heuristic,     ///< Method::heuristic or Method::levels ended without settling the question.
  interrupted,   ///< Options::progress returned false.
  work_limit,    ///< Options::work_limit was spent.
};

/// Where a lower bound comes from: the table of methods. Stored files hold their numbers, so it
/// grows only at its end.
#define TIGHTLINE_SOURCES(ENTRY)                                                               \
  ENTRY(unknown)                                                                               \
  ENTRY(given)     /* Options::lower, taken on trust. */                                       \
  ENTRY(counting)  /* Too many vertices are near one. */                                       \
  ENTRY(tiny)      /* The search that is the whole solver on a few vertices. */                \
  ENTRY(search)    /* The learning search. */                                                  \
  ENTRY(sweep)     /* A left-to-right search. */                                               \
  ENTRY(dense)     /* The search of the two ends. */                                           \
  ENTRY(buckets)   /* One of Cygan and Pilipczuk's algorithms. */                              \
  ENTRY(bandwidth) /* For distortion: a search that bounds the bandwidth. */                   \
  ENTRY(centres)   /* Counting, from centres that a search of a large graph has chosen. */     \
  ENTRY(detour)    /* For distortion: three vertices, joined by paths that avoid the third. */ \
  ENTRY(tour)      /* For distortion: the shortest walk through a ball. */                     \
  ENTRY(tree)      /* For distortion with lengths: the spanning tree of a ball. */             \
  ENTRY(lattice)   /* A theorem on products of paths and cycles. */                            \
  ENTRY(crossing)  /* Disjoint paths that each cross as many others. */                        \
  ENTRY(walks)     /* For distortion: the learning search that counts walks. */                \
  ENTRY(median)    /* The same, with the median fixed in place of a vertex. */                 \
  ENTRY(window)    /* The learning search on a part of a long and narrow graph. */

#define TIGHTLINE_ENUMERATOR(source) source,
enum class Source { TIGHTLINE_SOURCES(TIGHTLINE_ENUMERATOR) };
#undef TIGHTLINE_ENUMERATOR

/// The state of a running call. Both bounds are proven.
struct Progress {
  double lower = 0;
  double upper = 0;
  double elapsed = 0;  ///< Seconds.
};

/// Thrown by certify() and check_certificate() when a limit or the callback ends them early.
class TIGHTLINE_EXPORT Stopped : public std::runtime_error {
 public:
  Stopped(Status status, const std::string& message)
      : std::runtime_error(message), status_(status) {}
  Status status() const { return status_; }

 private:
  Status status_;
};

/// What an ordering must meet, for bandwidth. Vertices and places count from 0.
struct OrderConstraints {
  struct Places {
    std::int64_t vertex;
    std::int64_t from;
    std::int64_t to;
  };

  /// These take the first places, and those the last, in any order among themselves.
  std::vector<std::int64_t> first{};
  std::vector<std::int64_t> last{};
  std::vector<Places> places{};  ///< Each vertex stands within those places, both included.
  /// The first of each pair stands before the second.
  std::vector<std::pair<std::int64_t, std::int64_t>> before{};
  std::vector<std::vector<std::int64_t>> together{};  ///< Each group takes consecutive places.
};

/// Thrown when no ordering meets the constraints.
class TIGHTLINE_EXPORT Infeasible : public std::invalid_argument {
 public:
  Infeasible(OrderConstraints clash, const std::string& message)
      : std::invalid_argument(message), clash_(std::move(clash)) {}
  /// Some of them that no ordering meets. Unless a limit was reached, none can be left out.
  const OrderConstraints& clash() const { return clash_; }

 private:
  OrderConstraints clash_;
};

/// The places that a vertex takes, from 0. Unless `exact`, it may take others too.
struct PlaceRange {
  std::int64_t earliest = 0;
  std::int64_t latest = 0;
  bool exact = false;
};

struct CertificateCheck {
  bool valid = false;
  Problem problem = Problem::bandwidth;
  double lower = 0;  ///< The bounds that a valid certificate proves.
  double upper = 0;
  std::int64_t line = 0;  ///< If not valid: the first line that fails, from 1,
  std::string reason;     ///< and why.
};

/// The names that R and the documentation use: "distortion", "auto", "time_limit" and so on.
TIGHTLINE_EXPORT const char* name(Problem problem);
TIGHTLINE_EXPORT const char* name(Method method);
TIGHTLINE_EXPORT const char* name(Status status);
TIGHTLINE_EXPORT const char* name(Source source);
TIGHTLINE_EXPORT const char* name(SecondMeasure measure);

/// The one called `text`. Throws std::invalid_argument, listing the names, if there is none.
TIGHTLINE_EXPORT Method method_named(const std::string& text);
TIGHTLINE_EXPORT SecondMeasure second_measure_named(const std::string& text);

}  // namespace tightline

#endif  // TIGHTLINE_TYPES_HPP
