// The C interface: its outputs, and igraph's conventions for errors and interruption.

#include <csetjmp>
#include <filesystem>
#include <random>

#include "api/host.hpp"
#include "helpers/catch.hpp"
#include "helpers/graphs.hpp"
#include "helpers/igraph.hpp"
#include "tightline/tightline.h"
#include "tightline/tightline.hpp"

using namespace tightline;
using namespace tightline::testing;
using Catch::Contains;

namespace {

using Numbers = std::vector<igraph_integer_t>;

/// The arguments of a call, ready for use.
struct Arguments {
  Arguments() {
    igraph_vector_int_init(&layout, 0);
    tightline_options_init(&options);
    tightline_info_init(&info);
  }
  Arguments(const Arguments&) = delete;
  Arguments& operator=(const Arguments&) = delete;
  ~Arguments() {
    igraph_vector_int_destroy(&layout);
    std::error_code ignored;
    std::filesystem::remove(file, ignored);
  }

  Numbers numbers() const {
    return {VECTOR(layout), VECTOR(layout) + igraph_vector_int_size(&layout)};
  }
  double distortion_of_layout(const igraph_t& graph) const {
    const Numbers position = numbers();
    return embedding_distortion(graph, {position.begin(), position.end()});
  }

  Igraph petersen{famous("Petersen")};
  igraph_vector_int_t layout{};
  tightline_options_t options{};
  tightline_info_t info{};
  igraph_integer_t whole = 77;
  igraph_real_t real = 77;
  tightline_answer_t answer = TIGHTLINE_ANSWER_UNKNOWN;
  tightline_status_t status = TIGHTLINE_STATUS_HEURISTIC;
  tightline_check_t check{};
  std::string file = std::filesystem::temp_directory_path() /
                     ("tightline-test-" + std::to_string(std::random_device()()));
};

/// Far beyond any exact method, so that a call ends only when it is stopped.
Graph hopeless() {
  Random random(1);
  return random_connected(300, 900, random);
}

igraph_error_t reply_with(igraph_real_t /*lower*/, igraph_real_t /*upper*/,
                          igraph_real_t /*elapsed*/, void* code) {
  return *static_cast<igraph_error_t*>(code);
}

std::jmp_buf landing;

}  // namespace

TEST_CASE_METHOD(Arguments, "C: both optima, with their layouts", "[api]") {
  for (const auto method : {TIGHTLINE_METHOD_AUTO, TIGHTLINE_METHOD_SEARCH,
                            TIGHTLINE_METHOD_BUCKETS, TIGHTLINE_METHOD_BUCKETS_POLYSPACE}) {
    options.method = method;
    REQUIRE(tightline_bandwidth(petersen.get(), &whole, &layout, &options, &info) == 0);
    CHECK((whole == 5 && info.lower == 5 && info.upper == 5));
    CHECK(order_bandwidth(petersen, numbers()) == 5);
    REQUIRE(tightline_distortion(petersen.get(), &real, &layout, &options, &info) == 0);
    CHECK((real == 8 && info.status == TIGHTLINE_STATUS_OPTIMAL));
    CHECK(distortion_of_layout(petersen) == 8);
    if (method != TIGHTLINE_METHOD_AUTO) CHECK(info.states > 0);
  }
  REQUIRE(tightline_distortion(Igraph(2, {}).get(), &real, &layout, nullptr, nullptr) == 0);
  CHECK((real == IGRAPH_INFINITY && numbers().empty()));
  REQUIRE(tightline_bandwidth(Igraph(0, {}).get(), &whole, &layout, nullptr, nullptr) == 0);
  CHECK((whole == 0 && numbers().empty()));
}

