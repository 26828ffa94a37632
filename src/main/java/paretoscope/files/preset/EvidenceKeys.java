package paretoscope.files.preset;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.evidence.Response;
import paretoscope.indicator.Indicator;
import paretoscope.io.TomlSection;
import paretoscope.preset.Evidence;
import paretoscope.preset.Setup;
import paretoscope.timeline.QualityReference;

/** The keys of a preset or a scene that say what is measured, and what is run on many seeds. */
final class EvidenceKeys {

    static final String FIRST_SEED = "ensemble-from";

    private static final String ENSEMBLE = "ensemble";
    private static final String RESPONSE = "response";
    private static final String AFTER = "response-after";
    private static final String JUDGE = "judge-by";
    private static final String QUALITY = "quality";

    static final List<String> KEYS = List.of(ENSEMBLE, RESPONSE, AFTER, JUDGE, QUALITY);

    private EvidenceKeys() {}

    static boolean areIn(TomlSection table) {
        return KEYS.stream().anyMatch(table::has);
    }

    /** What the table leaves out is as given. */
    static Evidence read(TomlSection table, Evidence usual) {
        List<Indicator> quality = table.namedList(QUALITY, QualityReference::findLive).stream()
                .distinct()
                .toList();
        if (quality.size() > Evidence.MOST_INDICATORS) {
            throw table.error(
                    QUALITY, "quality takes up to " + Evidence.MOST_INDICATORS + " indicators, not " + quality.size());
        }
        return new Evidence(
                table.within(ENSEMBLE, 1, Limits.ENSEMBLE).orElse(usual.seeds()),
                table.has(RESPONSE) ? table.namedList(RESPONSE, key -> key) : usual.response(),
                table.within(AFTER, 0, Limits.GENERATIONS).orElse(usual.responseAfter()),
                table.named(JUDGE, QualityReference::findLive).orElse(usual.judgedBy()),
                table.has(QUALITY) ? quality : usual.quality());
    }

    /** With the response's keys as the runs spell them. */
    static Evidence checked(TomlSection table, Evidence evidence, Setup setup) {
        try {
            return evidence.withResponse(Response.keysOf(evidence.response(), setup));
        } catch (BadInputException e) {
            throw table.error(RESPONSE, e.getMessage());
        }
    }

    /** Only what differs from the usual. */
    static void write(MutableTomlTable table, Evidence evidence, Evidence usual) {
        Map<String, Object> unstated = valuesOf(usual);
        valuesOf(evidence).forEach((key, value) -> {
            if (!value.equals(unstated.get(key))) {
                table.set(key, value instanceof List<?> list ? MutableTomlArray.copyOf(list) : value);
            }
        });
    }

    private static Map<String, Object> valuesOf(Evidence evidence) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put(ENSEMBLE, evidence.seeds());
        values.put(RESPONSE, evidence.response());
        values.put(AFTER, evidence.responseAfter());
        values.put(JUDGE, evidence.judgedBy().id());
        values.put(QUALITY, evidence.quality().stream().map(Indicator::id).toList());
        return values;
    }
}
