package paretoscope.study;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import paretoscope.core.BadInputException;
import paretoscope.io.AtomicFile;
import paretoscope.io.FileErrors;
import paretoscope.problem.external.ProgramFiles;
import paretoscope.timeline.Series;

/** A finished run of a study as one JSON file, laid out as docs/studies.md says. */
public final class OutcomeFile {
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private static final String FAILURES = "failed-evaluations";
    private static final String PROGRAM = "program";

    private OutcomeFile() {}

    public static void write(Outcome outcome, Path file) {
        AtomicFile.write(file, out -> {
            JsonGenerator json = JSON.createGenerator(out);
            json.writeStartObject();
            json.writeStringField("written-by", outcome.version());
            json.writeNumberField("seconds", outcome.seconds());
            json.writeNumberField("cpu-seconds", outcome.cpuSeconds());
            json.writeFieldName("reference-point");
            json.writeArray(outcome.referencePoint(), 0, outcome.referencePoint().length);
            json.writeObjectFieldStart("series");
            for (Map.Entry<String, Series> entry : outcome.series().entrySet()) {
                writeRows(
                        entry.getKey(),
                        new double[][] {
                            entry.getValue().generations(), entry.getValue().values()
                        },
                        json);
            }
            json.writeEndObject();
            writeRows("objectives", outcome.objectives(), json);
            writeRows("variables", outcome.variables(), json);
            if (outcome.failures().isPresent()) {
                json.writeNumberField(FAILURES, outcome.failures().getAsLong());
            }
            if (!outcome.program().checksums().isEmpty()) {
                json.writeObjectFieldStart(PROGRAM);
                for (Map.Entry<String, String> entry :
                        outcome.program().checksums().entrySet()) {
                    json.writeStringField(entry.getKey(), entry.getValue());
                }
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        });
    }

    static void writeRows(String name, double[][] rows, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(name);
        for (double[] row : rows) {
            json.writeArray(row, 0, row.length);
        }
        json.writeEndArray();
    }

    /** Leaves out the variables, and the series that are not wanted. Refuses a damaged file. */
    public static Outcome read(Path file, int objectiveCount, Predicate<String> wantsSeries) {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = JSON.createParser(in)) {
            String version = "";
            double seconds = Double.NaN;
            double cpuSeconds = Double.NaN;
            double[] referencePoint = {};
            Map<String, Series> series = Map.of();
            double[][] objectives = null;
            OptionalLong failures = OptionalLong.empty();
            ProgramFiles program = ProgramFiles.NONE;
            expect(json.nextToken() == JsonToken.START_OBJECT);
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                switch (name) {
                    case "written-by" -> version = json.getText();
                    case "seconds" -> seconds = json.getDoubleValue();
                    case "cpu-seconds" -> cpuSeconds = json.getDoubleValue();
                    case "reference-point" -> referencePoint = readRow(json);
                    case "series" -> series = readSeries(json, wantsSeries);
                    case "objectives" -> objectives = readRows(json);
                    case FAILURES -> failures = OptionalLong.of(json.getLongValue());
                    case PROGRAM -> program = readProgram(json);
                    default -> json.skipChildren();
                }
            }
            if (objectives == null) {
                throw new IOException("it holds no front");
            }
            expect(seconds >= 0
                    && cpuSeconds >= 0
                    && Arrays.stream(objectives).allMatch(row -> row.length == objectiveCount));
            expect(referencePoint.length == (referencePoint.length + objectives.length == 0 ? 0 : objectiveCount));
            return new Outcome(
                    version,
                    seconds,
                    cpuSeconds,
                    referencePoint,
                    series,
                    objectives,
                    new double[0][],
                    failures,
                    program);
        } catch (IOException e) {
            throw new BadInputException(file + ": the stored run is damaged: " + causeOf(e));
        }
    }

    static String causeOf(IOException e) {
        return e instanceof JacksonException ? "it is cut short or corrupted" : FileErrors.reason(e);
    }

    private static ProgramFiles readProgram(JsonParser json) throws IOException {
        expect(json.currentToken() == JsonToken.START_OBJECT);
        Map<String, String> checksums = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            expect(json.nextToken() == JsonToken.VALUE_STRING);
            checksums.put(name, json.getText());
        }
        return new ProgramFiles(checksums);
    }

    private static Map<String, Series> readSeries(JsonParser json, Predicate<String> wanted) throws IOException {
        expect(json.currentToken() == JsonToken.START_OBJECT);
        Map<String, Series> series = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            if (wanted.test(name)) {
                double[][] rows = readRows(json);
                expect(rows.length == 2 && rows[0].length == rows[1].length);
                series.put(name, new Series(rows[0], rows[1]));
            } else {
                json.skipChildren();
            }
        }
        return series;
    }

    static double[][] readRows(JsonParser json) throws IOException {
        expect(json.currentToken() == JsonToken.START_ARRAY);
        List<double[]> rows = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            rows.add(readRow(json));
        }
        expect(json.currentToken() == JsonToken.END_ARRAY);
        return rows.toArray(double[][]::new);
    }

    private static double[] readRow(JsonParser json) throws IOException {
        expect(json.currentToken() == JsonToken.START_ARRAY);
        DoubleStream.Builder row = DoubleStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            expect(Double.isFinite(json.getDoubleValue()));
            row.add(json.getDoubleValue());
        }
        return row.build().toArray();
    }

    static void expect(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("it is not laid out as a run of this study");
        }
    }
}
