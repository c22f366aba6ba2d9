# Mausser and Rosen (2001), exhibit 11, on a made-up book: the threshold of regret shapes the loss distribution.
# Their thresholds run from 0 to about the book's VaR at 0.99; so do these.
# ./tailcraft frontier examples/studies/regret-thresholds.yaml
credit: ../credit/emerging-markets/bonds.csv
transitions: ../credit/emerging-markets/transitions.csv
curves: ../credit/emerging-markets/curves.csv
exchange-rates: ../credit/emerging-markets/exchange-rates.csv
loadings: ../credit/emerging-markets/loadings.csv
factor-correlation: ../credit/emerging-markets/factor-correlation.csv
decide-by: obligor
sampling: crude
samples: 20000
minimize: regret(K)
vary:
  K: 0, 400, 800, 1200, 1600
bounds: "0:2"
show: [mean_loss, std, var(0.99), cvar(0.99), var(0.999), cvar(0.999)]
