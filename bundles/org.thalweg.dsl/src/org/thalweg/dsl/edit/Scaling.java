package org.thalweg.dsl.edit;

import java.util.List;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.dsl.FileCall;
import org.thalweg.dsl.syntax.tree.Amount;
import org.thalweg.dsl.syntax.tree.Call;
import org.thalweg.dsl.syntax.tree.Option;
import org.thalweg.dsl.syntax.tree.Sequence;
import org.thalweg.dsl.syntax.tree.Value;

/** Multiplies the numbers of a value where they stand, so that its layout and its comments stay. */
final class Scaling {
    private Scaling() {}

    static void scale(Patch patch, Spot<Value> value, double factor) {
        if (value.syntax() instanceof Amount amount) {
            double number = Double.parseDouble(amount.getNumber().replace("_", ""));
            patch.replace(value.tokens(1).get(0), Numbers.result(number * factor));
        } else if (value.syntax() instanceof Sequence list) {
            Sequence image = list.getImage();
            (image == null || image.getItems().isEmpty() ? list : image)
                    .getItems()
                    .forEach(item -> scale(patch, value.at(item), factor));
        } else if (value.syntax() instanceof Call call && !call.getArguments().isEmpty()) {
            scaleFile(patch, value.at(call), factor);
        } else {
            throw new BadInput(Code.WRONG_VALUE, value.span().text() + " has no number to scale", "set it instead");
        }
    }

    private static void scaleFile(Patch patch, Spot<Call> call, double factor) {
        for (Option option : call.syntax().getOptions()) {
            if (FileCall.FACTOR.equals(option.getKey())) {
                scale(patch, call.at(option.getValue()), factor);
                return;
            }
        }
        List<Value> arguments = call.syntax().getArguments();
        Span last = call.at(arguments.get(arguments.size() - 1)).span();
        patch.insert(last.source(), last.end(), ", " + FileCall.FACTOR + ": " + Numbers.result(factor));
    }
}
