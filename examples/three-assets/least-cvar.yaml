# Under normal returns the least CVaR is at the least variance, so more samples bring this to least-variance.yaml.
normal: moments.csv
samples: 50000
minimize: cvar(0.95)
subject-to: mean_gain >= 0.011
show:
  - var(0.95)
  - normal_cvar(0.95)
