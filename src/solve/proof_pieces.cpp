#include "solve/proof_pieces.hpp"

#include <algorithm>
#include <utility>

#include "solve/checkpoint.hpp"
#include "solve/errands.hpp"
#include "solve/prover_race.hpp"
#include "solve/records.hpp"
#include "support/workers.hpp"

namespace tightline {
namespace {

// Between two looks at whether it is time to save.
constexpr Effort effort_per_round = 500'000'000;
// An answer carries its lines, of which this much work writes some tens of megabytes at most.
constexpr Effort most_effort_per_errand = 4'000'000'000;

/// The pieces that go to dispatch() are the ids of the book's.
class ProofWork final : public PieceWork {
 public:
  ProofWork(const Suspect& suspect, const ProverKind& kind, ProofBook& book, const Job& job,
            std::atomic<std::uint64_t>& bytes)
      : suspect_(suspect), kind_(kind), book_(book), job_(job), bytes_(bytes) {}

  Verdict run() {
    while (!book_.open().empty()) {
      if (job_.limits.reached()) return Verdict::unknown;
      const ProofBook::Entry first = *book_.open().front();
      const Piece piece = first.part.piece.value_or(Piece());
      if (job_.settings.workers && !piece.empty()) {
        send_out();
      } else {
        work_here(first.id, piece);
      }
      if (over()) return verdict_;
    }
    return Verdict::no;
  }

  Record errand_for(const Query& query, const Portion& portion) override {
    const ProofBook::PieceId id = query.piece.front();
    const auto open = book_.open();
    const auto is_meant = [&](const ProofBook::Entry* entry) { return entry->id == id; };
    RecordWriter writer = begin_errand(ErrandKind::proof, portion);
    writer.put(id);
    writer.put_list(subject_of(suspect_, kind_.source));
    writer.put_wide(job_.settings.seed);
    put_parts(writer, {(*std::find_if(open.begin(), open.end(), is_meant))->part});
    return writer.take();
  }

  std::vector<Piece> take(const Record& answer) override {
    RecordReader reader(answer);
    const ProofBook::PieceId id = reader.next(1);
    const Verdict verdict = reader.next_up_to(Verdict::out_of_memory);
    if (verdict == Verdict::yes || verdict == Verdict::out_of_memory) {
      if (verdict_ != Verdict::yes) verdict_ = verdict;
      return {{id}};
    }
    const std::vector<Piece> before = open_ids();
    const std::uint64_t from = book_.spool().bytes();
    add_lines(next_text(reader));
    book_.enter({id, from, next_parts(reader)});
    std::vector<Piece> fresh;
    for (Piece& piece : open_ids()) {
      if (std::count(before.begin(), before.end(), piece) == 0) fresh.push_back(std::move(piece));
    }
    return fresh;
  }

  bool over() const override { return verdict_ != Verdict::unknown; }
  void save() override { book_.save(); }

 private:
  std::vector<Piece> open_ids() const {
    std::vector<Piece> ids;
    for (const ProofBook::Entry* entry : book_.open()) ids.push_back({entry->id});
    return ids;
  }

  void add_lines(std::string_view lines) {
    book_.spool().add(lines);
    bytes_ += lines.size();
  }

  void send_out() {
    std::vector<Query> ids = queries_of({kind_.source, suspect_.width, open_ids()});
    Job job = job_;
    dispatch(ids, *this, job);
    book_.save();
  }

  /// Until the piece is done, or is ready for the workers.
  void work_here(ProofBook::PieceId id, const Piece& piece) {
    const std::uint64_t from = book_.spool().bytes();
    ProofText text([&](std::string_view lines) { add_lines(lines); });
    Workers* workers = job_.settings.workers.get();
    const std::unique_ptr<Prover> prover =
        kind_.make({suspect_, text, job_, job_.limits.memory(), job_.threads(),
                    piece.empty() ? nullptr : &piece});
    if (!prover) return RecordReader::require(job_.limits.reached());

    const Effort opening = workers != nullptr ? effort_in(workers->slice()) : 1;
    std::vector<Runner> runners{{prover.get(), true, prover->work(0, opening)}};
    const Verdict& verdict = runners.front().verdict;
    // What is left is asked for first, since that may write lines too.
    const auto progress = [&](std::size_t pieces) -> std::optional<ProofBook::Progress> {
      auto rest = verdict == Verdict::no ? std::vector<ProofPart>() : prover->divide(pieces);
      if (!rest) return std::nullopt;
      text.flush();
      return ProofBook::Progress{id, from, std::move(*rest)};
    };

    std::optional<ProofBook::Progress> made;
    if (verdict == Verdict::unknown && workers != nullptr) {
      made = progress(std::max<std::size_t>(1, workers->count()));
    }
    for (SaveTimer timer(job_.limits);
         !made && verdict == Verdict::unknown && !job_.limits.reached();) {
      if (!job_.settings.checkpoint.empty()) timer.when_due([&] { book_.save(progress(1)); });
      race(runners, effort_per_round, job_.threads(), job_.limits);
    }
    if (verdict == Verdict::yes || verdict == Verdict::out_of_memory) {
      verdict_ = verdict;
      return;
    }
    if (!made) made = progress(1);
    if (made) book_.enter(*made);
    book_.save();
  }

  const Suspect& suspect_;
  const ProverKind& kind_;
  ProofBook& book_;
  const Job& job_;
  std::atomic<std::uint64_t>& bytes_;
  Verdict verdict_ = Verdict::unknown;  ///< Yes or out of memory, if a piece has ended so.
};

}  // namespace

Verdict prove_in_pieces(const Suspect& suspect, const ProverKind& kind, ProofBook& book,
                        const Job& job, std::atomic<std::uint64_t>& bytes) {
  return ProofWork(suspect, kind, book, job, bytes).run();
}

Record prove_piece(RecordReader& errand, const Portion& portion, Limits& limits) {
  const ProofBook::PieceId id = errand.next(1);
  const Record subject = errand.next_list();
  RecordReader reader(subject);
  const ProverKind* kind = prover_for(next_source(reader));
  const Suspect suspect{
      {}, next_graph(reader), reader.next_up_to(Problem::distortion), next_width(reader)};
  Settings settings;
  settings.seed = errand.next_wide();
  const std::vector<ProofPart> sent = next_parts(errand);
  RecordReader::require(kind != nullptr && sent.size() == 1 && sent.front().piece);
  const Piece piece = sent.front().piece.value_or(Piece());

  // A piece brings its symmetry along.
  const AutomorphismFinder no_finder;
  const Job job{settings, no_finder, limits};
  std::string lines;
  ProofText text([&](std::string_view more) { lines += more; });
  const std::unique_ptr<Prover> prover =
      kind->make({suspect, text, job, limits.memory(), 1, &piece});
  const Verdict verdict =
      prover ? prover->work(0, std::min(portion.effort, most_effort_per_errand)) : Verdict::unknown;
  std::vector<ProofPart> rest;
  if (!prover) {
    RecordReader::require(limits.reached());
    rest.push_back({"", piece});
  } else if (verdict == Verdict::unknown) {
    const auto parts = prover->divide(portion.pieces);
    if (!parts) throw DamagedRecord();
    rest = *parts;
  }
  text.flush();

  RecordWriter answer;
  answer.put(id);
  answer.put(verdict);
  put_text(answer, lines);
  put_parts(answer, rest);
  return answer.take();
}

}  // namespace tightline