TEST_CASE_METHOD(Arguments, "C: decisions and scores", "[api]") {
  const igraph_t* graph = petersen.get();
  REQUIRE(tightline_has_bandwidth(graph, 5, &answer, &layout, nullptr, &info) == 0);
  CHECK((answer == TIGHTLINE_ANSWER_YES && info.lower <= 5 && info.upper == 5));
  REQUIRE(tightline_order_bandwidth(graph, &layout, &whole) == 0);
  CHECK(whole == 5);
  REQUIRE(tightline_has_distortion(graph, 8.5, &answer, &layout, nullptr, &info) == 0);
  CHECK((answer == TIGHTLINE_ANSWER_YES && info.upper == 8));
  CHECK(distortion_of_layout(petersen) == 8);
  REQUIRE(tightline_has_distortion(graph, 7.5, &answer, &layout, nullptr, &info) == 0);
  CHECK((answer == TIGHTLINE_ANSWER_NO && info.lower == 8 && numbers().empty()));

  igraph_vector_t position;
  igraph_vector_init_real(&position, 3, 0.0, 0.5, 2.0);
  CHECK(tightline_embedding_distortion(Igraph(path(3)).get(), &position, &real) == 0);
  CHECK(real == 3);
  igraph_vector_destroy(&position);
}

TEST_CASE_METHOD(Arguments, "C: outputs and inputs may be NULL", "[api]") {
  const Igraph ring(cycle(6));
  CHECK(tightline_bandwidth(ring.get(), nullptr, nullptr, nullptr, nullptr) == 0);
  CHECK(tightline_distortion(ring.get(), nullptr, nullptr, nullptr, nullptr) == 0);
  CHECK(tightline_has_bandwidth(ring.get(), 2, nullptr, nullptr, nullptr, nullptr) == 0);
  CHECK(tightline_has_distortion(ring.get(), 2, nullptr, nullptr, nullptr, nullptr) == 0);
  CHECK(tightline_order_bandwidth(ring.get(), nullptr, nullptr) == 0);
  CHECK(tightline_embedding_distortion(ring.get(), nullptr, nullptr) == 0);
  CHECK(tightline_certify_bandwidth(ring.get(), 2, nullptr, file.c_str(), nullptr, nullptr) == 0);
  CHECK(tightline_check_certificate(ring.get(), file.c_str(), nullptr, nullptr, nullptr) == 0);
  CHECK(tightline_order_bandwidth(ring.get(), nullptr, &whole) == 0);
  CHECK(tightline_embedding_distortion(ring.get(), nullptr, &real) == 0);
  CHECK((whole == 5 && real == 5));
}

TEST_CASE_METHOD(Arguments, "C: what is not proven is -1, and start may be the output", "[api]") {
  const Igraph graph(hopeless());
  options.time_limit = 0;
  REQUIRE(tightline_distortion(graph.get(), &real, nullptr, &options, &info) == 0);
  CHECK((real == -1 && info.lower < info.upper));
  CHECK(std::string(tightline_status_name(info.status)) == "time_limit");
  REQUIRE(tightline_has_bandwidth(graph.get(), 70, &answer, nullptr, &options, &info) == 0);
  CHECK((answer == TIGHTLINE_ANSWER_UNKNOWN && info.status == TIGHTLINE_STATUS_TIME_LIMIT));

  REQUIRE(tightline_bandwidth(petersen.get(), nullptr, &layout, nullptr, nullptr) == 0);
  options.method = TIGHTLINE_METHOD_SEARCH;
  options.start = &layout;
  REQUIRE(tightline_bandwidth(petersen.get(), &whole, &layout, &options, &info) == 0);
  CHECK((whole == -1 && info.upper == 5));
  CHECK(order_bandwidth(petersen, numbers()) == 5);
}

