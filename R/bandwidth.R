#' The bandwidth of a graph
#'
#' Finds an ordering of the vertices that makes the longest edge as short as possible, and proves
#' that none is better. For a matrix, this is the symmetric permutation with the narrowest band.
#'
#' A disconnected graph has the largest bandwidth of its components, and a graph with no edges has
#' bandwidth 0.
#'
#' With `weights`, it is the largest weight times length of an edge that is made as small as
#' possible. A weight of 0 is no edge. Of repeated edges, and of `A[i, j]` and `A[j, i]`, the
#' heaviest counts.
#'
#' The problem is NP-hard, so set `time_limit` on a graph that you do not know. A solve that reaches
#' a limit returns proven bounds and the best layout so far, which is at least an order by levels.
#' After Ctrl-C, [last_interrupted()] fetches them.
#'
#' @section Methods:
#' | `method` | What runs |
#' | --- | --- |
#' | `"auto"` | Bounds, heuristics and exact search together. The one to use. |
#' | `"search"` | The clause-learning search alone. |
#' | `"buckets"` | Cygan and Pilipczuk's algorithm in O(4.383^n) time and space, alone. |
#' | `"buckets_polyspace"` | Their algorithm in O(9.363^n) time and polynomial space, alone. |
#' | `"heuristic"` | Bounds and heuristics only. It ends by itself, and suits huge graphs. |
#' | `"levels"` | The best of a few orders like Cuthill and McKee's, at once. |
#'
#' The two bucket methods are for small graphs, and refuse one that is past their size limit.
#' They take no weights and no constraints.
#'
#' @section The second measure:
#' Very many orders share the least bandwidth, and `then` chooses among them.
#'
#' | `then` | What is lowered | Suits |
#' | --- | --- | --- |
#' | `"length"` | The sum over edges of weight times length. | Pictures and seriation. |
#' | `"squares"` | The same with the lengths squared. | Weights that differ widely. |
#' | `"profile"` | How far back each vertex's earliest neighbour is, summed. | Skyline solvers. |
#' | `"cutwidth"` | The largest weight of the edges across one gap. | Matrix product states. |
#' | `"crossings"` | The pairs of edges that cross as arcs. | Arc diagrams. |
#'
#' It is lowered by a short local search within the limits, and is not proven least.
#' [refine_order()] searches for longer.
#'
#' `NULL` means `"length"`, or `"squares"` if the bandwidth is just the largest weight, which holds
#' the other edges loosely. It means `"none"` under any method but `"auto"` and `"heuristic"`, in
#' [has_bandwidth()], and if `start` is as narrow as the answer, which is then `start` itself. It
#' also does on a graph so large that the search would add much to the time.
#'
#' Of an order and its mirror image, the result is the one closer to the graph's own numbering, or
#' for `"profile"` the one with the lower profile, unless a constraint decides.
#'
#' @section Long solves:
#' A `checkpoint` holds the bounds, the layout and what the searches have learned, so ten runs of a
#' minute get about as far as one of ten minutes. It is replaced whole, at the end of the call and
#' every half minute at most. Limits, `threads`, `seed` and `distribute` may differ from one run to
#' the next. A file of another graph, or a damaged one, is refused and left as it is.
#'
#' With `distribute = TRUE`, a width that is not decided in a moment is split into pieces, which the
#' plan's workers search on one thread each, within `memory_limit` each. A hard piece is shared or
#' split again, and a lost one is run again. The workers need this version of tightline.
#'
#' @param graph An igraph, tidygraph or network graph, a square matrix, a [dist], a data frame of
#'   edges, a graph6 string, or a table through [two_mode()]. See [graph_input].
#' @param ... Must be empty, so that options are named in full and a misspelt one is an error.
#' @param weights `TRUE` takes the `weight` attribute or column, or the absolute entries of a
#'   matrix. Or give the name of an attribute or column, or a number for each edge. `NA` ignores
#'   any weights. So does `NULL`, but it refuses a complete graph whose weights are unequal.
#' @param then What to lower among the orders of the same bandwidth: `"length"`, `"squares"`,
#'   `"profile"`, `"cutwidth"`, `"crossings"` or `"none"`. See the second measure in [bandwidth()].
#' @param constraints What the order must meet, from [order_constraints()].
#' @param method The algorithm; see Methods.
#' @param time_limit Seconds after which to stop, or a [difftime].
#' @param work_limit A limit on the solver's own count of its work, in units of about a second. With
#'   `threads = 1` and no `checkpoint`, the same `seed` and limit give the same bounds and layout on
#'   any machine, however busy.
#' @param memory_limit MiB that the solver may use, beyond the graph itself.
#' @param threads How many threads may run.
#' @param start An ordering to improve on: the vertex numbers or names from first place to last, or
#'   an earlier result. A result for the same graph, problem, weights and constraints brings its
#'   lower bound too, and without weights a bandwidth's serves distortion. The methods that run
#'   alone take no bound on trust. For [two_mode()] data it may be
#'   `list(rows = , columns = )`.
#' @param seed A whole number. With one thread and no time limit, the same seed gives the same
#'   layout. R's own random stream is neither used nor changed.
#' @param progress Whether a long solve shows its bounds and time as it runs.
#' @param verbose Whether to show, in place of `progress`, a message for each new bound with its
#'   time and source, and at the end a table of the time that each method took.
#' @param checkpoint The path of a file in which to keep the work. The same call goes on from it,
#'   whether the last ended at a limit, by Ctrl-C or in a crash. See Long solves.
#' @param distribute Whether to share a hard search among the workers of the
#'   [future plan][future::plan]. See Long solves.
#' @return A [result][tightline_result]. Its `value` is the optimum, or `NA` if that is not proven.
#' @references Marek Cygan and Marcin Pilipczuk (2012), "Bandwidth and Distortion Revisited",
#'   *Discrete Applied Mathematics* 160.
#' @seealso [has_bandwidth()] to ask about one width, [apply_order()] to reorder the graph, and
#'   [certify()] for a proof that others can check.
#' @export
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' result <- bandwidth(karate)
#' result
#' result$value
#'
#' # A matrix, and the same matrix with its narrowest band.
#' a <- diag(6)
#' a[cbind(c(1, 6, 2, 5, 3), c(6, 2, 5, 3, 4))] <- 1
#' order <- bandwidth(a)$order
#' a[order, order]
#'
#' # Strongly correlated variables near one another.
#' bandwidth(cor(mtcars), weights = TRUE)
#'
#' # Of the narrowest orders, one whose arcs seldom cross.
#' bandwidth(karate, then = "crossings")
#'
#' # Quick bounds, to be tightened later.
#' rough <- bandwidth(karate, method = "heuristic")
#' c(rough$lower, rough$upper)
#' bandwidth(karate, start = rough, time_limit = 10)
#'
#' # In several sittings.
#' file <- tempfile()
#' bandwidth(karate, time_limit = 0, checkpoint = file)
#' bandwidth(karate, time_limit = 10, checkpoint = file)
bandwidth <- function(graph, ..., weights = NULL, then = NULL, constraints = NULL, method = "auto",
                      time_limit = Inf, work_limit = Inf, memory_limit = 2048,
                      threads = getOption("tightline.threads", 2L), start = NULL, seed = 1L,
                      progress = interactive(), verbose = FALSE, checkpoint = NULL,
                      distribute = FALSE) {
  options <- solver_options(
    ...,
    method = method, time_limit = time_limit, work_limit = work_limit, memory_limit = memory_limit,
    threads = threads, start = start, seed = seed, progress = progress, verbose = verbose
  )
  options <- long_call_options(with_then(options, then), checkpoint, distribute)
  solve_problem(with_constraints(graph_edges(graph, weights), constraints), "bandwidth", options)
}
