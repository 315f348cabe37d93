# The plug-in Hoeffding sequence as a whole-stream program: csbench check mine --program "mine=Rscript hoeffding.R"

hoeffding <- function(x, delta) {
  t <- seq_along(x)
  bet <- pmin(1, sqrt(8 * log(2 / delta) / (t * log(1 + t))))
  centre <- cumsum(bet * x) / cumsum(bet)
  radius <- (log(2 / delta) + cumsum(bet^2) / 8) / cumsum(bet)
  c(cummax(centre - radius), cummin(centre + radius))
}

input <- file("stdin", "rb")
output <- file("/dev/stdout", "wb", raw = TRUE)
while (length(line <- readLines(input, 1)) == 1) {
  words <- strsplit(line, " ")[[1]]
  if (words[1] == "start") {
    delta <- as.numeric(words[3])
    writeLines("version 2 cost=100 features=nested label=Hoeffding in R", output)
  } else {
    x <- readBin(input, "double", as.integer(words[2]), endian = "little")
    began <- Sys.time()
    ends <- hoeffding(x, delta)
    writeLines(sprintf("ok %.0f", max(0, 1e9 * as.numeric(Sys.time() - began, units = "secs"))), output)
    writeBin(ends, output, endian = "little")
  }
  flush(output)
}
