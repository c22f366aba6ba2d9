# The least CVaR of made-up returns, from R. Needs jsonlite, and tailcraft on the PATH.

# Runs a command and returns its result, whose status may still be infeasible, unbounded or unknown.
tailcraft <- function(...) {
  out <- suppressWarnings(system2("tailcraft", shQuote(c(..., "--json")), stdout = TRUE))
  if (length(out) == 0) stop("tailcraft failed; its message is above")
  jsonlite::fromJSON(paste(out, collapse = "\n"))
}

set.seed(1)
returns <- matrix(0.01 * rt(10000 * 20, df = 4), ncol = 20, dimnames = list(NULL, LETTERS[1:20]))
file <- tempfile(fileext = ".csv")
write.csv(returns, file, row.names = FALSE)
result <- tailcraft("optimize", "--returns", file, "--minimize", "cvar(0.95)", "--bounds", "0:0.25")

x <- unlist(result$positions)
worst <- tail(sort(-returns %*% x), 500)
stopifnot(result$status == "optimal", isTRUE(all.equal(result$objective, mean(worst))))
cat("Least CVaR:", result$objective, "\n")
