package paretoscope.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import paretoscope.core.Numbers;
import paretoscope.files.Bundled;
import paretoscope.files.PointSets;
import paretoscope.files.WorkspaceFile;
import paretoscope.run.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Says what a preset, workspace or front file holds.")
final class InfoCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A path, or the id of a bundled preset.")
    private Path file = Path.of("");

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "A",
            description = "A front file's objectives, by header or number.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--group-by",
            split = ",",
            paramLabel = "A",
            description = "The columns that tell a front file's sets apart.")
    private List<String> groupBy = new ArrayList<>();

    @Option(names = "--json", description = "Prints one JSON object.")
    private boolean json;

    @Override
    public void run() {
        Map<String, Object> facts;
        if (WorkspaceFile.isOne(file)) {
            facts = FileFacts.of(WorkspaceFile.read(file));
        } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".toml") || !Files.exists(file)) {
            facts = FileFacts.of(Setup.of(Bundled.presetOrFile(file)));
        } else {
            facts = FileFacts.of(PointSets.read(file, new PointSets.Choice(columns, List.of(), groupBy)));
        }
        if (json) {
            printJson(facts);
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        facts.forEach((key, value) -> (value instanceof List<?> items ? items : List.of(value))
                .forEach(item -> rows.add(List.of(key, text(item)))));
        TextTable.print(out(), rows);
    }

    private static String text(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .filter(entry -> !text(entry.getValue()).isEmpty())
                    .map(entry -> entry.getKey() + " "
                            + (entry.getValue() instanceof Map<?, ?> || entry.getValue() instanceof List<?>
                                    ? "(" + text(entry.getValue()) + ")"
                                    : text(entry.getValue())))
                    .collect(Collectors.joining(", "));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(InfoCommand::text).collect(Collectors.joining("; "));
        }
        return value instanceof Double number
                ? Numbers.plain(number)
                : value.toString().replaceAll("\\p{Cc}", " ");
    }
}
