// The windows of a layout: the subgraphs on runs of consecutive vertices.

#pragma once

#include <algorithm>
#include <vector>

#include "graph/components.hpp"

namespace tightline {

struct Window {
  Position first;  ///< The places from `first` up to, and without, `last`.
  Position last;

  bool contains(const Window& other) const { return first <= other.first && other.last <= last; }

  /// The largest connected set among its vertices, of which it must have some, in the order of the
  /// layout.
  std::vector<Vertex> vertices(const Graph& graph, const Order& layout) const {
    const std::vector<Vertex> all(layout.begin() + first, layout.begin() + last);
    const Components components(graph.induced(all));
    Vertex largest = 0;
    const auto size = [&](Vertex c) { return components.starts[c + 1] - components.starts[c]; };
    for (Vertex c = 1; c < components.count(); ++c) {
      if (size(c) > size(largest)) largest = c;
    }
    const auto begin = components.order.begin() + components.starts[largest];
    std::vector<Vertex> chosen(begin, begin + size(largest));
    std::sort(chosen.begin(), chosen.end());
    for (Vertex& v : chosen) v = all[v];
    return chosen;
  }
};

/// Those that span one to eight tenths of a layout, the shortest first.
inline std::vector<Window> windows_of(Vertex size) {
  constexpr Width parts = 10;
  constexpr Width most_parts = 8;
  const auto place = [&](Width part) { return static_cast<Position>(size * part / parts); };
  std::vector<Window> windows;
  for (Width length = 1; length <= most_parts; ++length) {
    for (Width first = 0; first + length <= parts; ++first) {
      windows.push_back({place(first), place(first + length)});
    }
  }
  return windows;
}

}  // namespace tightline
