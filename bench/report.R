# Usage: Rscript bench/report.R RESULTS_FOLDER DOCS_FOLDER
# Writes results.md and its plot from what bench/run measured.

arguments <- commandArgs(trailingOnly = TRUE)
stopifnot("give the results folder and the docs folder" = length(arguments) == 2)
measured <- function(name) file.path(arguments[1], name)
read_tsv <- function(name) utils::read.delim(measured(name), quote = "")

titles <- c(
  small = "Bandwidth, small matrices", large = "Bandwidth, large matrices",
  distortion = "Distortion"
)
geometric_mean <- function(x) exp(mean(log(x)))
out_of <- function(holds) sprintf("%d of %d", sum(holds), length(holds))
range_text <- function(lower, upper) ifelse(lower == upper, lower, paste0(lower, "-", upper))

markdown_table <- function(table) {
  row <- function(cells) paste0("| ", paste(cells, collapse = " | "), " |")
  c(row(names(table)), row(rep("---", ncol(table))), do.call(mapply, c(
    list(FUN = function(...) row(c(...))), unname(table)
  )), "")
}

# One row a graph, with what every stage found for it.
read_runs <- function() {
  runs <- read_tsv("solve.tsv")
  key <- function(table) paste(table$set, table$graph)
  beside <- function(other) other[match(key(runs), key(other)), ]
  runs$proven <- runs$status == "optimal"
  certificates <- beside(read_tsv("certify.tsv"))
  runs$certified <- runs$proven & certificates$certified == runs$upper
  cbind(runs, certificates[c("write_seconds", "check_seconds", "check_peak_mib", "bytes")])
}

summary_table <- function(runs) {
  by_set <- function(holds) vapply(names(titles), function(set) out_of(holds[runs$set == set]), "")
  rows <- list(
    "Closed in the table" = runs$table_lower == runs$table_upper,
    "Proven within 1 s" = runs$proven & runs$seconds <= 1,
    "Proven within 10 s" = runs$proven & runs$seconds <= 10,
    "Proven within 60 s" = runs$proven,
    "Certified" = runs$certified,
    "Layout as good as the table's" = runs$upper <= runs$table_upper,
    "Layout better than the table's" = runs$upper < runs$table_upper,
    "Lower bound as good as the table's" = runs$lower >= runs$table_lower,
    "Lower bound better than the table's" = runs$lower > runs$table_lower
  )
  table <- data.frame(names(rows), do.call(rbind, lapply(rows, by_set)))
  markdown_table(stats::setNames(table, c("Graphs", titles)))
}

figures_table <- function(runs) {
  matrices <- runs[runs$set != "distortion", ]
  certified <- runs[runs$certified, ]
  checking <- certified$check_seconds / certified$write_seconds
  figures <- c(
    "Worst bandwidth layout, above the table's" =
      sprintf("%.1f%%", 100 * max(matrices$upper / matrices$table_upper - 1)),
    "Largest peak memory of a run" = sprintf("%d MiB", max(runs$peak_mib)),
    "Latest end after the time limit" = sprintf("%.2f s", max(0, runs$seconds - 60)),
    "Checking a certificate against writing it" = sprintf(
      "%.2f times as long (geometric mean), %.1f at most", geometric_mean(checking), max(checking)
    ),
    "Largest certificate, and largest peak memory of a check" =
      sprintf("%.0f MiB, %d MiB", max(certified$bytes) / 2^20, max(certified$check_peak_mib))
  )
  markdown_table(data.frame(Measure = names(figures), Value = figures))
}

threads_section <- function() {
  runs <- read_tsv("threads.tsv")
  problem <- ifelse(runs$set == "distortion", "distortion", "bandwidth")
  graph <- paste0(runs$graph, ", ", problem)
  seconds <- tapply(runs$seconds, list(factor(graph, unique(graph)), runs$threads), geometric_mean)
  gain <- seconds[, "1"] / seconds[, "2"]
  c(
    "## Threads", "",
    sprintf("Two threads are %.2f times as fast as one (geometric mean).", geometric_mean(gain)),
    sprintf(
      "Of the %d runs, %d ended at the limit.", nrow(runs), sum(runs$status != "optimal")
    ),
    "",
    markdown_table(data.frame(
      Graph = rownames(seconds), "One thread, s" = sprintf("%.1f", seconds[, "1"]),
      "Two threads, s" = sprintf("%.1f", seconds[, "2"]), Ratio = sprintf("%.2f", gain),
      check.names = FALSE
    ))
  )
}

