package dev.tailcraft.search;

import dev.tailcraft.discrete.Jump;
import dev.tailcraft.form.Affine;
import dev.tailcraft.form.Sum;

/** The stand-ins that need no point: for a quantile the mean beyond it, and for a chance the excess that it counts. */
record Opening(Judge judge) implements Surrogate {
    @Override
    public Sum of(Jump.OverEvents jump, Caps caps) {
        double[] weights = jump.events().weights();
        if (jump instanceof Jump.Quantile quantile) {
            return jump.events().tailMean(weights, quantile.allowance());
        }
        if (!judge.program().objective().has(Jump.Chance.class)) {
            return Sum.of(Affine.ZERO);
        }
        double size = judge.sizes().of(jump.events());
        return jump.events()
                .excess(weights, ((Jump.Chance) jump).threshold() - size / 4)
                .times(1 / size);
    }

    @Override
    public boolean isSafe() {
        return !judge.program().has(Jump.Chance.class);
    }
}
