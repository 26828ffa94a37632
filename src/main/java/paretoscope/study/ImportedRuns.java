package paretoscope.study;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import paretoscope.core.BadInputException;
import paretoscope.io.AtomicFile;
import paretoscope.study.plan.StudyInstance;

/**
 * Another tool's final fronts on one problem, as a study's folder keeps them.
 *
 * @param remarks what was assumed or left out when its files were read
 */
public record ImportedRuns(List<Front> fronts, List<String> remarks) {
    /**
     * One run.
     *
     * @param source its file, and its set where that has several
     * @param objectives in the user's signs
     * @param variables empty where the file has none
     */
    public record Front(String source, double[][] objectives, double[][] variables) {}

    void write(Path file) {
        AtomicFile.write(file, out -> {
            JsonGenerator json = OutcomeFile.JSON.createGenerator(out);
            json.writeStartObject();
            json.writeFieldName("remarks");
            json.writeArray(remarks.toArray(String[]::new), 0, remarks.size());
            json.writeArrayFieldStart("runs");
            for (Front front : fronts) {
                json.writeStartObject();
                json.writeStringField("source", front.source());
                OutcomeFile.writeRows("objectives", front.objectives(), json);
                OutcomeFile.writeRows("variables", front.variables(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        });
    }

    /** Refuses a damaged file. */
    static ImportedRuns read(Path file, StudyInstance instance) {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = OutcomeFile.JSON.createParser(in)) {
            List<Front> fronts = new ArrayList<>();
            List<String> remarks = new ArrayList<>();
            OutcomeFile.expect(json.nextToken() == JsonToken.START_OBJECT);
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                boolean isList = json.nextToken() == JsonToken.START_ARRAY;
                if (isList && name.equals("remarks")) {
                    while (json.nextToken() == JsonToken.VALUE_STRING) {
                        remarks.add(json.getText());
                    }
                } else if (isList && name.equals("runs")) {
                    while (json.nextToken() == JsonToken.START_OBJECT) {
                        fronts.add(readFront(json, instance));
                    }
                } else {
                    json.skipChildren();
                }
            }
            OutcomeFile.expect(!fronts.isEmpty());
            return new ImportedRuns(fronts, remarks);
        } catch (IOException e) {
            throw new BadInputException(file + ": the imported runs are damaged: " + OutcomeFile.causeOf(e)
                    + "; running the study imports them again");
        }
    }

    private static Front readFront(JsonParser json, StudyInstance instance) throws IOException {
        String source = "";
        double[][] objectives = {};
        double[][] variables = {};
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            switch (name) {
                case "source" -> source = json.getText();
                case "objectives" -> objectives = OutcomeFile.readRows(json);
                case "variables" -> variables = OutcomeFile.readRows(json);
                default -> json.skipChildren();
            }
        }
        OutcomeFile.expect(Arrays.stream(objectives).allMatch(row -> row.length == instance.objectives())
                && Arrays.stream(variables).allMatch(row -> row.length == instance.variables()));
        return new Front(source, objectives, variables);
    }
}
