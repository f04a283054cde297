// Lower bounds for a connected graph. Distortion is never below bandwidth, so those from counting
// hold for both problems.
//
// Density (Chvatal): the vertices within r steps of v stand within r * k of it on either side, so
// there are at most 2rk + 1. With r = 1 this is the degree bound.
//
// First layer (Caprara and Salazar-Gonzalez): some vertex stands first, and for that one there is
// only one side, so at most rk + 1 vertices are within r steps of it.
//
// Parity, for distortion only: consecutive vertices of a pushing embedding stand their distance
// apart, so the stretch between any two is the length of a walk that joins them. In a bipartite
// graph every walk between neighbours is odd. So is every edge then, and so is the distortion.

#pragma once

#include "graph/graph.hpp"
#include "support/limits.hpp"

namespace tightline {

struct LowerBound {
  Width value = 0;
  /// The ball that shows it, or no_vertex if it takes the whole graph.
  Vertex centre = no_vertex;
  Vertex radius = 0;
};

/// Half the largest degree, or the least degree if that is more. Takes linear time.
LowerBound degree_bound(const Graph& graph);

/// The best of the degree, density and first-layer bounds. On a large graph it looks only at some
/// centres, those of high degree first, and then goes without the first-layer bound.
LowerBound counting_bound(const Graph& graph, Limits& limits);

/// Whether the graph is bipartite, which makes its distortion odd. Takes linear time.
bool has_odd_distortion(const Graph& graph);

}  // namespace tightline
