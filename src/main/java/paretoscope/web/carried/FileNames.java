package paretoscope.web.carried;

/** The names of the files in a page. Those of a lesson start with its id. */
public final class FileNames {
    /** Of all lessons together. */
    public static final String WORDS = "words.bin";

    private FileNames() {}

    public static String preset(String lesson) {
        return lesson + "/preset.toml";
    }

    /** The branches and the viewpoint, as a workspace has them. */
    public static String index(String lesson) {
        return lesson + "/workspace.toml";
    }

    /** Counted from 0, as the preset is read. */
    public static String front(String lesson, int index) {
        return lesson + "/front-" + index + ".bin";
    }

    /** An empty file, which says that the page's script has a sound for a scene. That is counted from 1. */
    public static String voice(String lesson, int scene) {
        return lesson + "/voice-" + scene;
    }

    /** Only a lesson with a program or a plug-in has it. */
    public static String absentCode(String lesson) {
        return lesson + "/absent.bin";
    }

    /** Of a run, by its place in {@link AbsentCode#runs}. */
    public static String frames(String lesson, int index) {
        return lesson + "/frames-" + index + ".bin";
    }
}
