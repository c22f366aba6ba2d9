# Uryasev's slides on CVaR, example 3, on made-up prices: track an index's value under a cap w on the tail of
# underperformance, and test on the last seventh of the dates. Try --let w=0.5%.
# ./tailcraft validate examples/studies/index-replication.yaml
prices: [../market/prices.csv, ../market/index.csv]
benchmark: Index
replicate: true
let:
  w: 2%
minimize: mean_abs
subject-to: cvar(0.9) <= w
hold-out: 1/7
