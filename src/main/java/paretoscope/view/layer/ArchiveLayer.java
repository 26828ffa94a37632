package paretoscope.view.layer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.preset.Evidence;
import paretoscope.preset.LayerId;
import paretoscope.preset.Setup;
import paretoscope.run.DesignArchive;
import paretoscope.timeline.ArchiveGatherer;
import paretoscope.timeline.Exploration;
import paretoscope.view.model.ArchiveCloud;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.Moment;
import paretoscope.view.model.SlowWork;
import paretoscope.view.model.Track;
import paretoscope.view.plot.Bands;
import paretoscope.view.plot.Drawing;
import paretoscope.view.plot.Overlay;
import paretoscope.view.plot.Space;

/** Shows the best of all evaluations, many of which a population has had no room for. */
public final class ArchiveLayer extends ObjectiveLayer {
    public static final LayerId ID =
            new LayerId("archive", "Archive", "the feasible nondominated designs of all evaluations");

    private record Found(ArchiveGatherer.Scope scope, ArchiveCloud cloud) {}

    /** The window's, or that of figures and films. */
    private static final class Viewer {
        final ArchiveGatherer gatherer = new ArchiveGatherer();
        volatile @Nullable Found latest;
    }

    private final SlowWork<Found> work = new SlowWork<>("paretoscope-archive");
    private final Viewer live = new Viewer();
    private final Viewer still = new Viewer();

    public ArchiveLayer() {
        super(ID, Space.Kind.OBJECTIVES);
    }

    @Override
    public Optional<String> obstacle(Setup setup) {
        return setup.hasRuns() ? Optional.empty() : Optional.of("needs a run");
    }

    /** An ensemble's is that of its whole runs, since moving the cursor must not repeat them all. */
    public static ArchiveGatherer.Scope scopeOf(Exploration exploration, int cursor, Evidence evidence) {
        return ArchiveGatherer.Scope.of(
                exploration, evidence.hasEnsemble() ? exploration.setup().generations() : cursor, evidence);
    }

    private static ArchiveGatherer.Scope scopeOf(Drawing drawing) {
        return scopeOf(drawing.moment().exploration(), drawing.moment().generation(), Bands.evidenceOf(drawing));
    }

    /** While the window waits, it keeps an earlier generation's, so that playing does not flicker. */
    @Override
    public Optional<Cloud> cloud(Drawing drawing) {
        if (!drawing.setup().hasRuns()) {
            return Optional.empty();
        }
        Viewer viewer = drawing.easing().isLive() ? live : still;
        ArchiveGatherer.Scope scope = scopeOf(drawing);
        int index = drawing.moment().nextIndex();
        return work.get(drawing.easing(), 0, List.of(scope, index), wanted -> {
                    Found found = new Found(scope, new ArchiveCloud(index, viewer.gatherer.gather(scope, wanted)));
                    viewer.latest = found;
                    return found;
                })
                .or(() -> Optional.ofNullable(viewer.latest)
                        .filter(found ->
                                found.scope().leadsTo(scope) && found.cloud().index() == index))
                .map(Found::cloud);
    }

    @Override
    public Overlay overlay(Drawing drawing, Space.Kind space, List<Track> group) {
        Optional<ArchiveCloud> archive = drawing.moment().files().stream()
                .filter(ArchiveCloud.class::isInstance)
                .map(ArchiveCloud.class::cast)
                .findFirst();
        return new Overlay() {
            @Override
            public List<String> readings() {
                Stream<String> size = Stream.of(
                        archive.map(cloud -> sizeOf(cloud, scopeOf(drawing).seeds()))
                                .orElse("Gathering the archive…"));
                return Stream.concat(
                                size,
                                Moment.leader(group, drawing.selection().focus()).stream()
                                        .map(track -> archive.map(cloud -> beatenIn(track, cloud))
                                                .orElse("")))
                        .toList();
            }
        };
    }

    private static String sizeOf(ArchiveCloud cloud, int seeds) {
        DesignArchive.Contents whole = cloud.whole();
        boolean isAll =
                !whole.thinned() && cloud.population().size() == whole.entries().size();
        return "Archive: " + (isAll ? "" : "a sample, ")
                + Numbers.grouped(cloud.population().size()) + " of " + Numbers.grouped(whole.evaluations())
                + (seeds > 1 ? ", " + seeds + " seeds" : " evaluations");
    }

    private static String beatenIn(Track track, ArchiveCloud archive) {
        return track.label() + ": "
                + track.remembered(Long.class, archive, () -> archive.whole().beats(track.population())) + " of "
                + track.population().size() + " dominated by it";
    }
}
