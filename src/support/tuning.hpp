// The switches and settings that are worth an experiment. None of them can change an answer.
//
// Only tests and benchmarks set them, and only between solves. docs/results.md shows what each
// technique gains, and `benchmark --set NAME=VALUE` tries other values.

#pragma once

namespace tightline {

// clang-format off
#define TIGHTLINE_TUNING(ENTRY) \
  /*    name                default, least, most, purpose */ \
  ENTRY(lookahead,          1, 0, 1, "push vertices later by counting their balls") \
  ENTRY(ball_tallies,       1, 0, 1, "make the lookahead's counts in vector registers") \
  ENTRY(hall_ends,          1, 0, 1, "check the Hall intervals at the ends of the line first") \
  ENTRY(strata,             1, 0, 1, "refute bounds by a search on strata") \
  ENTRY(cut_choice,         1, 0, 1, "compare sets of cuts for that search by sampling") \
  ENTRY(strong_branching,   6, 1, 64, "how many decisions are tried before one is taken") \
  ENTRY(restart_interval,   1000, 10, 1000000, "nogoods between restarts") \
  ENTRY(automorphisms,      1, 0, 1, "break the symmetry of the automorphism group") \
  ENTRY(forks,              1, 0, 1, "have threads take opposite first decisions") \
  ENTRY(sweep,              1, 0, 1, "the left-to-right search for distortion") \
  ENTRY(walks,              1, 0, 1, "for distortion, the search that counts walks about a pin") \
  ENTRY(median,             1, 0, 1, "the same about the median") \
  ENTRY(dense,              1, 0, 1, "the search for dense graphs") \
  ENTRY(bandwidth_bound,    1, 0, 1, "bound distortion by a search on the bandwidth") \
  ENTRY(tour_bound,         1, 0, 1, "bound distortion by walks through balls") \
  ENTRY(detour_bound,       1, 0, 1, "bound distortion by three vertices") \
  ENTRY(centre_search,      1, 0, 1, "count from more centres of a large graph") \
  ENTRY(lattices,           1, 0, 1, "take the bandwidth of a lattice from a theorem") \
  ENTRY(crossing_paths,     1, 0, 1, "bound a mesh by paths that cross") \
  ENTRY(windows,            300, 0, 1000000, "milliseconds of work before windows are searched; 0 for never") \
  ENTRY(twins,              1, 0, 1, "lift layouts from the graph of twins") \
  ENTRY(tree_bound,         1, 0, 1, "bound distortion with lengths by spanning trees of balls") \
  ENTRY(coarsening,         1, 0, 1, "relax a large graph on coarse graphs first") \
  ENTRY(crossing,           1, 0, 1, "cross two good layouts") \
  ENTRY(annealers,          1, 0, 1, "anneal layouts for distortion") \
  ENTRY(snakes,             1, 0, 1, "with lengths, anneal from walks that go to and fro")
// clang-format on

struct Tuning {
#define TIGHTLINE_FIELD(name, usual, least, most, purpose) int name = usual;
  TIGHTLINE_TUNING(TIGHTLINE_FIELD)
#undef TIGHTLINE_FIELD
};

inline Tuning tuning;

}  // namespace tightline
