package dev.tailcraft.language.meaning;

import dev.tailcraft.Expression;
import dev.tailcraft.Loss;
import dev.tailcraft.input.InputException;
import dev.tailcraft.input.Wording;
import dev.tailcraft.language.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The arguments of one call, which a function of the {@link Catalogue} reads from left to right. */
public final class Arguments {
    private static final String LOSS = "loss";

    private final Catalogue.Entry function;
    private final Node.Call call;
    private final Scope scope;
    private int next;
    private boolean reading;

    Arguments(Catalogue.Entry function, Node.Call call, Scope scope) {
        this.function = function;
        this.call = call;
        this.scope = scope;
    }

    /** The function with its parameters, acting on the problem's own loss. */
    Expression withParameters() {
        try {
            return function.make().apply(this);
        } catch (InputException e) {
            throw reading ? e : call.span().error(String.valueOf(e.getMessage()));
        }
    }

    /** The function with its parameters, acting on the losses that the last arguments name. */
    Expression applied() {
        Expression expression = withParameters();
        List<Node> rest = call.parts().subList(next, call.parts().size());
        if (!function.actsOnLoss() && rest.size() == 1 && word(rest.get(0)).equals(Optional.of(Scope.X))) {
            return expression;
        }
        Loss[] losses = rest.stream().map(this::loss).toArray(Loss[]::new);
        return losses.length == 0
                ? expression
                : call.span()
                        .marking(() -> expression.of(
                                losses[0], Stream.of(losses).skip(1).toArray(Loss[]::new)));
    }

    double number() {
        Node argument = take();
        if (namesLoss(argument)) {
            throw argument.span().error("A number comes first, as in " + function.example() + ".");
        }
        double number = new Evaluator(scope).number(argument);
        reading = false;
        return number;
    }

    boolean hasNumber() {
        return next < call.parts().size() && !namesLoss(call.parts().get(next));
    }

    String column() {
        Node argument = take();
        String column = word(argument)
                .orElseThrow(() -> argument.span().error("Name a column here, as in " + function.example() + "."));
        argument.span().marking(() -> scope.instruments().numbers(column));
        reading = false;
        return column;
    }

    private Node take() {
        reading = true;
        if (next == call.parts().size()) {
            throw call.span().error(call.name() + " lacks an argument. Write it as in " + function.example() + ".");
        }
        return call.parts().get(next++);
    }

    private boolean namesLoss(Node node) {
        return node instanceof Node.Negation negation
                ? namesLoss(negation.operand())
                : word(node)
                        .filter(name -> !scope.constants().containsKey(name))
                        .isPresent();
    }

    private Loss loss(Node node) {
        if (!function.actsOnLoss() || !namesLoss(node)) {
            throw node.span()
                    .error(call.name() + " takes no such argument. Write it as in " + function.example()
                            + (node instanceof Node.Numeral ? ", with a point in decimal numbers." : "."));
        }
        if (node instanceof Node.Negation negation) {
            return loss(negation.operand()).negated();
        }
        String name = word(node).orElseThrow();
        Loss loss = name.equals(LOSS)
                ? Loss.OWN
                : name.equals(Scope.X) ? Loss.POSITIONS : scope.sets().get(name);
        if (loss == null) {
            List<String> known = Stream.concat(Stream.of(LOSS, "-loss", Scope.X), scope.sets().keySet().stream())
                    .toList();
            throw node.span().error("There is no scenario set \"" + name + "\". " + Wording.suggestion(name, known));
        }
        return loss;
    }

    /** The text of a bare or quoted name. */
    static Optional<String> word(Node node) {
        return node instanceof Node.Name name
                ? Optional.of(name.name())
                : node instanceof Node.Quoted quoted ? Optional.of(quoted.text()) : Optional.empty();
    }
}
