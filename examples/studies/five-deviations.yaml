# Sarykalin, Serraino and Uryasev (2008), section 5.3, on a made-up mortgage pipeline (data/StandIns.java): hedges by
# five deviations, judged over ten folds.
# ./tailcraft validate examples/studies/five-deviations.yaml
returns: data/pipeline.csv
as-is: true
benchmark: pipeline
budget: none
bounds: none
minimize: cvar_dev(0.9)
compare: [mad, std, two_tail_var(0.75), two_tail_var(0.9)]
method: a2
folds: 10
show: [max_loss, cvar(0.9), var(0.9)]