TEST_CASE_METHOD(Arguments, "C: errors reach the handler, and leave the outputs alone", "[api]") {
  const igraph_t* graph = petersen.get();
  const Igraph long_path(path(100));
  Host host;
  const auto fails = [&](igraph_error_t code, igraph_error_t expected, const char* cause) {
    CHECK(code == expected);
    CHECK(std::exchange(host.errors, 0) == 1);
    CHECK_THAT(host.last_error, Contains(cause));
  };
  fails(tightline_order_bandwidth(graph, &layout, &whole), IGRAPH_EINVAL, "0 entries");
  igraph_vector_int_push_back(&layout, 77);
  fails(tightline_bandwidth(nullptr, &whole, &layout, nullptr, &info), IGRAPH_EINVAL, "NULL");
  fails(tightline_has_bandwidth(graph, -1, &answer, &layout, nullptr, &info), IGRAPH_EINVAL, "k ");
  fails(tightline_check_certificate(graph, nullptr, &check, nullptr, &status), IGRAPH_EINVAL,
        "file");
  fails(tightline_check_certificate(graph, file.c_str(), &check, nullptr, &status), IGRAPH_EFILE,
        file.c_str());
  fails(tightline_certify_distortion(graph, 8, &layout, file.c_str(), nullptr, &status),
        IGRAPH_EINVAL, "position has 1 entries");
  fails(tightline_certify_bandwidth(graph, 6, nullptr, file.c_str(), nullptr, &status),
        IGRAPH_EINVAL, "lower bound");
  options.method = TIGHTLINE_METHOD_BUCKETS;
  fails(tightline_distortion(long_path.get(), &real, &layout, &options, &info), IGRAPH_EOVERFLOW,
        "\"auto\"");
  options = {};
  fails(tightline_bandwidth(graph, &whole, &layout, &options, &info), IGRAPH_EINVAL, "threads");
  CHECK((whole == 77 && real == 77 && numbers() == Numbers{77} && info.upper == IGRAPH_INFINITY));
  CHECK(host.cleaned_up);
}

TEST_CASE_METHOD(Arguments, "C: the error handler may leave by longjmp", "[api]") {
  options.start = &layout;
  igraph_vector_int_push_back(&layout, 0);
  igraph_error_handler_t* const previous = igraph_set_error_handler(
      [](const char*, const char*, int, igraph_error_t) { std::longjmp(landing, 1); });
  if (setjmp(landing) == 0) {
    tightline_bandwidth(petersen.get(), nullptr, nullptr, &options, nullptr);
    FAIL_CHECK("the handler was not called");
  }
  igraph_set_error_handler(previous);
  CHECK(std::current_exception() == nullptr);
}

TEST_CASE_METHOD(Arguments, "C: the interruption handler ends a call, with its best", "[api]") {
  const Igraph graph(hopeless());
  Host host;
  host.wants_to_interrupt = true;
  CHECK(tightline_bandwidth(graph.get(), &whole, &layout, nullptr, &info) == IGRAPH_INTERRUPTED);
  CHECK((whole == -1 && info.status == TIGHTLINE_STATUS_INTERRUPTED));
  CHECK(order_bandwidth(graph, numbers()) == info.upper);
  // A bound that is soon proven could be certified before the handler is asked.
  const auto hard = static_cast<igraph_integer_t>((info.lower + info.upper) / 2);
  CHECK(tightline_certify_bandwidth(graph.get(), hard, &layout, file.c_str(), nullptr, &status) ==
        IGRAPH_INTERRUPTED);
  CHECK((status == TIGHTLINE_STATUS_INTERRUPTED && !std::filesystem::exists(file)));
  CHECK(tightline_distortion(graph.get(), &real, &layout, nullptr, &info) == IGRAPH_INTERRUPTED);
  CHECK((real == -1 && distortion_of_layout(graph) == info.upper));
  CHECK(host.undisturbed());
}

TEST_CASE_METHOD(Arguments, "C: the callback stops a call, or makes it fail", "[api]") {
  const Igraph graph(hopeless());
  const Host host;
  igraph_error_t reply = IGRAPH_STOP;
  options.progress = reply_with;
  options.progress_data = &reply;
  CHECK(tightline_bandwidth(graph.get(), &whole, &layout, &options, &info) == IGRAPH_SUCCESS);
  CHECK((whole == -1 && info.status == TIGHTLINE_STATUS_INTERRUPTED && host.undisturbed()));

  reply = IGRAPH_UNIMPLEMENTED;
  CHECK(tightline_distortion(graph.get(), &real, nullptr, &options, nullptr) == reply);
  options.progress = [](double, double, double, void*) -> igraph_error_t {
    throw std::runtime_error("from the host");
  };
  CHECK(tightline_distortion(graph.get(), &real, nullptr, &options, nullptr) == IGRAPH_FAILURE);
  CHECK((real == 77 && host.errors == 2));
  CHECK_THAT(host.last_error, Contains("callback"));
}

