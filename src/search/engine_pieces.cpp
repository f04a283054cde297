// How an engine's search is saved, divided and resumed.
//
// A piece holds the bounds at the root, the nogoods, and the literals that were most active. To
// divide a search is to add a literal to the bounds of one piece and its negation to those of
// another, so every layout is in one of them. What was learned before holds in both.
//
// Such a split stands for ever, and a poor one doubles the work under it. So a split is first tried
// for a slice, by one worker or by a few who *share* the piece. Each resumes all of it, and takes
// its own case only as its first decisions. What it learns therefore holds in the whole piece, and
// after the slice all of it is joined. Nothing is lost if the split is then undone.
//
// In a search on strata, a decision's subtree is about a hundredth the size of its negation's, so
// one such split would be very uneven. There a whole chain of cubes is dealt out (cubes.hpp).

#include <algorithm>
#include <deque>
#include <utility>

#include "search/engine.hpp"

namespace tightline::search {
namespace {

// A split decides much more work than a decision does, so more candidates are tried. Fewer are for
// one that will be undone anyway.
constexpr std::size_t candidates_per_split = 40;
constexpr std::size_t candidates_per_slice = 12;
// Further splits on the same activity give pieces that are refuted at once, and hold up the others.
constexpr std::size_t most_cases_at_once = 4;
// Each sharer must take in what all the others have learned, so more of them gain nothing.
constexpr std::size_t sharers_per_piece = 4;
// A split is poor if fewer than this part of the nogoods rest on it: both halves would learn the
// rest.
constexpr double least_part_in_case = 0.25;
// Activity fades within some dozens of conflicts.
constexpr std::size_t active_literals_kept = 60;

/// These numbers are stored.
enum class Form { plain, refuted, with_cubes };
// Where a piece has its form, and how long its beginning is (see Engine::piece).
constexpr std::size_t form_at = 1;
constexpr int words_before_bounds = 4;

void put_literals(RecordWriter& writer, const std::vector<Literal>& literals) {
  writer.put(literals.size());
  for (const Literal literal : literals) writer.put(PackedLiteral(literal).word());
}

/// Reads literals, each of which must be able both to hold and to fail on the line.
std::vector<Literal> next_literals(RecordReader& reader, const Trail& trail) {
  std::vector<Literal> literals(reader.next_count());
  for (Literal& literal : literals) {
    literal = PackedLiteral(static_cast<std::uint32_t>(reader.next()));
    RecordReader::require(literal.side < 2 * trail.size() && literal.bound < trail.last());
  }
  return literals;
}

std::vector<Literal> chain_of(const Cubes& cubes) {
  std::vector<Literal> chain;
  for (const Cubes::Step& step : cubes.steps()) chain.push_back(step.literal);
  return chain;
}

Cubes next_cubes(RecordReader& reader, const Trail& trail) {
  std::deque<Cubes::Step> steps;
  for (const Literal literal : next_literals(reader, trail)) {
    steps.push_back({literal, reader.next(0, 1) == 1});
  }
  RecordReader::require(!steps.empty() && steps.back().own);
  return Cubes(std::move(steps));
}

}  // namespace

std::vector<Piece> Engine::divide(std::size_t count, std::size_t bytes) {
  backtrack(0);
  if (limits_.reached() || last_known_) count = 1;
  const bool new_chain = count > 1 && cubes_.empty() && strata_ != nullptr && strata_->leads();
  const Cubes cubes = new_chain ? Cubes::of_chain(strata_->chain(), trail_) : cubes_;
  std::vector<Piece> pieces;
  if (cubes.empty()) {
    const std::size_t parts = (count + sharers_per_piece - 1) / sharers_per_piece;
    const bool keeps_split = count > 1 && options_.may_keep_split && split_is_good();
    for (const Case& part :
         keeps_split ? tried_cases_ : cases(std::min(parts, most_cases_at_once))) {
      pieces.push_back(piece(part, bytes));
    }
  } else {
    for (const Cubes& share : cubes.deal(count)) pieces.push_back(piece({}, share, bytes));
  }
  return pieces;
}

/// Propagates to a fixed point. Returns false at a conflict, from which nothing is learned.
bool Engine::propagate_all() {
  while (Propagator* propagator = next_propagator()) {
    if (!propagator->propagate()) return false;
    if (limits_.reached()) break;
  }
  return true;
}

/// Decides the literals in turn, from the root. Returns false if they cannot all hold.
bool Engine::assume(const Case& literals) {
  backtrack(0);
  return std::all_of(literals.begin(), literals.end(), [&](Literal literal) {
    if (trail_.fails(literal)) return false;
    if (!trail_.holds(literal)) trail_.decide_tentatively(literal);
    return propagate_all();
  });
}

/// The literal whose two branches both lose the most room. Nothing if no literal is open, or if
/// each one that is tried fails on one side.
std::optional<Literal> Engine::best_split(std::size_t candidates) {
  std::optional<Literal> best;
  double best_product = -1;
  const double before = strong_branching_.room();
  const auto loss = [&](Literal literal) {
    trail_.decide_tentatively(literal);
    const double lost = propagate_all() ? before - strong_branching_.room() : -1;
    undo_to(trail_.level() - 1);
    return lost;
  };
  for (const Literal literal : branching_.most_active(candidates)) {
    const double first = loss(literal);
    const double second = loss(trail_.negation(literal));
    if (std::min(first, second) < 0 || first * second <= best_product) continue;
    best_product = first * second;
    best = literal;
  }
  return best;
}

std::vector<Engine::Case> Engine::cases(std::size_t count) {
  return cases(count, candidates_per_split);
}

// The case that leaves the most room is split next.
std::vector<Engine::Case> Engine::cases(std::size_t count, std::size_t candidates) {
  backtrack(0);
  if (count > 1 && !refuted_ && !propagate_all()) refuted();
  std::vector<Case> found(1);
  std::vector<double> room{refuted_ ? 0.0 : 1.0};
  while (found.size() < count && !limits_.reached()) {
    const auto roomiest = std::max_element(room.begin(), room.end()) - room.begin();
    if (std::exchange(room[roomiest], 0) <= 0) break;
    const std::optional<Literal> split =
        assume(found[roomiest]) ? best_split(candidates) : std::nullopt;
    if (!split) continue;
    found.push_back(found[roomiest]);
    found[roomiest].push_back(*split);
    found.back().push_back(trail_.negation(*split));
    room[roomiest] = assume(found[roomiest]) ? strong_branching_.room() : 0;
    room.push_back(assume(found.back()) ? strong_branching_.room() : 0);
  }
  backtrack(0);
  return found;
}

Piece Engine::piece(const Case& part, const Cubes& cubes, std::size_t bytes) {
  backtrack(0);
  report_root();
  const Form open = cubes.empty() ? Form::plain : Form::with_cubes;
  const Form form = refuted_ ? Form::refuted : open;
  RecordWriter writer;
  writer.put(trail_.last());
  writer.put(form);
  writer.put(last_id_);
  writer.put(nogood_quota_);
  Case bounds;
  for (Side side = 0; side < 2 * trail_.size(); ++side) {
    if (trail_.upper(side) < trail_.last()) bounds.push_back({side, trail_.upper(side)});
  }
  bounds.insert(bounds.end(), part.begin(), part.end());
  put_literals(writer, bounds);
  put_literals(writer, branching_.most_active(active_literals_kept));
  if (form == Form::with_cubes) {
    put_literals(writer, chain_of(cubes));
    for (const Cubes::Step& step : cubes.steps()) writer.put(step.own);
  }
  nogoods_.for_best(bytes - std::min(bytes, writer.bytes()), [&](const Nogoods::Stored& nogood) {
    if (last_known_ && nogood.id <= *last_known_) return;
    put_literals(writer, nogood.literals);
    writer.put(nogood.glue);
    writer.put(nogood.uses);
    // The ids of sharers clash, and only a proof needs them.
    writer.put(last_known_ ? 0 : nogood.id);
  });
  return writer.take();
}

// The store has read no event yet, so it will see each watched literal that holds already.
void Engine::resume(const Piece& piece) {
  assert(trail_.level() == 0 && conflicts_ == 0);
  RecordReader reader(piece);
  reader.next(trail_.last(), trail_.last());
  const Form form = reader.next_up_to(Form::with_cubes);
  if (form == Form::refuted) refuted_ = true;
  last_id_ = static_cast<NogoodId>(reader.next());
  nogood_quota_ = reader.next(1);
  for (const Literal literal : next_literals(reader, trail_)) {
    if (!trail_.infer(literal, {})) refuted_ = true;
  }
  const std::vector<Literal> active = next_literals(reader, trail_);
  branching_.resume(active);
  if (form == Form::with_cubes) {
    // Skipping a cube is an assumption, which must reach neither a proof nor another search.
    RecordReader::require(options_.observer == nullptr && options_.exchange == nullptr);
    cubes_ = next_cubes(reader, trail_);
  }
  if (strata_ != nullptr) {
    strata_->resume(cubes_.empty() ? active : chain_of(cubes_));
    strata_->keep_off_root(!cubes_.empty());
  }
  const std::size_t most_bytes = bytes() / 2 + options_.memory / 2;
  while (!reader.at_end()) {
    const Nogoods::Stored nogood{next_literals(reader, trail_), reader.next(1), reader.next(0),
                                 static_cast<NogoodId>(reader.next())};
    RecordReader::require(nogood.literals.size() >= 2);
    // Forgetting is always sound, and this engine may have less memory than the last.
    if (bytes() < most_bytes) nogoods_.add(nogood.literals, nogood.glue, nogood.id, nogood.uses);
  }
  if (options_.sharers > 1 || (options_.may_keep_split && cubes_.empty())) take_own_case(active);
}

// All sharers find the same cases, since they start from the same piece. Then each goes on with the
// literals that a sharer found most active in the last slice, so that they do not all crowd into
// one corner of the graph.
void Engine::take_own_case(const std::vector<Literal>& active) {
  RecordReader::require(cubes_.empty());
  tried_cases_ = cases(std::max<std::size_t>(2, options_.sharers),
                       options_.may_keep_split ? candidates_per_split : candidates_per_slice);
  // The first sharer judges the split, so it takes the last case, which tends to have most room.
  own_case_ =
      tried_cases_.rbegin()[static_cast<std::ptrdiff_t>(options_.member % tried_cases_.size())];
  if (options_.member == 0) return;
  last_known_ = last_id_;
  const auto list_of = [&](std::size_t member) {
    return active.data() + std::min(active.size(), member * active_literals_kept);
  };
  branching_.resume({list_of(options_.member), list_of(options_.member + 1)});
}

// If its own case is decided already, the split has nothing more to give.
bool Engine::split_is_good() const {
  const auto open = [&](Literal literal) {
    return !trail_.holds(literal) && !trail_.fails(literal);
  };
  return !own_case_.empty() && std::all_of(own_case_.begin(), own_case_.end(), open) &&
         static_cast<double>(conflicts_in_case_) >
             least_part_in_case * static_cast<double>(conflicts_);
}

// What a search with cubes learns holds only in those that it has left.
std::size_t Engine::most_sharers(const Piece& piece) {
  const bool plain = piece.size() > form_at && piece[form_at] == static_cast<int>(Form::plain);
  return plain ? sharers_per_piece : 1;
}

void Engine::join(Piece& piece, const Piece& learned) {
  RecordReader::require(most_sharers(learned) > 1);
  RecordReader first(piece);
  RecordReader second(learned);
  RecordWriter writer;
  for (int word = 0; word < words_before_bounds; ++word) {
    writer.put(first.next());
    second.next();
  }
  const auto join_lists = [&] {
    Record list = first.next_list();
    for (const std::int32_t literal : second.next_list()) list.push_back(literal);
    writer.put_list(list);
  };
  join_lists();  // The bounds.
  join_lists();  // The active literals.
  for (RecordReader* rest : {&first, &second}) {
    while (!rest->at_end()) writer.put(rest->next());
  }
  piece = writer.take();
}

}  // namespace tightline::search
