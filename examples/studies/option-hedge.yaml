# Uryasev's slides on CVaR, example 2: the best hedge of a book of options in each instrument alone. The instruments and
# positions are the printed ones; the volatilities and scenarios are made up (data/StandIns.java). Losses are in yen.
# ./tailcraft hedge examples/studies/option-hedge.yaml
returns: data/option-profits.csv
as-is: true
instruments: data/options.csv
minimize: cvar(0.95)
show: var(0.95)
