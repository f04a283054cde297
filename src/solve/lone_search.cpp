#include "solve/lone_search.hpp"

#include <new>
#include <optional>
#include <utility>

#include "dense/dense_search.hpp"
#include "search/engine.hpp"
#include "solve/dense_task.hpp"
#include "solve/metric_task.hpp"
#include "sweep/sweep.hpp"

namespace tightline {
namespace {

using Setting = LoneSearch::Setting;

std::size_t memory_beside_model(const Setting& setting) {
  const std::size_t memory = setting.limits.memory();
  return memory - std::min(memory, search::Model::bytes(setting.graph, setting.problem, memory));
}

// A search that always starts with the narrower branch can stay in one corner of the graph for
// minutes, and each of its pieces with it. Taking both branches of a fork, as threads do, often
// draws it out.
class LoneEngine final : public LoneSearch {
 public:
  LoneEngine(search::Model model, const Setting& setting) : model_(std::move(model)) {
    const std::size_t memory = memory_beside_model(setting);
    if (!search::Engine::fits(model_, setting.width, memory)) throw std::bad_alloc();
    search::EngineOptions options{memory, setting.seed};
    if (setting.problem == Problem::bandwidth) {
      options.split = &split_;
      options.member = setting.seed % split_.members();
      options.takes_turns = true;
    }
    engine_.emplace(model_, setting.width, setting.limits, options);
    engine_->aim_at(setting.best);
  }

  DivisibleMethod& method() override { return *engine_; }

 private:
  search::Model model_;
  search::Split split_{2};
  std::optional<search::Engine> engine_;
};

class LoneSweep final : public LoneSearch {
 public:
  LoneSweep(search::Model model, const Setting& setting)
      : model_(std::move(model)),
        refuted_(memory_beside_model(setting)),
        sweep_(setting.graph, model_.distance(), model_.symmetry(), refuted_, setting.seed,
               setting.limits) {}

  DivisibleMethod& method() override { return sweep_; }

 private:
  search::Model model_;
  sweep::RefutedStates refuted_;
  sweep::Sweep sweep_;
};

class LoneDense final : public LoneSearch {
 public:
  LoneDense(search::Model model, const Setting& setting) : model_(std::move(model)) {
    const Vertex size = setting.graph.size();
    RecordReader::require(size <= dense::max_size && !setting.graph.weighted());
    if (dense_members(size, 1, memory_beside_model(setting)) == 0) throw std::bad_alloc();
    search_.emplace(instance_.emplace(dense_instance(model_)), setting.limits);
  }

  DivisibleMethod& method() override { return *search_; }

 private:
  search::Model model_;
  std::optional<dense::Instance> instance_;
  std::optional<dense::Search> search_;
};

template <typename Search>
std::unique_ptr<LoneSearch> on_model(const Setting& setting) {
  RecordReader::require(!setting.symmetry.leaders.empty());
  std::optional<search::Model> model =
      search::Model::within(setting.graph, setting.problem, setting.symmetry, setting.limits);
  return model ? std::make_unique<Search>(std::move(*model), setting) : nullptr;
}

}  // namespace

std::unique_ptr<LoneSearch> make_lone_search(const Setting& setting, Source search) {
  if (setting.problem == Problem::distortion && setting.graph.weighted()) {
    return make_lone_metric_search(setting);
  }
  if (search == Source::search) return on_model<LoneEngine>(setting);
  if (search == Source::sweep) return on_model<LoneSweep>(setting);
  if (search == Source::dense) return on_model<LoneDense>(setting);
  throw DamagedRecord();
}

}  // namespace tightline
