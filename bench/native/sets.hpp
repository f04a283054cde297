// The benchmark sets: the matrices "small", "large" and "more" for bandwidth, "distortion", and the
// random graphs "sparse" and "dense", each of which names its problem. For bandwidth there are also
// the "big" matrices, and "formulas". "gaps" is the distortion of nine matrices that are too large
// to prove, and "networks" and "larger_networks" that of real networks. "holes" are grids without
// five of their vertices, "unknowns" are meshes with three unknowns at each node, "tails" are
// random graphs with two long paths attached, and "middle" are random graphs of middle density.

#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "command.hpp"
#include "graph/graph.hpp"
#include "tightline/tightline.hpp"

namespace tightline::bench {

struct Instance {
  std::string set;
  std::string name;
  std::function<Graph()> make;
  Problem problem;
  int vertices;
  int table_lower;  ///< The published bounds, or else the reference bounds.
  int table_upper;
  int known_upper;      ///< The best layout that the table knows of.
  int known_lower = 0;  ///< From a theorem.

  Graph shuffled(std::uint64_t seed) const;
};

/// Whether a comma-separated list has the item, or is empty.
bool selects(const std::string& list, const std::string& item);

/// Those in the data folder (the first plain argument) that the comma-separated flags "sets" and
/// "only" select.
std::vector<Instance> chosen_instances(const Arguments& arguments);

}  // namespace tightline::bench
