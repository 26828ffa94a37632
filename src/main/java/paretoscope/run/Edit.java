package paretoscope.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A change of parameters in the middle of a run. An edit at generation g first shapes generation g + 1. */
public record Edit(int generation, Map<String, Object> changes) {

    public Edit {
        changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
    }
}
