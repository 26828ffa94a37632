package paretoscope.desktop.setup;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.files.preset.PresetContext;
import paretoscope.problem.Definition;

/** The part of the problem editor that only a program has: its command, and how it is run. */
final class ProgramFields extends VBox {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    private static final boolean ON_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    /** What starts a file, by its extension. Any other is taken for a program itself. */
    private static final Map<String, List<String>> STARTERS = Map.of(
            "py",
            List.of(ON_WINDOWS ? "python" : "python3"),
            "r",
            List.of("Rscript"),
            "jl",
            List.of("julia"),
            "m",
            List.of("octave", "-q"),
            "js",
            List.of("node"),
            "sh",
            List.of("sh"),
            "jar",
            List.of("java", "-jar"));

    private static final Definition.Program BLANK = new Definition.Program(
            List.of(),
            Path.of(System.getProperty("user.home", "")).toAbsolutePath(),
            0,
            1,
            Definition.Program.USUAL_TIMEOUT,
            0);

    private final TextField command = field(
            "command", "The program and its arguments, with quotes around any that has a space. No shell reads it.");
    private final TextField folder = field("folder", "The folder that the program starts in");
    private final TextField constraints =
            field("constraint-count", "How many constraint values follow the objectives in an answer");
    private final TextField workers = field("workers", "How many copies of the program may run at once");
    private final TextField timeout = field("timeout", "The seconds that one evaluation may take");
    private final TextField retries =
            field("retries", "How many more tries an input gets if the program crashes, hangs or answers wrongly");
    private Definition.Program given = BLANK;

    ProgramFields(Runnable onChange, Supplier<Optional<Path>> chooseFile) {
        super(6);
        command.setPromptText("python3 simulate.py");
        Stream.of(command, folder, constraints, workers, timeout, retries)
                .forEach(field -> field.textProperty().subscribe((before, after) -> onChange.run()));
        Stream.of(constraints, workers, timeout, retries).forEach(field -> field.setPrefWidth(70));
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.label("Program", "section"),
                                Controls.label(
                                        "reads the variables, and prints the objectives and constraints",
                                        "field-title")),
                        Controls.row(
                                new Label("Command"),
                                Controls.grown(command),
                                new Label("in"),
                                Controls.grown(folder),
                                Controls.smallButton(
                                        "program-choose",
                                        "Choose…",
                                        "Choose the program or its script, which fills in the command and the folder",
                                        () -> chooseFile.get().ifPresent(this::take))),
                        Controls.row(
                                new Label("Constraints"),
                                constraints,
                                new Label("Workers"),
                                workers,
                                new Label("Timeout in seconds"),
                                timeout,
                                new Label("Retries"),
                                retries));
    }

    private static TextField field(String key, String meaning) {
        TextField field = Controls.described(new TextField(), "program-" + key, meaning);
        field.getStyleClass().add("value-field");
        return field;
    }

    private void take(Path file) {
        String name = String.valueOf(file.getFileName());
        List<String> starter =
                STARTERS.getOrDefault(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), List.of());
        command.setText(lineOf(Stream.concat(
                        starter.stream(), Stream.of(starter.isEmpty() || name.startsWith("-") ? "./" + name : name))
                .toList()));
        folder.setText(PresetContext.folderOf(file).toString());
    }

    /** With null, they are ready for a new program. */
    void fill(Definition.@Nullable Program program) {
        given = Objects.requireNonNullElse(program, BLANK);
        command.setText(lineOf(given.command()));
        folder.setText(given.folder().toString());
        constraints.setText(String.valueOf(given.constraintCount()));
        workers.setText(String.valueOf(given.workers()));
        timeout.setText(Numbers.plain(given.timeout()));
        retries.setText(String.valueOf(given.retries()));
    }

    boolean isBlank() {
        return command.getText().isBlank();
    }

    private static String lineOf(List<String> words) {
        return words.stream()
                .map(word -> word.replaceAll("\\p{Cc}", " "))
                .map(word ->
                        word.matches("[^\\s\"']+") ? word : word.contains("\"") ? "'" + word + "'" : "\"" + word + "\"")
                .collect(Collectors.joining(" "));
    }

    /** Refuses a value that a preset could not hold. */
    Definition.Program program() {
        // A line that was not touched keeps its words, whatever quotes and line breaks they hold.
        List<String> words = command.getText().equals(lineOf(given.command()))
                ? given.command()
                : WORD.matcher(command.getText())
                        .results()
                        .map(word -> word.group(3) != null
                                ? word.group(3)
                                : word.group().substring(1, word.group().length() - 1))
                        .toList();
        if (words.isEmpty() || words.get(0).isBlank()) {
            throw new BadInputException(
                    "the command needs a program: choose one, or type it as in python3 simulate.py");
        }
        double seconds = Numbers.parseTyped(timeout.getText()).orElse(0);
        if (seconds < Definition.Program.SHORTEST_TIMEOUT || seconds > Definition.Program.LONGEST_TIMEOUT) {
            throw new BadInputException("the timeout must be from " + Numbers.plain(Definition.Program.SHORTEST_TIMEOUT)
                    + " to " + Numbers.plain(Definition.Program.LONGEST_TIMEOUT) + " seconds");
        }
        return new Definition.Program(
                words,
                folderFrom(given.folder()),
                count("constraints", constraints, 0, Definition.Program.MOST_CONSTRAINTS),
                count("workers", workers, 1, Definition.Program.MOST_WORKERS),
                seconds,
                count("retries", retries, 0, Definition.Program.MOST_RETRIES));
    }

    private Path folderFrom(Path former) {
        try {
            return former.resolve(folder.getText().strip()).normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(folder.getText()) + " is not a path");
        }
    }

    static int count(String what, TextField field, int least, int most) {
        long value = Numbers.parseWhole(field.getText().strip())
                .orElseThrow(() ->
                        new BadInputException(what + " must be a whole number, not " + Names.quote(field.getText())));
        return Limits.require(what, value, least, most);
    }
}
