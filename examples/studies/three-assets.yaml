# Uryasev's slides on CVaR, example 1, on the printed moments: under normal returns the least CVaR is at the least
# variance (0.45201, 0.11557, 0.43242), and samples scatter around it. Here std is the model's, so it does not scatter.
# ./tailcraft validate examples/studies/three-assets.yaml
normal: ../three-assets/moments.csv
samples: 20000
seeds: 10
minimize: cvar(0.95)
compare: std
subject-to: mean_gain >= 0.011
show: [var(0.95), normal_cvar(0.95)]
