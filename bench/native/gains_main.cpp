// What each technique of support/tuning.hpp gains: solves the graphs that it was made for with it
// and without, and prints the geometric mean of the ratios over graphs and seeds.

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>

#include "command.hpp"
#include "helpers/answers.hpp"
#include "helpers/automorphisms.hpp"
#include "helpers/exhaustive_lengths.hpp"
#include "sets.hpp"
#include "switches.hpp"

using namespace tightline;
using namespace tightline::bench;

namespace {

/// Either the time to a proof is compared, with `seconds` for a limit, or else upper over lower
/// after `seconds` of counted work.
enum class Compare { time, gap };

struct Graphs {
  const char* description;
  const char* sets;  ///< As for the benchmark; or "plane", for random points of a square.
  const char* only;  ///< The names of the graphs, or the numbers of points.
  Compare compare;
  double seconds;
  int threads = 1;
};

constexpr Graphs tangled{
    "random sparse, bandwidth", "sparse",
    "bandwidth_cubic_1,bandwidth_sparse_2,bandwidth_small_world_1,bandwidth_small_world_3",
    Compare::time, 1.5};
constexpr Graphs tangled_matrix{"an open matrix that is like a random graph", "small", "will199",
                                Compare::gap, 1.5};
constexpr Graphs learned{"matrices and hubs up to 255 vertices", "small,more,sparse",
                         "gre_115,impcol_b,west0167,impcol_a,bandwidth_attachment_2", Compare::time,
                         1.5};
constexpr Graphs meshes{"matrices of 400 to 1,000 vertices", "large,more",
                        "dwt_419,dwt_503,nnc666,nos5,662_bus", Compare::time, 1.5};
constexpr Graphs threaded{"matrices and random, two threads",
                          "small,sparse",
                          "gre_115,west0167,bandwidth_cubic_2,distortion_geometric_3",
                          Compare::time,
                          2,
                          2};
constexpr Graphs symmetric{"symmetric graphs", "distortion,more", "mcgee,thomassen,jagmesh1,can_61",
                           Compare::time, 1};
constexpr Graphs small_distortion{"small graphs, distortion", "distortion,sparse",
                                  "mcgee,ibm32,distortion_cubic_4", Compare::time, 2};
constexpr Graphs dense{"dense random", "dense", "gnp_100_50,gnp_60_30,gnp_80_30", Compare::time,
                       0.5};
constexpr Graphs open_distortion{"9 open matrices, distortion", "gaps", "", Compare::gap, 0.7};
constexpr Graphs hubs{"networks with hubs, distortion", "networks",
                      "movies,StackOverflow-tags,Noordin-terror-loc,word_adjacencies", Compare::gap,
                      1};
constexpr Graphs larger_networks{"networks of 300 to 400 vertices, distortion", "larger_networks",
                                 "iscas89-s953,netscience,BioGrid-Fret", Compare::gap, 3};
constexpr Graphs close_knit{"a close-knit network, distortion, two threads",
                            "networks",
                            "windsurfers",
                            Compare::time,
                            15,
                            2};
constexpr Graphs lattices{"lattices", "formulas", "grid100,torus15,cube8,hypercube7", Compare::gap,
                          0.2};
constexpr Graphs holes{"grids without five vertices", "holes", "", Compare::gap, 0.5};
constexpr Graphs unknowns{"meshes with three unknowns a node", "unknowns", "", Compare::gap, 0.3};
constexpr Graphs tailed{"random graphs with long tails", "tails", "", Compare::time, 4};
constexpr Graphs big{"big graphs", "big", "4elt,cs4,fe_4elt2,vibrobox", Compare::gap, 1.5};
constexpr Graphs open_bandwidth{"open matrices", "large,more", "bp_0,west0479,shl_0", Compare::gap,
                                3};
constexpr Graphs many_points{"100 to 1,000 points of a square", "plane", "100,300,1000",
                             Compare::gap, 0.5};

struct Trial {
  const char* off;
  const Graphs& graphs;
};

constexpr Trial trials[] = {
    {"lookahead=0", learned},
    {"ball_tallies=0", learned},
    {"hall_ends=0", learned},
    {"hall_ends=0", meshes},
    {"strong_branching=1", learned},
    {"strata=0", tangled},
    {"cut_choice=0", tangled_matrix},
    {"automorphisms=0", symmetric},
    {"forks=0", threaded},
    {"sweep=0", small_distortion},
    {"dense=0", dense},
    {"bandwidth_bound=0", open_distortion},
    {"walks=0", hubs},
    {"median=0", close_knit},
    {"tour_bound=0", larger_networks},
    {"detour_bound=0", open_distortion},
    {"annealers=0", open_distortion},
    {"centre_search=0", big},
    {"coarsening=0", big},
    {"crossing=0", open_bandwidth},
    {"lattices=0", lattices},
    {"crossing_paths=0", holes},
    {"twins=0", unknowns},
    {"windows=0", tailed},
    {"tree_bound=0", many_points},
    {"annealers=0", many_points},
    {"snakes=0", many_points},
};

using Inputs = std::vector<std::pair<core::Input, Problem>>;

Inputs inputs_of(const Graphs& graphs, const std::string& folder, std::uint64_t seed) {
  Inputs inputs;
  if (graphs.sets != std::string("plane")) {
    const Arguments chosen{{folder}, {{"sets", graphs.sets}, {"only", graphs.only}}};
    for (const Instance& instance : chosen_instances(chosen)) {
      inputs.emplace_back(testing::as_input(instance.shuffled(seed)), instance.problem);
    }
    return inputs;
  }
  Random random(seed);
  std::istringstream sizes(graphs.only);
  for (std::string size; std::getline(sizes, size, ',');) {
    std::vector<std::vector<double>> points(std::stoi(size));
    for (std::vector<double>& point : points) point = {random.fraction(), random.fraction()};
    inputs.emplace_back(testing::between_points(points), Problem::distortion);
  }
  return inputs;
}

/// A figure for each graph and seed, of which less is better.
std::vector<double> costs(const Graphs& graphs, const Arguments& arguments) {
  std::vector<double> found;
  Settings settings;
  settings.threads = graphs.threads;
  (graphs.compare == Compare::time ? settings.time_limit : settings.work_limit) = graphs.seconds;
  for (; static_cast<double>(settings.seed) <= arguments.number("seeds"); ++settings.seed) {
    for (auto& [input, problem] : inputs_of(graphs, arguments.plain[0], settings.seed)) {
      const core::Solution solution =
          core::solve(std::move(input), problem, settings, testing::automorphisms);
      found.push_back(graphs.compare == Compare::time ? solution.elapsed
                                                      : solution.upper / solution.lower);
    }
  }
  return found;
}

bool run(const Arguments& arguments) {
  std::cout << "off\tgraphs\tcompared\tlimit\tratio\tlargest\n" << std::setprecision(4);
  std::map<const Graphs*, std::vector<double>> with;
  for (const auto& [off, graphs] : trials) {
    const std::string setting = off;
    if (!selects(arguments.text("only"), setting.substr(0, setting.find('=')))) continue;
    tuning = {};
    if (with.count(&graphs) == 0) with[&graphs] = costs(graphs, arguments);
    set_tuning(setting);
    const std::vector<double> without = costs(graphs, arguments);
    double logarithms = 0;
    double largest = 0;
    for (std::size_t i = 0; i < without.size(); ++i) {
      logarithms += std::log(without[i] / with[&graphs][i]);
      largest = std::max(largest, without[i] / with[&graphs][i]);
    }
    std::cout << off << '\t' << graphs.description << '\t'
              << (graphs.compare == Compare::time ? "time" : "gap") << '\t' << graphs.seconds
              << '\t' << std::exp(logarithms / static_cast<double>(without.size())) << '\t'
              << largest << std::endl;
  }
  return true;
}

}  // namespace

int main(int argc, char** argv) {
  return run_command(argc, argv, "usage: gains DATA_FOLDER", 1, {{"only", ""}, {"seeds", "3"}},
                     run);
}
