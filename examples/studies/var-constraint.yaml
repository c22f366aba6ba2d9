# Sarykalin, Serraino and Uryasev (2008), section 5.4, on made-up prices: the most return under a VaR constraint.
# chance-constraint.yaml states the same limit the other way, and has the same answer.
prices: ../market/prices.csv
maximize: mean_gain
subject-to: var(0.95) <= 2.5%
bounds: 0.02:0.3
