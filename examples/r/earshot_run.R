#' Run any Earshot command, and return its table as a data frame.
#'
#' Unnamed arguments are what the terminal takes without a flag. A named one is a flag with underscores; its value is
#' text, numbers, or TRUE or FALSE for a switch. A data frame may stand for a table. The launcher must be on the PATH, or be
#' named by Sys.setenv(EARSHOT = path). Earshot's warnings and errors become R's.
#'
#'     fits <- earshot_run("fit", "trials.csv", hrtf = "hrtfs", preset = "full")
#'     scores <- earshot_run("evaluate", "measured", "upsampled", preset = "lap-task2")
earshot_run <- function(.command, ...) {
  folder <- tempfile("earshot")
  dir.create(folder, mode = "0700")
  on.exit(unlink(folder, recursive = TRUE))

  given <- Filter(Negate(is.null), list(...))
  labels <- if (is.null(names(given))) character(length(given)) else names(given)
  words <- lapply(seq_along(given), function(k) {
    value <- given[[k]]
    if (is.data.frame(value)) {
      file <- file.path(folder, sprintf("table-%d.csv", k))
      utils::write.csv(value, file, row.names = FALSE, na = "", fileEncoding = "UTF-8")
      value <- file
    }
    if (length(value) == 0) stop("argument ", k + 1, " is empty", call. = FALSE)
    text <- if (is.numeric(value)) sprintf("%.15g", value) else path.expand(as.character(value))
    if (labels[k] == "") text else paste0("--", gsub("_", "-", labels[k]), "=", text)
  })
  words <- c(.command, "--format=csv", unlist(words[labels != ""]), "--", unlist(words[labels == ""]))

  output <- file.path(folder, "output")
  messages <- file.path(folder, "messages")
  status <- suppressWarnings(
    system2(Sys.getenv("EARSHOT", "earshot"), shQuote(words), stdout = output, stderr = messages)
  )
  said <- readLines(messages, encoding = "UTF-8", warn = FALSE)
  if (file.size(output) == 0) {
    stop("Earshot ended with status ", status, ". ", paste(said, collapse = "\n"), call. = FALSE)
  }
  for (line in grep("^(warning|error): ", said, value = TRUE)) warning(sub("^warning: ", "", line), call. = FALSE)

  table <- utils::read.csv(
    output,
    colClasses = "character", na.strings = character(), check.names = FALSE, encoding = "UTF-8"
  )
  # The CSV has an apostrophe before text that a spreadsheet would take for a formula.
  table[] <- lapply(table, sub, pattern = "^'([' ]*[-=+@])", replacement = "\\1")
  # Left to itself, R would read participant 007 as 7, and participant F as FALSE.
  for (name in setdiff(names(table), c("participant", "warnings"))) {
    cells <- table[[name]]
    if (all(cells %in% c("true", "false", ""))) {
      table[[name]] <- as.logical(cells)
    } else if (all(grepl("^(-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?)?$", cells))) {
      table[[name]] <- as.numeric(cells)
    }
  }
  table
}
