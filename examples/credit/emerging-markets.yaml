# MADE UP: every country, issuer, rating, rate, loading and correlation of this book is invented. Only its shape comes
# from Mausser and Rosen (2001): 197 bonds of 86 obligors in 29 countries, worth 8.8 billion. Amounts are in millions;
# losses are in US dollars, over one year.
credit: emerging-markets/bonds.csv
transitions: emerging-markets/transitions.csv
curves: emerging-markets/curves.csv
exchange-rates: emerging-markets/exchange-rates.csv
loadings: emerging-markets/loadings.csv
factor-correlation: emerging-markets/factor-correlation.csv
decide-by: obligor
samples: 20000
minimize: cvar(0.99)
bounds: "0:2"
subject-to:
  yield: sum(value * (yield - 0.0829) * x) >= 0
  one-name: value * x <= 0.05 * sum(value)
show:
  - var(0.99)
  - mean_loss
