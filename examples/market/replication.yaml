# Index replication as in Uryasev's slides on CVaR, on made-up data: the least mean absolute relative deviation
# from the index's value, under a cap on the tail of underperformance.
prices: [prices.csv, index.csv]
benchmark: Index
replicate: true
minimize: mean_abs
subject-to:
  underperformance: cvar(0.9) <= 1.5%
show: [max_loss]
