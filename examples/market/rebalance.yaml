# Made-up data. The most expected return net of trading costs, under limits on two tails, a stress test and each trade.
prices: prices.csv
instruments: instruments.csv
scenario-set:
  stress: {losses: stress.csv}
let:
  weeks: 26   # the holding period, over which the costs are spread
maximize: sum(mu * x) - sum(cost * abs(x - position)) / weeks
subject-to:
  tail: cvar(0.95) <= 4.5%
  drawdown: cdar(0.9) <= 0.3
  stress: max_loss(stress) <= 0.23
  trade: abs(x - position) <= 0.1
linear-constraints: limits.csv