// BLISS takes many times 20 ms on this tree, so the first calls come from within it. Later ones
// come from the searches, and for the other methods from their own loops.
TEST_CASE_METHOD(Arguments, "C: a callback may fail with an igraph error at any phase", "[api]") {
  std::vector<Edge> edges;
  for (Vertex v = 1; v < 2047; ++v) edges.emplace_back((v - 1) / 2, v);
  const Igraph tree(2047, edges);
  Random random(1);
  const Igraph small(random_connected(32, 128, random));
  const Igraph tangle(hopeless());
  int calls_left = 0;
  int failures = 0;
  options.progress_data = &calls_left;
  options.progress = [](double, double, double, void* left) -> igraph_error_t {
    if (--*static_cast<int*>(left) > 0) return IGRAPH_SUCCESS;
    IGRAPH_ERROR("from the host", IGRAPH_UNIMPLEMENTED);
  };
  const auto fails = [&](int call, const auto& run) {
    const Host host;
    calls_left = call;
    const igraph_error_t code = run();
    // On a quick machine, the work may end before that call is due.
    const bool failed = calls_left <= 0;
    if (failed) ++failures;
    CHECK(code == (failed ? IGRAPH_UNIMPLEMENTED : IGRAPH_SUCCESS));
    CHECK((host.errors == (failed ? 2 : 0) && Host::handlers_are_in_place()));
  };
  for (const int call : {1, 2, 4}) {
    for (const auto& [method, graph] : {std::pair{TIGHTLINE_METHOD_AUTO, tree.get()},
                                        {TIGHTLINE_METHOD_SEARCH, tree.get()},
                                        {TIGHTLINE_METHOD_AUTO, tangle.get()},
                                        {TIGHTLINE_METHOD_BUCKETS, small.get()},
                                        {TIGHTLINE_METHOD_BUCKETS_POLYSPACE, small.get()}}) {
      options.method = method;
      const igraph_t* input = graph;
      fails(call, [&] { return tightline_distortion(input, &real, &layout, &options, &info); });
    }
    options.method = TIGHTLINE_METHOD_SEARCH;
    fails(call, [&] { return tightline_bandwidth(tree.get(), &whole, &layout, &options, &info); });
    fails(call, [&] {
      return tightline_certify_bandwidth(tangle.get(), 70, nullptr, file.c_str(), &options,
                                         &status);
    });
  }
  options.method = TIGHTLINE_METHOD_HEURISTIC;
  fails(1, [&] { return tightline_distortion(tree.get(), &real, &layout, &options, &info); });
  CHECK(failures >= 16);
}

TEST_CASE_METHOD(Arguments, "C: certificates are written and checked", "[api]") {
  const igraph_t* graph = petersen.get();
  const char* path = file.c_str();
  REQUIRE(tightline_bandwidth(graph, nullptr, &layout, nullptr, &info) == 0);
  REQUIRE(tightline_certify_bandwidth(graph, info.lower, &layout, path, nullptr, &status) == 0);
  CHECK(status == TIGHTLINE_STATUS_OPTIMAL);
  REQUIRE(tightline_check_certificate(graph, path, &check, nullptr, nullptr) == 0);
  CHECK((check.valid && check.problem == TIGHTLINE_PROBLEM_BANDWIDTH));
  CHECK((check.lower == 5 && check.upper == 5));

  const Igraph apart(2, {});
  for (const igraph_t* each : {apart.get(), graph}) {
    REQUIRE(tightline_distortion(each, &real, &layout, nullptr, nullptr) == 0);
    REQUIRE(tightline_certify_distortion(each, real, &layout, path, nullptr, nullptr) == 0);
    REQUIRE(tightline_check_certificate(each, path, &check, nullptr, nullptr) == 0);
    CHECK((check.valid && check.problem == TIGHTLINE_PROBLEM_DISTORTION));
    CHECK((check.lower == real && check.upper == real));
  }

  REQUIRE(tightline_check_certificate(Igraph(cycle(10)).get(), path, &check, nullptr, &status) ==
          0);
  CHECK((!check.valid && check.line > 0 && check.reason[0] != '\0'));
  options.time_limit = 0;
  CHECK(tightline_check_certificate(graph, path, &check, &options, &status) == IGRAPH_INTERRUPTED);
  CHECK((!check.valid && check.line == 0 && status == TIGHTLINE_STATUS_TIME_LIMIT));
}
