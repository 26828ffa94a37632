package paretoscope.algorithm;

import static paretoscope.api.VariableKind.Type.BINARY;
import static paretoscope.api.VariableKind.Type.LISTED;
import static paretoscope.api.VariableKind.Type.NAMED;
import static paretoscope.api.VariableKind.Type.PERMUTATION;
import static paretoscope.api.VariableKind.Type.STEPPED;

import java.util.Arrays;
import java.util.Set;
import paretoscope.api.VariableKind;

/** The sizes and the kinds of variable on which defaults depend. */
public record Dimensions(int objectives, int variables, int population, Set<VariableKind.Type> kinds) {
    /** For looking at parameters' keys, ranges and rules, which are the same at every size. */
    public static final Dimensions ANY = new Dimensions(2, 2, 2);

    public Dimensions(int objectives, int variables, int population) {
        this(objectives, variables, population, Set.of(VariableKind.Type.REAL));
    }

    public boolean has(VariableKind.Type... any) {
        return Arrays.stream(any).anyMatch(kinds::contains);
    }

    /** Whether some variables need other operators than those of arithmetic. */
    public boolean isCombinatorial() {
        return has(LISTED, NAMED, BINARY, PERMUTATION);
    }

    /** Whether copies are common enough to be removed by default. Integers are not counted, so that their runs keep their bits. */
    public boolean isDiscrete() {
        return isCombinatorial() || has(STEPPED);
    }
}
