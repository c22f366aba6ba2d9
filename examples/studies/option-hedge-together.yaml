# The book of option-hedge.yaml, hedged with its last four options at once. None may grow beyond its present size.
# ./tailcraft hedge examples/studies/option-hedge-together.yaml
returns: data/option-profits.csv
as-is: true
instruments: data/options.csv
minimize: cvar(0.95)
using: [Komatsu call 670, Komatsu call 760, Komatsu put 760, Komatsu put 830]
together: true
subject-to:
  size: -abs(position) <= x <= abs(position)
show: var(0.95)
