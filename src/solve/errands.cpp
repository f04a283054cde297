#include "solve/errands.hpp"

#include <stdexcept>

#include "solve/divided_question.hpp"
#include "solve/front_door.hpp"
#include "solve/proof_pieces.hpp"

namespace tightline {
namespace {

// Raise it whenever the meaning of an errand, an answer or a piece changes.
constexpr std::int32_t errand_version = 2;

}  // namespace

RecordWriter begin_errand(ErrandKind kind, const Portion& portion) {
  RecordWriter writer;
  writer.put(errand_version);
  writer.put(kind);
  writer.put_wide(portion.effort);
  writer.put(portion.pieces);
  writer.put_real(portion.seconds);
  writer.put_real(portion.memory);
  return writer;
}

Record core::do_errand(const Record& errand, const std::function<bool(const Progress&)>& progress) {
  RecordReader reader(errand);
  if (reader.next() != errand_version) {
    throw std::runtime_error("this worker has another version of tightline than the caller");
  }
  const ErrandKind kind = reader.next_up_to(ErrandKind::proof);
  const Portion portion{static_cast<Effort>(reader.next_wide()),
                        static_cast<std::size_t>(reader.next(1)), reader.next_real(),
                        reader.next_real()};
  Settings settings;
  settings.time_limit = portion.seconds;
  settings.memory_limit = portion.memory;
  settings.progress = progress;
  Limits limits(settings);
  switch (kind) {
    case ErrandKind::search:
      return search_piece(reader, portion, limits);
    case ErrandKind::proof:
      return prove_piece(reader, portion, limits);
  }
  throw DamagedRecord();
}

}  // namespace tightline
