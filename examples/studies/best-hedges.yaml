# Mausser and Rosen (2001), exhibits 3 and 5, on a made-up book: hot spots, best hedges and a trade risk profile.
# ./tailcraft hedge examples/studies/best-hedges.yaml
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
profile: Aldoria Treasury
show: cvar(0.99)
