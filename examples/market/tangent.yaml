# Made-up data. The master fund: the most expected return over the risk-free rate for each unit of CVaR deviation.
prices: prices.csv
instruments: instruments.csv
maximize: (sum(mu * x) - 0.0005) / cvar_dev(0.95)
