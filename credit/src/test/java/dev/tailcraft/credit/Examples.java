package dev.tailcraft.credit;

/** The models of the example books. */
final class Examples {
    private Examples() {}

    static CreditModel.Builder twentyBonds() {
        return CreditModel.builder(Tables.example("twenty-bonds.csv")).correlation(0.15);
    }

    static CreditModel.Builder emergingMarkets() {
        return CreditModel.builder(Tables.example("emerging-markets/bonds.csv"))
                .transitions(Tables.example("emerging-markets/transitions.csv"))
                .curves(Tables.example("emerging-markets/curves.csv"))
                .exchangeRates(Tables.example("emerging-markets/exchange-rates.csv"))
                .loadings(Tables.example("emerging-markets/loadings.csv"))
                .factorCorrelation(Tables.example("emerging-markets/factor-correlation.csv"));
    }
}
