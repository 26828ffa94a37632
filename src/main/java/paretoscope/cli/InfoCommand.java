package paretoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import paretoscope.cli.options.ColumnOptions;
import paretoscope.cli.terminal.TextTable;
import paretoscope.core.Numbers;
import paretoscope.files.preset.Bundled;
import paretoscope.files.preset.PlugIns;
import paretoscope.preset.Setup;
import paretoscope.workspace.FileKind;
import paretoscope.workspace.WorkspaceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Says what a preset, workspace, front file or log holds.")
final class InfoCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A path, or the id of a bundled preset.")
    private Path file = Path.of("");

    @Mixin
    private ColumnOptions columns = new ColumnOptions();

    @Option(names = "--json", description = "Prints one JSON object.")
    private boolean json;

    @Override
    public void run() {
        Map<String, Object> facts = switch (FileKind.of(file, FileKind.FRONT)) {
            case WORKSPACE -> FileFacts.of(WorkspaceFile.read(catalogue(), file, consent()));
            case PRESET -> FileFacts.of(Setup.of(Bundled.presetOrFile(catalogue(), file, consent())));
            case FRONT -> columns.readLog(file).map(FileFacts::of).orElseGet(this::factsOfTable);
            case PLUG_IN -> FileFacts.of(PlugIns.load(catalogue(), file, consent()));
        };
        if (json) {
            printJson(facts);
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        facts.forEach((key, value) -> (value instanceof List<?> items ? items : List.of(value))
                .forEach(item -> rows.add(List.of(key, text(item)))));
        TextTable.print(out(), rows);
    }

    private Map<String, Object> factsOfTable() {
        Map<String, Object> facts = FileFacts.of(columns.readAll(file));
        columns.declaredFrames(file).ifPresent(frames -> facts.put("frames", frames));
        return facts;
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
