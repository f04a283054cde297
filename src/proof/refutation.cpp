#include "proof/refutation.hpp"

#include <algorithm>
#include <deque>
#include <stdexcept>

#include "bounds/lower_bounds.hpp"
#include "checker/budget.hpp"
#include "graph/components.hpp"
#include "graph/score.hpp"
#include "graph/windows.hpp"
#include "methods/technique.hpp"
#include "proof/proof_pieces.hpp"
#include "proof/race.hpp"
#include "solve/component.hpp"
#include "support/record_file.hpp"

namespace tightline {
namespace {

/// Those that are large enough to matter.
std::vector<Subproblem> components_of(const LayoutProblem& problem, Width width) {
  const Graph& graph = problem.graph();
  if (problem.has_lengths()) return {{identity_order(graph.size()), problem, width}};
  const Components components(graph);
  const Graph renumbered = graph.induced(components.order);
  const Width most_harmless = problem.is_bandwidth() && !graph.weighted() ? width + 1 : 1;
  std::vector<Subproblem> subproblems;
  for (Vertex c = 0; c < components.count(); ++c) {
    const Position first = components.starts[c];
    const Position last = components.starts[c + 1];
    if (last - first <= most_harmless) continue;
    subproblems.push_back({{components.order.begin() + first, components.order.begin() + last},
                           {renumbered.slice(first, last), problem.kind()},
                           width});
  }
  return subproblems;
}

// With several components in doubt, each gets this much in turn, and four times more each round.
constexpr Effort first_turn = 100'000'000;
// A proof in pieces is of one component by one method. Where there is a choice, they first compete
// for about this many seconds, or this part of the time limit.
constexpr double seconds_before_pieces = 2;
constexpr double share_before_pieces = 0.2;

/// The best layout that the heuristics find, and its width.
std::pair<Order, Width> easy_layout(const Subproblem& subproblem, const Job& whole) {
  Settings settings;
  settings.method = Method::heuristic;
  settings.threads = 1;
  Job job{settings, whole.automorphisms, whole.limits};
  Incumbent incumbent(subproblem.problem, {subproblem.width, subproblem.width},
                      identity_order(subproblem.graph().size()));
  presolve(incumbent, job);
  work_on(incumbent, settings.method, job, nullptr);
  return incumbent.best();
}

/// The windows of each component, as problems of bandwidth, and after them the components.
std::vector<Subproblem> with_windows(const std::vector<Subproblem>& components, const Job& job) {
  std::vector<Subproblem> all;
  for (const auto& [vertices, problem, width] : components) {
    const Graph& graph = problem.graph();
    if (graph.weighted() || problem.constraints() != nullptr) continue;
    const Order layout = easy_layout({vertices, problem.as_bandwidth(), width}, job).first;
    for (const Window& window : windows_of(graph.size())) {
      if (window.last - window.first <= width + 1) continue;
      std::vector<Vertex> part = window.vertices(graph, layout);
      if (static_cast<Width>(part.size()) <= width + 1) continue;
      const LayoutProblem of_part(graph.induced(part), Problem::bandwidth);
      for (Vertex& v : part) v = vertices[v];
      all.push_back({std::move(part), of_part, width});
    }
  }
  all.insert(all.end(), components.begin(), components.end());
  return all;
}

/// Without weights, a width that is too narrow for the bandwidth is so for the distortion.
std::optional<Subproblem> as_bandwidth(const Subproblem& subproblem) {
  if (!subproblem.problem.is_plain_distortion()) return std::nullopt;
  return Subproblem{subproblem.vertices, subproblem.problem.as_bandwidth(), subproblem.width};
}

/// The source whose prover writes down what this one found.
Source prover_of(Source source) {
  if (source == Source::tiny) return Source::sweep;
  if (source == Source::window) return Source::search;
  return source == Source::centres ? Source::counting : source;
}

/// Chooses the searches that write the argument of one certificate, and runs them.
class Refuter {
 public:
  Refuter(Source source, const std::string& head, Target& target, const Job& job)
      : source_(prover_of(source)),
        head_(head),
        target_(target),
        job_(job),
        in_pieces_(job.settings.workers || !job.settings.checkpoint.empty()) {}

