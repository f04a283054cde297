#include "pieces/divided_question.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "graph/closure.hpp"
#include "graph/distances.hpp"
#include "methods/technique.hpp"
#include "support/random.hpp"

namespace tightline {
namespace {

// The calling thread is back to look after the workers within milliseconds.
constexpr Effort slice_meanwhile = 3'000'000;
// Further from a proof the lower bound climbs in leaps, which the caller chooses better.
constexpr Width most_widths_ahead = 4;

class DividedQuestions final : public PieceWork {
 public:
  DividedQuestions(Incumbent& incumbent, SavedSearches& saved, const std::vector<Task*>& others,
                   Job& job, const std::function<void()>& save)
      : incumbent_(incumbent),
        saved_(saved),
        pieces_(saved.divided),
        others_(others),
        owed_(others.size()),
        job_(job),
        save_(save),
        seeds_(scramble(job.settings.seed)) {}

  Record request_for(const Query& query, const Quota& quota) override {
    // A better layout narrows the question. What was refuted before stays so.
    for (Query& each : pieces_) each.width = std::min(each.width, incumbent_.most_open());
    RecordWriter writer = begin_request(RequestKind::search, quota);
    put_problem(writer, incumbent_.problem());
    put_symmetry(writer, saved_.symmetry);
    writer.put_list(incumbent_.best().first);
    writer.put_wide(seeds_.next());
    put_remainder(writer, {query.search, query.width, {query.piece}});
    return writer.take();
  }

  Server server() const override { return search_piece; }

  std::vector<Piece> take(const Record& answer) override {
    RecordReader reader(answer);
    const Verdict verdict = reader.next_up_to(Verdict::unknown);
    job_.states += reader.next_wide();
    if (verdict == Verdict::yes) {
      incumbent_.offer(next_order(reader, incumbent_.graph().size()), "workers");
    }
    std::vector<Piece> left = next_pieces(reader);
    RecordReader::require(reader.at_end() && left.empty() == (verdict == Verdict::no));
    return left;
  }

  std::size_t most_sharers(const Query& query) const override {
    const auto most = technique_for(query.search, incumbent_.problem()).most_sharers;
    return most != nullptr ? most(query.piece) : 1;
  }

  void join(Query& query, const Piece& learned) const override {
    technique_for(query.search, incumbent_.problem()).join(query.piece, learned);
  }

  void refuted(Source search, Width width) override { incumbent_.raise_lower(width + 1, search); }

  // Only the learning search for bandwidth needs nothing from the caller to start on a new width,
  // and no more memory.
  std::optional<Query> further() const override {
    const Query& widest = pieces_.back();
    if (widest.search != Source::search || !incumbent_.problem().is_bandwidth() ||
        incumbent_.open_below_top() > most_widths_ahead) {
      return std::nullopt;
    }
    const LayoutProblem& problem = incumbent_.problem();
    const Width next = problem.possible_from(widest.width + 1) + problem.step() - 1;
    const Width width = problem.possible_up_to(std::min(next, incumbent_.most_open()));
    return width > widest.width ? std::optional(Query{widest.search, width, {}}) : std::nullopt;
  }

  // When a layout has answered the narrowest open question, that one is narrowed. But a narrower
  // distortion has a shorter line, and so other pieces. Those of the dense search would serve, but
  // cost more than a new start.
  bool needs(const Query& query) const override {
    if (query.width <= incumbent_.most_open()) return query.width >= incumbent_.least_open();
    const bool fixed_width =
        query.search == Source::dense || incumbent_.problem().is_plain_distortion();
    return !fixed_width && std::none_of(pieces_.begin(), pieces_.end(), [&](const Query& other) {
      return incumbent_.least_open() <= other.width && other.width < query.width;
    });
  }

  bool over() const override { return incumbent_.settled(); }

  bool meanwhile(Effort effort) override {
    const auto fresh = static_cast<double>(effort - std::exchange(counted_, effort));
    bool worked = false;
    for (std::size_t i = 0; i < others_.size(); ++i) {
      const double share = others_[i]->share();
      owed_[i] = share > 0 ? owed_[i] + share * fresh : 0;
      if (owed_[i] < slice_meanwhile) continue;
      owed_[i] -= slice_meanwhile;
      others_[i]->run(slice_meanwhile);
      worked = true;
    }
    return worked;
  }

