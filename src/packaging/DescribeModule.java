package packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes module-info.java into the unpacked jar, so that as one module it works as it does on the class path. */
final class DescribeModule {
    /** A module may look up only the services that it names. The jar looks these up, and provides none of them. */
    private static final List<String> ONLY_USED = List.of(
            "paretoscope.api.Problem",
            "paretoscope.api.Optimizer",
            "paretoscope.api.Mating",
            "paretoscope.api.Variation",
            "paretoscope.api.Survival",
            "org.apache.commons.logging.LogFactory",
            "org.apache.commons.compress.archivers.ArchiveStreamProvider",
            "org.apache.commons.compress.compressors.CompressorStreamProvider",
            "java.nio.file.spi.FileSystemProvider");

    private DescribeModule() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        // All of Java SE, since a plug-in may use any of it.
        List<String> lines = new ArrayList<>(
                List.of("requires java.se", "requires jdk.unsupported", "requires jdk.jfr", "exports paretoscope.api"));
        ONLY_USED.forEach(service -> lines.add("uses " + service));
        try (Stream<Path> services = Files.list(folder.resolve("META-INF/services"))) {
            for (Path service : services.sorted().toList()) {
                lines.add("uses " + service.getFileName());
                lines.add("provides " + service.getFileName() + " with " + providersIn(service));
            }
        }
        Files.writeString(
                folder.resolve("module-info.java"),
                "open module paretoscope {\n" + String.join(";\n", lines) + ";\n}\n");
    }

    private static String providersIn(Path service) throws IOException {
        return Files.readAllLines(service).stream()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