  Verdict refute_any(std::vector<Subproblem> subproblems) {
    if (const auto subject = PartialProof::saved_subject(job_.settings.checkpoint)) {
      const Verdict verdict = go_on(*subject, subproblems);
      if (verdict != Verdict::yes) return verdict;
    }
    if (subproblems.size() > 1) {
      const auto cleared = [&](const Subproblem& subproblem) {
        return easy_layout(subproblem, job_).second <= subproblem.width;
      };
      subproblems.erase(std::remove_if(subproblems.begin(), subproblems.end(), cleared),
                        subproblems.end());
    }
    Verdict otherwise = Verdict::yes;
    for (Effort turn = first_turn; !subproblems.empty();
         turn = 4 * std::min(turn, unlimited_effort / 4)) {
      for (auto subproblem = subproblems.begin(); subproblem != subproblems.end();) {
        const bool to_the_end = subproblems.size() == 1 || (in_pieces_ && turn > opening_effort());
        const Verdict verdict = refute(*subproblem, to_the_end ? unlimited_effort : turn);
        if (verdict == Verdict::no || has_partial_proof_) return verdict;
        if (job_.limits.reached()) return Verdict::unknown;
        if (verdict == Verdict::out_of_memory) otherwise = verdict;
        subproblem = verdict == Verdict::unknown ? subproblem + 1 : subproblems.erase(subproblem);
      }
    }
    if (otherwise == Verdict::out_of_memory && !lacked_memory_) {
      throw std::length_error(
          "the lower bound needs a search, and the graph is too large for every search that writes "
          "a certificate, whatever memory_limit is: the learning search takes 32767 connected "
          "vertices, on a line of 65536 places");
    }
    return otherwise;
  }

 private:
  struct Candidate {
    const Subproblem* subproblem;
    Source source;

    /// Whether its yes shows that the problem has such a layout.
    bool decides(Problem problem) const {
      return subproblem->problem.kind() == problem && source != Source::counting;
    }
  };

  Effort opening_effort() const {
    return effort_in(
        std::min(seconds_before_pieces, share_before_pieces * job_.settings.time_limit));
  }

  Verdict go_on(const Record& subject, const std::vector<Subproblem>& subproblems) {
    RecordReader reader(subject);
    const auto source = static_cast<Source>(reader.next());
    const auto is_meant = [&](const Subproblem& subproblem) {
      return technique_for(source, subproblem.problem).prover != nullptr &&
             subject_of(subproblem, source) == subject;
    };
    for (const Subproblem& subproblem : subproblems) {
      if (is_meant(subproblem)) return run_in_pieces({&subproblem, source});
      const std::optional<Subproblem> narrower = as_bandwidth(subproblem);
      if (narrower && is_meant(*narrower)) return run_in_pieces({&*narrower, source});
    }
    refuse_record(job_.settings.checkpoint, "it is for another graph, problem or lower bound");
  }

  /// The method that won the solve goes alone. The others race only if there is none, or it fails.
  Verdict refute(const Subproblem& subproblem, Effort effort) {
    std::vector<Candidate> favoured;
    std::vector<Candidate> others;
    const std::optional<Subproblem> narrower = as_bandwidth(subproblem);
    const bool may_be_counted =
        source_ == Source::counting || source_ == Source::given || source_ == Source::unknown;
    for (const Source source : all_sources) {
      if (technique_for(source, subproblem.problem).prover == nullptr) continue;
      const bool counts = source == Source::counting;
      if (counts && !may_be_counted) continue;
      const bool won = source == source_;
      (won ? favoured : others).push_back({&subproblem, source});
      const bool won_as_bandwidth = source_ == Source::bandwidth || (won && counts);
      if (narrower) (won_as_bandwidth ? favoured : others).push_back({&*narrower, source});
    }
    const Verdict verdict = run(favoured, subproblem.problem.kind(), effort);
    // A checkpoint is kept for the day when there is more memory.
    const bool give_way = verdict == Verdict::out_of_memory && !has_partial_proof_;
    return give_way ? run(others, subproblem.problem.kind(), effort) : verdict;
  }

  /// Verdict::out_of_memory stands for any way in which none of them can settle the problem.
  Verdict run(std::vector<Candidate> candidates, Problem problem, Effort effort) {
    const bool to_pieces = in_pieces_ && effort == unlimited_effort;
    const Verdict verdict =
        compete(candidates, problem, to_pieces ? opening_effort() : effort, to_pieces);
    if (!to_pieces || verdict != Verdict::unknown) return verdict;
    for (const Candidate& candidate : candidates) {
      const Verdict found = run_in_pieces(candidate);
      if (found != Verdict::yes || candidate.decides(problem)) return found;
    }
    return job_.limits.reached() ? Verdict::unknown : Verdict::out_of_memory;
  }

