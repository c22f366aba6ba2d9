# Mausser and Rosen (2001), exhibits 14 and 15, on a made-up book: regret against yield, with no obligor above a fifth.
# ./tailcraft frontier examples/studies/credit-frontier.yaml
credit: ../credit/emerging-markets/bonds.csv
transitions: ../credit/emerging-markets/transitions.csv
curves: ../credit/emerging-markets/curves.csv
exchange-rates: ../credit/emerging-markets/exchange-rates.csv
loadings: ../credit/emerging-markets/loadings.csv
factor-correlation: ../credit/emerging-markets/factor-correlation.csv
decide-by: obligor
sampling: crude
samples: 20000
minimize: regret(400)
sweep: sum(value * yield * x) / sum(value)
points: 8
subject-to:
  one-name: value * x <= 0.2 * sum(value)
show: [mean_loss, std, var(0.99), cvar(0.99)]
