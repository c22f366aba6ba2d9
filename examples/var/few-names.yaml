# The least CVaR with at most four shares, each at least a tenth of the book, in steps of 5%.
prices: ../market/prices.csv
minimize: cvar(0.95)
subject-to:
  names: cardinality <= 4
  size: buyin(10%) <= 0
lots: 0.05
