package dev.tailcraft.io.cell;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures that a price download has for each instrument, the one best suited to returns first. */
public enum PriceField {
    ADJUSTED_CLOSE("adjclose", "adjustedclose", "adjusted", "closeadj", "closeadjusted", "adjprice", "adjustedprice"),
    CLOSE(
            "close",
            "closelast",
            "closeprice",
            "closingprice",
            "closing",
            "schluss",
            "schlusskurs",
            "clôture",
            "dernier",
            "cierre",
            "último",
            "zuletzt"),
    PRICE("price", "last", "lastprice", "pxlast", "prc", "nav", "settle", "settlement", "kurs"),
    /** Never taken for the price unless it is asked for. */
    OTHER(
            "open",
            "high",
            "low",
            "volume",
            "vol",
            "openprice",
            "highprice",
            "lowprice",
            "adjopen",
            "adjhigh",
            "adjlow",
            "adjvolume",
            "pxopen",
            "pxhigh",
            "pxlow",
            "pxvolume",
            "change",
            "changepercent",
            "chg",
            "dividend",
            "dividends",
            "dividendamount",
            "divcash",
            "stocksplits",
            "splitcoefficient",
            "splitfactor",
            "splitratio",
            "exdividend",
            "capitalgains",
            "openint",
            "openinterest",
            "vwap",
            "turnover",
            "marketcap",
            "prevclose",
            "previousclose",
            "bid",
            "ask",
            "eröffnung",
            "erster",
            "hoch",
            "tief",
            "volumen",
            "umsatz",
            "ouverture",
            "plushaut",
            "plusbas",
            "apertura",
            "máximo",
            "mínimo");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> keys;

    PriceField(String... keys) {
        this.keys = List.of(keys);
    }

    /** The field that a heading names, if any. */
    public static @Nullable PriceField of(String heading) {
        String key = Words.key(heading);
        for (PriceField field : values()) {
            if (field.keys.contains(key)) {
                return field;
            }
        }
        return null;
    }

    public static boolean isField(String heading) {
        return of(heading) != null;
    }
}
