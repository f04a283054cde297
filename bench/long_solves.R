# Usage: Rscript bench/long_solves.R DATA_FOLDER OUT.tsv SEED GRAPH...
# Times each hard graph in five ways, and appends a row for each to OUT.tsv. SEED shuffles the
# vertices and seeds the solver. Rows that are there already are not measured again. A GRAPH is a
# file in the data folder, with "distortion:" before it for that problem; or "cubic_N", a random
# cubic graph on N vertices.

library(tightline)

arguments <- commandArgs(trailingOnly = TRUE)
stopifnot("give the data folder, the output file, a seed and graphs" = length(arguments) >= 4L)
out <- arguments[2L]
seed <- as.integer(arguments[3L])
now <- function() proc.time()[["elapsed"]]

# What it costs to send a piece and fetch its answer, as on a local cluster, in seconds.
simulated_delay <- 0.02

# Runs every piece here, and keeps the time that `count` workers would have needed.
simulated_workers <- function(count) {
  state <- list2env(list(clock = 0, seen = now(), replies = list(), due = numeric()))
  tick <- function() {
    state$clock <- state$clock + now() - state$seen
    state$seen <- now()
  }
  send <- function(ticket, record) {
    tick()
    answer <- tightline:::native_serve_request(record, function(...) TRUE)
    state$due <- c(state$due, state$clock + now() - state$seen + simulated_delay)
    state$replies <- c(state$replies, list(list(ticket = ticket, answer = answer)))
    state$seen <- now()
  }
  receive <- function(wait) {
    tick()
    if (wait && length(state$due) > 0L) state$clock <- max(state$clock, min(state$due))
    ready <- state$due <= state$clock
    on.exit(list2env(list(replies = state$replies[!ready], due = state$due[!ready]), state))
    state$replies[ready]
  }
  recall <- function() {
    list2env(list(replies = list(), due = numeric()), state)
    list()
  }
  list(
    count = function() count, slice = function() tightline:::least_piece_slice, send = send,
    receive = receive, recall = recall, elapsed = function() state$clock + now() - state$seen
  )
}

solve_seeded <- function(graph, problem, ...) match.fun(problem)(graph, seed = seed, ...)

# Each returns a result whose `elapsed` is the whole time. `whole` is that of one thread.
ways <- list(
  one_thread = function(graph, problem, whole) solve_seeded(graph, problem, threads = 1L),
  two_threads = function(graph, problem, whole) solve_seeded(graph, problem, threads = 2L),
  two_workers = function(graph, problem, whole) {
    old <- future::plan("multisession", workers = 2L)
    on.exit(future::plan(old))
    solve_seeded(graph, problem, threads = 1L, distribute = TRUE)
  },
  simulated_32 = function(graph, problem, whole) {
    options <- tightline:::solver_options(threads = 1L, seed = seed)
    options$workers <- simulated_workers(32L)
    result <- tightline:::solve_problem(tightline:::graph_edges(graph), problem, options)
    replace(result, "elapsed", options$workers$elapsed())
  },
  six_runs = function(graph, problem, whole) {
    file <- tempfile()
    on.exit(unlink(file))
    began <- now()
    for (limit in c(rep(whole / 6, 5L), Inf)) {
      result <- solve_seeded(graph, problem, threads = 1L, time_limit = limit, checkpoint = file)
    }
    replace(result, "elapsed", now() - began)
  }
)

if (!file.exists(out)) writeLines("graph\tproblem\tseed\tway\tvalue\tseconds", out)
for (argument in arguments[-(1:3)]) {
  problem <- if (startsWith(argument, "distortion:")) "distortion" else "bandwidth"
  file <- sub("^distortion:", "", argument)
  name <- tools::file_path_sans_ext(basename(file))
  set.seed(1L)
  graph <- if (startsWith(file, "cubic_")) {
    igraph::sample_k_regular(as.integer(sub("cubic_", "", file, fixed = TRUE)), 3L)
  } else {
    read_graph_file(file.path(arguments[1L], file))
  }
  set.seed(seed)
  graph <- igraph::permute(graph, sample(igraph::vcount(graph)))
  for (way in names(ways)) {
    done <- utils::read.delim(out)
    done <- done[done$graph == name & done$problem == problem & done$seed == seed, ]
    if (way %in% done$way) next
    result <- ways[[way]](graph, problem, done$seconds[done$way == "one_thread"])
    stopifnot("the ways disagree" = result$optimal && all(done$value == result$value))
    row <- paste(name, problem, seed, way, result$value, round(result$elapsed, 2L), sep = "\t")
    cat(row, "\n", sep = "", file = out, append = TRUE)
    message(row)
  }
}
