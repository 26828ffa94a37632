package paretoscope.files.preset;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Algorithms;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.loop.Assembled;
import paretoscope.algorithm.plugin.PlugIn;
import paretoscope.algorithm.plugin.PlugInAlgorithm;
import paretoscope.algorithm.plugin.PlugInMating;
import paretoscope.algorithm.plugin.PlugInSelector;
import paretoscope.algorithm.plugin.PlugInSurvival;
import paretoscope.algorithm.plugin.PlugInVariation;
import paretoscope.algorithm.vsd.RadiusFilter;
import paretoscope.api.Mating;
import paretoscope.api.Optimizer;
import paretoscope.api.Problem;
import paretoscope.api.Survival;
import paretoscope.api.Variation;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.Names;
import paretoscope.indicator.Indicator;
import paretoscope.io.FileErrors;
import paretoscope.io.TomlSection;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Problems;
import paretoscope.problem.external.Consent;
import paretoscope.run.Frame;
import paretoscope.timeline.Measures;

/** Finds users' problems, algorithms and parts through {@link ServiceLoader}, and adds them to a catalogue. */
public final class PlugIns {
    /** What one jar offers. */
    public record Offer(List<ProblemType> problems, List<PlugIn<?>> plugIns) {
        public List<Algorithm> algorithms() {
            return plugIns.stream()
                    .filter(Algorithm.class::isInstance)
                    .map(Algorithm.class::cast)
                    .toList();
        }

        public List<PlugIn<?>> parts() {
            return plugIns.stream()
                    .filter(plugIn -> !(plugIn instanceof Algorithm))
                    .toList();
        }
    }

    @FunctionalInterface
    private interface Adapter<T> {
        PlugIn<?> adapt(T given, @Nullable Path jar, Catalogue catalogue);
    }

    /** One of the API's interfaces, and what makes one of our parts of it. */
    private record Role<T>(Class<T> service, Adapter<T> adapter) {
        Stream<PlugIn<?>> providedBy(ClassLoader loader, @Nullable Path jar, Catalogue catalogue) {
            return provided(service, loader).map(given -> adapter.adapt(given, jar, catalogue));
        }

        Stream<PlugIn<?>> takenBy(Object given, Catalogue catalogue) {
            return service.isInstance(given)
                    ? Stream.of(adapter.adapt(service.cast(given), null, catalogue))
                    : Stream.of();
        }
    }

    private static final List<Role<?>> ROLES = List.of(
            new Role<>(Optimizer.class, PlugInAlgorithm::new),
            new Role<>(Mating.class, (given, jar, catalogue) -> new PlugInMating(given, jar)),
            new Role<>(Variation.class, (given, jar, catalogue) -> new PlugInVariation(given, jar)),
            new Role<>(Survival.class, PlugInSurvival::new));

    private static final List<String> OUR_SERIES = Stream.of(
                    Stream.of("run", "generation", "evaluations"),
                    Arrays.stream(Indicator.values()).map(Indicator::id),
                    Measures.DIVERSITY_SERIES.stream(),
                    Frame.COUNTS.stream(),
                    new RadiusFilter().series().stream())
            .flatMap(names -> names)
            // The first release left this name free. It is refused only on the problems that measure it.
            .filter(name -> !name.equals(Indicator.IGDX.id()))
            .toList();

    /** By path and time of change, so that a jar's algorithms stay the same objects until it is rebuilt. */
    private static final Map<String, Offer> LOADED = new HashMap<>();

    private PlugIns() {}

    /** Whoever put a class on the class path has consented to it. */
    public static synchronized void loadClassPath(Catalogue catalogue) {
        register(
                catalogue,
                LOADED.computeIfAbsent("", unused -> offerOf(catalogue, PlugIns.class.getClassLoader(), null)),
                null);
    }

    public static synchronized Offer load(Catalogue catalogue, Path given, Consent consent) {
        FileErrors.requireReadable(given);
        Path jar = given.toAbsolutePath().normalize();
        String action = "load and run the Java code in " + jar;
        if (!consent.allows(action)) {
            throw Consent.refusal(action);
        }
        Offer offer = LOADED.computeIfAbsent(
                jar + "@" + jar.toFile().lastModified(), unused -> offerOf(catalogue, loaderOf(jar), jar));
        if (offer.problems().isEmpty() && offer.plugIns().isEmpty()) {
            throw new BadInputException(given + ": offers nothing: it needs META-INF/services/"
                    + Problem.class.getName() + " or META-INF/services/" + Optimizer.class.getName()
                    + " (or Mating, Variation or Survival), naming a class");
        }
        register(catalogue, offer, jar);
        return offer;
    }

