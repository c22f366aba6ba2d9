# Larsen, Mausser and Uryasev (2002), on a made-up book: algorithm A2 lowers VaR from the least CVaR, round by round,
# at the price of a longer tail. --report draws both by round.
credit: ../credit/emerging-markets/bonds.csv
transitions: ../credit/emerging-markets/transitions.csv
curves: ../credit/emerging-markets/curves.csv
exchange-rates: ../credit/emerging-markets/exchange-rates.csv
loadings: ../credit/emerging-markets/loadings.csv
factor-correlation: ../credit/emerging-markets/factor-correlation.csv
decide-by: obligor
sampling: crude
samples: 20000
minimize: var(0.99)
method: a2
xi: 0.5
subject-to:
  yield: sum(value * (yield - 0.083) * x) >= 0
  one-name: value * x <= 0.2 * sum(value)
show: [cvar(0.99), max_loss]
