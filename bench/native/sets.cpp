#include "sets.hpp"

#include <stdexcept>

#include "data.hpp"
#include "formulas.hpp"
#include "helpers/graphs.hpp"

namespace tightline::bench {
namespace {

constexpr char wide_gaps[] =
    "bcspwr03,gre_115,lund_a,dwt_209,can_292,494_bus,ash292,dwt_592,can_838";

}  // namespace

bool selects(const std::string& list, const std::string& item) {
  return list.empty() || (',' + list + ',').find(',' + item + ',') != std::string::npos;
}

Graph Instance::shuffled(std::uint64_t seed) const {
  Random random(seed);
  return testing::shuffled(make(), random);
}

std::vector<Instance> chosen_instances(const Arguments& arguments) {
  const std::string folder = arguments.plain[0] + '/';
  std::vector<Instance> instances;
  const auto chosen = [&](const std::string& set, const std::string& name) {
    return selects(arguments.text("sets"), set) && selects(arguments.text("only"), name);
  };
  const auto consider = [&](const Row& row, const std::string& set, Problem problem,
                            const std::string& prefix, const std::string& known_upper) {
    const std::string& file = row.at("file");
    if (!chosen(set, stem(file))) return;
    const auto read = [path = folder + file] { return read_pattern(path); };
    instances.push_back({set, stem(file), read, problem, std::stoi(row.at("vertices")),
                         std::stoi(row.at(prefix + "_lower")), std::stoi(row.at(prefix + "_upper")),
                         std::stoi(known_upper)});
  };
  // Where a table has no distortion, that is at least the bandwidth, and below 2n.
  const auto consider_unlisted = [&](Row row, const std::string& set, const char* bandwidth) {
    row["unlisted_lower"] = row.at(bandwidth);
    row["unlisted_upper"] = std::to_string(2 * std::stoi(row.at("vertices")));
    consider(row, set, Problem::distortion, "unlisted", row.at("unlisted_upper"));
  };
  for (const Row& row : read_table(folder + "bandwidth.tsv")) {
    consider(row, row.at("set"), Problem::bandwidth, "published",
             row.at(row.at("reference") == "NA" ? "published_upper" : "reference"));
    if (selects(wide_gaps, stem(row.at("file")))) consider_unlisted(row, "gaps", "published_lower");
  }
  for (const Row& row : read_table(folder + "distortion.tsv")) {
    consider(row, "distortion", Problem::distortion, "reference", row.at("reference_upper"));
  }
  for (const Row& row : read_table(folder + "networks.tsv")) {
    if (row.at("distortion_upper") == "NA") {
      consider_unlisted(row, "larger_networks", "bandwidth_lower");
    } else {
      consider(row, "networks", Problem::distortion, "distortion", row.at("distortion_upper"));
    }
  }
  for (const Row& row : read_table(folder + "random.tsv")) {
    const bool bandwidth = row.at("problem") == "bandwidth";
    consider(row, row.at("set"), bandwidth ? Problem::bandwidth : Problem::distortion, "reference",
             row.at("reference_upper"));
  }
  if (selects(arguments.text("sets"), "big")) {
    for (const Row& row : read_table(folder + "large.tsv")) {
      consider(row, "big", Problem::bandwidth, "released", row.at("best_known"));
    }
  }
  for (const auto& [name, vertices, width, make] : formula_graphs()) {
    if (!chosen("formulas", name)) continue;
    instances.push_back(
        {"formulas", name, make, Problem::bandwidth, vertices, width, width, width, width});
  }
  const auto add_made = [&](const char* set, const std::string& name, const Graph& graph) {
    const int size = graph.size();
    instances.push_back(
        {set, name, [=] { return graph; }, Problem::bandwidth, size, 0, size, size});
  };
  for (const Vertex side : {30, 70, 150}) {
    const std::string name = "holes" + std::to_string(side);
    if (!chosen("holes", name)) continue;
    Random random(1);
    add_made("holes", name, testing::without_some(testing::grid(side, side + 9), 5, random));
  }
  for (const std::string name : {"can_292", "ash292", "dwt_245", "can_445", "dwt_503"}) {
    if (!chosen("unknowns", name)) continue;
    const Graph nodes = read_pattern(arguments.plain[0] + "/harwell-boeing/" + name + ".mtx");
    add_made("unknowns", name, testing::with_twins(nodes, 3));
  }
  for (const Vertex size : {50, 60, 70}) {
    const std::string name = "tails" + std::to_string(size);
    if (!chosen("tails", name)) continue;
    Random random(size);
    std::vector<Edge> edges = testing::random_connected(size, 3 * size / 2, random).edges();
    // Two paths, each from a random vertex.
    const Vertex tail = 3 * size;
    for (Vertex v = size; v < size + 2 * tail; ++v) {
      edges.emplace_back((v - size) % tail == 0 ? random.below(size) : v - 1, v);
    }
    add_made("tails", name, Graph(size + 2 * tail, edges));
  }
  for (const Vertex size : {85, 92, 100}) {
    for (const int percent : {12, 16, 20, 24, 28}) {
      const std::string name = "gnp_" + std::to_string(size) + '_' + std::to_string(percent);
      if (!chosen("middle", name)) continue;
      Random random(size * percent);
      std::vector<Edge> edges;
      for (Vertex v = 0; v < size; ++v) {
        for (Vertex u = 0; u < v; ++u) {
          if (random.below(100) < percent) edges.emplace_back(u, v);
        }
      }
      add_made("middle", name, Graph(size, edges));
    }
  }
  if (instances.empty()) throw std::runtime_error("--sets and --only select no graph");
  return instances;
}

}  // namespace tightline::bench
