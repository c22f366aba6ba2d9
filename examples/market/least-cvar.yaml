# Ten made-up shares over six years of weekly prices: the least CVaR at an expected return of 0.2% a week.
prices: prices.csv
instruments: instruments.csv
minimize: cvar(0.95)
subject-to:
  return: sum(mu * x) >= 0.2%
  utilities: sum(x where sector == "Utilities") <= 0.3
bounds: 0:0.25
show: [var(0.95), max_drawdown, turnover]
