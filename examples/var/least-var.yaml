# The least VaR of the made-up shares, by algorithm A2. Leave out the method to let the search do better.
prices: ../market/prices.csv
minimize: var(0.95)
bounds: 0:0.3
method: a2
xi: 0.5
