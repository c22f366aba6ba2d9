# Sarykalin, Serraino and Uryasev (2008), section 5.5, on made-up funds (data/StandIns.java): monthly rebalancing by five
# measures of risk, less k times the mean gain. Try --let k=3 and --let k=5.
# ./tailcraft backtest examples/studies/rebalancing.yaml
returns: data/funds.csv
let:
  k: 1
minimize: var(0.9) - k * mean_gain
compare:
  - cvar(0.9) - k * mean_gain
  - var_dev(0.9) - k * mean_gain
  - cvar_dev(0.9) - k * mean_gain
  - std - k * mean_gain
bounds: 0:0.3
method: a2
window: 10
growing: true