    private static ClassLoader loaderOf(Path jar) {
        try {
            if (!Files.isRegularFile(jar)) {
                throw new IOException("it is not an ordinary file");
            }
            new JarFile(jar.toFile()).close();
            return new URLClassLoader(new URL[] {jar.toUri().toURL()}, PlugIns.class.getClassLoader());
        } catch (IOException e) {
            throw new BadInputException(jar + ": is not a jar: " + FileErrors.reason(e));
        }
    }

    private static Offer offerOf(Catalogue catalogue, ClassLoader loader, @Nullable Path jar) {
        try {
            return new Offer(
                    provided(Problem.class, loader)
                            .map(problem -> typeOf(problem, jar))
                            .toList(),
                    ROLES.stream()
                            .<PlugIn<?>>flatMap(role -> role.providedBy(loader, jar, catalogue))
                            .toList());
        } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
            throw unloadable(jar, e);
        }
    }

    public static ProblemType typeOf(Problem problem, @Nullable Path jar) {
        return ProblemType.of(new OwnProblem(problem, new OwnProblem.PlugIn(jar)), "a plug-in");
    }

    /** Adds an object that comes from no jar, in each role that it has. */
    public static void add(Catalogue catalogue, paretoscope.api.Part given) {
        List<PlugIn<?>> plugIns = ROLES.stream()
                .<PlugIn<?>>flatMap(role -> role.takenBy(given, catalogue))
                .toList();
        if (plugIns.isEmpty()) {
            throw new BadInputException(given.name() + " must be an Optimizer, a Mating, a Variation or a Survival");
        }
        plugIns.forEach(plugIn -> register(catalogue, plugIn));
    }

    private static BadInputException unloadable(@Nullable Path jar, Throwable e) {
        String cause = e instanceof BadInputException || e instanceof ServiceConfigurationError
                ? e.getMessage()
                : e.toString();
        return new BadInputException((jar == null ? "the class path" : jar) + ": a plug-in cannot be loaded: " + cause
                + (e.getCause() == null ? "" : ": " + e.getCause()));
    }

    /** A jar's loader also sees the class path's plug-ins, which are not its own. */
    private static <T> Stream<T> provided(Class<T> service, ClassLoader loader) {
        return ServiceLoader.load(service, loader).stream()
                .filter(provider -> provider.type().getClassLoader() == loader)
                .map(ServiceLoader.Provider::get);
    }

    private static void register(Catalogue catalogue, Offer offer, @Nullable Path jar) {
        try {
            offer.problems().forEach(problem -> Problems.plugIn(catalogue, problem));
            offer.plugIns().forEach(plugIn -> register(catalogue, plugIn));
        } catch (BadInputException e) {
            throw unloadable(jar, e);
        }
    }

    private static void register(Catalogue catalogue, PlugIn<?> plugIn) {
        if (checked(plugIn) instanceof Algorithm algorithm) {
            Algorithms.plugIn(catalogue, algorithm);
            return;
        }
        Predicate<Part> isNamesake = other -> Names.fold(other.id()).equals(Names.fold(plugIn.id()));
        // A custom run holds the parameters of many parts under one set of keys.
        catalogue.builtIn(Part.class).forEach(plugIn::requireKeysApartFrom);
        partsIn(catalogue).stream().filter(isNamesake.negate()).forEach(plugIn::requireKeysApartFrom);
        // The parts that are some algorithm's own are not listed in the catalogue.
        boolean isTaken = catalogue.builtIn(Assembled.class).stream()
                .flatMap(base -> base.assembly().parts().stream())
                .anyMatch(isNamesake);
        if (isTaken || !catalogue.plugIn(Part.class, plugIn, isNamesake.and(other -> !(other instanceof Algorithm)))) {
            throw new BadInputException("a built-in part already has the name " + Names.quote(plugIn.name()));
        }
    }

    /** Refuses a series that would take the place of another column of a history, or of a run's own state. */
    public static <T extends PlugIn<?>> T checked(T plugIn) {
        if (plugIn instanceof PlugInSelector<?> selector) {
            for (String series : selector.ownSeries()) {
                if (OUR_SERIES.contains(series) || series.startsWith("hv-raw-reference-")) {
                    throw selector.seriesRefusal(series);
                }
            }
        }
        return plugIn;
    }

    /** The matings, variations and survivals that plug-ins have added. */
    static List<PlugIn<?>> partsIn(Catalogue catalogue) {
        return catalogue.all(Part.class).stream()
                .<PlugIn<?>>flatMap(part -> part instanceof PlugIn<?> plugIn && !(part instanceof Algorithm)
                        ? Stream.of(plugIn)
                        : Stream.of())
                .toList();
    }

    /** Loads the jars that a preset or a plan lists under "plugins". */
    public static void load(TomlSection top, PresetContext context) {
        top.namedList("plugins", jar -> load(context.catalogue(), context.resolve(jar), context.consent()));
    }
}