  void save() override { save_(); }

 private:
  Incumbent& incumbent_;
  const SavedSearches& saved_;
  std::vector<Query>& pieces_;
  const std::vector<Task*>& others_;
  std::vector<double> owed_;
  Effort counted_ = 0;
  Job& job_;
  const std::function<void()>& save_;
  Random seeds_;
};

/// Makes the tables that all searches of the problem share: its space, or else a model. Returns the
/// bytes that they leave, or nothing if the limits are reached first.
std::optional<std::size_t> make_tables(LayoutProblem& problem, const Symmetry& symmetry,
                                       std::optional<search::Model>& model, Limits& limits) {
  if (!problem.has_lengths()) {
    RecordReader::require(!symmetry.leaders.empty());
    model = search::Model::within(problem, {}, limits, &symmetry);
    const std::size_t taken =
        std::min(limits.memory(), search::Model::bytes(problem, limits.memory()));
    return model ? std::optional(limits.memory() - taken) : std::nullopt;
  }
  const Vertex size = problem.graph().size();
  RecordReader::require(size >= 2 && is_connected(problem.graph()));
  std::optional<metric::PointSpace> points = metric::point_space(problem.graph(), limits);
  if (!points && limits.reached()) return std::nullopt;
  if (!points) throw std::bad_alloc();
  RecordReader::require(points->space.size() == size);
  problem = problem.with_space(std::move(points->space));
  return limits.memory() - metric::Space::bytes(size);
}

}  // namespace

void answer_divided(Incumbent& incumbent, SavedSearches& saved, const std::vector<Task*>& others,
                    Job& job, const std::function<void()>& save) {
  DividedQuestions work(incumbent, saved, others, job, save);
  dispatch(saved.divided, work, job);
}

// A piece that holds a layout goes back as it came, since it may hold a narrower one too. Only
// its first sharer sends it, and the others an empty one, for they have nothing to add.
Record search_piece(RecordReader& request, const Quota& quota, Limits& limits) {
  LayoutProblem problem = next_problem(request);
  const Symmetry symmetry = next_symmetry(request, problem.graph().size());
  const Order best = next_order(request, problem.graph().size());
  const std::uint64_t seed = request.next_wide();
  const Remainder question = next_remainder(request);
  const Technique technique = technique_for(question.search, problem);
  RecordReader::require(question.pieces.size() == 1 && technique.piece_search != nullptr);

  std::optional<search::Model> model;
  std::shared_ptr<DivisibleMethod> method;
  if (const auto memory = make_tables(problem, symmetry, model, limits)) {
    method = technique.piece_search({problem, model ? &*model : nullptr, best, question.width, seed,
                                     *memory, limits, quota.sharers, quota.member,
                                     quota.may_keep_split});
  }
  Outcome outcome;
  std::vector<Piece> left{quota.member == 0 ? question.pieces.front() : Piece()};
  if (method) {
    if (!question.pieces.front().empty()) method->resume(question.pieces.front());
    outcome = method->decide(question.width, quota.effort);
    const bool too_large = outcome.verdict == Verdict::out_of_memory;
    if (too_large) outcome = {};
    if (outcome.verdict == Verdict::no) left.clear();
    if (outcome.verdict == Verdict::unknown) {
      // A piece that is too large must be divided among more workers than can share it.
      const std::size_t more =
          technique.most_sharers != nullptr ? technique.most_sharers(question.pieces.front()) : 1;
      // Together the other sharers send at most as much as the first may.
      left = method->divide(quota.pieces + (too_large ? more : 0),
                            most_piece_bytes / (quota.member == 0 ? 1 : quota.sharers - 1));
    }
  }
  RecordWriter answer;
  answer.put(outcome.verdict);
  answer.put_wide(method ? method->states() : 0);
  if (outcome.verdict == Verdict::yes) answer.put_list(outcome.order);
  put_pieces(answer, left);
  return answer.take();
}

}  // namespace tightline
