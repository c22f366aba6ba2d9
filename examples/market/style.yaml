# Made-up data. A fund's style: the mix of sectors that leaves the least CVaR deviation in its residual return.
# ./tailcraft regress examples/market/style.yaml
data: fund.csv
response: fund
minimize: cvar_dev(0.9)
budget: 1
bounds: 0:1
show: [std]
