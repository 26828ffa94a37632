package paretoscope.view.model;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import paretoscope.core.IndexSort;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.preset.FrontFile;
import paretoscope.run.DesignArchive;

/** An archive as points to show and to choose from. */
public final class ArchiveCloud extends Cloud {
    public static final String LABEL = "archive";

    private final int index;
    private final DesignArchive.Contents whole;
    private final Population shown;
    private final int[] nondominated;
    private final Map<Long, DesignArchive.Entry> byId;

    /** Thinning a large one is too slow for the JavaFX thread. */
    public ArchiveCloud(int index, DesignArchive.Contents whole) {
        this.index = index;
        this.whole = whole;
        DesignArchive.Contents few = whole.thinnedTo(FrontFile.MOST_SHOWN);
        shown = few.population();
        nondominated = IndexSort.identity(shown.size());
        byId = few.entries().stream()
                .collect(Collectors.toMap(entry -> entry.solution().id(), entry -> entry));
    }

    public DesignArchive.Contents whole() {
        return whole;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public String label() {
        return LABEL;
    }

    @Override
    public Population population() {
        return shown;
    }

    @Override
    public int[] nondominated() {
        return nondominated;
    }

    @Override
    public Mark mark(Solution solution) {
        DesignArchive.Entry entry = Objects.requireNonNull(byId.get(solution.id()));
        return new Mark(
                index,
                label() + ", "
                        + (entry.generation() < 0
                                ? "call " + solution.id()
                                : entry.source().isEmpty() ? "solution " + solution.id() : "from " + entry.source()),
                solution,
                entry.generation());
    }
}