sage_section <- function(runs) {
  if (!file.exists(measured("sage.tsv"))) {
    return(character())
  }
  sage <- read_tsv("sage.tsv")
  tiny <- sage$seconds[sage$graph == "connected-up-to-8"]
  solved <- sage[!is.na(sage$value), ]
  matrices <- runs[runs$set != "distortion", ]
  ours <- matrices[match(solved$graph, matrices$graph), ]
  stopifnot("SageMath disagrees" = all(ours$lower <= solved$value & solved$value <= ours$upper))
  c(
    "## Beside SageMath", "",
    sprintf("SageMath's exact `bandwidth()` takes %.0f microseconds for a tiny graph.", 1e6 * tiny),
    "It had 1 s for each matrix, or as long as tightline took to prove it if that is more,",
    "and solved these:",
    "",
    markdown_table(data.frame(
      Graph = solved$graph, "SageMath, ms" = sprintf("%.1f", 1000 * solved$seconds),
      "tightline, ms" = sprintf("%.1f", 1000 * ours$seconds), check.names = FALSE
    ))
  )
}

set_section <- function(runs, set) {
  runs <- runs[runs$set == set, ]
  c(paste("##", titles[[set]]), "", markdown_table(data.frame(
    Graph = runs$graph, Vertices = runs$vertices,
    Table = range_text(runs$table_lower, runs$table_upper),
    tightline = sprintf(ifelse(runs$proven, "**%s**", "%s"), range_text(runs$lower, runs$upper)),
    Seconds = ifelse(runs$proven, sprintf("%.3f", runs$seconds), ""), MiB = runs$peak_mib,
    Certified = ifelse(runs$certified, "yes", "")
  )))
}

draw_plot <- function(runs, file) {
  colours <- c("#0072B2", "#D55E00", "#009E73")
  grDevices::png(file, width = 1200, height = 720, res = 150)
  on.exit(grDevices::dev.off())
  graphics::par(mar = c(4, 4, 1, 1), las = 1, bty = "l")
  plot(NA, xlim = c(1e-3, 60), ylim = c(0, max(table(runs$set))), log = "x", xaxt = "n",
       xlab = "Seconds for each graph", ylab = "Graphs proven")
  graphics::axis(1, c(10^(-3:1), 60), c(10^(-3:1), 60))
  for (i in seq_along(titles)) {
    seconds <- sort(pmax(1e-3, runs$seconds[runs$proven & runs$set == names(titles)[i]]))
    graphics::lines(c(seconds, 60), c(seq_along(seconds), length(seconds)), type = "s",
                    col = colours[i], lwd = 2)
  }
  labels <- sprintf("%s (%d)", titles, table(runs$set)[names(titles)])
  graphics::legend("bottomright", labels, col = colours, lwd = 2, bty = "n")
}

# The page's opening is prose, and is kept. All from this line on is replaced.
marker <- "<!-- The rest of this page is written by bench/report.R. -->"
page <- file.path(arguments[2], "results.md")
opening <- readLines(page)
runs <- read_runs()
draw_plot(runs, file.path(arguments[2], "proven.png"))
verbatim <- function(name) c("```text", readLines(measured(name)), "```", "")
writeLines(utils::head(c(
  opening[seq_len(match(marker, opening))], "",
  "## Summary", "", summary_table(runs), "![Graphs proven against time](proven.png)", "",
  figures_table(runs),
  threads_section(),
  "## Tiny graphs", "", "All connected graphs on up to 8 vertices, through the C++ interface:", "",
  verbatim("tiny.txt"),
  "## Huge graphs", "", "Shuffled, under a 2 GiB cap, with 10 s for `\"auto\"`:", "",
  verbatim("huge.txt"),
  sage_section(runs),
  unlist(lapply(names(titles), set_section, runs = runs))
), -1), page)
