# Tilke (2006), table 2, on his twenty bonds: how much the answer moves over 50 simulations.
# Add --sampling crude for the other half of his table. The constraints are not printed in the paper.
# ./tailcraft validate examples/studies/importance-sampling.yaml
credit: ../credit/twenty-bonds.csv
correlation: 0.15
sampling: two-step
samples: 10000
seeds: 50
minimize: cvar(0.999)
subject-to: sum(yield * x) >= 2.44
show: var(0.999)
