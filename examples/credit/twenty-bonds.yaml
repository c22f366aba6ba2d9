# The twenty bonds of S. Tilke, "Reducing Asset Weights' Volatility by Importance Sampling in Stochastic Credit
# Portfolio Optimization" (Regensburger Diskussionsbeiträge 417, 2006), table 1. The paper prints no constraints;
# these keep the book's value and its yield. The exact minimum is 861.18, against 869.49 as held.
credit: twenty-bonds.csv
correlation: 0.15
samples: 10000
minimize: cvar(0.999)
subject-to:
  yield: sum(yield * x) >= 2.44
show:
  - var(0.999)
  - mean_loss
