package dev.tailcraft.kernel;

public final class Tune {
    private Tune() {}

    static double p(String k, double d) {
        return Double.parseDouble(System.getProperty(k, "" + d));
    }

    public static long ITS, RDS;
    public static double MU = p("MU", 0.1), SO = p("SO", 10), WAIT = p("WAIT", 0.1), MARGIN = p("MARGIN", 0.01);
    public static double SIDE = p("SIDE", 2),
            SIDEK = p("SIDEK", 1),
            WARM = p("WARM", 0.3),
            AGAIN = p("AGAIN", 0.1),
            LOOSE = p("LOOSE", 1e-3),
            SUB = p("SUB", 1e-3),
            EXTRA = p("EXTRA", 0.3),
            MINROWS = p("MINROWS", 1000),
            MINTAIL = p("MINTAIL", 80),
            ENOUGH = p("ENOUGH", 0.02),
            ROUGHROUNDS = p("ROUGHROUNDS", 3),
            KEEP = p("KEEP", 0.2),
            CHEAP = p("CHEAP", 4),
            REG = p("REG", 1e-17),
            BAL = p("BAL", 1),
            SHORT = p("SHORT", 0.2),
            HEAT = p("HEAT", 2),
            MAXHEAT = p("MAXHEAT", 10),
            GROW = p("GROW", 0.5);
}
