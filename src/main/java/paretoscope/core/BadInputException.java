package paretoscope.core;

/** Something the user gave is wrong. The message is complete and is shown without a stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String key;

    public BadInputException(String message) {
        this("", message);
    }

    public BadInputException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** The path of the preset key at fault, such as "run.0.window", so that a line or a field can be pointed at. */
    public String key() {
        return key;
    }

    /** The same fault, seen from the table that holds its key. A file's top table has no name. */
    public BadInputException under(String table) {
        return new BadInputException(key.isEmpty() || table.isEmpty() ? table + key : table + "." + key, getMessage());
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
