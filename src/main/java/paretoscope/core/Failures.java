package paretoscope.core;

import java.io.UncheckedIOException;
import java.util.Optional;

/** Tells the failures that were worded for users from our own mistakes. */
public final class Failures {
    private Failures() {}

    /** Empty for an internal error. */
    public static Optional<String> messageOf(Throwable failure) {
        return failure instanceof BadInputException
                        || failure instanceof UncheckedIOException
                        || failure instanceof RunFailure
                ? Optional.of(String.valueOf(failure.getMessage()))
                : Optional.empty();
    }
}
