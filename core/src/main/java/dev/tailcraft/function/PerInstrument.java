package dev.tailcraft.function;

import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.scenario.Instruments;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A number for each instrument, looked up when the instruments are known. */
public sealed interface PerInstrument {
    double[] of(Instruments instruments);

    /** The same number for all. */
    record Constant(double value) implements PerInstrument {
        @Override
        public double[] of(Instruments instruments) {
            return Vectors.filled(instruments.count(), value);
        }
    }

    /** A column of the instruments table. */
    record Column(String name) implements PerInstrument {
        @Override
        public double[] of(Instruments instruments) {
            return instruments.numbers(name);
        }
    }

    /** The current holdings. */
    record Held() implements PerInstrument {
        @Override
        public double[] of(Instruments instruments) {
            return instruments.positions();
        }
    }

    /** Numbers by instrument name; zero for instruments that are not named. */
    record Given(Map<String, Double> byName) implements PerInstrument {
        public Given {
            Map<String, Double> copy = new LinkedHashMap<>(byName);
            copy.forEach((name, value) -> {
                if (!Double.isFinite(value)) {
                    throw new InputException("The coefficient of \"" + name + "\" is " + Wording.number(value)
                            + ". It must be a finite number; look for a blank cell or a division by zero.");
                }
            });
            byName = Collections.unmodifiableMap(copy);
        }

        @Override
        public double[] of(Instruments instruments) {
            double[] values = new double[instruments.count()];
            byName.forEach((name, value) -> values[instruments.indexOf(name)] = value);
            return values;
        }
    }
}
