# The best mean return that loses more than 3% in at most one week of twenty, and more than 5% in at most one of fifty.
prices: ../market/prices.csv
maximize: mean_gain
subject-to:
  bad weeks: prob_exceed(3%) <= 5%
  worst weeks: var(0.98) <= 5%
bounds: 0:0.4
