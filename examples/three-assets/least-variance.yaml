# The three assets of Uryasev's slides on CVaR, with the monthly moments printed there.
# The least variance is at 0.45201, 0.11557 and 0.43242. These functions use the moments exactly, not the draws.
normal: moments.csv
minimize: variance
subject-to: mean_gain >= 0.011
show:
  - normal_var(0.95)
  - normal_cvar(0.95)
