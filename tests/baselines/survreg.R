# Reads a table of hours and failed, fits a Weibull law with survreg, and prints the time and the estimate.
library(survival)
started <- proc.time()[["elapsed"]]
lives <- read.csv(commandArgs(TRUE)[1])
fit <- survreg(Surv(hours, failed) ~ 1, lives, dist = "weibull")
cat(sprintf("seconds %.3f shape %.12g scale %.12g\n", proc.time()[["elapsed"]] - started, 1 / fit$scale, exp(coef(fit))))
