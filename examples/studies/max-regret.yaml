# Mausser and Rosen (2001), exhibit 13, on a made-up book: the least largest loss.
credit: ../credit/emerging-markets/bonds.csv
transitions: ../credit/emerging-markets/transitions.csv
curves: ../credit/emerging-markets/curves.csv
exchange-rates: ../credit/emerging-markets/exchange-rates.csv
loadings: ../credit/emerging-markets/loadings.csv
factor-correlation: ../credit/emerging-markets/factor-correlation.csv
decide-by: obligor
sampling: crude
samples: 20000
minimize: max_regret(0)
bounds: "0:2"
show: [mean_loss, std, var(0.99), cvar(0.99), var(0.999), cvar(0.999)]
