package dev.tailcraft.function;

import dev.tailcraft.form.Affine;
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

    /** The positions times these numbers. */
    default Affine times(Instruments instruments) {
        return Affine.of(of(instruments), 0);
    }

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

        /** A rule for each of thousands of instruments must not cost a dense row apiece. */
        @Override
        public Affine times(Instruments instruments) {
            if (byName.size() != 1) {
                return Affine.of(of(instruments), 0);
            }
            Map.Entry<String, Double> only = byName.entrySet().iterator().next();
            return Affine.variable(instruments.indexOf(only.getKey())).times(only.getValue());
        }
    }
}
