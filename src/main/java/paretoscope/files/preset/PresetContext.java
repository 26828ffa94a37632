package paretoscope.files.preset;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.Names;
import paretoscope.files.front.FrontFiles;
import paretoscope.files.front.PointSets;
import paretoscope.preset.FrontFile;
import paretoscope.problem.external.Consent;

/**
 * Where a preset comes from: the catalogue of its names, the folder that its paths start at, who consents to its programs and jars, and how its
 * front files are had.
 */
public record PresetContext(
        Catalogue catalogue, Path folder, Consent consent, Function<FrontFiles.Request, FrontFile> fronts) {
    /** For text that comes from no file. */
    public static PresetContext nowhere(Catalogue catalogue) {
        return in(catalogue, Path.of("").toAbsolutePath(), Consent.REFUSING);
    }

    public static PresetContext of(Catalogue catalogue, Path file, Consent consent) {
        return in(catalogue, folderOf(file), consent);
    }

    public static PresetContext in(Catalogue catalogue, Path folder, Consent consent) {
        return new PresetContext(
                catalogue,
                folder,
                consent,
                request -> FrontFiles.read(request, share -> {}, remark -> consent.note(PointSets.inKeys(remark))));
    }

    public static Path folderOf(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return Objects.requireNonNullElse(whole.getParent(), whole);
    }

    public Path resolve(String typed) {
        return resolve(folder, typed);
    }

    /** A path typed on Windows works elsewhere too. */
    public static Path resolve(Path folder, String typed) {
        try {
            return folder.resolve(typed.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(typed) + " is not a path");
        }
    }

    /** Relative inside the folder, so that the two can be moved together; otherwise, and with no folder, absolute. */
    static String relative(Path path, @Nullable Path folder) {
        return (folder != null && path.startsWith(folder) ? folder.relativize(path) : path)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
