package paretoscope.files.front;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import paretoscope.core.BadInputException;
import paretoscope.files.table.CellText;
import paretoscope.files.table.Column;
import paretoscope.files.table.Column.Role;
import paretoscope.files.table.Feasibility;
import paretoscope.files.table.Headings;
import paretoscope.files.table.JsonRows;
import paretoscope.files.table.NumberTable;
import paretoscope.io.FileErrors;
import paretoscope.io.JsonText;
import paretoscope.io.PlainFiles;
import paretoscope.io.TextFiles;

/** The roles of a table's columns, in a file beside it as CSV on the Web defines, so that the table stays plain. */
final class TableMetadata {
    static final String SUFFIX = "-metadata.json";
    private static final String ROLE = "dc:type";
    private static final String DIGEST = "schema:sha256";
    private static final int MOST_MEGABYTES = 16;

    private static final Map<String, Column> ROLES = Map.of(
            "minimized objective", Column.objective(false),
            "maximized objective", Column.objective(true),
            "variable", Column.of(Role.VARIABLE),
            "violation", Column.constraint(Feasibility.AT_MOST_ZERO),
            "index", Column.of(Role.INDEX),
            "group", Column.of(Role.GROUP),
            "other", Column.of(Role.OTHER));

    private TableMetadata() {}

    /** Beside the file itself, where links lead. A pipe or a device has none. */
    private static Optional<Path> beside(Path table) {
        try {
            return Files.isRegularFile(table) ? Optional.of(Path.of(table.toRealPath() + SUFFIX)) : Optional.empty();
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    /**
     * Describes a table that has just been written or, with no columns, removes the description of the one that it
     * replaced. A file of that name that we did not write is left alone.
     */
    static void write(Path table, List<String> header, List<Column> columns) {
        Optional<Path> place = beside(table)
                .filter(file -> !Files.exists(file) || contentsOf(file).has(DIGEST));
        if (place.isEmpty() || columns.isEmpty()) {
            place.filter(Files::exists).ifPresent(PlainFiles::delete);
            return;
        }
        List<Map<String, String>> described = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Map<String, String> column = new LinkedHashMap<>();
            column.put("titles", header.get(i));
            column.put(ROLE, wordsFor(columns.get(i)));
            described.add(column);
        }
        String name = String.valueOf(place.get().getFileName());
        Map<String, Object> metadata = new LinkedHashMap<>();
        metadata.put("@context", "http://www.w3.org/ns/csvw");
        metadata.put(
                "url",
                URLEncoder.encode(name.substring(0, name.length() - SUFFIX.length()), StandardCharsets.UTF_8)
                        .replace("+", "%20"));
        metadata.put(DIGEST, digestOf(table));
        metadata.put("tableSchema", Map.of("columns", described));
        PlainFiles.write(place.get(), JsonText.of(metadata) + "\n");
    }

    private static String wordsFor(Column column) {
        return ROLES.entrySet().stream()
                .filter(role -> role.getValue().equals(column))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** Roles go by heading, so they outlast sorting and editing, but not another table under the same name. */
    static Optional<List<Column>> read(NumberTable table, Consumer<String> remark) {
        Path file = beside(table.file()).filter(Files::exists).orElse(null);
        if (file == null) {
            return Optional.empty();
        }
        JsonNode metadata = contentsOf(file);
        List<String> titles = new ArrayList<>();
        List<Column> roles = new ArrayList<>();
        for (JsonNode column : metadata.path("tableSchema").path("columns")) {
            JsonNode title = column.has("titles") ? column.get("titles") : column.path("name");
            titles.add(CellText.fromText((title.isArray() ? title.path(0) : title).asText()));
            roles.add(ROLES.getOrDefault(column.path(ROLE).asText(), Column.of(Role.OTHER)));
        }
        List<String> objectives = IntStream.range(0, roles.size())
                .filter(i -> roles.get(i).role() == Role.OBJECTIVE)
                .mapToObj(titles::get)
                .toList();
        List<String> header = table.header();
        if (objectives.isEmpty()
                || !header.containsAll(objectives)
                || !Headings.objectivesOf(header).stream().map(header::get).allMatch(titles::contains)) {
            remark.accept(file.getFileName() + " is not used: it "
                    + (metadata.isObject() ? "does not describe this table's objectives" : "cannot be read as JSON"));
            return Optional.empty();
        }
        List<Integer> added = IntStream.range(0, header.size())
                .filter(column -> !titles.contains(header.get(column)))
                .boxed()
                .toList();
        if (metadata.has(DIGEST) && !metadata.get(DIGEST).asText().equals(digestOf(table.file()))) {
            remark.accept("it has changed since " + file.getFileName()
                    + " was written, whose roles and directions are still used"
                    + (added.isEmpty() ? "" : "; no objective is taken from " + table.namesOf(added)));
        }
        return Optional.of(
                header.equals(titles)
                        ? roles
                        : IntStream.range(0, header.size())
                                .mapToObj(column -> added.contains(column)
                                        ? Headings.of(table, column)
                                        : roles.get(titles.indexOf(header.get(column))))
                                .toList());
    }

    private static JsonNode contentsOf(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? JsonRows.MAPPER.readTree(TextFiles.read(file, MOST_MEGABYTES))
                    : MissingNode.getInstance();
        } catch (JsonProcessingException | BadInputException unreadable) {
            return MissingNode.getInstance();
        }
    }

    private static String digestOf(Path table) {
        try (InputStream in = Files.newInputStream(table)) {
            return DigestUtils.sha256Hex(in);
        } catch (IOException e) {
            throw FileErrors.unreadable(table, e);
        }
    }
}
