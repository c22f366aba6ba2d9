# Sarykalin, Serraino and Uryasev (2008), section 5.4, on made-up prices: the most return under a chance constraint.
# var-constraint.yaml states the same limit the other way, and has the same answer.
prices: ../market/prices.csv
maximize: mean_gain
subject-to: prob_exceed(2.5%) <= 0.05
bounds: 0.02:0.3
