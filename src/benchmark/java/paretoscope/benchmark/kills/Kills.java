package paretoscope.benchmark.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import paretoscope.benchmark.OwnHome;
import paretoscope.benchmark.Stopwatch;
import paretoscope.desktop.WindowVictim;
import paretoscope.files.media.MediaStore;
import paretoscope.io.PlainFiles;
import paretoscope.workspace.RecoveryStore;

/**
 * Kills the application with SIGKILL at seeded moments, and checks after each kill what the manual promises. The
 * properties kills, seed and only (a pattern in the names of some kinds) change what it does.
 */
public final class Kills {
    private static final int COUNT = Integer.getInteger("kills", 1000);
    private static final int WORTH_AN_ARCHIVE = 40;

    @FunctionalInterface
    private interface Maker {
        Work in(Path folder) throws IOException;
    }

    /** So many kills in a hundred fall on it. The seconds are those of its {@link Killer}. */
    private record Kind(String name, int share, double seconds, double longest, Maker maker) {}

    private record Tally(int kills, int underWay, int faults) {
        Tally plus(Tally other) {
            return new Tally(kills + other.kills, underWay + other.underWay, faults + other.faults);
        }

        void print(String name) {
            Stopwatch.row(name, kills, underWay, faults);
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("run --save", 16, 0.06, 30, CommandSaves::ofRun),
            new Kind("pack", 8, 0.015, 30, CommandSaves::ofPack),
            new Kind(
                    "presets and recovery copies",
                    15,
                    0.2,
                    0.4,
                    folder -> new LessonSaves(folder, LessonSaves.class, "", false)),
            new Kind("study", 14, 0.3, 30, Studies::ofCommand),
            new Kind("study of a program", 8, 0.2, 30, Studies::ofProgram),
            new Kind("run of a program", 14, 0.4, 30, folder -> new ProgramRuns(folder, false)),
            new Kind("take", 15, 0.4, 0.4, folder -> new VoiceTakes(folder, VoiceTakes.class, "")),
            new Kind(
                    "window: in the middle of a save",
                    1,
                    0.002,
                    0.02,
                    folder -> new LessonSaves(folder, WindowVictim.class, "save", true)),
            new Kind(
                    "window: saves and settings",
                    2,
                    0.8,
                    0.8,
                    folder -> new LessonSaves(folder, WindowVictim.class, "save", false)),
            new Kind(
                    "window: unsaved changes",
                    1,
                    3,
                    3,
                    folder -> new LessonSaves(folder, WindowVictim.class, "change", false)),
            new Kind("window: study", 1, 0.8, 30, Studies::ofWindow),
            new Kind("window: program", 2, 1, 30, folder -> new ProgramRuns(folder, true)),
            new Kind("window: take", 2, 2, 5, folder -> new VoiceTakes(folder, WindowVictim.class, "take")),
            new Kind("window: demo", 1, 5, 5, folder -> new VoiceTakes(folder, WindowVictim.class, "demo")));

    private final Path home = OwnHome.enter();
    private final Victims victims = new Victims(home);

    private Kills() throws IOException {}

    /** Does all kinds of work once, for the class-data archive. */
    public static final class Rehearsal {
        private Rehearsal() {}

        public static void main(String[] args) throws IOException {
            Path home = OwnHome.enter();
            for (Kind kind : KINDS) {
                kind.maker().in(Files.createTempDirectory(home, ""));
            }
            WindowVictim.main(new String[] {"rehearse", home.toString()});
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        Kills kills = new Kills();
        if (COUNT >= WORTH_AN_ARCHIVE) {
            kills.victims.archiveClassesOf(Rehearsal.class);
        }
        List<Kind> chosen = KINDS.stream()
                .filter(kind -> Pattern.compile(System.getProperty("only", ""))
                        .matcher(kind.name())
                        .find())
                .toList();
        int shares = chosen.stream().mapToInt(Kind::share).sum();
        Stopwatch.row("Work", "kills", "while under way", "faults");
        Tally total = new Tally(0, 0, 0);
        for (Kind kind : chosen) {
            Tally tally = kills.killIn(kind, (COUNT * kind.share() + shares - 1) / shares);
            tally.print(kind.name());
            total = total.plus(tally);
        }
        total.print("All");
        if (total.faults() == 0) {
            FileUtils.deleteQuietly(kills.home.toFile());
        }
        System.exit(total.faults() == 0 ? 0 : 1);
    }

    /** It ends at the first fault. A victim that finishes first is checked too, but is no kill. */
    private Tally killIn(Kind kind, int wanted) throws IOException, InterruptedException {
        FileUtils.cleanDirectory(victims.temporary().toFile());
        Work work = kind.maker().in(PlainFiles.makeFolder(home.resolve(PlainFiles.slug(kind.name()))));
        Killer killer = new Killer(
                victims, new Random(Long.getLong("seed", 1) + kind.name().hashCode()), kind.seconds(), kind.longest());
        int kills = 0;
        int underWay = 0;
        while (kills < wanted) {
            try {
                boolean cutShort = work.suffer(killer) && killer.hasHit();
                killer.learn(cutShort);
                kills += killer.hasHit() ? 1 : 0;
                underWay += cutShort ? 1 : 0;
                clearUp();
            } catch (AssertionError | RuntimeException | IOException fault) {
                System.out.println("FAULT in " + kind.name() + ", after " + kills + " kills: " + fault);
                System.out.println("The victim said: " + victims.said() + "\nIts files are in " + home);
                return new Tally(kills, underWay, 1);
            }
        }
        return new Tally(kills, underWay, 0);
    }

    /** Discards what is on offer, as a user would. The rest is for the application to clear, and must not pile up. */
    private void clearUp() throws IOException {
        RecoveryStore store = new RecoveryStore(RecoveryStore.usualFolder());
        store.abandoned().ifPresent(work -> store.discard(work.copy()));
        assertThat(PlainFiles.list(RecoveryStore.usualFolder()))
                .as("the recovery folder")
                .isEmpty();
        FileUtils.deleteDirectory(MediaStore.usual().folder().toFile());
        Folders.filesUnder(home).stream()
                .map(Path::getParent)
                .distinct()
                .forEach(folder -> assertThat(Folders.draftsIn(folder))
                        .as("half-written files")
                        .hasSizeLessThan(2));
        // AWT and JavaFX copy the bundled fonts there, and only an orderly exit removes those.
        PlainFiles.list(victims.temporary()).stream()
                .filter(file -> file.getFileName().toString().matches("\\+(~JF|JXF)\\d+\\.tmp"))
                .forEach(PlainFiles::delete);
        // A kill between the making and the unlinking of a program's log leaves an empty file.
        assertThat(PlainFiles.list(victims.temporary()).stream()
                        .filter(file -> file.toFile().length() > 0))
                .as("temporary files")
                .hasSizeLessThan(2);
    }
}