  /// Leaves those of the candidates that have no verdict yet.
  Verdict compete(std::vector<Candidate>& candidates, Problem problem, Effort effort,
                  bool only_to_choose) {
    std::deque<CertificateDraft> drafts;
    std::vector<std::unique_ptr<Prover>> provers;
    std::vector<Entrant> entrants;
    std::vector<Candidate> started;
    for (const auto& [subproblem, source] : candidates) {
      ProofText& text = drafts.emplace_back(target_).text() << head_ << refute_line(*subproblem);
      const std::size_t memory = job_.limits.memory() / candidates.size();
      std::unique_ptr<Prover> prover =
          technique_for(source, subproblem->problem)
              .prover({*subproblem, text, job_, memory, job_.threads()});
      if (!prover) {
        drafts.pop_back();
        continue;
      }
      started.push_back({subproblem, source});
      entrants.push_back({prover.get(), started.back().decides(problem)});
      provers.push_back(std::move(prover));
    }
    if (entrants.size() > (only_to_choose ? 1 : 0)) race(entrants, effort, job_);

    candidates.clear();
    for (std::size_t i = 0; i < entrants.size(); ++i) {
      const Entrant& entrant = entrants[i];
      if (entrant.verdict == Verdict::no) {
        drafts[i].commit();
        return Verdict::no;
      }
      if (entrant.verdict == Verdict::yes && entrant.has_last_word) return Verdict::yes;
      if (entrant.verdict == Verdict::unknown) candidates.push_back(started[i]);
      if (entrant.verdict == Verdict::out_of_memory) lacked_memory_ = true;
    }
    return candidates.empty() && !job_.limits.reached() ? Verdict::out_of_memory : Verdict::unknown;
  }

  Verdict run_in_pieces(const Candidate& candidate) {
    const auto [subproblem, source] = candidate;
    PartialProof partial(subject_of(*subproblem, source), job_.settings.checkpoint, target_.file);
    target_.bytes = partial.spool().bytes();
    const Verdict verdict = prove_in_pieces(*subproblem, source, partial, job_, target_.bytes);
    if (verdict == Verdict::no) {
      target_.bytes = 0;
      CertificateDraft draft(target_);
      checker::Budget budget(job_.limits, "the certificate was written");
      partial.copy_to(draft.text() << head_ << refute_line(*subproblem),
                      [&] { budget.look_at_limits(); });
      draft.commit();
    }
    has_partial_proof_ = verdict != Verdict::no && verdict != Verdict::yes;
    if (!has_partial_proof_) partial.discard();
    lacked_memory_ = lacked_memory_ || verdict == Verdict::out_of_memory;
    return verdict;
  }

  Source source_;
  const std::string& head_;
  Target& target_;
  const Job& job_;
  bool in_pieces_;
  bool has_partial_proof_ = false;
  bool lacked_memory_ = false;
};

}  // namespace

bool gains_by_parity(const LayoutProblem& problem, Width width) {
  return problem.is_plain_distortion() && width % 2 == 0 && has_odd_distortion(problem.graph());
}

ProofPlan plan_proof(const LayoutProblem& problem, Width width, Limits& limits) {
  ProofPlan plan;
  plan.parity = gains_by_parity(problem, width);
  plan.subproblems = components_of(problem, plan.parity ? width - 1 : width);
  for (const Source source : all_sources) {
    const auto direct_proof = technique_for(source, problem).direct_proof;
    if (direct_proof == nullptr) continue;
    for (const Subproblem& subproblem : plan.subproblems) {
      plan.direct = direct_proof(subproblem, limits);
      plan.source = source;
      if (plan.direct) return plan;
    }
  }
  // What holds for a component without constraints holds with them, but a search needs them.
  if (problem.constraints() != nullptr)
    plan.subproblems = {{identity_order(problem.graph().size()), problem, width}};
  return plan;
}

Verdict refute(const LayoutProblem& problem, Width width, Source source, const std::string& head,
               Target& target, const Job& job) {
  ProofPlan plan = plan_proof(problem, width, job.limits);
  const std::string opening = plan.parity ? head + "parity\n" : head;
  if (!plan.direct)
    return refute_by_search(std::move(plan.subproblems), source, opening, target, job);
  CertificateDraft draft(target);
  draft.text() << opening << plan.direct->lines;
  draft.commit();
  return Verdict::no;
}

Verdict refute_by_search(std::vector<Subproblem> subproblems, Source source,
                         const std::string& head, Target& target, const Job& job) {
  if (source == Source::window) {
    subproblems = with_windows(subproblems, job);
    // A layout that was cut short has other windows than those of a checkpoint.
    if (job.limits.reached()) return Verdict::unknown;
  }
  return Refuter(source, head, target, job).refute_any(std::move(subproblems));
}

}  // namespace tightline
